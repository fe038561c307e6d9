// Joins the author's CSS with data. How data is escaped depends on the text before it. So `SafeCss` keeps its pieces,
// and its data is escaped again when it is inserted in the middle of other CSS.

import { type Piece, piecesOf } from '../values/brands.js';
import { closerOf, cssTokens, MAY_OPEN, missingCloser } from './css-tokens.js';
import { confine, escapeCharacter, escapeCss } from './css-value.js';
import { withRecent } from './recent.js';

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

/** Outside a token that is left open, each of these is a token by itself, and a value after it starts afresh. */
const endsInBoundary = (code: string): boolean => ' :,;{(\n'.includes(code.at(-1) ?? 'a');

/** As much of the end of `code` as decides how data after it is written. It begins at the start of a token. */
const endOf = /* @__PURE__ */ withRecent((code) =>
  endsInBoundary(code) && !MAY_OPEN.test(code) ? code.slice(-1) : cssTokens(code).slice(-2).join(''),
);

/** A list that is being joined, and the index of its current piece. */
interface Place {
  readonly list: readonly Piece[];
  index: number;
  readonly outer: Place | undefined;
}

const textAfter = ({ list, index, outer }: Place): string =>
  list
    .slice(index + 1)
    .map(textOf)
    .join('') + (outer ? textAfter(outer) : '');

export function joinCss(place: string, pieces: readonly Piece[]): string {
  let code = '';
  /** The last part of `code`. It always begins at the start of a token, so it can be scanned alone. */
  let tail = '';
  let at: Place | undefined = { list: pieces, index: 0, outer: undefined };
  while (at) {
    const piece: Piece | undefined = at.list[at.index];
    let text = '';
    if (piece === undefined) {
      at = at.outer;
      if (!at) break;
    } else if (typeof piece === 'string') text = piece;
    else if ('data' in piece) {
      tail = endOf(tail);
      text =
        tail.length === 1 && endsInBoundary(tail)
          ? confine(piece.data)
          : dataAfter(tail, piece.data, place, at);
    } else {
      tail = endOf(tail);
      const startsAfresh = /^[\t\n\r\f {};:,]?$/.test(cssTokens(tail).at(-1) ?? '');
      const inner: readonly Piece[] | undefined = startsAfresh ? undefined : piecesOf(piece);
      if (inner) {
        at = { list: inner, index: 0, outer: at };
        continue;
      }
      if (!startsAfresh && missingCloser(tail))
        throw new TypeError(
          `${place} got CSS that may hold data inside a string, a comment or url(). Put it outside`,
        );
      text = String(piece);
    }
    code += text;
    tail += text;
    at.index++;
  }
  return code;
}

function dataAfter(tail: string, data: string, place: string, at: Place): string {
  if (/(?<!\\)(\\\\)*\\$/.test(tail)) throw new TypeError(`${place} cannot take a value after a backslash`);
  // A hex escape would take in the digits or the space that the value starts with.
  const gap = /(?<!\\)(\\\\)*\\[\da-f]{1,6}$/i.test(tail) ? ' ' : '';
  return gap + writeData(data, cssTokens(tail + gap).slice(-2), () => textAfter(at));
}
