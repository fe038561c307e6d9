// Which attributes a call still has to give.

import type { ContentRules } from '../../../generated/content.js';
import type { Present, Without } from './attribute-values.js';
import type { Settled } from './child.js';
import type { TagName } from './nesting.js';

/** An object literal. The compiler lets it, but not a value of an interface, stand for a type with `data-*`. */
export interface ObjectLiteral {
  [name: `data-${string}`]: unknown;
  [Symbol.iterator]?: never;
  [Symbol.asyncIterator]?: never;
  then?: never;
}

/** The attributes without the patterns, such as `data-*`. */
export type NamedOnly<Attributes> = {
  [Name in keyof Attributes as Record<never, never> extends Record<Name, unknown>
    ? never
    : Name]: Attributes[Name];
};

/** The names to which `Preset` certainly gives a value. */
export type NamesIn<Preset> = Preset extends unknown
  ? { [Name in keyof Preset]-?: Preset[Name] extends Present ? Name : never }[keyof Preset]
  : never;

type Optional<Attributes, Names> = Attributes extends unknown
  ? Without<Attributes, Names> & { [Name in keyof Attributes as Extract<Name, Names>]?: Attributes[Name] }
  : never;

/** `Attributes`, of which those in `Preset` are no longer required. */
export type AfterPreset<Attributes, Preset> = [Preset] extends [never]
  ? Attributes
  : Record<never, never> extends Attributes
    ? Attributes
    : Optional<Attributes, NamesIn<Preset>>;

/** Alpine's `:src` and `x-bind:src` give an element its `src`. */
export type Unbound<Name> = Name extends `${'' | 'x-bind'}:${infer Bound}` ? Bound : Name;

type UnmetAmong<Needs, Names> = Needs extends { oneOf: infer Any; usually: infer Usual }
  ? [Any & Names] extends [never]
    ? Usual
    : never
  : never;

/** The usual name from each "one of these" rule of `Name` that none of `Names` meets. */
export type Unmet<Name extends TagName, Names> = UnmetAmong<ContentRules[Name]['needs'], Unbound<Names>>;

type Needs<Names extends string> = { [Name in Names]: Present };

/**
 * `Attributes`, with a demand for each unmet rule. A name counts even if it is optional, so that `ImgAttributes` can be
 * a plain interface that components extend, pick from and pass on.
 */
export type Demanding<Name extends TagName, Attributes, Names> = [ContentRules[Name]['needs']] extends [never]
  ? Attributes
  : { met: Attributes; unmet: Attributes & Needs<Unmet<Name, Names> & string> }[Settled<
      [Unmet<Name, Names>] extends [never] ? 'met' : 'unmet',
      'met'
    >];
