import { type ChildNode, isTag } from 'domhandler';
import { rawTextElements, textOnlyElements } from '../../generated/tables.js';
import { asciiLowerCase } from '../core/names.js';

const UNPARSED = [...rawTextElements, ...textOnlyElements, 'style', 'xmp'].join('|');
const TAG = /* @__PURE__ */ new RegExp(
  `<!--.*?(?:-->|$)|<(${UNPARSED})[\\s/>].*?(?:</\\1|$)|<([a-z][^\\s/>]*|!doctype)[^>]*`,
  'gis',
);

/** The names of the start tags in `markup`, in lower case. It only counts them; parse5 does the parsing. */
export function startTagsIn(markup: string): string[] {
  return Array.from(markup.matchAll(TAG), (match) => asciiLowerCase(match[1] ?? match[2] ?? '')).filter(
    Boolean,
  );
}

/** The first tag of `markup` that the parser made no element for, since it may not stand there. */
export function droppedTag(markup: string, nodes: readonly ChildNode[]): string | undefined {
  const counts = new Map<string, number>();
  const count = (name: string, step: number): number =>
    counts.set(name, (counts.get(name) ?? 0) + step).get(name) as number;
  const visit = (node: ChildNode): void => {
    if (!isTag(node)) return;
    count(asciiLowerCase(node.name), 1);
    node.children.forEach(visit);
  };
  nodes.forEach(visit);
  // The parser renames `image` to `img`.
  return startTagsIn(markup).find((name) => name !== '!doctype' && name !== 'image' && count(name, -1) < 0);
}
