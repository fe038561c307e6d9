import { derive } from '../core/deferred/environment.js';
import type { Environment } from '../core/values/parts.js';
import { Pending } from './pending.js';
import { type Position, positionIn } from './position.js';
import type { Session } from './session.js';
import { Track } from './track.js';

/**
 * The setting in which some work runs. It says who waits for the work, who can stop it, and who is told if it fails.
 */
export interface Frame {
  readonly session: Session;
  readonly position: Position;
  readonly track: Track;
  /** Holds every task that begins here. Once it is stopped, nothing more runs here. */
  readonly all: Pending;
  /** Holds the promises and async iterables of the nearest boundary, `Suspense` or portal entry. */
  readonly own: Pending | undefined;
  /**
   * Whether async iterables are read ahead. If not, an item is requested only when the reader reaches it. A function
   * decides after each item, and is given that item's weight.
   */
  readonly pullsAhead: boolean | ((weight: number) => boolean);
  /** Gets each failure, with the track that it came from. */
  readonly onError: (error: unknown, from: Track) => void;
  /** The nearest boundary around this frame. Only the features know its type, and read it with `boundaryOf`. */
  readonly boundary?: object | undefined;
  /** The claim of the nearest `once` around this frame. The features read it with `claimOf`. */
  readonly claim?: object | undefined;
  /** Whether this is inside what was given to a portal's `add`. */
  readonly isInEntry?: boolean | undefined;
}

/**
 * Copies `frame` and applies `changes`. The keys are listed because a spread would take several times as long. Another
 * installed version copies only the keys that it knows, so a new key may be lost on the way down.
 */
export const frameWith = <Changes extends Partial<Frame>>(frame: Frame, changes: Changes): Frame & Changes =>
  Object.assign(
    {
      session: frame.session,
      position: frame.position,
      track: frame.track,
      all: frame.all,
      own: frame.own,
      pullsAhead: frame.pullsAhead,
      onError: frame.onError,
      boundary: frame.boundary,
      claim: frame.claim,
      isInEntry: frame.isInEntry,
    } satisfies Record<keyof Frame, unknown>,
    changes,
  );

/** Returns a copy of `frame` that has the next free position inside it. */
export const nextIn = (frame: Frame): Frame => frameWith(frame, { position: positionIn(frame.position) });

/** A frame for one item of an async iterable. */
export function itemIn(frame: Frame): Frame {
  const all = new Pending(frame.all);
  return frameWith(frame, { all, track: new Track('item', all, frame.track) });
}

/**
 * Returns `environment` with `frame` in it. The key must stay `spot`, because other installed versions copy only the
 * keys that they know.
 */
export const withFrame = <Given extends Environment>(environment: Given, frame: Frame): Given =>
  derive<Environment>(environment, { spot: frame }) as Given;
