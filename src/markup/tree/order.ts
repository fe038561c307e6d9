// Caches the index of each element among its siblings. Siblings are counted from the first, and only as far as needed.
// A change discards only the counts after it. So a loop over a list takes linear time, even if it changes the list.

import { type ChildNode, isTag, type ParentNode, type TreeElement } from './model.js';

interface Count {
  readonly nodes: ChildNode[];
  /** For each of `nodes`, the number of elements before it. */
  readonly before: Map<ChildNode, number>;
  elements: number;
}

const counts = new WeakMap<ParentNode, Count>();

/** Up to this many siblings, walking them is cheaper than using the cache. */
const NEAR = 16;

/** Counts on until `node` is reached, or to the end. */
function countTo(parent: ParentNode, node?: ChildNode): Count {
  const count: Count = counts.get(parent) ?? { nodes: [], before: new Map(), elements: 0 };
  counts.set(parent, count);
  let child = count.nodes.length > 0 ? (count.nodes.at(-1) as ChildNode).next : parent.first;
  for (; child && !(node && count.before.has(node)); child = child.next) {
    count.nodes.push(child);
    count.before.set(child, isTag(child) ? count.elements++ : count.elements);
  }
  return count;
}

/** The number of elements on one side of `element`, among its siblings. */
export function elementsBeside(element: TreeElement, side: 'prev' | 'next'): number {
  let [sibling, found] = [element[side], 0];
  for (let steps = 0; sibling && steps < NEAR; steps++, sibling = sibling[side]) if (isTag(sibling)) found++;
  if (!sibling) return found;
  const { before, elements } = countTo(element.parent as ParentNode, side === 'prev' ? element : undefined);
  const index = before.get(element) as number;
  return side === 'prev' ? index : elements - index - 1;
}

/** Discards the counts from `node` onwards. Call it before removing `node` or inserting before it. */
export function forgetOrderFrom(node: ChildNode): void {
  const count = node.parent && counts.get(node.parent);
  while (count?.before.has(node)) {
    const last = count.nodes.pop() as ChildNode;
    count.elements = count.before.get(last) as number;
    count.before.delete(last);
  }
}
