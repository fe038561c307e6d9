import type { SafeHtml } from '../types/safe-html.js';
import { type Attributes, writeAttributes } from './attributes.js';
import { HAS_MARKUP, isDeferred, isHtmlValue, isPlainObject, TAG } from './brands.js';
import { gatherHtml } from './gather.js';
import { asciiLowerCase } from './names.js';
import { writeChildren } from './output.js';
import type { Writer, Written } from './parts.js';
import { concatenate, mint } from './safe-html.js';

/** Finishes an element. `start` is its start tag up to, but without, the `>`. */
export type Syntax = (element: Element, start: string, children: unknown[]) => SafeHtml;

/** What can be decided once for each tag name. */
export interface Element extends Writer {
  /** The name as the parser reads it: in lower case. */
  readonly key: string;
  readonly start: string;
  readonly end: string;
  readonly syntax: Syntax;
}

export function enclose(element: Element, start: string, { content, flags }: Written): SafeHtml {
  return mint(
    typeof content === 'string' ? start + '>' + content + element.end : [start + '>', content, element.end],
    flags | HAS_MARKUP,
  );
}

/** https://html.spec.whatwg.org/multipage/syntax.html#normal-elements */
export const normal: Syntax = (element, start, children) =>
  enclose(element, start, writeChildren(element, children));

export function defineElement(name: string, syntax: Syntax = normal): Element {
  return { key: asciiLowerCase(name), place: `<${name}>`, start: `<${name}`, end: `</${name}>`, syntax };
}

/** An attribute such as `srcdoc` holds deferred `SafeHtml`, so the whole element waits for it. */
function deferElement(element: Element, given: Attributes, children: unknown[]): SafeHtml {
  const attributes = { ...given };
  const name = Object.keys(attributes).find(
    (key) => isHtmlValue(attributes[key]) && isDeferred(attributes[key]),
  ) as string;
  const content = concatenate(element, children);
  return gatherHtml(element, attributes[name], HAS_MARKUP, (value) =>
    writeElement(element, [{ ...attributes, [name]: value }, content]),
  );
}

/** The one path that serialises an element. Takes ownership of `args`: optional attributes, then children. */
export function writeElement(element: Element, args: unknown[]): SafeHtml {
  const first = args[0];
  let start = element.start;
  if (isPlainObject(first)) {
    args[0] = undefined;
    const attributes = writeAttributes(first, element);
    if (attributes === undefined) return deferElement(element, first, args);
    start += attributes;
  }
  return element.syntax(element, start, args);
}

/** A tag function as the runtime sees it. */
export interface TagFunction {
  (...args: unknown[]): SafeHtml;
  [TAG]: Element;
}

export function tagOf(element: Element): TagFunction {
  const tag = (...args: unknown[]): SafeHtml => writeElement(element, args);
  tag[TAG] = element;
  return tag;
}

/** Makes a tag function. Its type, `T`, comes from the generated declaration. */
export function makeTag<T>(name: string, syntax?: Syntax): T {
  return tagOf(defineElement(name, syntax)) as T;
}
