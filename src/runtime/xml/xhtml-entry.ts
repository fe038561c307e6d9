// The exports of `tagwright/xhtml` other than its tags.

import * as tags from '../../../generated/xhtml/tags.js';
import { HAS_MARKUP } from '../core/values/brands.js';
import { expectOptions, expectString, refuse } from '../core/values/errors.js';
import { concatenate, mint } from '../core/values/safe-html.js';
import { type ElementFunction, elementIn } from '../html/by-name.js';
import { type ConcatFunction, concatIn, type JoinFunction, joinIn } from '../html/concat.js';
import { directionOf } from '../html/direction.js';
import {
  type DoctypeOptions,
  comment as htmlComment,
  doctype as htmlDoctype,
  textIn,
} from '../html/leaves.js';
import type { Child } from '../types/child.js';
import type { ChildOf } from '../types/nesting.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { OtherParameter } from '../types/tag.js';
import { replaceForbidden } from './syntax/characters.js';
import { toXml, XML } from './syntax/dialect.js';

/** Children side by side, without an element around them. Strings are escaped for XML. */
export const concat: ConcatFunction = /* @__PURE__ */ concatIn(XML);

/** Like `concat`, with a separator between the items. An item that writes nothing gets no separator. */
export const join: JoinFunction = /* @__PURE__ */ joinIn(XML);

/** Text as `SafeHtml`, escaped for XML. */
export const text: ReturnType<typeof textIn> = /* @__PURE__ */ textIn(XML);

/** Any element by name, in XML syntax. The compiler checks nothing here; every run-time rule holds. */
export const element: ElementFunction = /* @__PURE__ */ elementIn(toXml);

/** Exactly one comment. XML allows no `--` in it, so a space follows such a hyphen. */
export function comment(value: string): SafeHtml<'#comment', ''> {
  const parted = replaceForbidden(expectString('comment()', value)).replace(/-(?=-|$)/g, '- ');
  return mint(String(htmlComment(parted)), HAS_MARKUP, XML);
}

/** The doctype of XHTML 1.1, or one with the given identifiers. */
export function doctype(options?: DoctypeOptions): SafeHtml<'#doctype', ''> {
  const written = htmlDoctype(
    options ?? {
      publicId: '-//W3C//DTD XHTML 1.1//EN',
      systemId: 'http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd',
    },
  );
  // https://www.w3.org/TR/xml/#NT-ExternalID
  if (
    options?.publicId !== undefined &&
    (options.systemId === undefined || /[^\w \r\n'()+,./:=?;!*#@$%-]/.test(options.publicId))
  ) {
    throw new TypeError('doctype() in XML takes a publicId of plain ASCII, and only with a systemId');
  }
  return mint(replaceForbidden(String(written)), HAS_MARKUP, XML);
}

export interface SkeletonOptions {
  title: ChildOf<'xhtml:title'>;
  /** The language of the page, by default `en`. It also decides `dir`. */
  lang?: string | undefined;
  /** More content for `head`, after the title. */
  head?: ChildOf<'xhtml:head'>;
}

/** A whole valid XHTML 1.1 document, with `children` in `body`. */
export function skeleton<Children extends unknown[] = []>(
  options: SkeletonOptions,
  ...children: Children | null extends unknown ? OtherParameter<'xhtml:body', Children[number]>[] : Children
): SafeHtml<'#doctype' | 'xhtml:html', ''>;
export function skeleton(options: SkeletonOptions, ...children: unknown[]): SafeHtml {
  expectOptions('skeleton()', options, ['title', 'lang', 'head']);
  const { title, lang = 'en', head } = options;
  if (title === undefined || title === null) refuse('skeleton() option "title"', 'text', title);
  // `lang` and the `meta` are for a browser that reads the page as HTML.
  const root = tags.html(
    { 'xml:lang': lang, lang, dir: directionOf(lang) },
    tags.head(
      tags.meta({ 'http-equiv': 'Content-Type', content: 'text/html; charset=utf-8' }),
      tags.title([title]),
      head,
    ),
    tags.body(children as Child),
  );
  return concatenate({ place: 'skeleton()', dialect: XML }, [doctype(), root]);
}
