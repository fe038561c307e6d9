import { refuse } from '../core/values/errors.js';
import { type Position, positionIn } from '../stream/position.js';
import type { Session } from '../stream/session.js';
import type { Child, Concatenation } from '../types/child.js';
import { type FeatureEnvironment, feature, stateOf, writerFor } from './feature.js';

/** Random numbers are fetched in batches, because one request takes as long as writing a small page. */
let stock: number[] = [];

/** A letter and seven letters or digits: 41 bits. */
function randomPrefix(): string {
  if (stock.length === 0) stock = [...crypto.getRandomValues(new Uint32Array(256))];
  const [one, other] = stock.splice(-2) as [number, number];
  return (
    (10 * 36 ** 3 + (one % (26 * 36 ** 3))).toString(36) + (other % 36 ** 4).toString(36).padStart(4, '0')
  );
}

const LONGEST_PATH = 40;

/** Shortens a long path to a 64-bit hash. The hash starts with `_`, so it cannot be mistaken for an index. */
function digest(path: string): string {
  let [a, b] = [0x811c9dc5, 0x1b873593];
  for (const character of path) {
    a = Math.imul(a ^ character.charCodeAt(0), 0x01000193);
    b = Math.imul((b << 13) | (b >>> 19), 0x5bd1e995) + (a ^ (a >>> 15));
  }
  return `-_${(a >>> 0).toString(36)}_${(b >>> 0).toString(36)}`;
}

/** The indexes from the root down, each after a hyphen. */
function pathOf(position: Position): string {
  const unnamed: Position[] = [];
  let named = position;
  for (; named.outer && !named.path; named = named.outer) unnamed.push(named);
  let path = named.path ?? '';
  for (const each of unnamed.reverse())
    path = each.path = `${path.length > LONGEST_PATH ? digest(path) : path}-${each.index.toString(36)}`;
  return path;
}

/** A name for `position` that no other position has, in this render or another. */
export const nameOf = (environment: FeatureEnvironment, session: Session, position: Position): string =>
  (environment.app?.settings?.idPrefix ?? stateOf(session, 'prefix', randomPrefix)) + pathOf(position);

/**
 * Calls `make` with a new id, and writes the child that it returns. The id is unique in the render, and among the
 * fragments that reach one page.
 *
 * @example withId((id) => [label({ for: id }, 'Name'), input({ id })])
 */
export function withId<const Result extends Child>(make: (id: string) => Result): Concatenation<Result> {
  if (typeof make !== 'function') refuse('withId()', 'a function', make);
  return feature(writerFor('withId()'), {
    isOfOneRender: true,
    render: (environment, { session, position }) => make(nameOf(environment, session, positionIn(position))),
  }) as Concatenation<Result>;
}
