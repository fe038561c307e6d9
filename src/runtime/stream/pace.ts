// An async iterable whose items are always ready runs on microtasks alone. Two things keep it from taking over the
// process: the event loop gets regular turns, and `Suspense` reads only so far ahead of the client.

import type { Segment } from '../core/values/parts.js';

/** What an item counts for beyond its markup, so that empty and deferred items add up too. */
const WEIGHT_OF_AN_ITEM = 64;

/** How much weight a stream writes before the event loop gets a turn. */
const WEIGHT_PER_TURN = 65_536;

/** How much weight the child of one `Suspense` may hold. A longer child is sent as the client reads it. */
export const MOST_HELD = 262_144;

/** The size of an item, which is roughly the length of its markup. */
export function weightOf(segments: readonly Segment[]): number {
  let weight = WEIGHT_OF_AN_ITEM;
  for (const segment of segments) if (typeof segment === 'string') weight += segment.length;
  return weight;
}

/** Runs a job once other events have had their turn. The timer is taken now, so that a test's fake timers cannot stop a stream. */
const afterTurn: (job: () => void) => unknown = /* @__PURE__ */ (() => {
  const timers = globalThis as { setImmediate?: typeof afterTurn; setTimeout: typeof afterTurn };
  return timers.setImmediate ?? timers.setTimeout;
})();

/** Tells one stream when to give the event loop a turn. */
export class Turns {
  /** The weight of the items that were written since the last turn. */
  weight = 0;

  get isDue(): boolean {
    return this.weight >= WEIGHT_PER_TURN;
  }

  take(): Promise<void> {
    return new Promise((resume) =>
      afterTurn(() => {
        this.weight = 0;
        resume();
      }),
    );
  }
}
