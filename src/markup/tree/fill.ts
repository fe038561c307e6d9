import { isHtmlValue } from '../../runtime/core/values/brands.js';
import { expectOptions, expectString, refuse } from '../../runtime/core/values/errors.js';
import { childrenWith } from './content.js';
import { setChildren } from './edit.js';
import type { ChildNode, TreeElement } from './model.js';
import { ancestorsOf, attributeKey, elementsOf, type Root } from './nodes.js';
import type { FillOptions } from './types.js';

/** Reads a `Map`, or an object's properties: its own, and the getters of its class. */
export function readerOf(place: string, data: unknown): (key: string) => unknown {
  if (data instanceof Map) return (key) => data.get(key);
  if (
    typeof data !== 'object' ||
    data === null ||
    Symbol.iterator in data ||
    isHtmlValue(data) ||
    data instanceof Promise
  )
    refuse(place, 'an object or a Map', data);
  return (key) => {
    if (Object.hasOwn(data, key)) return Reflect.get(data, key);
    const inherited: unknown = key in Object.prototype ? undefined : Reflect.get(data, key);
    return typeof inherited === 'function' ? undefined : inherited;
  };
}

export function fill(place: string, root: Root, data: unknown, options: FillOptions): void {
  expectOptions(place, options, ['by', 'except', 'missing']);
  const { by = 'id', except = [], missing = 'keep' } = options;
  expectString(`${place} option "by"`, by);
  if (!Array.isArray(except)) refuse(`${place} option "except"`, 'an array of keys', except);
  if (missing !== 'keep' && missing !== 'clear')
    throw new TypeError(`${place} option "missing" takes 'keep' or 'clear', but got ${String(missing)}`);
  const read = readerOf(place, data);

  const filled = new Map<TreeElement, ChildNode[]>();
  const [excepted, lacking] = [new Set<unknown>(), new Set<TreeElement>()];
  for (const element of elementsOf(root)) {
    const key = element.attribs[attributeKey(element, by)];
    if (excepted.has(element.parent) || (key !== undefined && except.includes(key))) excepted.add(element);
    if (key === undefined || excepted.has(element)) continue;
    const value = read(key);
    if (value === undefined) lacking.add(element);
    else filled.set(element, childrenWith(`${place}, key ${JSON.stringify(key)}`, element, value));
  }

  for (const kept of excepted as Set<TreeElement>) {
    const holder = excepted.has(kept.parent)
      ? undefined
      : (ancestorsOf(kept) as TreeElement[]).find((ancestor) => filled.has(ancestor));
    const keyOf = (element: TreeElement): string =>
      JSON.stringify(element.attribs[attributeKey(element, by)]);
    if (holder)
      throw new Error(
        `${place}: filling ${keyOf(holder)} would replace ${keyOf(kept)} inside it, which is excepted`,
      );
  }
  if (missing === 'clear') {
    // An element that contains something filled or excepted is not cleared, even if its own key is missing.
    for (const kept of [...filled.keys(), ...excepted])
      for (const ancestor of ancestorsOf(kept as TreeElement)) lacking.delete(ancestor as TreeElement);
    for (const element of lacking) setChildren(element, []);
  }
  for (const [element, children] of filled) setChildren(element, children);
}
