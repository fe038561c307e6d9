// The attributes of an element as values, for all that does not write them in HTML's syntax at once.

import { type Attributes, attributeNamed, isStandard } from './attribute-rules.js';
import type { ElementDefinition } from './element.js';
import { attributeText } from './start-tag.js';

/** A name, and its value under the rules, not escaped; `true` for the bare name. */
export type AttributeEntry = readonly [name: string, text: string | true];

/** One value, as `attributeText` gives it. `all` are the attributes beside it. */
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

/** What `writeStartTag` would write, in order; `undefined` if a value has to wait for the render. */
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
