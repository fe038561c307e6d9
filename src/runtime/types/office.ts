// The namespaces and elements of VML and Office, which `tagwright/email` adds.

import type { AAttributes } from '../../../generated/html/attributes.js';
import type { ClassValue, ContextText, StyleValue } from './attribute-values.js';
import type { Child } from './child.js';
import type { Inert, StartsWithOn, Why } from './handlers.js';
import type { WithChildren } from './props.js';
import type { IsEmail } from './switch.js';
import type { Code } from './trusted.js';

/** `Name` is only suggested, since a constant in an object is widened to `string`. */
type Namespace<Name extends string> = Name | (string & {}) | ContextText | null | undefined;

export interface OfficeDeclarations {
  /** Declares VML, as in `v:roundrect`. */
  'xmlns:v'?: Namespace<'urn:schemas-microsoft-com:vml'>;
  /** Declares Office's elements, as in `o:OfficeDocumentSettings`. */
  'xmlns:o'?: Namespace<'urn:schemas-microsoft-com:office:office'>;
  /** Declares Word's elements, as in `w:anchorlock`. */
  'xmlns:w'?: Namespace<'urn:schemas-microsoft-com:office:word'>;
}

export type OfficePrefix = keyof OfficeDeclarations extends `xmlns:${infer Prefix}` ? Prefix : never;

interface Named extends OfficeDeclarations, WithChildren<Child> {
  class?: ClassValue;
  style?: StyleValue | null | undefined;
  href?: AAttributes['href'];
  src?: AAttributes['href'];
  /** VML's own, and no event handler. */
  on?: string | null | undefined;
}

/** No booleans: VML spells them out, and `stroke={false}` would write nothing. */
type Others = { [name: string]: string | number | ContextText | null | undefined } & {
  [name: StartsWithOn]: Code<Why> | Inert;
};

/** Any object, so that a program's own declaration of such an element still fits. Unlike `{}`, it leaves the check of literals on. */
type AnyProps = Record<never, never> & { readonly [Symbol.toStringTag]?: unknown };

/** An attribute that is written out must fit one of the members that name it. */
type OfficeProps = Named | Others | AnyProps;

/** For JSX. */
export type OfficeElements = IsEmail extends true
  ? { xml: OfficeProps; [name: `${OfficePrefix}:${string}`]: OfficeProps }
  : Record<never, never>;
