// How a call to a tag function is checked. The arguments are first inferred as they are. The parameter types are then
// chosen to fit them: the attributes alone for an attributes object, so that completions and errors show nothing
// else, and for a wrong child a sentence, which the compiler prints as the type that it expected.
//
// The shapes here are chosen for check time; measure a change with `npm run bench:types`.

import type { Blank, ChildShape, Nothing, Settled, Unwritten } from './child.js';
import type { MarksOf, RefusedAmong, Result, TagName, Verdict } from './nesting.js';
import type { AfterPreset, Demanding, NamedOnly, NamesIn, ObjectLiteral, Unmet } from './required.js';
import type { MistakesIn, Strictly } from './strict.js';
import type { IsStrict } from './switch.js';
import type { AnyUnusual, Unusual, UnusualName, UnusualParameter } from './unusual.js';

declare const literal: unique symbol;
declare const instance: unique symbol;
type Marker = typeof literal | typeof instance | AnyUnusual;

type Widened<T> = T extends Nothing | Blank
  ? null
  : T extends string
    ? '~maybe' extends keyof T
      ? T
      : string
    : T;

/** Few sets of names occur, so this is seldom evaluated. `any` and records only seem to have every name. */
type AreUsual<Names> = string extends Names
  ? true
  : [Extract<Names, UnusualName>] extends [never]
    ? true
    : false;

/**
 * A child as it is, and attributes as one of two markers. No two attribute objects have the same type, so this is
 * what lets the compiler reuse its work from one call to the next. `Count` is the number of further arguments.
 */
export type Summary<First, Count> = First extends ObjectLiteral
  ? AreUsual<keyof First> extends true
    ? typeof literal
    : Unusual<First, Count>
  : First extends ChildShape | Unwritten
    ? Widened<First>
    : AreUsual<keyof First> extends true
      ? typeof instance
      : Unusual<First, Count>;

/**
 * A child that has passed its check: any value. A union here would slow inference, and multiply in a call to a union
 * of tags. `{}` alone would switch off the check for excess attributes there, and a named property would be suggested.
 */
type CheckedChild = Record<never, never> & { readonly [Symbol.toStringTag]?: unknown };

interface FirstByRole<Name extends TagName, Attributes, T, Child = Exclude<T, Marker>> {
  literal: Attributes;
  instance: NamedOnly<Attributes>;
  unusual: UnusualParameter<Name, Attributes, T>;
  generic: CheckedChild | null | undefined;
  permitted: Record<never, never> extends Attributes ? CheckedChild | null | undefined : Attributes;
  refused: Record<never, never> extends Attributes ? RefusedAmong<Name, Child> : Attributes;
}

type RoleOf<Name extends TagName, T, Child> = T extends typeof literal
  ? 'literal'
  : T extends typeof instance
    ? 'instance'
    : T extends Marker
      ? 'unusual'
      : Verdict<Name, Child>;

export type FirstParameter<Name extends TagName, Attributes, T> = FirstByRole<Name, Attributes, T>[Settled<
  RoleOf<Name, T, Exclude<T, Marker>>,
  'generic'
>];

export type OtherParameter<Name extends TagName, Children> = {
  permitted: unknown;
  refused: RefusedAmong<Name, Children>;
}[Verdict<Name, Children>];

type Rel = IsStrict extends true ? 'icon' | readonly 'icon'[] : 'icon';

/** Any argument. The last member keeps the literal types of the attribute values that decide something. */
export type Argument =
  Record<never, never> | null | undefined | { type?: 'text'; rel?: Rel; controls?: true };

/** What `First` is taken to be without an argument, and in a call to a union of tags, where nothing is inferred. */
export type NoArgument = Record<never, never> | undefined;

/** Infers `First` and `Rest` from the arguments, then checks those against `Parameters` alone. */
export type Capture<
  First,
  Rest extends unknown[],
  Parameters extends unknown[],
> = First | null extends unknown ? Parameters : [First?, ...Rest];

export type NeedsAttributes<Name extends TagName, Attributes, Preset> = [
  Record<never, never>,
  Unmet<Name, NamesIn<Preset>>,
] extends [AfterPreset<Attributes, Preset>, never]
  ? false
  : true;

/** A tag function: attributes, which are optional unless one is required, then children. */
export interface Tag<Name extends TagName, Attributes, Preset = never> {
  /** Exists only in the types. */
  readonly '~tag': { readonly name: Name; readonly attributes: Attributes; readonly preset: Preset };
  <First extends Argument = NoArgument, Rest extends unknown[] = []>(
    ...args: Capture<
      First,
      Rest,
      NeedsAttributes<Name, Attributes, Preset> extends true
        ? [
            attributes: Strictly<
              FirstParameter<
                Name,
                Demanding<Name, AfterPreset<Attributes, Preset>, keyof First | NamesIn<Preset>>,
                Summary<First, Rest['length']>
              >,
              MistakesIn<Name, Attributes, First, Preset>
            >,
            ...children: OtherParameter<Name, Rest[number]>[],
          ]
        : [
            attributesOrChild?: Strictly<
              FirstParameter<Name, AfterPreset<Attributes, Preset>, Summary<First, Rest['length']>>,
              MistakesIn<Name, Attributes, First, Preset>
            >,
            ...children: OtherParameter<Name, Rest[number]>[],
          ]
    >
  ): Result<Name, Summary<First, Rest['length']> | Rest[number], MarksOf<Name, First | Preset>>;
}
