// Decides which use of `once` is written. Each use makes a claim to its key. A claim loses to a rival that:
//
// - comes earlier, on its own track or on one around it;
// - stands outside a `Suspense` that the claim is in, whether earlier or later; or
// - comes earlier, in some other item of an async iterable. Only a reader in document order can know of those.
//
// A rival that a boundary has discarded does not count.

import type { Frame } from '../stream/frame.js';
import { compare } from '../stream/position.js';
import type { Routine } from '../stream/routine.js';
import type { Session } from '../stream/session.js';
import type { Track } from '../stream/track.js';
import { isDiscarded, undecidedAround } from './boundary.js';
import { stateOf } from './feature.js';

export type Key = string | number;

/** `'in order'` means that the caller has read everything before the claim. `'ahead'` means that it may not have. */
type Reading = 'in order' | 'ahead';

/** The claims to one key in one render. Each list is in document order. */
interface Rivals {
  readonly onTrack: WeakMap<Track, Claim[]>;
  /** The claims on each track, together with those in the items of its async iterables. */
  readonly onBase: WeakMap<Track, Claim[]>;
  /** The depth of the outermost track that has a claim. A search outwards can stop there. */
  outermost: number;
}

/**
 * Returns the frames of the unfinished portal entries. The page's reader does not wait for them, but they may hold
 * claims.
 */
export const unfinishedEntries = (session: Session): Set<Frame> =>
  stateOf(session, 'entries', () => new Set());

/** Waits for the promises of `track` and of the tracks around it. */
export function* promisesAround(track: Track | undefined): Routine<void> {
  const unsettled: Track[] = [];
  for (let at = track; at && !at.isSettled; at = at.outer) unsettled.push(at);
  for (const each of unsettled.reverse()) {
    yield each.promises;
    each.isSettled = true;
  }
}

export class Claim {
  /** Whether the claim has lost. It is set at once if a rival is sure to win, and otherwise when the reader arrives. */
  isLost: boolean | undefined;
  private readonly rivals: Rivals;

  constructor(
    key: Key,
    readonly frame: Frame,
    /** Whether the claim is in gathered content, which is read before the page's reader gets there. */
    readonly isGathered: boolean,
  ) {
    const { session, track } = frame;
    const keys = stateOf(session, 'once', () => new Map<Key, Rivals>());
    this.rivals = keys.get(key) ?? { onTrack: new WeakMap(), onBase: new WeakMap(), outermost: Infinity };
    keys.set(key, this.rivals);
    this.rivals.outermost = Math.min(this.rivals.outermost, track.base.depth);
    this.enter(this.rivals.onTrack, track);
    this.enter(this.rivals.onBase, track.base);
    // A later rival cannot turn a loss into a win. So if the claim has already lost, that is final.
    const { done, value } = this.hasRival(!isGathered).next();
    if (done && value) this.isLost = true;
  }

  /** Waits until every rival is known, and gives whether this claim is written. */
  *wins(reading: Reading): Routine<boolean> {
    const isInOrder = reading === 'in order' && !this.isGathered;
    yield* isInOrder ? this.unreadRivals() : promisesAround(this.frame.track);
    const isLost = this.isLost ?? (yield* this.hasRival(isInOrder));
    if (reading === 'in order') this.isLost = isLost;
    return !isLost;
  }

  private isBefore(other: Claim): boolean {
    return compare(this.frame.position, other.frame.position) < 0;
  }

  /**
   * Adds this claim to the list for `track`. It is left out if the first claim there would beat every rival that this
   * one would. That keeps the lists short in an endless page.
   */
  private enter(lists: WeakMap<Track, Claim[]>, track: Track): void {
    const list = lists.get(track) ?? [];
    lists.set(track, list);
    const [first] = list;
    if (first?.isBefore(this) && !isDiscarded(first.frame) && !undecidedAround(first.frame, this.frame))
      return;
    let [low, high] = [0, list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (list[middle]?.isBefore(this)) low = middle + 1;
      else high = middle;
    }
    list.splice(low, 0, this);
  }

  /**
   * Waits for the rivals that the reader has not passed yet. They are in earlier portal entries, or outside `Suspense`.
   */
  private *unreadRivals(): Routine<void> {
    const { session, position, track } = this.frame;
    for (const entry of unfinishedEntries(session))
      if (entry.own && compare(entry.position, position) < 0) yield entry.own;
    let around: Track | undefined = track.base;
    while (around?.kind === 'aside') around = around.outer?.base;
    yield* promisesAround(around?.outer);
  }

  /** Whether a known rival wins. It waits only for the boundaries around such a rival. */
  private *hasRival(isInOrder: boolean): Routine<boolean> {
    const { onTrack, onBase, outermost } = this.rivals;
    let isInSuspense = false;
    for (
      let track: Track | undefined = this.frame.track;
      track && track.depth >= outermost;
      track = track.outer
    ) {
      if (yield* this.losesTo(onTrack.get(track), isInSuspense)) return true;
      if (isInOrder && (yield* this.losesTo(onBase.get(track), false))) return true;
      isInSuspense ||= track.kind === 'suspense';
    }
    return false;
  }

  private *losesTo(list: Claim[] = [], doLaterOnesWin: boolean): Routine<boolean> {
    for (let [rival] = list; rival && (doLaterOnesWin || rival.isBefore(this)); [rival] = list) {
      const boundary = undecidedAround(rival.frame, this.frame);
      if (isDiscarded(rival.frame)) list.shift();
      else if (boundary) yield boundary.own;
      else return true;
    }
    return false;
  }
}

const claimOf = (frame: Frame): Claim | undefined => frame.claim as Claim | undefined;

/** Whether what is in `frame` belongs to the page: no boundary has discarded it, and each `once` around it wins. */
export function* stands(frame: Frame, reading: Reading): Routine<boolean> {
  for (let claim = claimOf(frame); claim && !isDiscarded(frame); claim = claimOf(claim.frame))
    if (!(yield* claim.wins(reading))) return false;
  return !isDiscarded(frame);
}
