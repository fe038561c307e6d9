import { specialElements } from '../../../generated/special-elements.js';
import { elementSwitches } from '../../../generated/tables.js';
import { asciiLowerCase, ONE_NAME } from '../../standard/names.js';
import { isStandard } from '../core/elements/attribute-rules.js';
import {
  defineElement,
  type ElementDefinition,
  type ElementSyntax,
  writeCall,
} from '../core/elements/element.js';
import { htmlIsland } from '../core/elements/syntaxes.js';
import { expectString } from '../core/values/errors.js';
import { cacheByName, refuseName } from '../core/values/names.js';
import type { AnyContent } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';

export type ElementFunction = (
  name: string,
  first?: object | AnyContent,
  ...children: AnyContent[]
) => SafeHtml;

/** The name that decides an element's rules. In XML, `h:script` may be a script too. */
export const keyOf = (name: string): string => asciiLowerCase(name).replace(/^.*:(?=script$)/, '');

/**
 * Defines an element whose name is known only at run time. A custom element gets no `switches`, because it may take a
 * number where a standard element takes a boolean.
 */
export function elementWith(name: string, syntax: ElementSyntax | undefined): ElementDefinition {
  const element = defineElement(name, syntax);
  return isStandard(element) ? { ...element, switches: elementSwitches } : element;
}

export function elementNamed(name: string, place: string): ElementDefinition {
  // Anything but a letter after `<` is text: https://html.spec.whatwg.org/multipage/parsing.html#tag-open-state
  if (!/^[a-z]/i.test(name) || !ONE_NAME.test(name)) refuseName(place, 'tag', name);
  const key = keyOf(name);
  return { ...elementWith(name, specialElements.get(key)), key };
}

/** Whether an HTML `script` below this element is safe inside `svg`. */
export const sheltersScripts = (name: string): boolean =>
  specialElements.get(asciiLowerCase(name)) === htmlIsland;

/** Makes an `element` function. `convert` can adapt each element first, for example to XML syntax. */
export function elementIn(convert?: (element: ElementDefinition) => ElementDefinition): ElementFunction {
  const named = cacheByName((name, place) =>
    convert ? convert(elementNamed(name, place)) : elementNamed(name, place),
  );
  return (name, ...args) => writeCall(named(expectString('element()', name), 'element()'), args);
}

/**
 * Writes any element by name. TypeScript checks nothing here, but every run-time rule applies, in any letter case. The
 * name decides what the element can do, so do not let users choose it.
 */
export const element: ElementFunction = /* @__PURE__ */ elementIn();
