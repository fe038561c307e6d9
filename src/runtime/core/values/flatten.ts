const MAX_LIST_DEPTH = 1000;

export const writesNothing = (child: unknown): boolean =>
  child === null || child === undefined || child === true || child === false || child === '';

/**
 * `items.map(li)` calls `li` with an item, its index and the array. This removes the last two from such a call's
 * `args`.
 */
export function dropIndexAndArray(args: unknown[]): void {
  if (
    args.length === 3 &&
    typeof args[1] === 'number' &&
    Array.isArray(args[2]) &&
    args[1] in args[2] &&
    Object.is(args[2][args[1]], args[0])
  )
    args.length = 1;
}

const spent = /* @__PURE__ */ new WeakSet<object>();

/** Marks `once` as read. Throws if it was read before, because it would now come out empty. */
export function spend(once: object, place: string, kind: string): void {
  if (spent.has(once))
    throw new TypeError(
      `${place} got ${kind} that was rendered before. Pass a function that makes a new one`,
    );
  spent.add(once);
}

/**
 * Calls `spend` on a generator or a built-in iterator, which can be read only once. Other iterators are left alone,
 * since they may be able to start again.
 */
export function spendIfIterator(list: object, place: string): void {
  if (/\b(Gener|Iter)ator/.test((list as { [Symbol.toStringTag]: string })[Symbol.toStringTag]))
    spend(list, place, 'an iterator');
}

/** A list that is being read. `outer` is the list that contains it. */
export interface OpenList {
  readonly list: Iterable<unknown>;
  readonly outer: OpenList | undefined;
}

/** Opens `child`, if it is a list. Bytes are iterable too, but nobody means them as a row of numbers. */
export function openList(child: unknown, place: string, outer: OpenList | undefined): OpenList | undefined {
  const list = child as Iterable<unknown>;
  if (!Array.isArray(list)) {
    if (typeof list !== 'object' || !list?.[Symbol.iterator] || ArrayBuffer.isView(list)) return undefined;
    spendIfIterator(list, place);
  }
  for (let open = outer, depth = 1; open; open = open.outer, depth++) {
    if (open.list === list) throw new TypeError(`${place} got an array that contains itself`);
    if (depth > MAX_LIST_DEPTH)
      throw new TypeError(`${place} got arrays nested more than ${MAX_LIST_DEPTH} deep`);
  }
  return { list, outer };
}

/** Flattens `child` into one list, at any depth, and drops the values that write nothing. */
export function leavesOf(child: unknown, place: string, leaves: unknown[] = [], outer?: OpenList): unknown[] {
  const open = openList(child, place, outer);
  if (open) for (const item of open.list) leavesOf(item, place, leaves, open);
  else if (!writesNothing(child)) leaves.push(child);
  return leaves;
}
