// Tags made from a name or from another tag.

import {
  type ElementDefinition,
  type ElementSyntax,
  makeTag,
  type TagFunction,
} from '../core/elements/element.js';
import { expectNoChildren } from '../core/elements/syntaxes.js';
import { isPlainObject, TAG } from '../core/values/brands.js';
import { expectOptions, expectString, refuse } from '../core/values/errors.js';
import { dropIndexAndArray, leavesOf } from '../core/values/flatten.js';
import { concatenate } from '../core/values/safe-html.js';
import { elementNamed } from '../html/by-name.js';
import type {
  AnyTag,
  Columns,
  CustomAttributes,
  Grouped,
  PresetFor,
  PresetTag,
} from '../types/composition.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { Tag } from '../types/tag.js';
import { merge } from './merge-attributes.js';

export function elementOf(place: string, tag: unknown): ElementDefinition {
  return (
    (tag as Partial<TagFunction> | null | undefined)?.[TAG] ??
    refuse(place, 'a tag function such as div', tag)
  );
}

/**
 * A typed function for a custom element, with `Attributes` beside the global ones. With `void` it takes no children. It
 * still gets an end tag, since the HTML parser would otherwise put its siblings inside it.
 *
 * @example const avatar = defineTag<{ user: string; round?: boolean }>('user-avatar');
 */
export function defineTag<Attributes extends object = Record<never, never>>(
  name: string,
  options: { void: true },
): Tag<'#void-custom', CustomAttributes<Attributes>>;
export function defineTag<Attributes extends object = Record<never, never>>(
  name: string,
  options?: { void?: boolean },
): Tag<'#custom', CustomAttributes<Attributes>>;
export function defineTag(name: string, options: { void?: boolean } = {}): unknown {
  expectOptions('defineTag()', options, ['void']);
  const { syntax } = elementNamed(expectString('defineTag()', name), 'defineTag()');
  const childless: ElementSyntax = (element, start, children, attributes) => {
    expectNoChildren(element, children);
    return syntax(element, start, [], attributes);
  };
  return makeTag(name, options.void ? childless : syntax);
}

/**
 * `tag` with preset attributes, which merge with those of each call as in `mergeAttributes`. A preset satisfies a
 * required attribute.
 *
 * @example const primary = withAttributes(button, { type: 'button', class: 'primary' });
 */
export function withAttributes<Base extends AnyTag, const Given extends object>(
  tag: Base,
  preset: PresetFor<Base, Given>,
): PresetTag<Base, Given>;
export function withAttributes(tag: unknown, preset: unknown): unknown {
  const element = elementOf('withAttributes()', tag);
  if (!isPlainObject(preset)) refuse('withAttributes()', 'an object of attributes', preset);
  const [write, attributes] = [tag as TagFunction, { ...preset }];
  const presetTag = (...args: unknown[]): SafeHtml => {
    dropIndexAndArray(args);
    const merged = isPlainObject(args[0]) ? merge(element.place, [attributes, args.shift()]) : attributes;
    return args.length === 0 ? write(merged) : write(merged, args);
  };
  return Object.assign(presetTag, { [TAG]: element });
}

/**
 * Writes one element for each index of the arrays in `columns`. A value that is not an array is shared by all the
 * elements. A top-level array always gives one item to each element, even for `class` and `children`.
 *
 * @example select(group(option, { value: ['s', 'm'], children: ['Small', 'Medium'] }))
 */
export function group<Base extends AnyTag, const Given extends object>(
  tag: Base,
  columns: Columns<Base, Given>,
): Grouped<Base, Given>;
export function group(tag: unknown, columns: unknown): unknown {
  const { dialect, place: tagPlace } = elementOf('group()', tag);
  const place = `group() of ${tagPlace}`;
  if (!isPlainObject(columns)) refuse(place, 'an object of attributes and children', columns);
  const arrays = Object.entries(columns).filter((column): column is [string, unknown[]] =>
    Array.isArray(column[1]),
  );
  const length = arrays[0]?.[1].length;
  if (length === undefined) throw new TypeError(`${place} needs an array, with a value for each element`);
  if (arrays.some(([, values]) => values.length !== length)) {
    throw new TypeError(
      `${place} got arrays of unequal length: ${arrays.map(([name, values]) => `${name} has ${values.length}`).join(', ')}`,
    );
  }
  const { children, ...attributes } = { ...columns };
  // Read once, since an iterator could not be read again for the next element.
  const shared = Array.isArray(children) ? undefined : leavesOf(children, place);
  const elements = Array.from({ length }, (_, index) => {
    const at = (value: unknown): unknown => (Array.isArray(value) ? value[index] : value);
    return (tag as TagFunction)(
      Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, at(value)])),
      shared ?? at(children),
    );
  });
  return concatenate({ place, dialect }, elements);
}
