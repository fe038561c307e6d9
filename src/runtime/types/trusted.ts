// These declare no `toString`: sharing a name with a `Date` would make the compiler explain that it lacks `~language`.

/** JavaScript that the author vouches for, from `js`, `json` or `unsafeJs`. */
export interface SafeJs {
  /** Exists only in the types. */
  readonly '~language': 'SafeJs';
}

/** CSS that the author vouches for, from `css`. */
export interface SafeCss {
  /** Exists only in the types. */
  readonly '~language': 'SafeCss';
}

/** An address that skips the scheme check, from `unsafeUrl`. */
export interface SafeUrl {
  /** Exists only in the types. */
  readonly '~language': 'SafeUrl';
}

/** `SafeJs`, under a name that says in an error what to write. Generated attributes have a copy, which consumers can spell out. */
export type Code<Words extends string> = SafeJs & { readonly '~unlisted'?: Words & never };

/** Data for `js` and `json`. */
export type JsonData = string | number | boolean | null | object;
