import { IN_ATTRIBUTE, languageOf, type WritesItself } from '../values/brands.js';
import { refuse } from '../values/errors.js';
import { closerOf, cssTokens, missingCloser } from './css-tokens.js';

export const escapeCharacter = (character: string): string =>
  character > ' ' && character < '\x7f' ? '\\' + character : `\\${character.charCodeAt(0).toString(16)} `;

/** Escapes all but letters, digits and harmless signs, so that the text means itself in a string or a `url()`. */
export const escapeCss = (text: string): string =>
  text.replace(/[^\w\u00a0-\uffff.,#%?=+-]/g, escapeCharacter);

/**
 * Matches most values that need no change: words and numbers, strings of those, and functions of those up to two deep. An
 * unquoted `url()` holds no further brackets, and a slash at the end could start a comment.
 */
const COMMON =
  /^(?:[\w .,#%+-]|\/(?!$)|'[\w .,-]*'|"[\w .,-]*"|\([\w .,#%+/-]*\)|(?<!url)\([\w .,#%+/-]*(?:\([\w .,#%+/-]*\)[\w .,#%+/-]*)+\))*$/i;

/** Keeps a well-formed value as it is, and escapes whatever would make it more than one value. */
export function confine(value: string): string {
  return /^[\w .,#%-]*$/.test(value) || (value.length < 500 && COMMON.test(value))
    ? value
    : confineTokens(value);
}

function confineTokens(value: string): string {
  const expected: string[] = [];
  let wellFormed = true;
  const confineToken = (token: string, index: number, tokens: string[]): string => {
    const closer = closerOf(token);
    // The text before the value decides whether `url(` starts an address or a function. The token must end at the same
    // character either way.
    if (closer === ')') {
      wellFormed &&= /^url\([^()]*\)$/i.test(token);
      return token.replace(/\\[^\n\r\f)]|["'[\]{}\\*]/g, (found) => (found[1] ? found : '\\' + found));
    }
    if (closer === '*/') {
      wellFormed &&= /^\/\*[\w !.,-]*\*\/$/.test(token);
    } else if (closer) {
      return missingCloser(token)
        ? '\\' + closer + cssTokens(token.slice(1)).map(confineToken).join('')
        : token.replace(/\\.|\)/gs, (found) => (found[1] ? found : '\\)'));
    } else if (token === '(' || token === '[') {
      expected.push(token === '(' ? ')' : ']');
      // With escapes, a name can spell `url`.
      wellFormed &&= token === '[' || !tokens[index - 1]?.includes('\\');
    } else if (token === ')' || token === ']') {
      wellFormed &&= expected.pop() === token;
    } else if (
      /^(\\$|[{};@])/.test(token) ||
      (token === ':' && !expected[0]) ||
      // Together with the character next to the value, these could start a comment.
      (token === '*' && index === 0) ||
      (token === '/' && !tokens[index + 1])
    ) {
      return '\\' + token;
    }
    return token;
  };
  const confined = cssTokens(value).map(confineToken).join('');
  return wellFormed && !expected[0] ? confined : escapeCss(value);
}

export const TAKES_CSS = 'a string, a number or css`…`';

/**
 * Writes the value of a declaration. A string is confined to one value. `SafeCss` is written as code, and anything that
 * it leaves open is closed.
 */
export function cssValue(value: unknown, place: string, property: string): string {
  if (typeof value === 'string') return confine(value);
  if (typeof value === 'number') return `${value}`;
  if (languageOf(value) === 'SafeCss')
    return (value as WritesItself)[IN_ATTRIBUTE]?.('style', place) ?? String(value);
  return refuse(`${place} (${property})`, TAKES_CSS, value);
}
