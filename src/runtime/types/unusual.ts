// Attributes objects that need more than their element's interface. `tag.ts` sends only these here, to keep other calls cheap.

import type { GuardedFor, StartsWithOn } from './handlers.js';
import type { Refusal, RefusedAmong, TagName, Verdict } from './nesting.js';
import type { NamedOnly, ObjectLiteral } from './required.js';

/** What to write for those of React's names that the compiler's own suggestions miss. */
interface Advice {
  className: 'write class, not className';
  htmlFor: 'write for, not htmlFor';
  defaultValue: 'write value, not defaultValue';
  defaultChecked: 'write checked, not defaultChecked';
  dangerouslySetInnerHTML: 'pass unsafeHtml(markup) as a child';
}

/** Only names decide, since a value of a type parameter would leave the question open. */
export type UnusualName = keyof Advice | 'children' | StartsWithOn;

/** `children` among the attributes is the content, where there are no further arguments. */
type ContentOf<First, Count> = [Count, 'children'] extends [0, keyof First]
  ? First['children' & keyof First]
  : never;

/** Content that may be absent decides nothing, since props that allow `children` are often passed on without any. */
type Certain<Content> = [Extract<Content, null | undefined | false>] extends [never] ? Content : never;

declare const unusual: unique symbol;

export interface AnyUnusual {
  readonly [unusual]: unknown;
}

/** Stands for the attributes `First`. To the result it is a function child, which gives the content that they bring. */
export interface Unusual<First, Count> {
  readonly [unusual]: [First, Count];
  (): Certain<ContentOf<First, Count>>;
}

/** Adds nothing to a type but words, which the error about an unknown name in a literal prints. */
interface Hint<_Words> {
  readonly [Symbol.toStringTag]?: unknown;
}

type ContentCheck<Name extends TagName, Content> = {
  permitted: { children?: unknown };
  refused: [Certain<Content>] extends [never]
    ? Hint<Refusal<Name, Content>>
    : { children: RefusedAmong<Name, Content> };
}[Verdict<Name, Content>];

type ChildrenCheck<Name extends TagName, First, Count> = Name extends '#custom' | '#void-custom'
  ? unknown
  : 'children' extends keyof First
    ? Count extends 0
      ? ContentCheck<Name, ContentOf<First, Count>>
      : Hint<'children is the content only where no other is given'>
    : unknown;

type AdviceFor<Names> = [Names] extends [never] ? unknown : Hint<Advice[Names & keyof Advice]>;

/** What `Name` takes in place of `Attributes`, for each unusual object in `T`. */
export type UnusualParameter<Name extends TagName, Attributes, T> = T extends {
  readonly [unusual]: [infer First, infer Count];
}
  ? (First extends ObjectLiteral ? GuardedFor<Attributes, First> : GuardedFor<NamedOnly<Attributes>, First>) &
      ChildrenCheck<Name, First, Count> &
      AdviceFor<keyof First & keyof Advice>
  : never;
