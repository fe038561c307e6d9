// Handles `js` and `json` that hold the value of a context. Inside an element, the value is filled in at each render.
// Anywhere else, the context's fallback is used.

import type { SafeJs } from '../../types/trusted.js';
import { derive } from '../deferred/environment.js';
import { MAX_DEPTH } from '../deferred/expand.js';
import {
  AT_RENDER,
  CONTENT,
  EXPRESSION,
  expressionOf,
  HOLDS_DATA,
  type HtmlValue,
  IN_ATTRIBUTE,
  isDeferred,
  isDeferredHtml,
  isHtmlValue,
  PIECES,
  type Piece,
  piecesOf,
  useIn,
  type WritesItself,
} from '../values/brands.js';
import { leavesOf } from '../values/flatten.js';
import type { Environment } from '../values/parts.js';
import { concatenate, mint } from '../values/safe-html.js';
import { Trusted } from '../values/trusted.js';

export type Provided = Pick<Environment, 'contexts'>;

const NOTHING_PROVIDED: Provided = { contexts: undefined };

/**
 * Resolves a deferred value under the contexts in `provided`. What a context's `use` gives is returned as it is, unless
 * it holds markup. Markup is rendered to a string.
 */
export function dataUnder(provided: Provided, html: HtmlValue, place: string): unknown {
  const run = useIn(html);
  // The cast is safe, because a context's function reads only `contexts` from the environment.
  let child = run ? run(provided as Environment) : html;
  for (let depth = 0; typeof child === 'function' && depth < MAX_DEPTH; depth++) child = child();
  if (run && isDeferredHtml(child)) return dataUnder(provided, child as HtmlValue, place);
  const leaves = leavesOf(child, place);
  if (!leaves.some((leaf) => isHtmlValue(leaf) || isDeferred(leaf))) return child;
  const parts = (concatenate({ place }, leaves) as unknown as HtmlValue)[CONTENT];
  return String(mint([{ parts, enter: (outer) => derive(outer, { contexts: provided.contexts }) }], 0));
}

// A bundler keeps a class with a computed key even if nothing uses it, unless a pure call makes it.
const Late = /* @__PURE__ */ (() =>
  class LateJs extends Trusted<'SafeJs'> {
    readonly [AT_RENDER]: (provided: Provided) => SafeJs;

    constructor(finish: (provided: Provided) => SafeJs) {
      super('SafeJs', '');
      this[AT_RENDER] = finish;
    }

    get #alone(): SafeJs {
      return this[AT_RENDER](NOTHING_PROVIDED);
    }

    get [HOLDS_DATA](): true {
      return true;
    }

    override get [PIECES](): readonly Piece[] | undefined {
      return piecesOf(this.#alone);
    }

    get [EXPRESSION](): string | undefined {
      return expressionOf(this.#alone);
    }

    [IN_ATTRIBUTE](key: string, place: string, isCode?: boolean): string | undefined {
      return (this.#alone as WritesItself)[IN_ATTRIBUTE]?.(key, place, isCode);
    }

    override toString(): string {
      return String(this.#alone);
    }

    override toJSON(): string {
      return this.toString();
    }
  })();

export const lateCode = (finish: (provided: Provided) => SafeJs): SafeJs => new Late(finish);
