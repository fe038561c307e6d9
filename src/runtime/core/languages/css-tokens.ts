// The one scanner of CSS: https://drafts.csswg.org/css-syntax/#tokenization

/**
 * A string, a comment or an unquoted `url()`, each of which may be left open; `<!--`; a name, hash, at-keyword or number,
 * with its escapes; or any other character.
 */
const TOKEN =
  /"[^"\\\n\r\f]*(?:\\(?:[\da-f]{1,6}(?:\r\n|\s)?|\r\n|.?)[^"\\\n\r\f]*)*"?|'[^'\\\n\r\f]*(?:\\(?:[\da-f]{1,6}(?:\r\n|\s)?|\r\n|.?)[^'\\\n\r\f]*)*'?|\/\*.*?(?:\*\/|$)|url\((?![\t\n\r\f ]*["'])[^\\)]*(?:\\.?[^\\)]*)*\)?|<!--|[#@]?(?:[\w\0\x80-\uffff-]+|\\(?:[\da-f]{1,6}(?:\r\n|\s)?|[^\n\r\f]))+|./gis;

/** Splits CSS into tokens. Nothing is dropped, so joining them gives `code` again. */
export const cssTokens = (code: string): string[] => code.match(TOKEN) ?? [];

/** Returns the text that closes a string, comment or `url()` token, and `''` for any other token. */
export const closerOf = (token: string): string =>
  /^["']/.test(token) ? (token[0] as string) : /^\/\*/.test(token) ? '*/' : /^url\(/i.test(token) ? ')' : '';

/** What would end the string, comment or `url()` that `code` leaves open; `''` if it leaves none. */
export const missingCloser = (code: string): string => closerOf(cssTokens(code + '  ').pop() as string);

/** CSS without any of these has no token that could be left open. */
export const MAY_OPEN = /["'\\]|\/\*|url\(/i;

/** Closes any string, comment, `url()` or escape that `code` leaves open, so that it cannot affect what follows. */
export function closeCss(code: string): string {
  if (!MAY_OPEN.test(code)) return code;
  const whole = /(?<!\\)(\\\\)*\\$/.test(code) ? code + '\n' : code;
  return whole + missingCloser(whole);
}
