import type { Visit } from '../visit.js';

/** Asks once for each element or scope. */
export function remembered<Result, Key extends object = Visit>(
  find: (key: Key) => Result,
): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key) as Result;
  };
}
