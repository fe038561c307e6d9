// For the places whose rule needs all of their content at once. What is deferred in them is finished first.

import type { SafeHtml } from '../types/safe-html.js';
import { isDeferred } from './brands.js';
import { expand, MAX_DEPTH, resolve } from './expand.js';
import { leavesOf } from './flatten.js';
import { markHandled, Output, writeChildren } from './output.js';
import type { Environment, Writer } from './parts.js';
import { deferTo, mint } from './safe-html.js';

/** Gathering uses call frames, so it may nest only a hundred deep. */
const DEPTH_OF_A_GATHER = MAX_DEPTH / 100;

function finish(
  writer: Writer,
  child: unknown,
  outer: Environment,
  write: Environment['write'],
  then: (html: SafeHtml) => unknown,
): unknown {
  const inner = {
    ...outer,
    write,
    depth: outer.depth + DEPTH_OF_A_GATHER,
    refused: 0,
    tally: { flags: 0 },
    cleared: 0,
  };
  const markup = outer.renderer.finish(expand(resolve(writer, child, inner), inner));
  const done = (finished: string): unknown => then(mint(finished, inner.tally.flags));
  return typeof markup === 'string' ? done(markup) : markup.then(done);
}

/** At each render, passes `child` to `then` as flat `SafeHtml`, and stands for what that returns. */
export function gatherHtml(
  writer: Writer,
  child: unknown,
  flags: number,
  then: (html: SafeHtml) => unknown,
): SafeHtml {
  return deferTo(writer, flags, (outer) => finish(writer, child, outer, writeChildren, then));
}

/** The same, but `then` gets the children as they were given, not as markup. */
export function gatherLeaves(
  writer: Writer,
  children: unknown[],
  flags: number,
  then: (leaves: unknown[]) => unknown,
): SafeHtml {
  const collectInto =
    (leaves: unknown[]): Environment['write'] =>
    (_, found) => {
      const output = new Output(writer);
      for (const leaf of leavesOf(found, writer.place)) {
        if (isDeferred(leaf)) output.add(leaf);
        // A hook runs in document order, whenever its child became ready. NUL, which no markup holds, stands for the leaf.
        else output.defer({ parts: '\0', hooks: { close: () => void leaves.push(leaf) } });
      }
      return output;
    };
  children.forEach(markHandled);
  return deferTo(writer, flags, (outer) => {
    const leaves: unknown[] = [];
    return finish(writer, children, outer, collectInto(leaves), (html) =>
      then(/[^\0]/.test(String(html)) ? [html] : leaves),
    );
  });
}
