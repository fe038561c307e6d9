import { parse, serialize } from 'parse5';
import { domOf } from '../../scripts/prove-convert.js';
import { parsePage } from '../../src/tools/convert/page.js';

/**
 * Whether parse5 can judge the conversion of a document. Some repaired markup gives a DOM that no markup gives without the same
 * repair, and parse5 drops elements from a `select` that browsers keep: `conformance/select.test.ts` has Chromium judge those.
 */
export function isJudgeable(markup) {
  const reread = serialize(parse(markup));
  if (domOf(reread, true) !== domOf(markup, true)) return false;
  return !markup.includes('<select') || serialize(parsePage(markup).root) === reread;
}
