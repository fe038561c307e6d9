import { booleanAttributes } from '../../generated/tables.js';
import type { Element } from '../core/element.js';
import { asciiLowerCase, refuseName } from '../core/names.js';
import { valueToXml, XML_NAME } from './characters.js';
import { missingDeclarations, ROOTS } from './namespaces.js';

/** One attribute as the core writes it. */
const ATTRIBUTE = / ([^ =]+)(?:="([^"]*)")?/g;

/** Rewrites the start tag that the core made, still without its `>`, in XML's syntax. */
export function startTagToXml(element: Element, start: string): string {
  const names: string[] = [];
  const attributes = start
    .slice(element.start.length)
    .replace(ATTRIBUTE, (_, given: string, value?: string) => {
      const name = given === 'xml-lang' ? 'xml:lang' : given;
      if (!XML_NAME.test(name)) refuseName(element.place, 'XML attribute', name);
      if (names.includes(name)) throw new TypeError(`${element.place} got "${name}" twice`);
      names.push(name);
      const key = asciiLowerCase(name);
      return ` ${name}="${value === undefined ? (booleanAttributes.includes(key) ? key : '') : valueToXml(value)}"`;
    });
  return element.start + missingDeclarations(ROOTS.get(element.key), names) + attributes;
}
