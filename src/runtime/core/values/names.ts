const MAX_CACHED_NAMES = 1000;
const MAX_CACHED_LENGTH = 100;

/** Remembers what `decide` says of each name. Names may come from users, so the memory is bounded. */
export function cacheByName<T>(
  decide: (name: string, place: string) => T,
): (name: string, place: string) => T {
  // An object finds a name faster than a Map does.
  let cache: Record<string, T> = Object.create(null);
  let misses = 0;
  const miss = (name: string, place: string): T => {
    const decision = decide(name, place);
    if (++misses % MAX_CACHED_NAMES === 0) cache = Object.create(null);
    if (name.length <= MAX_CACHED_LENGTH) cache[name] = decision;
    return decision;
  };
  return (name, place) => cache[name] ?? miss(name, place);
}

/** One attribute of a start tag that the core wrote: its name, and its value if it has one. */
export const WRITTEN_ATTRIBUTE = / ([^ =>]+)(?:="([^"]*)")?/g;

export function refuseName(place: string, kind: string, name: string): never {
  throw new TypeError(`${place} got an invalid ${kind} name: ${JSON.stringify(name.slice(0, 80))}`);
}
