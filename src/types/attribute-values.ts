import type { Properties, PropertiesHyphen } from 'csstype';
import type { SafeHtml } from './safe-html.js';
import type { SafeCss, SafeJs, SafeUrl } from './trusted.js';

export type { SafeJs };

/** Leaves the attribute out. */
export type Absent = null | undefined;

/** Any other string, in a form that keeps the keywords beside it in the editor's suggestions. */
export type OtherString = string & Record<never, never>;

export type OtherText = OtherString | number;
/** Keywords that are accepted but not suggested. */
export type Unlisted<Keyword extends string> = Keyword & { readonly '~unlisted'?: never };
export type WithFallbacks<Keyword extends string> = Keyword | Unlisted<`${Keyword} ${string}`>;
export type CustomCommand = `--${string}`;

export type StringValue = string | SafeJs;
export type TextValue = string | number | SafeJs;
export type NumberValue = number | `${number}`;
export type UrlValue = string | SafeUrl | SafeJs;

export type FrameSource = string | SafeHtml;

/** Tokens joined by spaces: a string, or an array in which falsy items are skipped. */
export type TokenList<Token extends string = never> =
  Token | OtherString | readonly (Token | OtherString | false | Absent)[];

/** The value of `class`: a string, `{ name: condition }`, or an array of these in which falsy items are skipped. */
export type ClassValue =
  string | false | Absent | readonly ClassValue[] | { readonly [name: string]: unknown };

type Declared = Properties & PropertiesHyphen;
type Declarations = { readonly [Name in keyof Declared]?: Declared[Name] | SafeCss | false | Absent };

/** Declarations by property name, in camelCase, kebab-case or as `--custom`. No unit is added to numbers. */
export interface StyleObject extends Declarations {
  readonly [custom: `--${string}`]: string | number | SafeCss | false | Absent;
}

/** The value of `style`. */
export type StyleValue = string | SafeCss | StyleObject;

export type DataValue = TextValue | bigint | boolean;

/** The attributes of an element that the compiler knows nothing about. */
export type AnyAttributes = object;

/** A value that certainly writes its attribute. */
export type Present = string | number | true | object;

/** The attributes without the patterns, such as `data-*`. */
export type NamedOnly<Attributes> = {
  [Name in keyof Attributes as Record<never, never> extends Record<Name, unknown>
    ? never
    : Name]: Attributes[Name];
};

/** Makes one of the attributes `Names` required. */
export type RequireOne<Attributes, Names extends keyof Attributes> = Names extends unknown
  ? { [Name in Names]-?: NonNullable<Attributes[Name]> }
  : never;
