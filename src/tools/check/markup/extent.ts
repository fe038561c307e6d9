import { underlined } from '../problem.js';

/** A tag, an attribute, or any other character. */
const PIECE =
  /<(?:=\s*"[^"\r\n]*"|=\s*'[^'\r\n]*'|[^>\r\n]){0,2000}>?|[^\s"'<>=]+(?:=(?:"[^"\r\n]*"?|'[^'\r\n]*'?|[^\s>]*))?|./sy;

/** The length of what to underline for a problem at `offset`. */
export function extentAt(markup: string, offset: number, isText: boolean): number {
  const piece = isText ? /[^<\r\n]+/y : PIECE;
  piece.lastIndex = offset;
  return underlined(markup, offset, offset + (piece.exec(markup)?.[0].length ?? 0));
}
