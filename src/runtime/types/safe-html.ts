import type { Child, DescendantsIn, KindsIn } from './child.js';

/** "Not known". It must both accept every kind and be accepted as every kind, which only `any` does. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Unknown = any;

/** The part of `SafeHtml` that the compiler checks. Its key is a string, so that installed copies agree on it. */
export interface Holding<out Kinds extends string, out Descendants extends string> {
  /** Exists only in the types. */
  readonly '~tagwright': { readonly kinds: Kinds; readonly descendants: Descendants };
}

/**
 * Markup that is safe to write as it is. `String(value)` gives the markup.
 *
 * Plain `SafeHtml` is accepted anywhere. `SafeHtml<'li'>` and `SafeHtml<Phrasing>` say what it holds at its top
 * level. `Descendants` is inferred: it lists what the value holds, at any depth, that some element forbids. It
 * always includes `''`, since "not known" could not be assigned to an empty list.
 */
export interface SafeHtml<out Kinds extends string = Unknown, out Descendants extends string = Unknown>
  extends Holding<Kinds, Descendants> {
  /** This markup followed by `children`. Strings are escaped. */
  concat<const Children extends readonly Child[]>(
    ...children: Children
  ): SafeHtml<Kinds | KindsIn<Children[number]>, Descendants | DescendantsIn<Children[number]>>;
  toString(): string;
  toJSON(): string;
  /** Exists only in the types. */
  readonly '~ fits an attribute'?: false;
}

/**
 * `SafeHtml` as a computed result. Written in place, it would keep a link to the types it was computed from, and deep
 * nesting would exhaust the compiler. The `infer` stops inference from the type that the caller expects.
 */
export type Made<Kinds extends string, Descendants extends string> =
  SafeHtml<Kinds, Descendants> extends infer Html ? Html : never;
