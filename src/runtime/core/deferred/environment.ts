import type { Environment } from '../values/parts.js';

/**
 * Copies `outer` and applies `changes`. The keys are listed for speed: a render makes many copies, and V8 takes ten
 * times as long to spread objects whose shapes vary.
 */
export const derive = <Given extends Environment>(outer: Given, changes: Partial<Given>): Given =>
  Object.assign(
    {
      renderer: outer.renderer,
      write: outer.write,
      writer: outer.writer,
      ancestry: outer.ancestry,
      body: outer.body,
      contexts: outer.contexts,
      depth: outer.depth,
      refused: outer.refused,
      refusal: outer.refusal,
      tally: outer.tally,
      cleared: outer.cleared,
      spot: outer.spot,
      app: outer.app,
    } satisfies Record<keyof Environment, unknown>,
    changes,
  ) as Given;
