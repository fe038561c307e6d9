// A surrogate pair may be split over two neighbouring strings, as often happens in streamed text. HTML's escaping
// leaves the halves alone. But a dialect that replaces or encodes characters has to join them first.

import { derive } from '../../core/deferred/environment.js';
import { isDeferred, isEmptyHtml, isHtmlValue } from '../../core/values/brands.js';
import { leavesOf } from '../../core/values/flatten.js';
import { Output, writeChildren } from '../../core/values/output.js';
import type { Content, Dialect, Environment, Part, Writer, Written } from '../../core/values/parts.js';
import { mint } from '../../core/values/safe-html.js';

const isHalf = (text: string, index: number, first: number): boolean =>
  (text.charCodeAt(index) & 0xfc00) === first;
const leadingHalf = (text: string): string => (isHalf(text, 0, 0xdc00) ? text.slice(0, 1) : '');
const trailingHalf = (text: string): string => (isHalf(text, text.length - 1, 0xd800) ? text.slice(-1) : '');

const isStillToCome = (leaf: unknown): boolean => !isHtmlValue(leaf) && isDeferred(leaf);

function writeAtOnce(writer: Writer, leaves: readonly unknown[]): Written {
  const output = new Output(writer);
  let held = '';
  for (const leaf of leaves) {
    if (typeof leaf === 'string') {
      const text = held + leaf;
      held = trailingHalf(leaf);
      output.add(held ? text.slice(0, -1) : text);
    } else if (!isEmptyHtml(leaf)) {
      output.add(held);
      held = '';
      output.add(leaf);
    }
  }
  output.add(held);
  return output;
}

/**
 * A child that is written without any half of a pair at its start or end. Those halves are in `edges`, which is
 * `undefined` if the child is empty or not known yet.
 */
interface Stretch extends Written {
  readonly edges: readonly [leading: string, trailing: string] | undefined;
}

function stretchOf(writer: Writer, leaf: unknown): Stretch {
  const output = new Output(writer);
  const text = typeof leaf === 'string' ? leaf : '';
  const [leading, trailing] = [leadingHalf(text), trailingHalf(text)];
  output.add(text ? text.slice(leading.length, text.length - trailing.length) : leaf);
  const hasEdges = !isStillToCome(leaf) && !isEmptyHtml(leaf);
  return { content: output.content, flags: output.flags, edges: hasEdges ? [leading, trailing] : undefined };
}

const flagsOf = (stretches: readonly Stretch[]): number =>
  stretches.reduce((all, { flags }) => all | flags, 0);

/**
 * Joins the halves during one render. Hooks run in document order whatever the timing, so each can pass a half to the
 * next.
 */
function joinAtRender(writer: Writer, stretches: readonly Stretch[]): Content {
  let held = '';
  const seam = (leading: string, trailing: string): Part => ({
    parts: '',
    hooks: {
      close() {
        const text = held + leading;
        held = trailing;
        return text && (writer.dialect as Dialect).escape(text);
      },
    },
  });
  const sew = (all: readonly Stretch[]): Part[] =>
    all.map(({ content, edges }) =>
      edges ? [seam(edges[0], ''), content, edges[1] && seam('', edges[1])] : content,
    );
  const write: Environment['write'] = (inner, child) => {
    if (inner !== writer) return writeChildren(inner, child);
    const late = leavesOf(child, writer.place).map((leaf) => stretchOf(writer, leaf));
    return { content: sew(late), flags: flagsOf(late) };
  };
  return [{ parts: [sew(stretches), seam('', '')], enter: (outer) => derive(outer, { write }) }];
}

/** Implements `Dialect.write`, joining surrogate pairs across children. It does not look inside finished `SafeHtml`. */
export function writeWholeCharacters(writer: Writer, children: unknown): Written {
  const leaves = leavesOf(children, writer.place);
  if (!leaves.some(isStillToCome)) return writeAtOnce(writer, leaves);
  const stretches = leaves.map((leaf) => stretchOf(writer, leaf));
  const holds = stretches.map(({ content }) => mint(content, 0));
  const run = (): unknown => mint(joinAtRender(writer, stretches), 0);
  return { content: [{ writer: { place: writer.place }, run, holds }], flags: flagsOf(stretches) };
}
