import { renderNow } from '../core/deferred/assembly.js';
import { NOT_FOR_HTML } from '../core/values/brands.js';
import { refuseXml } from '../core/values/errors.js';
import { expectOneLanguage, writeChildren } from '../core/values/output.js';
import { mint, plainMarkupOf } from '../core/values/safe-html.js';
import type { Child, Concatenation } from '../types/child.js';

/** The markup of `child`. Function children run now; a promise or an async iterable needs `renderAsync`. */
export function render(child: Child): string {
  const finished = plainMarkupOf(child);
  if (finished !== undefined) return renderNow(finished);
  const { content, flags } = writeChildren({ place: 'render()' }, child);
  const tally = { flags };
  const markup = renderNow(content, tally);
  expectOneLanguage(tally.flags);
  return markup;
}

/** Works like `render`, but throws on XML. It is for callers that go on to parse the markup as HTML. */
export function renderHtml(place: string, child: unknown): string {
  const { content, flags } = writeChildren({ place }, child);
  const tally = { flags };
  const markup = renderNow(content, tally);
  return tally.flags & NOT_FOR_HTML ? refuseXml(place) : markup;
}

/**
 * Runs the function children of `child` once, and returns the finished markup as `SafeHtml`. Throws as `render` does.
 */
export function preRender<const Given extends Child>(child: Given): Concatenation<Given> {
  const { content, flags } = writeChildren({ place: 'preRender()' }, child);
  const tally = { flags, isKept: true };
  return mint(renderNow(content, tally), tally.flags) as Concatenation<Given>;
}
