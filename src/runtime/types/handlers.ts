// A name that starts with `on` could be an event handler, so a string for it throws. These types refuse one first.

import type { Code, SafeJs } from './trusted.js';

type AnyCase<Word extends string> = Word extends `${infer First}${infer Rest}`
  ? `${First | Uppercase<First>}${AnyCase<Rest>}`
  : '';

type TextWord = 'on' | 'once' | 'only' | 'online';

/** The names that hold text, also before a hyphen. They must agree with `src/runtime/core/elements/attribute-rules.ts`. */
export type TextName = AnyCase<TextWord>;
export type StartsWithOn = `${AnyCase<'on'>}${string}`;

/** What writes no text, and so is allowed where code is. */
export type Inert = '' | number | bigint | boolean | null | undefined;

export type Why = 'a name that starts with on could be an event handler: write js`…`, or rename it';

type NotText<Name> = Name extends string
  ? Lowercase<Name> extends TextWord | `${TextWord}-${string}`
    ? never
    : Name
  : never;

/** The names in `Attributes` that hold code. */
type Handlers<Attributes> = NotText<Extract<keyof Attributes, StartsWithOn>>;

type OnlyCode<Names extends string> = { [Name in Names]?: SafeJs | Inert };

type AsCode<Value> = [Value] extends [SafeJs | Inert]
  ? Value
  : Code<Why> | Extract<Value, Inert> | Extract<Inert, Value>;

type WithCode<Attributes> = {
  [Name in keyof Attributes]: Name extends Handlers<Attributes> ? AsCode<Attributes[Name]> : Attributes[Name];
};

/** `Attributes`, with code in place of any text that a user has declared for a name that holds code. */
export type Guarded<Attributes> = Attributes extends object & OnlyCode<Handlers<Attributes>>
  ? Attributes
  : [Handlers<Attributes>] extends [never]
    ? Attributes
    : WithCode<Attributes>;

/** As `Guarded`. Where any name is allowed, those that are `Given` decide. */
export type GuardedFor<Attributes, Given> = Attributes extends unknown
  ? string extends keyof Attributes
    ? Guarded<Attributes> & { [Name in Handlers<Given>]?: Code<Why> | Inert }
    : Guarded<Attributes>
  : never;
