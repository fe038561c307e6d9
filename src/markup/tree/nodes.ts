// The few ways in which nodes are read, walked and copied.

import { html } from 'parse5';
import { asciiLowerCase } from '../../standard/names.js';
import { MAX_DEPTH, refuseDepth } from '../parse/limits.js';
import {
  type AnyNode,
  type ChildNode,
  Document,
  isTag,
  isText,
  link,
  Note,
  type ParentNode,
  TreeElement,
  TreeText,
} from './model.js';

/** The node of a `Tree`: an element, or a fragment or document. */
export type Root = TreeElement | Document;

export const isHtml = (element: TreeElement): boolean => element.namespace === html.NS.HTML;

export const isBlank = (node: AnyNode | null | undefined): node is TreeText =>
  isText(node) && !/[^ \t\n\f\r]/.test(node.data);

// The empty prototype of attribute objects, so that `constructor` and `__proto__` are names like any other. A `null`
// prototype would do that too, but V8 makes such an object a hash table, which is several times as slow to copy.
const NOTHING: object = /* @__PURE__ */ Object.create(null);

export function copyAttributes(from?: Record<string, string>): Record<string, string> {
  const copy = Object.create(NOTHING);
  for (const name in from) copy[name] = from[name];
  return copy;
}

export function cloneNode<Node extends AnyNode>(node: Node): Node;
export function cloneNode(node: AnyNode): AnyNode {
  if (isText(node)) return new TreeText(node.data);
  if (node instanceof Note) return new Note(node.markup);
  const copy = isTag(node)
    ? new TreeElement(node.name, node.namespace, copyAttributes(node.attribs))
    : new Document();
  for (let child = node.first; child; child = child.next) link(copy, cloneNode(child));
  return copy;
}

/** All the text in and below `node`. */
export function textContent(node: AnyNode): string {
  if (node instanceof Note) return '';
  return isText(node) ? node.data : node.children.map(textContent).join('');
}

/** Visits the elements below `parent` in document order until `visit` returns true. Returns whether it did. */
export function someBelow(parent: ParentNode, visit: (element: TreeElement) => boolean): boolean {
  for (let child = parent.first; child; child = child.next)
    if (isTag(child) && (visit(child) || someBelow(child, visit))) return true;
  return false;
}

/** `root`, if it is an element, and all the elements below it. */
export function elementsOf(root: Root): TreeElement[] {
  const elements = isTag(root) ? [root] : [];
  someBelow(root, (element) => elements.push(element) < 0);
  return elements;
}

/** From the parent of `node` upwards. */
export function ancestorsOf(node: AnyNode): ParentNode[] {
  const ancestors: ParentNode[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

/** The top of the tree of `node`. A copy that `repeat` is making is a tree of its own. */
export function topOf(node: ParentNode): ParentNode {
  let top = node;
  while (top.parent && isTag(top)) top = top.parent;
  return top;
}

/** Returns how deep the elements in `nodes` nest. It stops counting one level past the limit. */
export function heightOf(nodes: readonly ChildNode[], room: number = MAX_DEPTH): number {
  let height = 0;
  for (const node of nodes)
    if (isTag(node)) height = Math.max(height, 1 + (room > 0 ? heightOf(node.children, room - 1) : 0));
  return height;
}

/** Throws unless `height` more levels of elements fit into `parent`. */
export function expectRoom(place: string, parent: ParentNode, height: number): void {
  if (height > 0 && [parent, ...ancestorsOf(parent)].filter(isTag).length + height > MAX_DEPTH)
    refuseDepth(place);
}

/** The key under which `element` holds the attribute `name`. Only SVG and MathML have capitals in theirs. */
export function attributeKey(element: TreeElement, name: string): string {
  if (name in element.attribs) return name;
  const key = asciiLowerCase(name);
  return isHtml(element)
    ? key
    : (Object.keys(element.attribs).find((other) => asciiLowerCase(other) === key) ?? name);
}
