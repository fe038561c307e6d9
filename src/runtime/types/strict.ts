// What `tagwright/strict` finds in the attributes of a call, and the sentences for it.

import type { ContentRules, LinkInBody } from '../../../generated/content.js';
import type { AnyInputAttributes } from '../../../generated/html/attributes.js';
import type { Present } from './attribute-values.js';
import type { ChildShape, Settled, Unwritten } from './child.js';
import type { TagName } from './nesting.js';
import type { NamesIn, Unbound } from './required.js';
import type { IsStrict } from './switch.js';

type NamesOf<Attributes> = Attributes extends unknown ? keyof Attributes : never;

type Subject<Name extends TagName> = Name extends `#${string}` ? 'this element' : `<${Name}>`;

/** Whether `Given` has the whole type that `Declared` gives to `Key`, and so passes on what a caller may have set. */
type IsPassedOn<Declared, Given, Key extends keyof Given> = Key extends keyof Declared
  ? Declared[Key] extends Given[Key]
    ? true
    : false
  : false;

/** Props that a call does not write: the `key` that JSX has taken out, and those of `InputAttributes` for another `type`. */
type Tolerated<Name> = { key?: string | number | bigint | null | undefined } & (Name extends 'input'
  ? AnyInputAttributes
  : unknown);

/** Symbols and `undefined` are never written, and a pattern such as `string` says nothing about the names that are. */
type UnknownAmong<Name extends TagName, Given, Key> = Key extends keyof Given & (string | number)
  ? Record<never, never> extends Record<Key, unknown>
    ? never
    : Given[Key] extends undefined
      ? never
      : unknown extends Given[Key]
        ? NoSuch<Name, Key>
        : IsPassedOn<Tolerated<Name>, Given, Key> extends true
          ? never
          : NoSuch<Name, Key>
  : never;

type NoSuch<
  Name extends TagName,
  Key extends string | number,
> = `${Name extends 'input' ? '<input> of this type' : Subject<Name>} has no attribute ${Key}`;

/** A sentence for each name in `Given` that is not among `Attributes`. */
export type UnknownNames<Name extends TagName, Attributes, Given> = Given extends unknown
  ? UnknownAmong<Name, Given, Exclude<keyof Given, NamesOf<Attributes> | 'children'>>
  : never;

/** Those of `Keys` that may leave their attribute out. */
type Doubtful<Attributes, Given, Keys> = Keys extends keyof Given
  ? Given[Keys] extends Present
    ? never
    : IsPassedOn<Attributes, Given, Keys> extends true
      ? never
      : Keys
  : never;

/** A sentence for each "one of these" rule that only doubtful names meet. One that no name meets is an error already. */
type Uncertain<Name extends TagName, Attributes, Given, Preset, Needs> = Needs extends { oneOf: infer Any }
  ? Doubtful<Attributes, Given, Any> extends infer Keys extends string
    ? [Any & Unbound<Exclude<keyof Given, Keys> | NamesIn<Preset>>] extends [never]
      ? `<${Name}> needs ${Keys}, which may be undefined or null here`
      : never
    : never
  : never;

/** What is wrong with the first argument of a call, if it is attributes. */
export type MistakesIn<Name extends TagName, Attributes, First, Preset> = First extends ChildShape | Unwritten
  ? never
  :
      | UnknownNames<Name, Attributes, First>
      | Uncertain<Name, Attributes, First, Preset, ContentRules[Name]['needs']>;

/** Nothing has this type. An error prints its sentences, if it comes before what the compiler cuts short. */
type Mistake<Sentences> = { [Sentence in Sentences & string]: never };

interface ByVerdict<Usual, Sentences> {
  right: Usual;
  wrong: Mistake<Sentences> & Usual;
}

/** The parameter type `Usual`. Under `tagwright/strict` it takes nothing if there are `Sentences`. */
export type Strictly<Usual, Sentences> = IsStrict extends true
  ? ByVerdict<Usual, Sentences>[Settled<[Sentences] extends [never] ? 'right' : 'wrong', 'right'>]
  : Usual;

type Tokens<List> = List extends `${infer First} ${infer Rest}` ? First | Tokens<Rest> : List;

/** Text that is not a literal could be anything. */
type NotBodyOk<Token> = Token extends string
  ? Record<never, never> extends Record<Token, unknown>
    ? never
    : Exclude<Lowercase<Token>, LinkInBody['rel'] | ''>
  : never;

type NeedsHead<Rel> = Rel extends unknown
  ? [NotBodyOk<Tokens<Rel extends readonly (infer Item)[] ? Item : Rel>>] extends [never]
    ? false
    : true
  : never;

type HeadOnly<Given> = Given extends { rel: infer Rel }
  ? NeedsHead<Rel> extends true
    ? 'head-only-link'
    : never
  : never;

/** The mark of a `link` whose `rel` certainly has a token that is not allowed in the body. */
export type LinkMark<Name, Given> = Name extends 'link'
  ? [NamesOf<Given> & LinkInBody['unless']] extends [never]
    ? HeadOnly<Given>
    : never
  : never;
