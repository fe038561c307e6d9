// Turns a response into the page that the application means: without what Vite adds, and with each patch in its place.

import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { defaultTreeAdapter } from 'parse5';
import { limitsFor } from '../../markup/parse/limits.js';
import { parseHtml } from '../../markup/parse/parser.js';

const ADDED_BY_VITE = [
  /<script(?=\s)[^>]*\ssrc="[^"]*\/@vite\/client"[^>]*><\/script>/g,
  // `@hono/vite-dev-server` appends this one.
  /<script(?: nonce="[^"]*")?>import\("[^"]*\/@vite\/client"\)<\/script>/g,
  /<meta property="csp-nonce"[^>]*>/g,
];

/** Vite's own pages: for an error, and for a file that it must not serve. */
export const isVitesPage = (markup: string): boolean =>
  /^\s*<!DOCTYPE html>[\s\S]{0,200}<script type="module">\s*const error = |^\s*<body>\s*<h1>403 Restricted/.test(
    markup,
  );

interface Span {
  readonly start: number;
  readonly end: number;
}

interface Marker extends Span {
  readonly name: string | undefined;
  /** 1 if it starts a range, -1 if it ends one, and 0 if it stands alone. */
  readonly depth: number;
}

interface Patch extends Span {
  readonly name: string;
  readonly content: Span;
}

const COST = { element: 800, attribute: 300, text: 200, character: 4 };

function markersAndPatchesIn(markup: string): { markers: Marker[]; patches: Patch[] } {
  const [markers, patches]: [Marker[], Patch[]] = [[], []];
  const visit = (node: Parsed.Node, isInPatch: boolean): void => {
    const at = node.sourceCodeLocation as Parsed.Element['sourceCodeLocation'];
    const span = { start: at?.startOffset ?? 0, end: at?.endOffset ?? 0 };
    const [, kind, name] =
      /^<\?(start|end|marker)(?: name="([^"]*)")?>$/.exec(
        node.nodeName === '#comment' ? markup.slice(span.start, span.end) : '',
      ) ?? [];
    if (kind) markers.push({ ...span, name, depth: Number(kind === 'start') - Number(kind === 'end') });
    const target = 'content' in node && !isInPatch && node.attrs.find((each) => each.name === 'for')?.value;
    if (target && at?.startTag && at.endTag)
      patches.push({
        ...span,
        name: target,
        content: { start: at.startTag.endOffset, end: at.endTag.startOffset },
      });
    const parent = 'content' in node ? node.content : node;
    if ('childNodes' in parent) for (const child of parent.childNodes) visit(child, isInPatch || !!target);
  };
  const treeAdapter = limitsFor('The page', markup, COST).guard(defaultTreeAdapter);
  visit(parseHtml(markup, { treeAdapter, sourceCodeLocationInfo: true, keepSpelling() {} }), false);
  return { markers: markers.sort((a, b) => a.start - b.start), patches };
}

/** Does to the text what a browser does to its tree. A patch without a marker stays where it is. */
function withPatchesApplied(markup: string): string {
  const { markers, patches } = markersAndPatchesIn(markup);
  const split = ({ start, end }: Span, cuts: readonly (Marker | Patch)[]): (string | Marker | Patch)[] => {
    let at = start;
    const items = cuts.flatMap((cut) => {
      if (cut.start < at || cut.end > end) return [];
      const before = markup.slice(at, cut.start);
      at = cut.end;
      return [before, cut];
    });
    return [...items, markup.slice(at, end)];
  };
  const isMarker = (item: unknown): item is Marker => typeof item === 'object' && 'depth' in (item as object);
  const everyCut = [...markers, ...patches].sort((a, b) => a.start - b.start);
  let page = split({ start: 0, end: markup.length }, everyCut);
  for (const patch of patches) {
    const first = page.findIndex((item) => isMarker(item) && item.name === patch.name);
    if (first < 0) continue;
    let [next, depth] = [first, 0];
    do {
      const item = page[next++];
      if (isMarker(item)) depth += item.depth;
    } while (depth > 0 && next < page.length);
    page = [...page.slice(0, first), ...split(patch.content, markers), ...page.slice(next)];
    page = page.filter((item) => item !== patch);
  }
  return page.map((item) => (typeof item === 'string' ? item : markup.slice(item.start, item.end))).join('');
}

export function finishedPage(response: string): string {
  const markup = ADDED_BY_VITE.reduce((text, added) => text.replace(added, ''), response);
  return markup.includes('<template for="') ? withPatchesApplied(markup) : markup;
}
