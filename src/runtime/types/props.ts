// What JSX takes beside the attributes of the standard elements, which are in `generated/jsx.ts`.

import type { GlobalAttributes } from '../../../generated/attribute-groups.js';
import type { ContentRules } from '../../../generated/content.js';
import type { Child } from './child.js';
import type { Guarded, Inert, StartsWithOn, TextName, Why } from './handlers.js';
import type { ChildOf, TagName } from './nesting.js';
import type { SafeJs } from './trusted.js';

export interface Keyed {
  /** Accepted, and not written. */
  key?: string | number | bigint | null | undefined;
}

export interface WithChildren<Children> extends Keyed {
  children?: Children;
}

/** `SafeJs`, with words for an error. It is not exported, so that users' declaration files spell it out. */
type Code<Words extends string> = SafeJs & { readonly '~unlisted'?: Words & never };

/** Every JSX expression has the one type `SafeHtml`, so only the elements that take no markup can be checked. */
export type ChildrenOf<Name extends TagName> = [ContentRules[Name]['children']] extends ['#js' | '#css']
  ? '#js' extends ContentRules[Name]['children']
    ? ChildOf<Name> | Code<'write {js`…`}, or {json(…)} for data'>
    : ChildOf<Name>
  : Child;

/** What a tag function takes as a component. */
export type TagProps<Name extends TagName, Attributes> = Attributes & WithChildren<ChildrenOf<Name>>;

/** The names of the global attributes, unless a user has declared text for one that holds code. */
type SoundName = GlobalAttributes extends Guarded<GlobalAttributes> ? keyof GlobalAttributes : never;

/**
 * `Guarded`, for an element whose own attributes are `Names`. To look at each name takes an editor several milliseconds for
 * each element, so that is done only if a user has added one.
 */
export type Standard<Attributes, Names> = keyof Attributes extends SoundName | Names
  ? Attributes
  : Guarded<Attributes>;

/** As `Standard`, without the global attributes and those that are `Hidden`. */
export type OwnPart<Attributes, Names extends keyof Attributes, Hidden = never> = keyof Attributes extends
  | SoundName
  | Names
  | Hidden
  ? Pick<Attributes, Names>
  : Omit<Guarded<Attributes>, keyof GlobalAttributes | (Hidden & PropertyKey)>;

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
