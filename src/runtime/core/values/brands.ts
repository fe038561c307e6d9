// How values are recognised at run time. Each brand is a getter on a prototype under a registered symbol: JSON, a
// spread and `structuredClone` cannot produce one, and every installed copy of the package reads the same keys.
// Other versions rely on these keys and bits, so they never change meaning.

import type { Content, Deferred, Environment, Writer } from './parts.js';

export const CONTENT: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.content');
export const TAG: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.tag');
export const FLAGS: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.flags');
export const LANGUAGE: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.language');
export const EXPRESSION: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.expression');
export const HOLDS_DATA: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.holdsData');
export const PIECES: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.pieces');
export const AT_RENDER: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.atRender');
export const IN_ATTRIBUTE: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.inAttribute');

/** The value holds a tag, a comment or a doctype, not just text. */
export const HAS_MARKUP = 1;
/** The value holds an HTML `script` that the parser would read as markup inside `svg`. */
export const UNFIT_FOR_SVG = 2;
/** Like `UNFIT_FOR_SVG`, but for `math`. There, a `foreignObject` around the script does not make it safe. */
export const UNFIT_FOR_MATH = 4;
/** The value was written as XML. Unlike the others, this flag does not pass to a parent. */
export const IS_XML = 8;
/** The value holds elements of `tagwright/xml`, which were written under none of HTML's rules. They do not set `HAS_MARKUP`. */
export const NOT_FOR_HTML = 16;

/** `SafeHtml` as the runtime sees it, whichever copy of the package made it. */
export interface HtmlValue {
  readonly [CONTENT]: Content;
  readonly [FLAGS]: number;
}

export type Language = 'SafeJs' | 'SafeCss' | 'SafeUrl';

export function isHtmlValue(value: unknown): value is HtmlValue {
  return (value as Partial<HtmlValue> | null | undefined)?.[FLAGS] !== undefined;
}

export function isEmptyHtml(value: unknown): boolean {
  return isHtmlValue(value) && value[CONTENT] === '';
}

/** True for a `URL` from any realm. */
export const isUrl = (value: unknown): boolean =>
  (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'URL';

export function isWaitable(value: unknown): value is PromiseLike<unknown> | AsyncIterable<unknown> {
  const waitable = value as Partial<PromiseLike<unknown> & AsyncIterable<unknown>> | null;
  return (
    typeof value === 'object' &&
    (typeof waitable?.then === 'function' || waitable?.[Symbol.asyncIterator] !== undefined)
  );
}

/** Whether `value` is `SafeHtml` with parts that have to wait for the render. */
export function isDeferredHtml(value: unknown): boolean {
  return isHtmlValue(value) && typeof value[CONTENT] !== 'string';
}

/** Whether a child, not a list of them, has to wait for the render. */
export function isDeferred(value: unknown): boolean {
  return isDeferredHtml(value) || typeof value === 'function' || isWaitable(value);
}

/** Returns the language of a trusted string, or `undefined` for any other value. */
export function languageOf(value: unknown): Language | undefined {
  return (value as { [LANGUAGE]?: Language } | null | undefined)?.[LANGUAGE];
}

/** Whether `SafeJs` was made with values. */
export function holdsData(code: unknown): boolean {
  return HOLDS_DATA in (code as object);
}

/** One piece of a `js` or `css` template: the author's text, data, or nested code that has pieces of its own. */
export type Piece = string | { readonly data: string } | { readonly [LANGUAGE]: Language };

/** Returns the pieces of `code`. It has none if it did not come from a template, or came from an older version. */
export function piecesOf(code: unknown): readonly Piece[] | undefined {
  return (code as { [PIECES]?: readonly Piece[] })[PIECES];
}

/**
 * Code that knows how to write itself in an attribute. The rules live on the value, so that a bundle includes them only
 * if it uses `js`, `json` or `css`.
 */
export interface WritesItself {
  /** `key` is the attribute's name in lower case, and `isCode` says that its value is run as JavaScript. */
  [IN_ATTRIBUTE]?(key: string, place: string, isCode?: boolean): string;
}

/** Code that holds the value of a context, and so is finished for each render. */
export interface LateCode {
  [AT_RENDER](environment: Pick<Environment, 'contexts'>): unknown;
}

export const isLateCode = (value: unknown): value is LateCode =>
  (value as Partial<LateCode> | null | undefined)?.[AT_RENDER] !== undefined;

/** Finishes `value` for this render if it is `LateCode`. Any other value is returned unchanged. */
export const atRender = (value: unknown, environment: Pick<Environment, 'contexts'>): unknown =>
  isLateCode(value) ? value[AT_RENDER](environment) : value;

/**
 * Returns the data of `json()` as a JavaScript expression, since JavaScript reads some JSON differently. Returns
 * `undefined` for any other value.
 */
export function expressionOf(value: unknown): string | undefined {
  return (value as { [EXPRESSION]?: string } | null | undefined)?.[EXPRESSION];
}

/**
 * Whether `value` is an object literal or inherits from one, in any realm. Iterables and thenables do not count,
 * because they are children.
 */
export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  return (
    (value.constructor === Object ||
      (!Array.isArray(value) &&
        !isHtmlValue(value) &&
        (Object.getPrototypeOf(value)?.constructor?.name ?? 'Object') === 'Object')) &&
    !(value as Partial<Iterable<unknown>>)[Symbol.iterator] &&
    !isWaitable(value)
  );
}

/** The writer of a context's `use`. Every installed version recognises it by the text of its `place`. */
export const USE: Writer = { place: 'use()', inherits: true };

/** If `html` is the direct result of a context's `use`, returns the function that gives its child. */
export function useIn(html: HtmlValue): Deferred['run'] {
  const { writer, run } = html[CONTENT][0] as Partial<Deferred>;
  return writer?.place === USE.place ? run : undefined;
}
