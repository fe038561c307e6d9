// What an element takes in JSX.

import type { GlobalAttributes } from '../../generated/attribute-groups.js';
import type { ContentRules } from '../../generated/content.js';
import type { InputAttributesByType, InputType } from '../../generated/html/attributes.js';
import type { Present } from './attribute-values.js';
import type { Child } from './child.js';
import type { NamesOf } from './composition.js';
import type { ChildOf, TagName } from './nesting.js';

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

/** At least one of these attributes. */
export type OneOf<Names extends string> = Names extends unknown ? Record<Names, Present> : never;

type TypedInput = { [Type in InputType]: InputAttributesByType[Type] & { type: Type } }[InputType];
type TextInput = InputAttributesByType['text'];

/** The attributes of `input`, told apart by `type`. Without one the compiler would take any member's, so those are ruled out. */
export type InputVariants =
  | TypedInput
  | (TextInput & { [Name in 'type' | Exclude<NamesOf<TypedInput>, keyof TextInput>]?: null | undefined });

type Known = GlobalAttributes & WithChildren<Child>;

/** The global attributes, and any other. Without the second member, no interface could stand for a custom element. */
export type CustomProps = (Known & { [name: string]: unknown }) | Known;
