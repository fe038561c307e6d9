interface Memory<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Returns the value that is stored under `key`. If there is none yet, it stores what `find` returns. */
export function remember<Key, Value>(known: Memory<Key, Value>, key: Key, find: () => Value): Value {
  const stored = known.get(key);
  if (stored !== undefined || known.has(key)) return stored as Value;
  const value = find();
  known.set(key, value);
  return value;
}
