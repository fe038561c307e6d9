/** JavaScript that the author vouches for, from `js`, `json` or `unsafeJs`. */
export interface SafeJs {
  /** Exists only in the types. */
  readonly '~language': 'SafeJs';
  toString(): string;
}

/** CSS that the author vouches for, from `css`. */
export interface SafeCss {
  /** Exists only in the types. */
  readonly '~language': 'SafeCss';
  toString(): string;
}

/** An address that skips the scheme check, from `unsafeUrl`. */
export interface SafeUrl {
  /** Exists only in the types. */
  readonly '~language': 'SafeUrl';
  toString(): string;
}

/** Data for `js` and `json`. */
export type JsonData = string | number | boolean | null | object;
