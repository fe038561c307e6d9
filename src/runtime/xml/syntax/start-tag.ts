import { booleanAttributes } from '../../../../generated/tables.js';
import { asciiLowerCase } from '../../../standard/names.js';
import { namespaceOfRoot } from '../../../standard/parsing.js';
import { type AttributeEntry, listAttributes } from '../../core/elements/attribute-list.js';
import type { Attributes } from '../../core/elements/attribute-rules.js';
import type { ElementDefinition } from '../../core/elements/element.js';
import { refuseName } from '../../core/values/names.js';
import { valueToXml, XML_NAME } from './characters.js';
import { missingDeclarations } from './namespaces.js';

/** Attributes in XML's syntax. `escapeText` writes a value as HTML would. */
export function attributesToXml(
  place: string,
  entries: readonly AttributeEntry[],
  escapeText: (text: string) => string,
): { markup: string; names: string[] } {
  const names: string[] = [];
  let markup = '';
  for (const [given, text] of entries) {
    const name = given === 'xml-lang' ? 'xml:lang' : given;
    if (!XML_NAME.test(name)) refuseName(place, 'XML attribute', name);
    if (names.includes(name)) throw new TypeError(`${place} got "${name}" twice`);
    names.push(name);
    const key = asciiLowerCase(name);
    markup += ` ${name}="${text === true ? (booleanAttributes.includes(key) ? key : '') : valueToXml(escapeText(text))}"`;
  }
  return { markup, names };
}

/** For `Element.writeStart`. Each element declares the namespaces that it needs. */
export const xmlStartTag =
  (escapeText: (text: string) => string) =>
  (element: ElementDefinition, attributes: Attributes): string | undefined => {
    const entries = listAttributes(element, attributes);
    if (!entries) return undefined;
    const { markup, names } = attributesToXml(element.place, entries, escapeText);
    return element.start + missingDeclarations(namespaceOfRoot(element.key), names) + markup + '>';
  };
