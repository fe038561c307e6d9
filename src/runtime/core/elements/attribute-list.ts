// Gives an element's attributes as values, for code that does not write them straight into an HTML start tag.

import { type Attributes, attributeNamed, isStandard } from './attribute-rules.js';
import type { ElementDefinition } from './element.js';
import { attributeText } from './start-tag.js';

/** An attribute's name and its checked, unescaped value. `true` means that the name is written without a value. */
export type AttributeEntry = readonly [name: string, text: string | true];

/** Returns what `attributeText` gives for one attribute. `all` holds every attribute of the element. */
export function textOfAttribute(
  element: ElementDefinition,
  name: string,
  value: unknown,
  all: Attributes,
): string | boolean | undefined {
  return (
    value !== null &&
    value !== undefined &&
    attributeText(value, attributeNamed(name, element.place), element, all)
  );
}

/** Lists the attributes that `writeStartTag` would write. Returns `undefined` if a value has to wait for the render. */
export function listAttributes(
  element: ElementDefinition,
  attributes: Attributes,
): AttributeEntry[] | undefined {
  const entries: AttributeEntry[] = [];
  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'children' && isStandard(element)) continue;
    const text = textOfAttribute(element, name, value, attributes);
    if (text === undefined) return undefined;
    if (text !== false) entries.push([name, text]);
  }
  return entries;
}
