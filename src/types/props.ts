// What an element takes in JSX.

import type { GlobalAttributes } from '../../generated/attribute-groups.js';
import type { ContentRules } from '../../generated/content.js';
import type {
  AnyInputAttributes,
  InputAttributesByType,
  InputType,
} from '../../generated/html/attributes.js';
import type { Without } from './attribute-values.js';
import type { Child } from './child.js';
import type { ChildOf, TagName } from './nesting.js';
import type { SafeJs } from './trusted.js';

export interface Keyed {
  /** Accepted, and not written. */
  key?: string | number | bigint | null | undefined;
}

export interface WithChildren<Children> extends Keyed {
  children?: Children;
}

/** Every JSX expression has the one type `SafeHtml`, so only the elements that take no markup can be checked. */
export type Props<Name extends TagName, Attributes> = Attributes &
  WithChildren<[ContentRules[Name]['children']] extends ['#js' | '#css'] ? ChildOf<Name> : Child>;

/** At least one of these attributes, or a binding of Alpine's for it. */
export type OneOf<Names extends string> = Names extends unknown
  ? Record<Names, unknown> | Record<`x-bind:${Names}`, SafeJs> | Record<`:${Names}`, SafeJs>
  : never;

/** Adds the attributes that only a namesake in SVG or MathML has. */
export type Besides<Usual, Namesake> = Usual & Without<Namesake, keyof Usual>;

/** `type` decides the names. The values are those of any type, so that a component can pass `InputAttributes` on. */
export type InputVariants = {
  [Type in InputType]: Without<
    AnyInputAttributes,
    Exclude<keyof AnyInputAttributes, keyof InputAttributesByType[Type]> | 'type'
  > &
    (Type extends 'text' ? { type?: Type | null | undefined } : { type: Type });
}[InputType];

type Known = GlobalAttributes & WithChildren<Child>;

/** The global attributes, and any other. Without the second member, no interface could stand for a custom element. */
export type CustomProps = (Known & { [name: string]: unknown }) | Known;
