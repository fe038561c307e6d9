import { languageOf, type Piece } from '../values/brands.js';
import { refuse } from '../values/errors.js';
import { joinCss } from './css-pieces.js';
import { closerOf, cssTokens } from './css-tokens.js';
import { withRecent } from './recent.js';

export function joinStyle(place: string, leaves: readonly unknown[]): string {
  const pieces = leaves.map((leaf): Piece => {
    if (typeof leaf === 'string' || typeof leaf === 'number' || typeof leaf === 'bigint') return String(leaf);
    return languageOf(leaf) === 'SafeCss' ? (leaf as Piece) : refuse(place, 'a string or css`…`', leaf);
  });
  return pieces.length === 1 ? String(pieces[0]) : joinCss(place, pieces);
}

/**
 * Keeps a token from looking like markup. Outside strings an escape would change the meaning, so spaces are used. A
 * space replaces `<!--`, which CSS ignores, and separates `<` or `&` from the punctuation after it.
 */
function partFromNext(token: string, index: number, tokens: readonly string[]): string {
  if (token === '<!--') return ' ';
  if (token === '<' || token === '&')
    return /^(<[/!?]|&#\d)/.test(token + tokens[index + 1]) ? `${token} ` : token;
  return closerOf(token) ? token : token.replace(/\\./gs, (pair) => (pair === '\\<' ? '\\3c ' : pair));
}

// Matches what would start a tag or a character reference if the `style` were inside `svg` or `math`. The match ends
// with the character to escape. The listed names are the references that need no semicolon:
// https://html.spec.whatwg.org/multipage/named-characters.html
const STARTS_MARKUP =
  /(<|&#(?=\d|x[\da-f])|&(?=[a-z\d]+;|[aeiouy](?:acute|circ|grave|ring|slash|tilde|uml)|acute|aelig|amp|brvbar|c?cedil|cent|copy|curren|deg|divide|eth|frac|[gl]t|iexcl|iquest|[lr]aquo|macr|micro|middot|nbsp|not|ntilde|ord[fm]|para|plusmn|pound|quot|reg|sect|shy|sup\d|szlig|thorn|times|uml|yen))((?<!<)\d|[a-z!/?])/gi;

/** Finds all that `partFromNext` could change. Few sheets have any, and tokens take far longer than a search. */
const NEEDS_TOKENS = /<[/!?]|\\<|&#\d/;

/** Rewrites CSS, keeping its meaning, so that no parser state reads any of it as markup. */
export const guardStyle: (code: string) => string = /* @__PURE__ */ withRecent((code) => {
  // The `&` of nesting is followed by a space or a sign.
  if (!code.includes('<') && !code.includes('\0') && !(code.includes('&') && /&[#\w]/.test(code)))
    return code;
  return (NEEDS_TOKENS.test(code) ? cssTokens(code).map(partFromNext).join('') : code)
    .replace(STARTS_MARKUP, (_, start: string, next: string) =>
      /\w/.test(next) ? `${start}\\${next.charCodeAt(0).toString(16)} ` : `${start}\\${next}`,
    )
    .replaceAll('\0', '\uFFFD');
});
