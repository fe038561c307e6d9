/** A place in document order, which does not depend on timing. */
export interface Position {
  readonly outer?: Position;
  /** A shortcut to an ancestor, so that a common ancestor is found in logarithmic time (Myers' random-access stack). */
  readonly jump?: Position;
  /** How many positions come before it in `outer`. */
  readonly index: number;
  readonly depth: number;
  /** How many positions are directly inside it so far. */
  taken: number;
  /** Caches the path from which ids are made. It is set when first needed. */
  path?: string;
}

/** The next free position inside `outer`. */
export function positionIn(outer: Position): Position {
  const { depth, jump: near = outer } = outer;
  const far = near.jump ?? near;
  const jump = depth - near.depth === near.depth - far.depth ? far : outer;
  return { outer, jump, index: outer.taken++, depth: depth + 1, taken: 0 };
}

/** A place behind `position` and all that is inside it, and before the next position. */
export const justAfter = (position: Position): Position => ({ ...position, index: position.index + 0.5 });

/** Returns the ancestor of `position` at `depth`, or `position` itself if it is no deeper than that. */
function outwards(position: Position, depth: number): Position {
  let at = position;
  while (at.depth > depth) at = (at.jump && at.jump.depth >= depth ? at.jump : at.outer) as Position;
  return at;
}

/** Negative if `one` comes first in the document. */
export function compare(one: Position, other: Position): number {
  let [a, b] = [outwards(one, other.depth), outwards(other, one.depth)];
  if (a === b) return one.depth - other.depth;
  while (a.outer !== b.outer)
    [a, b] = (a.jump === b.jump ? [a.outer, b.outer] : [a.jump, b.jump]) as [Position, Position];
  return a.index - b.index;
}
