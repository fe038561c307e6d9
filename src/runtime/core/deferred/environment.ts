import type { Environment } from '../values/parts.js';

/** `outer` with `changes`. A render makes many, and V8 takes ten times as long for a spread of objects whose shapes vary. */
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
