// Reads Markdown files that start with front matter.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import markdownIt from 'markdown-it';
import { type SafeHtml, unsafeHtml } from 'tagwright';
import { parse } from 'yaml';

export interface Post {
  path: string;
  title: string;
  date: Date;
  summary: string;
  tags: string[];
  content: SafeHtml;
  /** The same with void elements closed, as XML needs. */
  xhtml: SafeHtml;
}

/** HTML in the source is escaped, so the output can be trusted. */
const fromMarkdown = (source: string, xhtmlOut: boolean): SafeHtml =>
  unsafeHtml(markdownIt({ html: false, xhtmlOut }).render(source));

function readPost(folder: string, file: string): Post {
  const text = readFileSync(join(folder, file), 'utf8');
  const [heading = '', matter = ''] = /^\ufeff?---\r?\n(.*?)\r?\n---\r?\n/s.exec(text) ?? [];
  const { title, date, summary, tags = [] } = parse(matter, { schema: 'failsafe' }) ?? {};
  if (typeof title !== 'string' || typeof summary !== 'string' || Number.isNaN(Date.parse(date)))
    throw new Error(`${file} must start with front matter that has a title, a date and a summary`);
  const body = text.slice(heading.length);
  return {
    path: `/posts/${encodeURIComponent(file.slice(0, -'.md'.length))}/`,
    title,
    date: new Date(date),
    summary,
    tags: [tags].flat(),
    content: fromMarkdown(body, false),
    xhtml: fromMarkdown(body, true),
  };
}

/** The newest first. */
export function readPosts(folder: string): [Post, ...Post[]] {
  const [newest, ...others] = readdirSync(folder)
    .filter((file) => file.endsWith('.md'))
    .map((file) => readPost(folder, file))
    .sort((a, b) => b.date.getTime() - a.date.getTime());
  if (!newest) throw new Error(`${folder} has no Markdown files`);
  return [newest, ...others];
}
