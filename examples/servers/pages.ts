import { h1, p, type SafeHtml, Suspense, skeleton } from 'tagwright';
import 'tagwright/strict';

async function slowStory(): Promise<SafeHtml> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  return p('Fresh sencha is in.');
}

export const newsPage = (): SafeHtml =>
  skeleton({ title: 'News' }, h1('News'), Suspense({ fallback: p('Loading…') }, slowStory));
export const errorPage = (title: string): SafeHtml => skeleton({ title }, h1(title));
