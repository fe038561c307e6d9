// The nodes under a `Tree`. Children are a linked list, so that one can come or go at no cost to the others.

import type { html } from 'parse5';

abstract class Linked {
  parent: ParentNode | null = null;
  prev: ChildNode | null = null;
  next: ChildNode | null = null;
}

export class TreeText extends Linked {
  constructor(public data: string) {
    super();
  }
}

/** A comment, a doctype or a mark such as `<![endif]>`. It has no children, and is written back as its `markup`. */
export class Note extends Linked {
  constructor(public markup: string) {
    super();
  }
}

abstract class Container extends Linked {
  first: ChildNode | null = null;
  last: ChildNode | null = null;
  /** The `Tree` that stands for it, so that finding it twice gives the same one. */
  tree: object | undefined;

  /** A new array each time. */
  get children(): ChildNode[] {
    const children: ChildNode[] = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }
}

export class TreeElement extends Container {
  constructor(
    readonly name: string,
    readonly namespace: html.NS,
    /** Inside a tree, `id` must be changed through `setAttributes`, which keeps the index of ids up to date. */
    public attribs: Record<string, string>,
  ) {
    super();
  }
}

/**
 * A document or a fragment. If it has a parent, it is a copy that `repeat` is making, and is not yet among that
 * parent's children.
 */
export class Document extends Container {}

export type ChildNode = TreeElement | TreeText | Note;
export type ParentNode = TreeElement | Document;
export type AnyNode = ChildNode | Document;

export const isTag = (node: unknown): node is TreeElement => node instanceof TreeElement;
export const isText = (node: unknown): node is TreeText => node instanceof TreeText;

/**
 * Inserts a detached `node` before `next`, or at the end. It does not update the indexes of order and ids, so use
 * `edit.ts` for nodes that are in a `Tree`.
 */
export function link(parent: ParentNode, node: ChildNode, next: ChildNode | null = null): void {
  const prev = next ? next.prev : parent.last;
  node.parent = parent;
  node.prev = prev;
  node.next = next;
  if (prev) prev.next = node;
  else parent.first = node;
  if (next) next.prev = node;
  else parent.last = node;
}

/** The reverse of `link`. A node may name a parent that it has not joined yet. */
export function unlink(node: ChildNode): void {
  const { parent, prev, next } = node;
  if (prev) prev.next = next;
  else if (parent?.first === node) parent.first = next;
  if (next) next.prev = prev;
  else if (parent?.last === node) parent.last = prev;
  node.parent = node.prev = node.next = null;
}
