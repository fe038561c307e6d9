import { derive } from '../core/deferred/environment.js';
import type { Environment } from '../core/values/parts.js';
import { Pending } from './pending.js';
import { type Position, positionIn } from './position.js';
import type { Session } from './session.js';
import { Track } from './track.js';

/** Where in a render some work goes on: who waits for it, who stops it and who hears of its failure. */
export interface Frame {
  readonly session: Session;
  readonly position: Position;
  readonly track: Track;
  /** Holds every task that begins here. Once it is stopped, nothing more runs here. */
  readonly all: Pending;
  /** Holds the promises and async iterables of the nearest boundary, `Suspense` or portal entry. */
  readonly own: Pending | undefined;
  /** Otherwise an async iterable is asked for its next item only when the reader has come to it. */
  readonly pullsAhead: boolean;
  /** Gets each failure, with the track that it came from. */
  readonly onError: (error: unknown, from: Track) => void;
}

/** `frame` with `changes`. As with environments, a spread would take several times as long. */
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
      // The features declare these.
      boundary: frame.boundary,
      claim: frame.claim,
      isInEntry: frame.isInEntry,
    } satisfies Record<keyof Frame, unknown>,
    changes,
  );

/** `frame` at the next position inside it. */
export const nextIn = (frame: Frame): Frame => frameWith(frame, { position: positionIn(frame.position) });

/** A frame for one item of an async iterable. */
export function itemIn(frame: Frame): Frame {
  const all = new Pending(frame.all);
  return frameWith(frame, { all, track: new Track('item', all, frame.track) });
}

/** The key is `spot`, since other installed versions copy an environment by the keys that they know. */
export const withFrame = <Given extends Environment>(environment: Given, frame: Frame): Given =>
  derive<Environment>(environment, { spot: frame }) as Given;
