// Some elements, such as `script`, must check all of their content at once. To gather that content is to finish its
// deferred children first, apart from the page.

import type { SafeHtml } from '../../types/safe-html.js';
import { isDeferred } from '../values/brands.js';
import { leavesOf } from '../values/flatten.js';
import { markHandled, Output, writeChildren } from '../values/output.js';
import type { Environment, Writer, Written } from '../values/parts.js';
import { deferTo, mint } from '../values/safe-html.js';
import { derive } from './environment.js';
import { expand, MAX_DEPTH } from './expand.js';

/**
 * Gathering recurses, so each gather counts as this much depth. A hundred gathers then fit, with room for the functions
 * and promises between them.
 */
const DEPTH_OF_A_GATHER = MAX_DEPTH / 105;

/** Renders the content apart from the page, and passes it to `then` as `SafeHtml` with nothing deferred in it. */
function finish(
  { content, flags }: Written,
  outer: Environment,
  write: Environment['write'],
  then: (html: SafeHtml) => unknown,
  holds?: unknown,
): unknown {
  const inner = derive(outer, {
    write,
    depth: outer.depth + DEPTH_OF_A_GATHER,
    refused: 0,
    tally: { flags },
    cleared: 0,
  });
  const markup = outer.renderer.finish(expand(content, inner));
  const done = (finished: string): unknown => then(mint(finished, inner.tally.flags));
  return typeof markup === 'string' ? done(markup) : Object.assign(markup.then(done), { holds });
}

/**
 * Returns a deferred child. At each render it finishes `html`, passes the result to `then`, and writes what `then`
 * returns. `holds` lists any other children that `then` will write.
 */
export function gatherHtml(
  writer: Writer,
  html: unknown,
  flags: number,
  then: (html: SafeHtml) => unknown,
  holds?: unknown,
): SafeHtml {
  const written = writeChildren({ place: writer.place, inherits: true }, html);
  return deferTo(writer, flags, (outer) => finish(written, outer, writeChildren, then, holds), [html, holds]);
}

/** Works like `gatherHtml`, but `then` gets the children as values instead of markup. */
export function gatherLeaves(
  writer: Writer,
  children: unknown[],
  flags: number,
  then: (leaves: unknown[]) => unknown,
): SafeHtml {
  const collectInto =
    (leaves: unknown[]): Environment['write'] =>
    (_, found) => {
      const output = new Output({ place: writer.place });
      for (const leaf of leavesOf(found, writer.place)) {
        if (isDeferred(leaf)) output.add(leaf);
        // Leaves become ready in any order. To recover their order, each is written as its index between two NULs. Real
        // markup never contains a NUL.
        else output.defer(`\0${leaves.push(leaf) - 1}\0`);
      }
      return output;
    };
  children.forEach(markHandled);
  return deferTo(
    writer,
    flags,
    (outer) => {
      const leaves: unknown[] = [];
      const collect = collectInto(leaves);
      return finish(collect(writer, children), outer, collect, (html) => {
        const pieces = String(html).split('\0');
        const hasMarkup = pieces.some((piece, index) => index % 2 === 0 && piece !== '');
        return then(hasMarkup ? [html] : pieces.filter(Boolean).map((number) => leaves[Number(number)]));
      });
    },
    children,
  );
}
