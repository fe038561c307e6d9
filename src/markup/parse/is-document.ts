import { rawTextElements, textOnlyElements } from '../../../generated/tables.js';

const UNPARSED = [...rawTextElements, ...textOnlyElements, 'style', 'xmp'].join('|');
const TAG = /* @__PURE__ */ new RegExp(
  `<!--.*?(?:-->|$)|<(${UNPARSED})[\\s/>].*?(?:</\\1|$)|<([a-z][^\\s/>]*|!doctype)[^>]*`,
  'gis',
);

/** Whether `markup` has a tag that only a document keeps, wherever that stands. */
export function isDocument(markup: string): boolean {
  for (const [, , name = ''] of markup.matchAll(TAG))
    if (/^(!doctype|html|head|body|frameset)$/i.test(name)) return true;
  return false;
}
