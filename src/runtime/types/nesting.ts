// What each element takes as a child, and the sentence for what it does not.

import type { ContentRules, Descendant, KindWords } from '../../../generated/content.js';
import type {
  Blank,
  ChildShape,
  ContentOf,
  DescendantsIn,
  KindsIn,
  MaybeText,
  Nothing,
  Settled,
  Text,
  Unwritten,
} from './child.js';
import type { Holding, Made } from './safe-html.js';
import type { LinkMark } from './strict.js';
import type { IsStrict } from './switch.js';
import type { SafeCss, SafeJs } from './trusted.js';

export type TagName = keyof ContentRules;

type Permitted<Kinds extends string, Descendants extends string> = [Kinds] extends [never]
  ? Nothing
  : '#js' extends Kinds
    ? ContentOf<SafeJs>
    : '#css' extends Kinds
      ? ContentOf<SafeCss | string>
      : ContentOf<('#text' extends Kinds ? Text : Blank | MaybeText) | Holding<Kinds, Descendants>>;

// `Permitted` has `Nothing` too, but only a union keeps this name, which declaration files and errors need.
/** What the element `Name` takes as a child. */
export type ChildOf<Name extends TagName> =
  | Nothing
  | Permitted<ContentRules[Name]['children'], '' | Exclude<Descendant, ContentRules[Name]['forbids']>>;

export type Verdict<Name extends TagName, T> = Settled<
  T | null extends ChildOf<Name> ? 'permitted' : 'refused',
  'permitted'
>;

type InWords<Kind> = Kind extends keyof KindWords ? KindWords[Kind] : `<${Kind & string}>`;

/** Why `Name` does not take `T`, which is neither text nor markup. */
type NoContent<Name extends TagName, T> = T extends Unwritten
  ? `<${Name}> takes no ${T extends Date ? 'Date: format it as a string' : 'URL: write url.href, or give it to an attribute'}`
  : T extends SafeJs | SafeCss
    ? `<${Name}> takes no ${T extends SafeJs ? 'code from js or json' : 'CSS from css'}`
    : T extends (...args: never) => unknown
      ? T extends () => unknown
        ? ContentRules[Name]['takes']
        : `<${Name}> calls a function child without arguments: call it yourself`
      : T extends ChildShape
        ? ContentRules[Name]['takes']
        : `<${Name}> takes no such object as a child. Attributes go first`;

/** Why `Name` does not take `T`. */
export type Refusal<Name extends TagName, T> = [T] extends [Permitted<ContentRules[Name]['children'], string>]
  ? `<${Name}> cannot hold ${InWords<Extract<DescendantsIn<T>, ContentRules[Name]['forbids']>>} at any depth`
  : Exclude<KindsIn<T>, ContentRules[Name]['children']> extends infer Wrong
    ? [Wrong] extends [never]
      ? NoContent<Name, Exclude<T, ChildOf<Name>>>
      : [Exclude<T, ChildOf<Name>>] extends [0]
        ? `<${Name}> takes no text, and 0 is written: write count > 0 && …`
        : `${ContentRules[Name]['takes']}, not ${InWords<Wrong>}`
    : never;

type Refused<Reason, Others> = Reason | Others | Nothing | Blank;

/** The parameter type that prints the reason. It accepts the permitted part of `T`, so the error lands on the culprit. */
export type RefusedAmong<Name extends TagName, T> =
  Refusal<Name, T> extends infer Reason ? Refused<Reason, Extract<T, ChildOf<Name>>> : never;

type Earned<T, Marks> = Marks extends { mark: unknown; when: unknown }
  ? T extends Marks['when']
    ? unknown extends T
      ? never
      : Marks['mark']
    : never
  : never;

/** The marks, such as `a[href]`, that the attributes `T` are certain to earn. */
export type MarksOf<Name extends TagName, T> = IsStrict extends true
  ? Earned<T, ContentRules[Name]['marks']> | LinkMark<Name, T>
  : Earned<T, ContentRules[Name]['marks']>;

type KindsOf<Name extends TagName, Children> = [ContentRules[Name]['passes']] extends [never]
  ? Name
  : Settled<Name | Extract<KindsIn<Children>, ContentRules[Name]['passes']>, Name>;

type DescendantsOf<Name extends TagName, Children, Marks> = Settled<
  '' | Extract<Name, Descendant> | Exclude<DescendantsIn<Children>, ContentRules[Name]['clears']> | Marks,
  ''
>;

/** The element `Name` with these children and marks. */
export type Result<Name extends TagName, Children, Marks> = Made<
  KindsOf<Name, Children>,
  DescendantsOf<Name, Children, Marks>
>;
