// The ways of dropping parts of a tree. Each finds all that it needs before it changes anything.

import { embeddedElements } from '../../../generated/tables.js';
import { isPlainObject } from '../../runtime/core/values/brands.js';
import { refuse } from '../../runtime/core/values/errors.js';
import { remove, replace } from './edit.js';
import { type ChildNode, isTag, isText, type TreeElement } from './model.js';
import { ancestorsOf, isBlank, isHtml, type Root } from './nodes.js';
import { rulesOf } from './rules.js';
import { selectSome } from './select.js';

/** Removes `candidates`, except those that are or hold one of `kept`. */
function removeExcept(candidates: readonly ChildNode[], kept: readonly TreeElement[]): void {
  const needed = new Set<unknown>(kept.flatMap((element) => [element, ...ancestorsOf(element)]));
  for (const candidate of candidates) if (!needed.has(candidate)) remove(candidate);
}

export function keepOnly(place: string, root: Root, selectors: readonly string[]): void {
  if (selectors.length === 0) throw new TypeError(`${place} needs a selector`);
  const kept = selectors.flatMap((selector) => selectSome(place, root, selector));
  const parents = [...new Set(kept.map((element) => element.parent))];
  removeExcept(
    parents.flatMap((parent) => parent?.children.filter(isTag) ?? []),
    kept,
  );
}

export function choose(place: string, root: Root, conditions: unknown): TreeElement | undefined {
  if (!isPlainObject(conditions)) refuse(place, 'an object of selectors and conditions', conditions);
  const cases = Object.entries(conditions).map(([selector, condition]) => ({
    condition,
    matches: selectSome(place, root, selector),
  }));
  const kept = cases.find(({ condition }) => condition)?.matches ?? [];
  removeExcept(
    cases.flatMap(({ matches }) => matches),
    kept,
  );
  return kept[0];
}

export function keepFirst(place: string, root: Root, selector: string, count: number): void {
  if (!(count >= 0) || (!Number.isInteger(count) && count !== Number.POSITIVE_INFINITY)) {
    throw new TypeError(`${place} takes a whole number from 0, but got ${String(count)}`);
  }
  for (const surplus of selectSome(place, root, selector).slice(count)) remove(surplus);
}

/** These mean something while they are empty. */
const MEANINGFUL =
  /^(html|head|body|textarea|select|option|button|output|progress|meter|slot|template|colgroup|selectedcontent)$/;

function countsWhenEmpty(element: TreeElement): boolean {
  const { name } = element;
  return (
    rulesOf(element).isVoid ||
    embeddedElements.includes(name) ||
    MEANINGFUL.test(name) ||
    name.includes('-') ||
    (name === 'script' && 'src' in element.attribs)
  );
}

const isCell = (node: ChildNode): boolean => isTag(node) && (node.name === 'td' || node.name === 'th');

/** Drops the empty elements below `root`. Returns whether it is empty itself. */
export function prune(root: Root): boolean {
  if (isTag(root) && !isHtml(root)) return false;
  let isEmpty = true;
  for (const child of root.children) {
    if (!isTag(child)) {
      isEmpty &&= !isText(child) || isBlank(child);
      continue;
    }
    const droppable = prune(child) && !countsWhenEmpty(child);
    isEmpty &&= droppable;
    // An empty cell keeps the others in their columns, so it is removed only with its row. Any other element leaves its
    // white space behind, because that may separate two words.
    if (droppable && !isCell(child)) replace(child, child.children.filter(isBlank).slice(0, 1));
  }
  return isEmpty;
}
