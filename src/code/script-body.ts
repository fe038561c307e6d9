import { rawTextElements } from '../../generated/tables.js';
import { expressionOf, holdsData, languageOf } from '../core/brands.js';
import { refuse } from '../core/errors.js';
import { expectCodePosition } from './js.js';
import { positionAfter } from './js-position.js';
import { unicodeEscape } from './unicode-escape.js';

/** Joins the children of a `script`. One that holds data must not land in a string that an earlier one opened. */
export function joinScript(place: string, leaves: readonly unknown[]): string {
  let code = '';
  /** What came since the last piece that left nothing open. */
  let unsettled = '';
  for (const leaf of leaves) {
    if (languageOf(leaf) !== 'SafeJs') refuse(place, 'code as js`…`, json() or unsafeJs()', leaf);
    const position = positionAfter(unsettled);
    if (position === 'line comment') code += '\n';
    if (position === 'line comment' || position === 'code') unsettled = '';
    else if (holdsData(leaf)) expectCodePosition(place, position);
    // JSON that stands alone may be a data block; among code it is an expression.
    const piece = (leaves.length > 1 && expressionOf(leaf)) || String(leaf);
    code += piece;
    unsettled += piece;
  }
  return code;
}

// An end tag of the script or of a raw-text parent, or the `<script` that keeps it open after `<!--`:
// https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements
const END_TAG = /* @__PURE__ */ new RegExp(`(?<=</)(?=(?:${rawTextElements.join('|')})[\\s/>]).`, 'gi');
const START_TAG = /(?<=<)s(?=cript[\s/>])/gi;

/** The language that the `type` in a start tag names. `other` is text such as `text/template`, which has no escapes. */
export function scriptLanguage(startTag: string): 'js' | 'json' | 'other' {
  const attributes = [...startTag.matchAll(/ ([^ =]+)(?:="([^"]*)")?/g)];
  const type = attributes.find(([, name]) => name?.toLowerCase() === 'type')?.[2] ?? '';
  if (/json|importmap|speculationrules/i.test(type)) return 'json';
  return /^\s*$|script|module|babel|jsx/i.test(type) ? 'js' : 'other';
}

/** Rewrites code, keeping its meaning, so that it cannot end its element or keep it open. */
export function guardScript(place: string, startTag: string, code: string): string {
  if (code.includes('<') && scriptLanguage(startTag) === 'other') {
    if (!/<\/script[\s/>]/i.test(code) && !(code.includes('<!--') && /<script[\s/>]/i.test(code)))
      return code;
    throw new TypeError(
      `${place} of this type has no escapes, so it cannot hold "</script", or "<!--" with "<script"`,
    );
  }
  // `\u0073` is `s` in a string, a regular expression, a name and JSON alike.
  const guarded = code.replace(END_TAG, unicodeEscape);
  return code.includes('<!--') ? guarded.replace(START_TAG, unicodeEscape) : guarded;
}
