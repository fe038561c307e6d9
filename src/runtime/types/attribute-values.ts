// A consumer's declaration files may have to name any of these, so the entry point exports all that attributes use.

import type { Properties, PropertiesHyphen } from 'csstype';
import type { MailProperties } from './mail-properties.js';
import type { SafeHtml } from './safe-html.js';
import type { IsEmail } from './switch.js';
import type { SafeCss } from './trusted.js';

/** Text that a context gives at the render. It is a child, and unlike other `SafeHtml` it fits an attribute too. */
export type ContextText = {
  /** It is named first, so that an error about another object does not speak of the brands. */
  concat: unknown;
  /** Exists only in the types. Other `SafeHtml` has a plain `false` here. */
  readonly '~ fits an attribute'?: false & { readonly from: 'a context' };
} & SafeHtml<'#text', ''>;

/** Tokens joined by spaces: a string, or an array in which falsy items are skipped. `Token` is only suggested. */
export type TokenList<Token extends string = never> =
  | Token
  | (string & {})
  | ContextText
  | readonly (Token | (string & {}) | ContextText | false | null | undefined)[];

/** The value of `class`: a string, `{ name: condition }`, or an array of these in which falsy items are skipped. */
export type ClassValue =
  | string
  | ContextText
  | false
  | null
  | undefined
  | readonly (ClassValue | 0)[]
  | { readonly [name: string]: unknown };

type Declared = IsEmail extends true
  ? Properties & PropertiesHyphen & MailProperties
  : Properties & PropertiesHyphen;

/** No value has this type, whose words an error prints for a property that takes no number but 0. */
type Unit<Value> = number extends Value
  ? never
  : 0 extends Value
    ? 'write a unit, as in 8px' & { length: 0 }
    : never;

type Declarations = {
  readonly [Name in keyof Declared]?:
    | Declared[Name]
    | Unit<Declared[Name]>
    | `${string}!important`
    | `${string}var(${string}`
    | SafeCss
    | ''
    | false
    | null
    | undefined;
};

/** Declarations by property name, in camelCase or kebab-case. No unit is added, so a length is a string. */
export interface StyleObject extends Declarations {}

declare class PrivateBrand {
  private readonly '~language': never;
}

/** Nothing has this type. In a union it keeps the editor from suggesting the brand of `SafeCss` as a property. */
interface Unsuggested extends StyleObject, PrivateBrand {}

/** Office has too many properties to list. A capital would be written as another hyphen. */
type OtherMso = IsEmail extends true
  ? { readonly [office: `mso-${Lowercase<string>}`]: string | number | SafeCss | false | null | undefined }
  : unknown;

/** The value of `style`. An object may also hold `--custom` properties. */
export type StyleValue =
  | string
  | SafeCss
  | Unsuggested
  | StyleObject
  | (StyleObject & {
      readonly [custom: `--${string}`]: string | number | SafeCss | false | null | undefined;
    } & OtherMso);

/** `Omit`, but it keeps the names that a pattern also covers, such as `@click`, so that they are still suggested. */
export type Without<Attributes, Names> = {
  [Name in keyof Attributes as Exclude<Name, Names>]: Attributes[Name];
};

/** A value that certainly writes its attribute. */
export type Present = string | number | true | object;
