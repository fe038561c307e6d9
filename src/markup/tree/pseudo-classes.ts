// Our own versions of the pseudo-classes in which css-select differs from a browser, or is slow with many siblings.

import nthCheck from 'nth-check';
import { canBeDisabled, checkedTest, isDisabled, isField, isRequired, isWritable } from './controls.js';
import { isTag, isText, type ParentNode, type TreeElement } from './model.js';
import { isHtml } from './nodes.js';
import { elementsBeside } from './order.js';

export type Test = (element: TreeElement) => boolean;
export type Side = 'prev' | 'next';

/** What has been worked out during the present search. A tree changes between searches, so nothing outlives one. */
const worked = new Map<object, Map<unknown, unknown>>();

export function endSearch(): void {
  if (worked.size > 0) worked.clear();
}

/** `work`, done once for each key in a search. */
export function oncePerSearch<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    const results = worked.get(work) ?? new Map();
    if (!results.has(key)) worked.set(work, results.set(key, work(key)));
    return results.get(key);
  };
}

/** The nearest element on one side of `element` that passes `test`. */
export function nearest(element: TreeElement, side: Side, test?: Test): TreeElement | null {
  for (let node = element[side]; node; node = node[side])
    if (isTag(node) && (!test || test(node))) return node;
  return null;
}

function isEmpty(element: TreeElement): boolean {
  // To a browser, the content of a `template` is not its children.
  if (element.name === 'template' && isHtml(element)) return true;
  for (let node = element.first; node; node = node.next)
    if (isTag(node) || (isText(node) && node.data !== '')) return false;
  return true;
}

const checked = /* @__PURE__ */ oncePerSearch<void, Test>(checkedTest);
const isLink: Test = (element) =>
  /^(a|area)$/.test(element.name) &&
  ('href' in element.attribs || (!isHtml(element) && 'xlink:href' in element.attribs));
const endsChildren =
  (side: Side): Test =>
  (element) =>
    !nearest(element, side);
const endsType =
  (side: Side): Test =>
  (element) =>
    !nearest(element, side, ({ name }) => name === element.name);
const onBothSides = (make: (side: Side) => Test): Test => {
  const [isFirst, isLast] = [make('prev'), make('next')];
  return (element) => isFirst(element) && isLast(element);
};

/** The pseudo-classes that take no argument. */
export const PLAIN: ReadonlyMap<string, Test> = new Map<string, Test>([
  ['empty', isEmpty],
  ['disabled', isDisabled],
  ['enabled', (element) => canBeDisabled(element) && !isDisabled(element)],
  ['checked', (element) => checked()(element)],
  ['required', isRequired],
  ['optional', (element) => (isField(element) || element.name === 'button') && !isRequired(element)],
  ['read-write', (element) => isHtml(element) && isWritable(element)],
  ['read-only', (element) => isHtml(element) && !isWritable(element)],
  ['any-link', isLink],
  ['link', isLink],
  ['last-child', endsChildren('next')],
  ['only-child', onBothSides(endsChildren)],
  ['first-of-type', endsType('prev')],
  ['last-of-type', endsType('next')],
  ['only-of-type', onBothSides(endsType)],
]);

/**
 * Returns a function that counts an element's siblings on one side that are in the same group. It gives `undefined` for
 * an element whose group is `false`.
 */
function placeInGroup(
  side: Side,
  groupOf: (element: TreeElement) => unknown,
): (element: TreeElement) => number | undefined {
  const placesIn = oncePerSearch((parent: ParentNode) => {
    const [places, sizes] = [new Map<TreeElement, number>(), new Map<unknown, number>()];
    const elements = parent.children.filter(isTag);
    for (const element of side === 'prev' ? elements : elements.reverse()) {
      const group = groupOf(element);
      if (group === false) continue;
      const place = sizes.get(group) ?? 0;
      places.set(element, place);
      sizes.set(group, place + 1);
    }
    return places;
  });
  return (element) =>
    element.parent ? placesIn(element.parent).get(element) : groupOf(element) === false ? undefined : 0;
}

/** The test for one of the four `:nth-…()`, or `undefined` for another name. `compile` reads the selector after `of`. */
export function nthTest(
  name: string,
  argument: string,
  compile: (selector: string) => Test,
): Test | undefined {
  const [, last, kind] = /^nth-(last-)?(child|of-type)$/.exec(name) ?? [];
  if (!kind) return undefined;
  const side = last ? 'next' : 'prev';
  const [, formula = argument, selector] = (kind === 'child' && /^(.+?)\sof\s(.+)$/is.exec(argument)) || [];
  const fits = nthCheck(formula);
  if (kind === 'child' && !selector) return (element) => fits(elementsBeside(element, side));
  const placeOf = placeInGroup(side, selector ? compile(selector.trim()) : (element) => element.name);
  return (element) => {
    const place = placeOf(element);
    return place !== undefined && fits(place);
  };
}
