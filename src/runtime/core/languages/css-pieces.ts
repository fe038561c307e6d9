// Joins the author's CSS with data. How data is escaped depends on the text before it. So `SafeCss` keeps its pieces,
// and its data is escaped again when it is inserted in the middle of other CSS.

import { type Piece, piecesOf } from '../values/brands.js';
import { closerOf, cssTokens, missingCloser } from './css-tokens.js';
import { confine, escapeCharacter, escapeCss } from './css-value.js';

/** A hash, an at-keyword or an identifier. A lone `-` is the sign of a number. */
const NAME = /^([#@]|--|-?[a-z_\\\0\x80-\uffff])/i;

function endsInName(tokens: readonly string[]): boolean {
  const last = tokens.at(-1) ?? '';
  return last === '.' ? !/^-?\d/.test(tokens.at(-2) ?? '') : NAME.test(last) && !closerOf(last);
}

/**
 * Matches the characters that some version of CSS Syntax forbids in a name:
 * https://drafts.csswg.org/css-syntax/#ident-code-point
 */
const NOT_IN_NAME =
  /[^\w\u00c0-\uffff-]|[\u00d7\u00f7\u037e\u2000-\u206f\u2190-\u2bff\u2ff0-\u3000\ue000-\uf8ff]/g;

/** A whole keyword or a hex colour. A name that ends in `-` or `_` is waiting for its rest. */
const WHOLE_VALUE = /^(-?[a-z]([\w-]*[a-z\d])?|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))$/i;

/** Whether `data` is the `!important` that ends a declaration. Anywhere else it is a part of the name before it. */
const isPriority = (data: string, before: readonly string[], after: () => string): boolean =>
  /^ *!important$/i.test(data) &&
  WHOLE_VALUE.test(before.at(-1) ?? '') &&
  before.at(-2) !== '.' &&
  /^(\s|\/\*.*?\*\/)*([;}]|$)/s.test(after());

const textOf = (piece: Piece): string =>
  typeof piece === 'object' && 'data' in piece ? piece.data : String(piece);

/** `after` gives the text that follows the data. */
function writeData(data: string, before: readonly string[], after: () => string): string {
  const closer = missingCloser(before.join(''));
  if (closer === '*/') return data.replace(/[*/]/g, ' $& ');
  if (closer === ')') return escapeCss(data);
  if (closer) return data.replace(/[\\"'\n\r\f\0]/g, escapeCharacter);
  return endsInName(before) && !isPriority(data, before, after)
    ? data.replace(NOT_IN_NAME, escapeCharacter)
    : confine(data);
}

export function joinCss(place: string, pieces: readonly Piece[]): string {
  let code = '';
  /** The last part of `code`. It always begins at the start of a token, so it can be scanned alone. */
  let tail = '';
  const append = (text: string): void => {
    code += text;
    tail += text;
  };
  const lastTokens = (): string[] => {
    const tokens = cssTokens(tail).slice(-2);
    tail = tokens.join('');
    return tokens;
  };
  const addAll = (list: readonly Piece[], afterList: () => string): void => {
    for (const [index, piece] of list.entries())
      add(
        piece,
        () =>
          list
            .slice(index + 1)
            .map(textOf)
            .join('') + afterList(),
      );
  };
  const add = (piece: Piece, after: () => string): void => {
    if (typeof piece === 'string') {
      append(piece);
    } else if ('data' in piece) {
      lastTokens();
      if (/(?<!\\)(\\\\)*\\$/.test(tail))
        throw new TypeError(`${place} cannot take a value after a backslash`);
      // A hex escape would take in the digits or the space that the value starts with.
      if (/(?<!\\)(\\\\)*\\[\da-f]{1,6}$/i.test(tail)) append(' ');
      append(writeData(piece.data, lastTokens(), after));
    } else {
      const startsAfresh = /^[\t\n\r\f {};:,]?$/.test(lastTokens().at(-1) ?? '');
      const inner = startsAfresh ? undefined : piecesOf(piece);
      if (inner) addAll(inner, after);
      else if (startsAfresh || !missingCloser(tail)) append(String(piece));
      else
        throw new TypeError(
          `${place} got CSS that may hold data inside a string, a comment or url(). Put it outside`,
        );
    }
  };
  addAll(pieces, () => '');
  return code;
}
