// Every change to a tree goes through here, so that its order and its ids stay known.

import { knownIds } from './ids.js';
import { type ChildNode, isTag, link, type ParentNode, type TreeElement, unlink } from './model.js';
import { elementsOf } from './nodes.js';
import { forgetOrderFrom } from './order.js';

export function remove(node: ChildNode): void {
  if (!node.parent) return;
  forgetOrderFrom(node);
  if (isTag(node)) knownIds(node.parent)?.count(elementsOf(node), -1);
  unlink(node);
}

/** Moves `nodes` into `parent`: before `next`, or to the end. */
export function insert(parent: ParentNode, nodes: readonly ChildNode[], next: ChildNode | null = null): void {
  if (next) forgetOrderFrom(next);
  for (const node of nodes) {
    remove(node);
    link(parent, node, next);
    if (isTag(node)) knownIds(parent)?.count(elementsOf(node), 1);
  }
}

export function replace(node: ChildNode, nodes: readonly ChildNode[]): void {
  insert(node.parent as ParentNode, nodes, node);
  remove(node);
}

/** Makes `children` the children of `parent`. Those that it had before and not now are left without a parent. */
export function setChildren<Parent extends ParentNode>(
  parent: Parent,
  children: readonly ChildNode[],
): Parent {
  while (parent.last) remove(parent.last);
  insert(parent, children);
  return parent;
}

export function setAttributes(element: TreeElement, attributes: Record<string, string>): void {
  const ids = attributes.id === element.attribs.id ? undefined : knownIds(element);
  ids?.count([element], -1);
  element.attribs = attributes;
  ids?.count([element], 1);
}
