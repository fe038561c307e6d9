import { rawTextElements, textOnlyElements } from '../../generated/tables.js';
import { asciiLowerCase } from '../core/names.js';

const UNPARSED = [...rawTextElements, ...textOnlyElements, 'style', 'xmp'].join('|');
const TAG = /* @__PURE__ */ new RegExp(
  `<!--.*?(?:-->|$)|<(${UNPARSED})[\\s/>].*?(?:</\\1|$)|<([a-z][^\\s/>]*|!doctype)[^>]*`,
  'gis',
);

/** The names of the start tags in `markup`, in lower case. It only counts them; parse5 does the parsing. */
function startTagsIn(markup: string): string[] {
  return Array.from(markup.matchAll(TAG), (match) => asciiLowerCase(match[1] ?? match[2] ?? '')).filter(
    Boolean,
  );
}

/** Only a document keeps these tags, wherever they stand. */
export const isDocument = (markup: string): boolean =>
  startTagsIn(markup).some((name) => /^(!doctype|html|head|body|frameset)$/.test(name));

/** The first start tag of `markup` that the parser made none of `elements` for, since it may not stand there. */
export function firstUnmatchedTag(markup: string, elements: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  const count = (name: string, step: number): number =>
    counts.set(name, (counts.get(name) ?? 0) + step).get(name) as number;
  for (const name of elements) count(asciiLowerCase(name), 1);
  // The parser renames `image` to `img`.
  return startTagsIn(markup).find((name) => name !== '!doctype' && name !== 'image' && count(name, -1) < 0);
}
