import type { SafeHtml } from '../types/safe-html.js';
import { writeAttributes } from './attributes.js';
import { HAS_MARKUP, isPlainObject } from './brands.js';
import { asciiLowerCase } from './names.js';
import { type Output, writeChildren } from './output.js';
import { mint } from './safe-html.js';

/** Finishes an element. `start` is its start tag up to, but without, the `>`. */
export type Syntax = (element: Element, start: string, children: unknown[]) => SafeHtml;

/** What can be decided once for each tag name. */
export interface Element {
  /** The name as the parser reads it: in lower case. */
  readonly key: string;
  /** The tag as errors name it. */
  readonly place: string;
  readonly start: string;
  readonly end: string;
  readonly syntax: Syntax;
}

export function enclose(
  element: Element,
  start: string,
  content: Pick<Output, 'markup' | 'flags'>,
): SafeHtml {
  return mint(start + '>' + content.markup + element.end, content.flags | HAS_MARKUP);
}

/** https://html.spec.whatwg.org/multipage/syntax.html#normal-elements */
export const normal: Syntax = (element, start, children) =>
  enclose(element, start, writeChildren(element.place, children));

export function defineElement(name: string, syntax: Syntax = normal): Element {
  return { key: asciiLowerCase(name), place: `<${name}>`, start: `<${name}`, end: `</${name}>`, syntax };
}

/** The one path that serialises an element. Takes ownership of `args`: optional attributes, then children. */
export function writeElement(element: Element, args: unknown[]): SafeHtml {
  const first = args[0];
  let start = element.start;
  if (isPlainObject(first)) {
    start += writeAttributes(first, element);
    args[0] = undefined;
  }
  return element.syntax(element, start, args);
}

/** Makes a tag function. Its type, `T`, comes from the generated declaration. */
export function makeTag<T>(name: string, syntax?: Syntax): T {
  const element = defineElement(name, syntax);
  return ((...args: unknown[]) => writeElement(element, args)) as T;
}
