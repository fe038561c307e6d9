import { parseXhtml } from '../parse/xhtml.js';
import { treeOf } from './node-tree.js';
import { optionsFor } from './parse.js';
import { serialise } from './serialise.js';
import type { Tree } from './types.js';

/** Parses XHTML into a tree. This is kept out of `create.ts`, so that `tagwright/tree` loads no XML parser. */
export function xhtmlTree(place: string, markup: string): Tree {
  return treeOf(
    parseXhtml(place, markup, {
      ...optionsFor(place, markup),
      serialise: (fragment) => String(serialise([fragment])),
    }),
  );
}
