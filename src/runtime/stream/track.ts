import { Pending } from './pending.js';

/**
 * A part of the page that the rest does not wait for: an item of an async iterable, the child of `Suspense`, or an
 * aside. An aside is a fallback that is rendered too early or too late for the rest of the page to take it into
 * account. The page itself is the outermost track.
 */
export class Track {
  /** Its promises, without those of the tracks inside. */
  readonly promises: Pending = new Pending();
  /** How many tracks are around it. */
  readonly depth: number;
  /** The nearest track that is not an item, which may be this one. */
  readonly base: Track;
  readonly isInAside: boolean;
  /** Whether its promises, and those of every track around it, are known to have settled. */
  isSettled = false;

  constructor(
    readonly kind: 'page' | 'item' | 'suspense' | 'aside',
    /** All its work, with that of the tracks inside. */
    readonly all: Pending,
    readonly outer?: Track | undefined,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
    this.base = outer && kind === 'item' ? outer.base : this;
    this.isInAside = kind === 'aside' || outer?.isInAside === true;
  }
}
