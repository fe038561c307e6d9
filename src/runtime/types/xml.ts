// The types of `tagwright/xml`.

import type { ContextText } from './attribute-values.js';
import type { Child, ChildShape, KindsIn, Settled, Unwritten } from './child.js';
import type { SafeHtml } from './safe-html.js';
import type { Capture } from './tag.js';

/** A `URL`, by its shape. */
type Address = Exclude<Unwritten, Date>;

type XmlValue = string | number | bigint | boolean | Address | ContextText | null | undefined;

export interface XmlDocumentOptions {
  /** The address of a style sheet: CSS if its path ends in `.css`, otherwise XSLT. */
  stylesheet?: string | Address | undefined;
}

export type XmlRoot = SafeHtml | PromiseLike<SafeHtml> | (() => SafeHtml | PromiseLike<SafeHtml>);

/** `false` is what `condition && child` leaves, so it writes nothing. Alone, it was meant as a word. */
type IsLoneBoolean<Children> = Children extends [infer Only]
  ? unknown extends Only
    ? false
    : [NonNullable<Only>] extends [never]
      ? false
      : [NonNullable<Only>] extends [boolean]
        ? true
        : false
  : false;

/** The type of a parameter. A sentence is there to be printed. */
interface ByRole<Given> {
  child: Child;
  attributes:
    | {
        readonly [Name in keyof Given]: Given[Name] extends XmlValue
          ? Given[Name]
          : 'An attribute takes a string, a number, a boolean or a URL';
      }
    | undefined;
  generic: Child | object;
  boolean: 'A boolean child writes nothing: give String(value)';
  document: 'An element cannot hold a document';
  unwritten: 'A Date or a URL is no child: give a string';
}

type RoleOfChildren<Children extends unknown[]> =
  IsLoneBoolean<Children> extends true
    ? 'boolean'
    : '#doctype' extends KindsIn<Children[number]>
      ? 'document'
      : [Extract<Children[number], Unwritten>] extends [never]
        ? 'child'
        : unknown extends Children[number]
          ? 'child'
          : 'unwritten';

type IsChild<First> = [First] extends [ChildShape | Unwritten] ? true : false;

type RoleOfFirst<First, Rest extends unknown[]> = unknown extends First
  ? 'generic'
  : IsChild<First> extends true
    ? RoleOfChildren<[First, ...Rest]> extends 'boolean'
      ? 'boolean'
      : RoleOfChildren<[First, null]>
    : 'attributes';

type RoleOfRest<First, Rest extends unknown[]> = RoleOfChildren<
  IsChild<First> extends true ? [null, ...Rest] : Rest
>;

/** Optional attributes, then children. They are inferred first and then checked, as in `tag.ts`. */
export type XmlArguments<First, Rest extends unknown[]> = Capture<
  First,
  Rest,
  [
    attributesOrChild?: ByRole<NonNullable<First>>[Settled<RoleOfFirst<First, Rest>, 'generic'>],
    ...children: ByRole<never>[Settled<RoleOfRest<First, Rest>, 'child'>][],
  ]
>;
