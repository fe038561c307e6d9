// "One of these attributes" in JSX, where the type of an element cannot depend on what it is given, and so is a union.

import type { Flat, Without } from './attribute-values.js';
import type { IsStrict } from './switch.js';
import type { SafeJs } from './trusted.js';

type GivenValue<Declared> = IsStrict extends true ? NonNullable<Declared> : Declared;

// An error explains the member that is last, as written or by its name. Neither may be a binding.
type Bind<Name extends string> = { [Key in `x-bind:${Name}`]: SafeJs };
type Bound<Name extends string> = { [Key in `:${Name}`]: SafeJs };
type Given<Attributes, Name extends keyof Attributes> = {
  [Key in Name & string]: GivenValue<Attributes[Key]>;
};
type Needs<Name extends keyof Attributes, Attributes> = {
  [Key in Name & string]: GivenValue<Attributes[Key]>;
};

type Bindings<Name> = Name extends string ? Bind<Name> | Bound<Name> : never;
type Others<Attributes, Name> = Name extends keyof Attributes ? Given<Attributes, Name> : never;

/** `Usual`, one of `Other`, or a binding of Alpine's for either. */
export type OneOf<Attributes, Usual extends keyof Attributes, Other> =
  Bindings<Usual | Other> | Others<Attributes, Other> | Needs<Usual, Attributes>;

/** `Attributes`, with patterns that match little else in place of `Names`. Those can be given and read, but are not properties. */
type Patterned<Attributes, Names extends keyof Attributes & string> = Without<Attributes, Names> & {
  [Name in Names as `${Name}${string}` & `${string}${Name}`]: Attributes[Name];
};

type Expected<Names extends string> = { [Name in Names]: undefined };

/**
 * `Attributes` that meet `Demands`. As in a call, the `Witnesses` count even where they are optional, so that a spread of
 * `ImgAttributes` passes. The compiler allows that only for discriminants, which `Expected` makes them, and only if every
 * member that has them as properties fits.
 */
type Loosely<Attributes, Demands, Witnesses extends keyof Attributes & string> =
  | (Flat<Patterned<Attributes, Witnesses>> & Exclude<Demands, Record<Witnesses, unknown>>)
  | (Attributes & (Expected<Witnesses> | Needs<Witnesses, Attributes>));

/** A key that the editor does not suggest, and that a declaration file can name. */
export type Seal = typeof Symbol.toStringTag;

/**
 * Under `tagwright/strict`, what tells a spread of `ImgAttributes` from a `src` that may be `undefined`. It is never
 * there at run time, and it survives `Omit`, a rest and a spread.
 */
export type Sealed = IsStrict extends true ? { [Symbol.toStringTag]?: undefined } : Record<never, never>;

// The seal is one more witness. Its two types make it a discriminant.
type Absent<Names extends string> = { [Name in Names | Seal]: undefined };
type Allowed<Attributes, Names extends keyof Attributes> = {
  [Name in Names | Seal]: Name extends Names ? Attributes[Name] : null | undefined;
};
type Unsealed<Attributes> = Flat<Without<Attributes, Seal>>;

/** As `Loosely`. Under `tagwright/strict`, optional witnesses count only beside the seal. */
export type Meeting<Attributes, Demands, Witnesses extends keyof Attributes & string> = IsStrict extends true
  ?
      | (Unsealed<Attributes> & (Absent<Witnesses> | Allowed<Attributes, Witnesses>))
      | (Unsealed<Attributes> & Demands)
  : Loosely<Attributes, Demands, Witnesses>;
