import { languageOf } from '../core/brands.js';
import { refuse } from '../core/errors.js';

// Tokens as in https://drafts.csswg.org/css-syntax/#tokenization: a whole string, a plain `url()`, an escape, and
// each character that could end a declaration, start a rule or open something that outlasts the value.
const TOKEN =
  /(["'])(?:(?!\1)[^\\\n\r\f]|\\.)*\1|url\([^\s"'()[\]{}\\*]*\)|\\[^\n\r\f]|[\\"'()[\]{};:@]|(?<=^|\/)\*|\/$/gis;

/** Escapes all but letters and digits, so that the text means itself in a string or a `url()`. */
export function escapeCss(text: string): string {
  return text.replace(/[^\w\u00a0-\uffff.,#%?=+-]/g, (character) =>
    character > ' ' && character < '\x7f' ? '\\' + character : `\\${character.charCodeAt(0).toString(16)} `,
  );
}

/** Keeps a well-formed value as it is, and escapes whatever would make it more than one value. */
function confine(value: string): string {
  let expected = '';
  let matched = true;
  const confined = value.replace(TOKEN, (token: string, quote?: string) => {
    // A string that follows `url(` and a letter is no string to the tokenizer, which then stops at the first `)`.
    if (quote) return token.replace(/\\.|\)/gs, (found) => (found === ')' ? '\\)' : found));
    if (token === '(' || token === '[') {
      expected = (token === '(' ? ')' : ']') + expected;
    } else if (token === ')' || token === ']') {
      matched &&= expected[0] === token;
      expected = expected.slice(1);
    } else if (token.length === 1 && !(token === ':' && expected)) {
      return '\\' + token;
    }
    return token;
  });
  return matched && !expected ? confined : escapeCss(value);
}

/** Writes data as one CSS value, and `SafeCss` as the code it is. */
export function cssValue(value: unknown, place: string): string {
  if (typeof value === 'string') return confine(value);
  if (typeof value === 'number' || languageOf(value) === 'SafeCss') return String(value);
  return refuse(place, 'a string, a number or css`…`', value);
}
