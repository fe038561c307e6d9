import { specialElements } from '../generated/special-elements.js';
import { defineElement, type Element, writeElement } from './core/element.js';
import { expectString } from './core/errors.js';
import { asciiLowerCase, cacheByName, ONE_NAME, refuseName } from './core/names.js';
import type { AnyContent } from './types/child.js';
import type { SafeHtml } from './types/safe-html.js';

export const elementNamed: (name: string, place: string) => Element = /* @__PURE__ */ cacheByName(
  (name, place): Element => {
    // Anything but a letter after `<` is text: https://html.spec.whatwg.org/multipage/parsing.html#tag-open-state
    if (!/^[a-z]/i.test(name) || !ONE_NAME.test(name)) refuseName(place, 'tag', name);
    return defineElement(name, specialElements.get(asciiLowerCase(name)));
  },
);

/**
 * Any element by name. The compiler checks nothing here; every run-time rule holds, in any letter case. The name
 * decides what the element can do, so do not let users choose it.
 */
export function element(name: string, first?: object | AnyContent, ...children: AnyContent[]): SafeHtml;
export function element(name: string, ...args: unknown[]): SafeHtml {
  return writeElement(elementNamed(expectString('element()', name), 'element()'), args);
}
