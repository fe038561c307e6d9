/** One UTF-16 code unit as the escape that JavaScript and JSON both read. */
export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
