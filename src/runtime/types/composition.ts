// The types of the helpers that take a tag or attributes.

import type { GlobalAttributes } from '../../../generated/attribute-groups.js';
import type { ClassValue, StyleValue } from './attribute-values.js';
import type { Guarded } from './handlers.js';
import type { InputAttributesFor, InputResult, InputTag } from './input-tag.js';
import type { ChildOf, MarksOf, Result, TagName } from './nesting.js';
import type { Seal, Sealed } from './one-of.js';
import type { AfterPreset, Demanding, NamedOnly, NamesIn, ObjectLiteral } from './required.js';
import type { Strictly, UnknownNames } from './strict.js';
import type { IsStrict } from './switch.js';
import type { Tag } from './tag.js';

/** Any tag function. */
export interface AnyTag {
  readonly '~tag': { readonly name: TagName; readonly attributes: unknown; readonly preset: unknown };
}

type NameOf<Base extends AnyTag> = Base['~tag']['name'];
type PresetOf<Base extends AnyTag> = Base['~tag']['preset'];

/** What `Base` takes. `Given` may choose the type of an `input`. */
export type AttributesOf<Base extends AnyTag, Given = object> =
  NameOf<Base> extends 'input'
    ? InputAttributesFor<Given, PresetOf<Base>, Base['~tag']['attributes']>
    : AfterPreset<Guarded<Base['~tag']['attributes']>, PresetOf<Base>>;

/** The attributes of a custom element: its own, and the global ones. */
export type CustomAttributes<Own> = Own & Omit<GlobalAttributes, keyof Own>;

/** Infers `Given` from an argument, then checks it against `Check` alone, so that a misspelt name is an error. */
type Exactly<Base extends AnyTag, Given, Check> = Given | null extends unknown
  ? NoInfer<
      Strictly<
        Given extends ObjectLiteral ? Check : NamedOnly<Check>,
        UnknownNames<NameOf<Base>, Check, Given>
      >
    >
  : Given;

export type PresetFor<Base extends AnyTag, Given> = Exactly<Base, Given, Partial<AttributesOf<Base, Given>>>;

type WithPreset<Base extends AnyTag, Preset> =
  NameOf<Base> extends 'input'
    ? InputTag<Preset, Base['~tag']['attributes']>
    : Tag<NameOf<Base>, Base['~tag']['attributes'], Preset>;

export type PresetTag<Base extends AnyTag, Given> = WithPreset<
  Base,
  [PresetOf<Base>] extends [never] ? Given : Merged<[PresetOf<Base>, Given]>
>;

type PerIndex<Attributes> = { [Name in keyof Attributes]: Attributes[Name] | readonly Attributes[Name][] };

export type Columns<Base extends AnyTag, Given> = Exactly<
  Base,
  Given,
  PerIndex<Demanding<NameOf<Base>, AttributesOf<Base, Given>, keyof Given | NamesIn<PresetOf<Base>>>> & {
    children?: ChildOf<NameOf<Base>>;
  }
>;

export type Grouped<Base extends AnyTag, Given> =
  NameOf<Base> extends 'input'
    ? InputResult<Given, PresetOf<Base>>
    : Result<
        NameOf<Base>,
        Given extends { children: infer Children } ? Children : never,
        MarksOf<NameOf<Base>, Given | PresetOf<Base>>
      >;

export type AttributesArgument<Base extends AnyTag> =
  Record<never, never> extends AttributesOf<Base>
    ? [attributes?: AttributesOf<Base>]
    : [attributes: AttributesOf<Base>];

type ValueIn<Set, Name> = Set extends unknown ? (Name extends keyof Set ? Set[Name] : undefined) : never;
type NamesOf<Set> = Set extends object ? keyof Set : never;

/** The value of `Name` after the sets, from last to first until one certainly has it. */
type LastValue<Sets, Name> = Sets extends readonly [...infer Earlier, infer Last]
  ? undefined extends ValueIn<Last, Name>
    ? Exclude<ValueIn<Last, Name>, undefined> | LastValue<Earlier, Name>
    : ValueIn<Last, Name>
  : Sets extends readonly (infer Set)[]
    ? ValueIn<Set, Name> | undefined
    : never;

type Written<Names> = IsStrict extends true ? Exclude<Names, Seal> : Names;

/** The seal is added as it was declared, since a declaration file could not name a mapped one. */
type Resealed<Attributes, Names> = IsStrict extends true
  ? Attributes & (Seal extends Names ? Sealed : unknown)
  : Attributes;

export type Merged<Sets extends readonly unknown[]> = Sets extends unknown
  ? Resealed<
      {
        [Name in Written<NamesOf<Sets[number]>>]: Name extends 'class'
          ? ClassValue
          : Name extends 'style'
            ? StyleValue | undefined
            : LastValue<Sets, Name>;
      },
      NamesOf<Sets[number]>
    >
  : never;
