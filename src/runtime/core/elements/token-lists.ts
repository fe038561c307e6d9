import { isPlainObject } from '../values/brands.js';
import { refuse } from '../values/errors.js';

function token(leaf: unknown, place: string, takes: string): string {
  return typeof leaf === 'string' || typeof leaf === 'number' ? String(leaf) : refuse(place, takes, leaf);
}

/** Joins a token list such as `rel`. */
export function joinTokens(leaves: unknown[], place: string): string {
  return leaves.map((leaf) => token(leaf, place, 'a string or an array of strings')).join(' ');
}

const withName = (joined: string | undefined, name: string): string =>
  joined === undefined ? name : joined + ' ' + name;

/** Joins strings and `{ name: condition }` objects. */
export function joinClasses(leaves: unknown[], place: string): string {
  let joined: string | undefined;
  for (const leaf of leaves) {
    if (isPlainObject(leaf)) {
      for (const name of Object.keys(leaf)) if (leaf[name]) joined = withName(joined, name);
    } else if (leaf)
      joined = withName(joined, token(leaf, place, 'strings, arrays and { name: condition } objects'));
  }
  return joined ?? '';
}
