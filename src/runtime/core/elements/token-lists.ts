import { isPlainObject } from '../values/brands.js';
import { refuse } from '../values/errors.js';

function token(leaf: unknown, place: string, takes: string): string {
  return typeof leaf === 'string' || typeof leaf === 'number' ? String(leaf) : refuse(place, takes, leaf);
}

/** Joins a token list such as `rel`. */
export function joinTokens(leaves: unknown[], place: string): string {
  return leaves.map((leaf) => token(leaf, place, 'a string or an array of strings')).join(' ');
}

/** Joins strings and `{ name: condition }` objects. */
export function joinClasses(leaves: unknown[], place: string): string {
  let joined: string | undefined;
  const add = (name: string): void => {
    joined = joined === undefined ? name : joined + ' ' + name;
  };
  for (const leaf of leaves) {
    if (isPlainObject(leaf)) {
      for (const name of Object.keys(leaf)) if (leaf[name]) add(name);
    } else if (leaf) add(token(leaf, place, 'strings, arrays and { name: condition } objects'));
  }
  return joined ?? '';
}
