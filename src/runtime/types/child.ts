import type { Holding, Made, SafeHtml, Unknown } from './safe-html.js';
import type { SafeCss, SafeJs } from './trusted.js';

/** What writes nothing, and is accepted in every parent. */
export type Nothing = null | undefined | boolean | '';
export type Text = string | number | bigint;
/** The white space that may stand between elements where text may not. */
export type Blank = ' ' | '\n';

/** Tells the text in a plain `Child` from text that is known to be there. Only the former has this property. */
export interface MaybeText {
  readonly '~maybe'?: true;
}

/** A string is iterable too, but it is not a list of children. */
export interface List<Item> extends Iterable<Item> {
  readonly charAt?: never;
}

/** A promise, described without `then`: the compiler could not work out what awaiting a `Child` gives. */
export interface Eventually<Value> {
  finally(onSettled?: null): PromiseLike<Value>;
}

type ReadyContent<Leaf> =
  | Nothing
  | Leaf
  | readonly ContentOf<Leaf>[]
  | List<ContentOf<Leaf>>
  | (() => ContentOf<Leaf>)
  | AsyncIterable<ContentOf<Leaf>>;

/** `Leaf`, nothing, or any nesting of them in lists, functions, promises and async iterables. */
export type ContentOf<Leaf> =
  ReadyContent<Leaf> | Eventually<ContentOf<Leaf>> | PromiseLike<ReadyContent<Leaf>>;

/** A part of a `Date`. It has that name because errors print it. */
interface Date extends MaybeText, Pick<globalThis.Date, 'getTime' | 'toISOString' | 'toLocaleDateString'> {}

// No value has the type with the sentence. An error explains it for a `Date`, which it resembles most, and so gives the cure.
// Beside any text, `''` would make errors spell `Child` out.
type TextAmong<Kinds> = unknown extends Kinds
  ? (Text & MaybeText) | ('make a string of it, as with date.toLocaleDateString()' & Date)
  : '#text' extends Kinds
    ? Text
    : Blank | '';

/**
 * Anything that a tag takes as a child. Plain `Child` is accepted anywhere; `Child<'li'>` and `Child<Phrasing>`
 * take only that content.
 */
export type Child<Kinds extends string = Unknown> =
  | null
  | undefined
  | boolean
  | TextAmong<Kinds>
  | SafeHtml<Kinds | '#comment'>
  | readonly Child<Kinds>[]
  | List<Child<Kinds>>
  | (() => Child<Kinds>)
  | AsyncIterable<Child<Kinds>>
  | Eventually<Child<Kinds>>
  | PromiseLike<Nothing | TextAmong<Kinds> | SafeHtml<Kinds | '#comment'> | readonly Child<Kinds>[]>;

/** A child of any element, `script` and `style` included. */
export type AnyContent = ContentOf<Text | Holding<string, string> | SafeJs | SafeCss>;

/** What is a child by its shape, and so not an attributes object. */
export type ChildShape =
  | Nothing
  | Text
  | { '~tagwright': unknown }
  | SafeJs
  | SafeCss
  | Iterable<unknown>
  | ((...args: never) => unknown)
  | AsyncIterable<unknown>
  | { then: unknown }
  | { finally: unknown };

/** Objects that are often taken for text. They are neither children nor attributes. */
export type Unwritten = globalThis.Date | { readonly href: string; readonly searchParams: object };

/** The type inside a list, a function, a promise or an async iterable. */
type Inside<T> = T extends readonly (infer Item)[]
  ? Item
  : T extends () => infer Item
    ? Item
    : T extends
          | Iterable<infer Item>
          | AsyncIterable<infer Item>
          | PromiseLike<infer Item>
          | Eventually<infer Item>
      ? Item
      : never;

/** Counts down the levels of lists, since a recursive type has no last one. */
type Shallower = [never, 0, 1, 2, 3, 4, 5];

/** Stops `any`, which would otherwise stand for every kind at once. */
type Known<T> = unknown extends T ? never : T;

/**
 * `T` itself, once it is known. While it depends on a type parameter, as inside a generic component, the compiler
 * takes it to be `Meanwhile`, where it would otherwise assume the worst.
 */
export type Settled<T, Meanwhile> = [T] extends [infer Value]
  ? unknown extends Value
    ? Meanwhile
    : Value & string
  : never;

/** Gathers one side of the phantom type from every `SafeHtml` in `T`, and `OfText` for its text. */
type Gather<T, Side extends 'kinds' | 'descendants', OfText, Depth extends number = 6> = unknown extends T
  ? never
  : T extends Holding<string, string>
    ? Known<T['~tagwright'][Side]>
    : T extends Nothing | Blank
      ? never
      : T extends Text
        ? '~maybe' extends keyof T
          ? never
          : OfText
        : Depth extends 0
          ? never
          : Gather<Inside<T>, Side, OfText, Shallower[Depth]>;

export type KindsIn<T> = Settled<Gather<T, 'kinds', '#text'>, never>;
export type DescendantsIn<T> = Settled<Gather<T, 'descendants', never>, never>;

/** `SafeHtml` that holds what `T` holds. If that is nothing known, it is plain, so that a variable can grow from it. */
export type Concatenation<T> = [KindsIn<T>] extends [never]
  ? SafeHtml
  : Made<KindsIn<T>, '' | DescendantsIn<T>>;
