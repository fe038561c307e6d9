// A boundary's "own part" is its child, leaving out anything inside `Suspense`. The boundary is "decided" once that
// part has no promise or async iterable left to wait for. What the boundary does depends on where the failure came
// from:
//
// | failure in | the own part's entries and claims | the fallback is written |
// |---|---|---|
// | a function, at once | are discarded | at once, as if it stood there |
// | a promise | are discarded | at once, so that an outlet still gets its entries |
// | an async iterable | are discarded | when the reader arrives, as an aside |
// | `Suspense` (late) | stay, since the page may have used them | the same, or in a patch |

import { resolve } from '../core/deferred/expand.js';
import type { Segment } from '../core/values/parts.js';
import { Cursor } from '../stream/cursor.js';
import { type Frame, frameWith, withFrame } from '../stream/frame.js';
import { Pending } from '../stream/pending.js';
import { compare, type Position, positionIn } from '../stream/position.js';
import { onArrival, type Routine, readAll } from '../stream/routine.js';
import { expandIn, Task } from '../stream/task.js';
import type { Track } from '../stream/track.js';
import type { SafeHtml } from '../types/safe-html.js';
import { branchOff, childOf, type FeatureEnvironment, feature, writerFor } from './feature.js';
import { nameOf } from './ids.js';
import { isInForeignContent, mayPatch, takesMarker } from './patchable.js';
import { END, marker, patch, sendLater, start } from './patches.js';
import { report } from './settings.js';

const WRITER = /* @__PURE__ */ writerFor('ErrorBoundary');

/** Boundaries recurse, so the call stack limits how deep they can nest. */
const MOST_NESTED = 500;

export type Fallback = (error: unknown) => unknown;

/** One boundary in one render. */
export class Boundary {
  readonly own: Pending;
  isDecided = false;
  /**
   * The first error. `isLate` is true as long as only content inside `Suspense` has failed, and the own part has not.
   */
  failure: { readonly error: unknown; isLate: boolean } | undefined;
  /** The unfinished work of the portal entries in the own part. It continues after a late failure. */
  readonly entries: Set<Pending> = new Set();
  /** The styles and scripts of `once` in the own part, which are written again after a late failure. */
  readonly assets: { position: Position; markup: string; stands(): Routine<boolean> }[] = [];
  /** How many boundaries this one is in, itself included. */
  private readonly depth: number;
  private readonly all: Pending;
  private readonly fallbackPosition: Position;
  /** The fallback, if a promise has failed. */
  private fallbackTask: Task | undefined;

  constructor(
    readonly environment: FeatureEnvironment,
    /** Where the boundary itself stands. */
    readonly frame: Frame,
    private readonly fallback: Fallback,
    /** The fallback's children, whose sources must be closed if it is not needed. */
    private readonly spare: unknown,
  ) {
    this.depth = (boundaryOf(frame)?.depth ?? 0) + 1;
    if (this.depth > MOST_NESTED)
      throw new RangeError(`ErrorBoundary is nested more than ${MOST_NESTED} deep`);
    this.own = new Pending(frame.own);
    this.all = new Pending(frame.all);
    this.fallbackPosition = positionIn(frame.position);
  }

  /** Runs the synchronous parts of `child`, and gives the child to write in its place. */
  begin(child: unknown): unknown {
    const { environment, frame, all, own } = this;
    const { session } = frame;
    const inner = frameWith(frame, { all, own, pullsAhead: true, onError: this.onError, boundary: this });
    let segments: Segment[] | undefined;
    const write = (): void => {
      segments = expandIn(inner, resolve(WRITER, child, environment), environment);
    };
    session.step(inner, write, (error) => {
      this.failure ??= { error, isLate: false };
      all.stop();
      if (!session.failure) report(environment, session, error);
    });
    own.whenDone(() => {
      this.isDecided = true;
      if (this.failure) all.stop(this.entries);
    });
    session.throwIfFailed();
    if (!segments) return this.failure && this.fallback(this.failure.error);
    all.whenDone(() => this.failure ?? this.releaseSpare());
    const written = segments;
    const task = onArrival(frame, (reader) => this.deliver(reader, written), this.releaseSpare);
    if (all.isDone && !this.failure) task.finish(segments);
    else if (frame.claim) task.preview = () => this.preview(written);
    return childOf(task);
  }

  /** What counts as this boundary's content outside `Suspense`, by the table at the top of this file. */
  private preview(segments: Segment[]): Segment[] {
    if (!this.failure || this.failure.isLate) return segments;
    return this.fallbackTask ? [this.fallbackTask] : [];
  }

  private readonly releaseSpare = (): void => {
    if (this.spare) this.frame.session.release(this.spare);
  };

