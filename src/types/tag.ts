// How a call to a tag function is checked. The arguments are first inferred as they are. The parameter types are then
// chosen to fit them: the attributes alone for an attributes object, so that completions and errors show nothing
// else, and for a wrong child a sentence, which the compiler prints as the type that it expected.
//
// The shapes here are chosen for check time; measure a change with `npm run bench:types`.

import type { ContentRules, Descendant } from '../../generated/content.js';
import type { NamedOnly } from './attribute-values.js';
import type { Blank, ChildShape, DescendantsIn, KindsIn, Nothing, Settled } from './child.js';
import type { RefusedAmong, TagName, Verdict } from './nesting.js';
import type { Made } from './safe-html.js';

declare const literal: unique symbol;
declare const instance: unique symbol;

/** An object literal. The compiler lets it, but not a value of an interface, stand for a type with `data-*`. */
interface ObjectLiteral {
  [name: `data-${string}`]: unknown;
  [Symbol.iterator]?: never;
}

/**
 * A child as it is, and attributes as one of two markers. No two attribute objects have the same type, so this is
 * what lets the compiler reuse its work from one call to the next.
 */
export type Summary<First> = First extends ObjectLiteral
  ? typeof literal
  : First extends ChildShape
    ? Widened<First>
    : typeof instance;

type Widened<T> = T extends Nothing | Blank
  ? null
  : T extends string
    ? '~maybe' extends keyof T
      ? T
      : string
    : T;

type Marker = typeof literal | typeof instance;

/**
 * A child that has passed its check: any value. A union here would slow inference, and multiply in a call to a union
 * of tags. `{}` alone would switch off the check for excess attributes there, and a named property would be suggested.
 */
type CheckedChild = Record<never, never> & { readonly [Symbol.toStringTag]?: unknown };

interface FirstByRole<Name extends TagName, Attributes, Child> {
  literal: Attributes;
  instance: NamedOnly<Attributes>;
  permitted: Record<never, never> extends Attributes ? CheckedChild | null | undefined : Attributes;
  refused: Record<never, never> extends Attributes ? RefusedAmong<Name, Child> : Attributes;
}

type RoleOf<Name extends TagName, T, Child> = T extends typeof literal
  ? 'literal'
  : T extends typeof instance
    ? 'instance'
    : Verdict<Name, Child>;

export type FirstParameter<Name extends TagName, Attributes, T> = FirstByRole<
  Name,
  Attributes,
  Exclude<T, Marker>
>[RoleOf<Name, T, Exclude<T, Marker>>];

export type OtherParameter<Name extends TagName, Children> = {
  permitted: CheckedChild | null | undefined;
  refused: RefusedAmong<Name, Children>;
}[Verdict<Name, Children>];

/** Any argument. Unlike `unknown`, this constraint keeps the literal types of attribute values. */
export type Argument = Record<never, never> | null | undefined;

/** What `First` is taken to be without an argument, and in a call to a union of tags, where nothing is inferred. */
export type NoArgument = Record<never, never> | undefined;

/** Infers `First` and `Rest` from the arguments, then checks those against `Parameters` alone. */
export type Capture<
  First,
  Rest extends unknown[],
  Parameters extends unknown[],
> = First | null extends unknown ? Parameters : [First?, ...Rest];

/** The marks, such as `a[href]`, that the attributes `T` are certain to earn. */
type MarksOf<T, Marks> = Marks extends { mark: unknown; when: unknown }
  ? T extends Marks['when']
    ? unknown extends T
      ? never
      : Marks['mark']
    : never
  : never;

type KindsOf<Name extends TagName, Children> = [ContentRules[Name]['passes']] extends [never]
  ? Name
  : Settled<Name | Extract<KindsIn<Children>, ContentRules[Name]['passes']>, Name>;

type DescendantsOf<Name extends TagName, Children, Marks> = Settled<
  '' | Extract<Name, Descendant> | Exclude<DescendantsIn<Children>, ContentRules[Name]['clears']> | Marks,
  ''
>;

type Result<Name extends TagName, Children, Marks> = Made<
  KindsOf<Name, Children>,
  DescendantsOf<Name, Children, Marks>
>;

/** A tag function: attributes, which are optional unless one is required, then children. */
export interface Tag<Name extends TagName, Attributes> {
  // biome-ignore lint/style/useShorthandFunctionType: an interface keeps its name in declaration files
  <First extends Argument = NoArgument, Rest extends unknown[] = []>(
    ...args: Capture<
      First,
      Rest,
      Record<never, never> extends Attributes
        ? [
            attributesOrChild?: FirstParameter<Name, Attributes, Summary<First>>,
            ...children: OtherParameter<Name, Rest[number]>[],
          ]
        : [
            attributes: FirstParameter<Name, Attributes, Summary<First>>,
            ...children: OtherParameter<Name, Rest[number]>[],
          ]
    >
  ): Result<Name, Summary<First> | Rest[number], MarksOf<First, ContentRules[Name]['marks']>>;
}
