// A tree as nested arrays: `['ul', { id: 'x' }, ['li', 'a']]`.

import { html } from 'parse5';
import { isPlainObject } from '../../runtime/core/values/brands.js';
import { attempt, refuse } from '../../runtime/core/values/errors.js';
import { elementNamed } from '../../runtime/html/by-name.js';
import { comment, type DoctypeOptions, doctype } from '../../runtime/html/leaves.js';
import { unsafeHtml, unsafeJs, unsafeUrl } from '../../runtime/html/unsafe.js';
import { asciiLowerCase } from '../../standard/names.js';
import { readDoctype } from '../parse/doctype.js';
import { MAX_DEPTH, refuseDepth } from '../parse/limits.js';
import {
  attributesWith,
  checkedValue,
  childrenWith,
  hostOf,
  markupNodes,
  trustedContent,
} from './content.js';
import { setChildren } from './edit.js';
import { type ChildNode, Document, isTag, isText, Note, type ParentNode, TreeElement } from './model.js';
import { copyAttributes, type Root } from './nodes.js';
import { namespaceBelow, rulesOf } from './rules.js';
import type { TreeArray } from './types.js';

const PLACE = 'fromArray()';

/** The nodes for one item of an array, to go into `parent`. */
function nodesOf(item: unknown, parent: ParentNode, depth: number): ChildNode[] {
  if (!Array.isArray(item)) return markupNodes(PLACE, parent, item);
  const [name, ...rest] = item;
  if (typeof name !== 'string') refuse(PLACE, 'arrays that start with a tag name', name);
  // This also stops an array that contains itself.
  if (depth > MAX_DEPTH) refuseDepth(PLACE);
  if (name === '#fragment') return rest.flatMap((child) => nodesOf(child, parent, depth + 1));
  if (name === '#comment') return markupNodes(PLACE, parent, comment(rest[0]));
  if (name === '#doctype')
    return markupNodes(PLACE, parent, doctype(rest[0] as DoctypeOptions | undefined)).slice(0, 1);

  elementNamed(name, PLACE);
  const namespace = namespaceBelow(hostOf(parent), name, isPlainObject(rest[0]) ? Object.keys(rest[0]) : []);
  const element = new TreeElement(
    namespace === html.NS.HTML ? asciiLowerCase(name) : name,
    namespace as html.NS,
    copyAttributes(),
  );
  element.parent = parent;
  if (isPlainObject(rest[0])) element.attribs = attributesWith(PLACE, element, rest.shift());
  const { holdsMarkup } = rulesOf(element);
  if (!holdsMarkup)
    for (const child of rest) if (Array.isArray(child)) refuse(`${PLACE}: <${name}>`, 'no elements', child);
  const children = holdsMarkup
    ? rest.flatMap((child) => nodesOf(child, element, depth + 1))
    : childrenWith(PLACE, element, rest);
  // The parent was set only so that the rules could see the element's ancestors.
  element.parent = null;
  return [setChildren(element, children)];
}

export function fromArrayToNodes(array: unknown): ChildNode[] {
  if (!Array.isArray(array)) refuse(PLACE, 'an array', array);
  return nodesOf(array, new Document(), array[0] === '#fragment' ? 0 : 1);
}

/** Returns an attribute's value in a form that `fromArray` accepts unchanged, marking it as trusted if it has to. */
function trustedValue(element: TreeElement, name: string, value: string): unknown {
  const passes = (candidate: unknown): boolean =>
    attempt(() => checkedValue(PLACE, element, name, candidate)) === value;
  return passes(value)
    ? value
    : ([unsafeUrl, unsafeJs, unsafeHtml].map((trust) => trust(value)).find(passes) ?? value);
}

function itemOf(node: ChildNode): unknown {
  if (isText(node)) return node.data;
  if (!(node instanceof Note)) return toArray(node);
  const { markup } = node;
  if (markup.startsWith('<!--')) return ['#comment', markup.slice(4, -3)];
  if (!markup.startsWith('<!DOCTYPE')) return unsafeHtml(markup);
  const { publicId, systemId } = readDoctype(markup);
  const ids = { ...(publicId && { publicId }), ...(systemId && { systemId }) };
  return publicId || systemId ? ['#doctype', ids] : ['#doctype'];
}

export function toArray(root: Root): TreeArray {
  if (!isTag(root)) return ['#fragment', ...root.children.map(itemOf)];
  const attributes = Object.entries(root.attribs).map(([name, value]) => [
    name,
    trustedValue(root, name, value),
  ]);
  const children =
    rulesOf(root).holdsMarkup || !root.children.every(isText)
      ? root.children.map(itemOf)
      : rulesOf(root).isVoid || root.children.length === 0
        ? []
        : [trustedContent(root)];
  return [root.name, ...(attributes.length > 0 ? [Object.fromEntries(attributes)] : []), ...children];
}
