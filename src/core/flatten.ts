import { isHtmlValue } from './brands.js';

/** Receives the children that write something, in order. */
export interface Sink {
  /** The tag or function that errors should name. */
  readonly place: string;
  add(leaf: unknown): void;
}

const MAX_LIST_DEPTH = 1000;

/** Bytes are iterable too, but nobody means them as a row of numbers. */
function isList(value: object): value is Iterable<unknown> {
  return (
    Array.isArray(value) || (!isHtmlValue(value) && Symbol.iterator in value && !ArrayBuffer.isView(value))
  );
}

/** Passes `child` to `sink`, with lists opened at any depth and without what writes nothing. */
export function flatten(child: unknown, sink: Sink, enclosing?: unknown[]): void {
  if (child === null || child === undefined || typeof child === 'boolean' || child === '') return;
  if (typeof child !== 'object' || !isList(child)) {
    sink.add(child);
    return;
  }
  const lists = enclosing ?? [];
  if (lists.includes(child)) throw new TypeError(`${sink.place} got an array that contains itself`);
  if (lists.push(child) > MAX_LIST_DEPTH) {
    throw new TypeError(`${sink.place} got arrays nested more than ${MAX_LIST_DEPTH} deep`);
  }
  for (const item of child) flatten(item, sink, lists);
  lists.pop();
}

/** What `flatten` finds, as an array. */
export function leavesOf(child: unknown, place: string): unknown[] {
  const leaves: unknown[] = [];
  flatten(child, { place, add: (leaf) => leaves.push(leaf) });
  return leaves;
}
