import type { BodyAttributes, HtmlAttributes } from '../../../generated/html/attributes.js';
import { body, head, html, meta, title } from '../../../generated/html/tags.js';
import { isPlainObject } from '../core/values/brands.js';
import { expectOptions, refuse } from '../core/values/errors.js';
import { concatenate } from '../core/values/safe-html.js';
import type { Child } from '../types/child.js';
import type { ChildOf } from '../types/nesting.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { OtherParameter } from '../types/tag.js';
import { directionOf } from './direction.js';
import { doctype } from './leaves.js';

type Document = SafeHtml<'#doctype' | 'html', ''>;

export const ROOT_DEFAULTS = { lang: 'en', dir: 'ltr' } as const;

/** A doctype and an `html` element, with `lang="en" dir="ltr"` unless `attributes` says otherwise. */
export function htmlDocument(
  ...args:
    | [head: SafeHtml<'head'>, body: SafeHtml<'body'>]
    | [attributes: HtmlAttributes, head: SafeHtml<'head'>, body: SafeHtml<'body'>]
): Document {
  const [first, ...rest] = args;
  const given = isPlainObject(first as unknown) ? (first as HtmlAttributes) : undefined;
  const { lang = ROOT_DEFAULTS.lang, dir = ROOT_DEFAULTS.dir, ...others } = { ...given };
  const root = html({ lang, dir, ...others }, (given ? rest : args) as Child);
  return concatenate({ place: 'htmlDocument()' }, [doctype(), root]);
}

const SKELETON_TAGS = { head, meta, title, body };

export interface SkeletonOptions {
  title: ChildOf<'title'>;
  /** The language of the page, by default `en`. It also decides `dir`. */
  lang?: string | undefined;
  /** More content for `head`, after the title. */
  head?: ChildOf<'head'>;
  /** The attributes of `body`. */
  body?: BodyAttributes | undefined;
}

/**
 * Builds the `head` and `body` of a skeleton. `write` makes each element, so that the checker can build its own nodes
 * with the same code.
 */
export function skeletonParts<Node, Attributes>(
  write: (
    name: 'head' | 'meta' | 'title' | 'body',
    attributes: Attributes | Record<string, string>,
    ...children: Node[]
  ) => Node,
  given: { title: Node; head: Node; body: Attributes; children: Node },
): [head: Node, body: Node] {
  const head = write(
    'head',
    {},
    write('meta', { charset: 'utf-8' }),
    write('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    write('title', {}, given.title),
    given.head,
  );
  return [head, write('body', given.body, given.children)];
}

/** A whole valid page: doctype, `html`, a `head` with charset, viewport and title, and `children` in `body`. */
export function skeleton<Children extends unknown[] = []>(
  options: SkeletonOptions,
  ...children: Children | null extends unknown ? OtherParameter<'body', Children[number]>[] : Children
): Document;
export function skeleton(options: SkeletonOptions, ...children: unknown[]): Document {
  expectOptions('skeleton()', options, ['title', 'lang', 'head', 'body']);
  const { title, lang = ROOT_DEFAULTS.lang, head, body = {} } = options;
  if (title === undefined || title === null) refuse('skeleton() option "title"', 'text', title);
  if (!isPlainObject(body)) refuse('skeleton() option "body"', 'the attributes of <body>', body);
  const parts = skeletonParts<unknown, object>(
    (name, ...args) => (SKELETON_TAGS[name] as (...args: unknown[]) => SafeHtml)(...args),
    { title, head, body, children },
  );
  return htmlDocument({ lang, dir: directionOf(lang) }, ...(parts as [SafeHtml, SafeHtml]));
}
