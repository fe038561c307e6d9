import { expressionOf, holdsData, languageOf } from '../values/brands.js';
import { refuse, TAKES_CODE } from '../values/errors.js';
import { WRITTEN_ATTRIBUTE } from '../values/names.js';
import { expectCodePosition, positionAfter } from './js-position.js';
import { withRecent } from './recent.js';
import { unicodeEscape } from './unicode-escape.js';

/**
 * Joins the children of a `script`. Throws if a child with data would land in a string or comment that an earlier child
 * left open.
 */
export function joinScript(place: string, leaves: readonly unknown[]): string {
  let code = '';
  /** The code since the last point at which nothing was open. Only this part has to be scanned again. */
  let unsettled = '';
  for (const leaf of leaves) {
    if (languageOf(leaf) !== 'SafeJs') refuse(place, TAKES_CODE, leaf);
    const position = unsettled ? positionAfter(unsettled) : 'code';
    if (position === 'line comment') code += '\n';
    if (position === 'line comment' || position === 'code') unsettled = '';
    else if (holdsData(leaf)) expectCodePosition(place, position);
    // JSON that is the only child may be a data block, so it stays JSON. Next to other code it becomes an expression.
    const piece = (leaves.length > 1 && expressionOf(leaf)) || (leaf as object).toString();
    code += piece;
    unsettled += piece;
  }
  return code;
}

/** `other` is text such as `text/template`, which has no escapes. */
export type ScriptLanguage = 'js' | 'json' | 'other';

export function scriptLanguage(type: string): ScriptLanguage {
  if (type === '') return 'js';
  if (/json|importmap|speculationrules/i.test(type)) return 'json';
  return /^\s*$|script|module|babel|jsx/i.test(type) ? 'js' : 'other';
}

/** Escapes the first letter of each tag name that `names` finds. `\u0073` is `s` in a string, a regular expression, a name and JSON alike. */
function escapeTags(place: string, language: ScriptLanguage, code: string, names: RegExp): string {
  return code.replace(names, (name) => {
    if (language !== 'other') return unicodeEscape(name) + name.slice(1);
    throw new TypeError(
      `${place} got a script of a type that has no escapes, in which "${name}" would be read as a tag`,
    );
  });
}

// A script must not contain its end tag. After `<!--` it must not contain `<script` either, which would keep it open:
// https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements
const END_TAG = /(?<=<\/)script(?=[\s/>])/gi;
const START_OR_END_TAG = /(?<=<\/?)script(?=[\s/>])/gi;

const guarded = (place: string, language: ScriptLanguage, code: string): string =>
  /<\/?script/i.test(code)
    ? escapeTags(place, language, code, code.includes('<!--') ? START_OR_END_TAG : END_TAG)
    : code;

const guardedWithEscapes = /* @__PURE__ */ withRecent((code) => guarded('', 'js', code));

/** Rewrites code, keeping its meaning, so that it cannot end its element or keep it open. */
export function guardScript(place: string, language: ScriptLanguage, code: string): string {
  if (!code.includes('<')) return code;
  return language === 'other' ? guarded(place, language, code) : guardedWithEscapes(code);
}

const COMMENT_OR_SCRIPT = /<!--.*?(?:-->|$)|(<script(?=[\s>])[^>]*)>.*?(?:<\/script[\s/>]|$)/gis;

/** Reads `type` from a start tag, since a script that is already markup no longer has its attributes as values. */
const typeIn = (startTag: string): string =>
  [...startTag.matchAll(WRITTEN_ATTRIBUTE)].find(([, name]) => name?.toLowerCase() === 'type')?.[2] ?? '';

/** Rewrites `markup`, so that no comment or script in it ends the parent `name`, which the parser reads as raw text. */
export function guardFallback(place: string, name: string, markup: string): string {
  if (!/<!--|<script/i.test(markup)) return markup;
  const endTag = new RegExp(`(?<=</)${name}(?=[\\s/>])`, 'gi');
  // Trusted markup can mislead the search for scripts. So the search only decides which escape is used, and any end tag
  // that it misses is escaped afterwards.
  return markup
    .replace(COMMENT_OR_SCRIPT, (token, startTag?: string) =>
      startTag ? escapeTags(place, scriptLanguage(typeIn(startTag)), token, endTag) : token,
    )
    .replace(new RegExp(`<(?=/${endTag.source})`, 'gi'), '&lt;');
}
