const spent = /* @__PURE__ */ new WeakSet<object>();

/** An iterator over `source`. Throws if an earlier render has used it up, since it would come out empty. */
export function freshIterator(source: AsyncIterable<unknown>, place: string): AsyncIterator<unknown> {
  // A web or Node stream gives a new iterator each time, but no new data.
  const isStream = 'getReader' in source || 'pipe' in source;
  const iterator = isStream && spent.has(source) ? undefined : source[Symbol.asyncIterator]();
  if (!iterator || spent.has(iterator)) {
    throw new TypeError(
      `${place} got an async iterable that was rendered before. Pass a function that makes a new one`,
    );
  }
  spent.add(isStream ? source : iterator);
  return iterator;
}
