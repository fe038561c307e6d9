// What an element takes in JSX.

import type { GlobalAttributes } from '../../../generated/attribute-groups.js';
import type { ContentRules } from '../../../generated/content.js';
import type {
  AnyInputAttributes,
  InputAttributesByType,
  InputBaseAttributes,
  InputType,
} from '../../../generated/html/attributes.js';
import type { AttributesInJsx } from '../../../generated/jsx.js';
import type { Flat, Without } from './attribute-values.js';
import type { Child, ContentOf } from './child.js';
import type { Guarded, Inert, StartsWithOn, TextName, Why } from './handlers.js';
import type { ChildOf, TagName } from './nesting.js';
import type { IsStrict } from './switch.js';
import type { Code } from './trusted.js';

export interface Keyed {
  /** Accepted, and not written. */
  key?: string | number | bigint | null | undefined;
}

export interface WithChildren<Children> extends Keyed {
  children?: Children;
}

/** Every JSX expression has the one type `SafeHtml`, so only the elements that take no markup can be checked. */
type ChildrenOf<Name extends TagName> = [ContentRules[Name]['children']] extends ['#js' | '#css']
  ? '#js' extends ContentRules[Name]['children']
    ? ContentOf<Code<'write {js`…`}, or {json(…)} for data'>>
    : ChildOf<Name>
  : Child;

/** What a tag function takes as a component. */
export type TagProps<Name extends TagName, Attributes> = Attributes & WithChildren<ChildrenOf<Name>>;

/** What a standard element takes. The words are for errors, whose first line gives no more than this name. */
export type Props<Name extends keyof AttributesInJsx, _Words extends string> = AttributesInJsx[Name] &
  WithChildren<ChildrenOf<Name>>;

/** JSX lets an unknown name with a hyphen pass, so these have to be named to be refused. */
type Barred<Attributes> = { [Name in keyof Attributes as Extract<Name, `${string}-${string}`>]?: never };

/** Adds the attributes that only a namesake in SVG or MathML has. `tagwright/strict` refuses them. */
export type Besides<Usual, Namesake> = IsStrict extends true
  ? Usual & Flat<Barred<Without<Namesake, keyof Usual>>>
  : Usual & Flat<Without<Namesake, keyof Usual>>;

// These are mapped from the attribute, so that they keep its hover text.
type OfType<Type> = { [Name in keyof Pick<InputBaseAttributes, 'type'>]-?: Type };
type MaybeOfType<Type> = { [Name in keyof Pick<InputBaseAttributes, 'type'>]: Type | null | undefined };

/** `type` decides the names. The values are those of any type, so that a component can pass `InputAttributes` on. */
type InputOfType<Type extends InputType> = Flat<
  Without<
    Guarded<AnyInputAttributes>,
    Exclude<keyof AnyInputAttributes, keyof InputAttributesByType[Type]> | 'type'
  >
> &
  (Type extends 'text' ? MaybeOfType<Type> : OfType<Type>) &
  WithChildren<ChildrenOf<'input'>>;

/** As `Props`. The compiler prints the words only if they are used. */
export type InputProps<Words extends string> = {
  [Type in InputType]: InputOfType<Type>;
}[Words extends string ? InputType : never];

type Known = Guarded<GlobalAttributes> & WithChildren<Child>;

interface AnyOther {
  [name: string]: unknown;
  [name: StartsWithOn]: Code<Why> | Inert;
}

/** Nothing has this type. It exempts these names from the pattern above, and is callable so that they are not suggested. */
type TextNames = Record<TextName, unknown> & Record<string, never> & (() => never);

/**
 * The global attributes, and any other. An attribute that is written out must fit one of the members that name it.
 * Without the last, no interface could stand for a custom element.
 */
export type CustomProps = (Known & AnyOther) | TextNames | Known;