  private readonly onError = (error: unknown, from: Track): void => {
    const { environment, frame, all } = this;
    report(environment, frame.session, error);
    this.failure ??= { error, isLate: true };
    if (this.isDecided) {
      all.stop(this.entries);
    } else if (from.base === frame.track.base) {
      this.failure.isLate = false;
      if (from === frame.track) this.replaceAtOnce(this.failure.error);
      else all.stop();
    }
    // Otherwise the own part goes on until it is decided, so that the page is the same however soon `Suspense` fails.
  };

  private replaceAtOnce(error: unknown): void {
    const { environment, frame } = this;
    // The task is made before the child is stopped, so that the work around the boundary does not look finished in
    // between.
    const task = new Task(frame, 'promise');
    this.fallbackTask = task;
    this.all.stop();
    const here = withFrame(environment, { ...frame, position: this.fallbackPosition });
    frame.session.step(frame, () => task.finish(frame.session.write(WRITER, this.fallback(error), here)));
  }

  /**
   * Gives either the whole child or the fallback. If the child still has patches to come, it is sent between two
   * markers, so that the fallback can replace it later.
   */
  private *deliver(reader: Cursor, segments: Segment[]): Routine<Segment[]> {
    const { environment, frame } = this;
    yield this.own;
    const child = new Cursor(segments, takesMarker(reader) && mayPatch(environment, frame));
    const markup = this.failure ? '' : yield* readAll(child);
    const patches = child.patches ?? [];
    if (patches.length === 0) yield this.all;
    if (this.failure) return yield* this.writeFallback();
    if (patches.length === 0) return markup ? [markup] : [];

    const name = nameOf(environment, frame.session, this.fallbackPosition);
    patches.push(onArrival(frame, () => this.patchMarkers(name), this.releaseSpare));
    for (const each of patches) sendLater(environment, reader, each);
    return [marker(name), markup, marker(name)];
  }

  /** Removes the two markers if the child succeeds. If it fails, the fallback replaces everything between them. */
  private *patchMarkers(name: string): Routine<Segment[]> {
    yield this.all;
    if (!this.failure) return [...patch(name, []), ...patch(name, [])];
    const range = `${name}-`;
    return [
      ...patch(name, [start(range)]),
      ...patch(name, [END]),
      ...patch(range, yield* this.writeFallback()),
    ];
  }

  private *writeFallback(): Routine<Segment[]> {
    if (this.fallbackTask) return [this.fallbackTask];
    const { environment, frame, failure } = this;
    const assets: Segment[] = [];
    if (failure?.isLate && !isInForeignContent(environment, frame))
      for (const asset of this.assets.sort((a, b) => compare(a.position, b.position)))
        if (yield* asset.stands()) assets.push(asset.markup);
    const aside = branchOff(frame, 'aside', this.fallbackPosition, true);
    let segments: Segment[] = [];
    frame.session.step(aside, () => {
      segments = expandIn(aside, resolve(WRITER, this.fallback(failure?.error), environment), environment);
    });
    return [...assets, ...segments];
  }
}

const boundaryOf = (frame: Frame): Boundary | undefined => frame.boundary as Boundary | undefined;

/** The boundaries whose own part holds `frame`, from the nearest outwards. */
export function boundariesOf(frame: Frame): Boundary[] {
  const boundaries: Boundary[] = [];
  for (let at = boundaryOf(frame); at?.frame.track.base === frame.track.base; at = boundaryOf(at.frame))
    boundaries.push(at);
  return boundaries;
}

/** Whether a boundary has thrown away what stands in `frame`. */
export function isDiscarded(frame: Frame): boolean {
  for (let at = boundaryOf(frame); at; at = boundaryOf(at.frame))
    if (at.failure && !(at.failure.isLate && at.frame.track.base === frame.track.base)) return true;
  return false;
}

function isInside(frame: Frame, around: Boundary): boolean {
  let at = boundaryOf(frame);
  while (at && at !== around) at = boundaryOf(at.frame);
  return at === around;
}

/** Finds an undecided boundary that could still discard `frame` without also discarding `other`. */
export const undecidedAround = (frame: Frame, other: Frame): Boundary | undefined =>
  boundariesOf(frame).find((boundary) => !boundary.own.isDone && !isInside(other, boundary));

/** Puts a boundary around `child`. `spare` holds the fallback's children, which are closed if they are not needed. */
export const guard = (fallback: Fallback, child: unknown, spare?: unknown): SafeHtml =>
  feature(WRITER, {
    holds: [child, spare],
    guards: { child, spare, fallback },
    render: (environment, frame) => new Boundary(environment, frame, fallback, spare).begin(child),
  });
