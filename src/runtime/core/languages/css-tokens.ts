// The one scanner of CSS: https://drafts.csswg.org/css-syntax/#tokenization

/**
 * A string, a comment or an unquoted `url()`, each of which may be left open; `<!--`; a name, hash, at-keyword or number,
 * with its escapes; or any other character.
 */
const TOKEN =
  /"[^"\\\n\r\f]*(?:\\(?:[\da-f]{1,6}(?:\r\n|\s)?|\r\n|.?)[^"\\\n\r\f]*)*"?|'[^'\\\n\r\f]*(?:\\(?:[\da-f]{1,6}(?:\r\n|\s)?|\r\n|.?)[^'\\\n\r\f]*)*'?|\/\*.*?(?:\*\/|$)|url\((?![\t\n\r\f ]*["'])[^\\)]*(?:\\.?[^\\)]*)*\)?|<!--|[#@]?(?:[\w\0\x80-\uffff-]+|\\(?:[\da-f]{1,6}(?:\r\n|\s)?|[^\n\r\f]))+|./gis;

/** Joined, they give `code` again. */
export const cssTokens = (code: string): string[] => code.match(TOKEN) ?? [];

/** What ends a token of this kind, or `''` for those that need nothing. */
export const closerOf = (token: string): string =>
  /^["']/.test(token) ? (token[0] as string) : /^\/\*/.test(token) ? '*/' : /^url\(/i.test(token) ? ')' : '';

/** What would end the string, comment or `url()` that `code` leaves open; `''` if it leaves none. */
export const missingCloser = (code: string): string => closerOf(cssTokens(code + '  ').pop() as string);

/** `code`, ended as the end of the input would end it, so that what follows starts afresh. */
export function closeCss(code: string): string {
  const whole = /(?<!\\)(\\\\)*\\$/.test(code) ? code + '\n' : code;
  return whole + missingCloser(whole);
}
