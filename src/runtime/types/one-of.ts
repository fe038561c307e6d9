// What `generated/jsx-forms.ts` needs for "one of these attributes", such as `src` or `srcset`. `codegen/emit/jsx-forms.ts`
// explains how a component can pass on props in which all of them are optional.

import type { Unknown } from './safe-html.js';
import type { IsStrict } from './switch.js';

/** A key that the editor does not suggest, and that a declaration file can name. */
export type Seal = typeof Symbol.toStringTag;

/**
 * Under `tagwright/strict`, what tells a spread of `ImgAttributes` from a `src` that may be `undefined`. It is never
 * there at run time, and it survives `Omit`, `Required`, a rest and a spread.
 */
export type Sealed = IsStrict extends true ? { [Symbol.toStringTag]?: Unknown } : Record<never, never>;

/** The seal with a literal type, which makes it a discriminant. */
export type SealedEmpty = IsStrict extends true ? { [Symbol.toStringTag]?: undefined } : Record<never, never>;
