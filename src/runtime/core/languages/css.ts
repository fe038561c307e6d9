import type { SafeCss } from '../../types/trusted.js';
import { IN_ATTRIBUTE, languageOf, type Piece } from '../values/brands.js';
import { refuse } from '../values/errors.js';
import { Trusted } from '../values/trusted.js';
import { joinCss } from './css-pieces.js';
import { closeCss } from './css-tokens.js';
import { TAKES_CSS } from './css-value.js';
import { rawParts } from './template.js';

const PLACE = 'css`…`';

// A bundler keeps a class with a computed key even if nothing uses it, unless a pure call makes it.
export const Css: typeof Trusted<'SafeCss'> = /* @__PURE__ */ (() =>
  class Css extends Trusted<'SafeCss'> {
    /**
     * Closes whatever the code leaves open, because the next declaration of a style object may follow with data in it.
     */
    [IN_ATTRIBUTE](): string {
      return closeCss(this.toString());
    }
  })();

function pieceOf(value: unknown): Piece {
  if (typeof value === 'string' || typeof value === 'number') return { data: String(value) };
  return languageOf(value) === 'SafeCss' ? (value as Piece) : refuse(PLACE, TAKES_CSS, value);
}

/**
 * CSS for a `style` element or attribute. The template is read raw. Each value stays one value, or a part of the name,
 * string or `url()` around it, and cannot add a declaration or a rule. `SafeCss` goes in as code.
 *
 * @example style(css`.brand { color: ${user.colour}; }`)
 */
export function css(
  template: TemplateStringsArray,
  ...values: readonly (string | number | SafeCss)[]
): SafeCss {
  const parts = rawParts(PLACE, template);
  const pieces: Piece[] = parts.slice(0, 1);
  for (let index = 1; index < parts.length; index++)
    pieces.push(pieceOf(values[index - 1]), parts[index] as string);
  return new Css('SafeCss', joinCss(PLACE, pieces), pieces);
}
