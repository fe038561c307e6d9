import { tokenListAttributes } from '../../../../generated/tables.js';
import {
  expressionOf,
  IN_ATTRIBUTE,
  isDeferredHtml,
  isHtmlValue,
  isLateCode,
  isUrl,
  languageOf,
  type WritesItself,
} from '../values/brands.js';
import { refuse } from '../values/errors.js';
import { escapeValue } from '../values/escape.js';
import { leavesOf } from '../values/flatten.js';
import {
  type AttributeDefinition,
  type Attributes,
  attributeNamed,
  code,
  isStandard,
  placeOf,
} from './attribute-rules.js';
import type { ElementDefinition } from './element.js';
import { writeDeclarations } from './style-object.js';
import { joinClasses, joinTokens } from './token-lists.js';

/**
 * These attributes are written even when their list is empty. An empty `sandbox` is the strictest one, an empty
 * `typeof` starts an item, and an empty `requiredExtensions` hides an SVG element.
 */
const COUNTS_WHEN_EMPTY = /^(sandbox|typeof|requiredextensions)$/;

/**
 * Returns the text of a value that is not a primitive. Returns `false` if a list or a style turns out empty, and
 * `undefined` if the value has to wait for the render.
 */
function textOf(
  value: unknown,
  attribute: AttributeDefinition,
  element: ElementDefinition,
): string | false | undefined {
  const place = placeOf(attribute, element);
  const leaves = languageOf(value) ? undefined : leavesOf(value, place);
  if (leaves?.some(isDeferredHtml) || isLateCode(value)) return undefined;
  if (!leaves || isHtmlValue(value) || isUrl(value)) {
    const isCode = attribute.guard === code;
    return (
      (value as WritesItself)[IN_ATTRIBUTE]?.(attribute.key, place, isCode) ??
      ((isCode && expressionOf(value)) || (value as object).toString())
    );
  }
  if (attribute.key === 'class') return joinClasses(leaves, place) || false;
  if (attribute.key === 'style') return writeDeclarations(value, place) || false;
  if (tokenListAttributes.test(attribute.key))
    return joinTokens(leaves, place) || (COUNTS_WHEN_EMPTY.test(attribute.key) && '');
  return refuse(place, 'a string, a number or a boolean', value);
}

/**
 * Applies the attribute's rule to `value`, and returns the text unescaped. `true` means that only the name is written,
 * and `false` that nothing is. `undefined` means that the value has to wait for the render.
 */
export function attributeText(
  value: unknown,
  attribute: AttributeDefinition,
  element: ElementDefinition,
  all: Attributes,
): string | boolean | undefined {
  if (typeof value === 'boolean') return value ? attribute.yes : attribute.no;
  if (typeof value === 'number' || typeof value === 'bigint')
    return !value && (attribute.isSwitch || element.switches?.test(attribute.key))
      ? attribute.no
      : `${value}`;
  const text = typeof value === 'string' ? value : textOf(value, attribute, element);
  return typeof text === 'string' && attribute.guard
    ? attribute.guard(text, value, attribute, element, all)
    : text;
}

/**
 * Returns the start tag, or `undefined` if an attribute has to wait for the render. With `areProps`, JSX's `children`
 * and `key` are skipped.
 */
export function writeStartTag(
  element: ElementDefinition,
  attributes: Attributes,
  areProps?: boolean,
): string | undefined {
  let markup = element.start;
  // Each piece of a string costs time, so a value's closing quote is written with what follows it.
  let inValue = false;
  for (const name in attributes) {
    const value = attributes[name];
    if (value === null || value === undefined) continue;
    if (name === 'children' ? areProps || isStandard(element) : areProps && name === 'key') continue;
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in a for-in loop V8 makes this form free, but not Object.hasOwn
    if (!Object.prototype.hasOwnProperty.call(attributes, name)) continue;
    const attribute = attributeNamed(name, element.place);
    const written =
      typeof value === 'string' && !attribute.guard
        ? value
        : attributeText(value, attribute, element, attributes);
    if (written === undefined) return undefined;
    if (written === false) continue;
    if (written === true) markup += (inValue ? '" ' : ' ') + name;
    else
      markup =
        markup +
        (inValue ? attribute.afterValue : attribute.prefix) +
        (typeof value === 'number' ? written : escapeValue(written));
    inValue = written !== true;
  }
  if (inValue) return markup + '">';
  return markup.length === element.start.length ? element.bare : markup + '>';
}
