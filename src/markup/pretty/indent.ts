import { defaultTreeAdapter, html, parse, parseFragment } from 'parse5';
import { expectOptions } from '../../runtime/core/values/errors.js';
import { renderHtml } from '../../runtime/html/render.js';
import type { Child } from '../../runtime/types/child.js';
import { startOf } from '../parse/markup-start.js';
import { type Break, findBreaks } from './breaks.js';

export interface PrettyOptions {
  /** One level of indentation: a number of spaces, or a string of spaces and tabs. By default 2. */
  indent?: number | string | undefined;
}

const SPACE = ' \t\n\r';

/** Just under the longest string that V8 has. */
const MAX_OUTPUT = 500_000_000;

/** Throws if the result would be too long for a string. The total indentation grows with the square of the depth. */
function expectToFit(markup: string, breaks: readonly Break[], unit: string): void {
  let [length, deepest] = [markup.length, 0];
  for (const { depth } of breaks) {
    length += 1 + depth * unit.length;
    deepest = Math.max(deepest, depth + 1);
  }
  if (length > MAX_OUTPUT)
    throw new RangeError(
      `pretty(): elements are nested ${deepest} deep, so the result would be longer than the limit of ${MAX_OUTPUT / 1e6} million characters`,
    );
}

function breaksOf(markup: string): Break[] {
  // The parser calls these two only to move what may not stand in a table to a place before it.
  const moved = new Set<unknown>();
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    insertBefore: (parent, node, table) =>
      moved.add(table) && defaultTreeAdapter.insertBefore(parent, node, table),
    insertTextBefore: (parent, text, table) =>
      moved.add(table) && defaultTreeAdapter.insertTextBefore(parent, text, table),
  };
  const options = { sourceCodeLocationInfo: true, treeAdapter };
  // A fragment may land in the middle of a line, so its edges are not those of a block.
  if (startOf(markup) === 'fragment')
    return findBreaks(parseFragment(markup, options).childNodes, undefined, moved);
  return findBreaks(
    parse(markup, options).childNodes,
    defaultTreeAdapter.createElement('html', html.NS.HTML, []),
    moved,
  );
}

/**
 * The markup of `child`, indented. It only adds or changes white space that cannot show without a style sheet, and
 * repairs nothing. Function children run; a promise throws, as in `render`.
 */
export function pretty(child: Child, options: PrettyOptions = {}): string {
  expectOptions('pretty()', options, ['indent']);
  const { indent = 2 } = options;
  const unit =
    typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 ? ' '.repeat(indent) : indent;
  if (typeof unit !== 'string' || /[^ \t]/.test(unit)) {
    throw new TypeError('pretty() option "indent" takes a number of spaces, or a string of spaces and tabs');
  }
  const markup = renderHtml('pretty()', child);
  const breaks = breaksOf(markup.replace(/^\ufeff/, ' '));
  expectToFit(markup, breaks, unit);
  let indented = '';
  let copied = 0;
  for (const { offset, depth } of breaks) {
    let [start, end] = [offset, offset];
    while (start > copied && SPACE.includes(markup[start - 1] as string)) start--;
    while (end < markup.length && SPACE.includes(markup[end] as string)) end++;
    // Two breaks may share one run of white space.
    if (indented && end <= copied) continue;
    indented += markup.slice(copied, start) + (start > 0 ? '\n' + unit.repeat(Math.max(depth, 0)) : '');
    copied = end;
  }
  return indented + markup.slice(copied);
}
