import { buildSpec, type Kept } from '../generate.js';
import type { Spec } from '../model.js';
import type { Sources } from '../read/sources.js';
import { outputChanges } from './output-changes.js';
import { summarise } from './summary.js';
import { missing } from './widen.js';

/** The entries of `widened` that `plain` lacks or has otherwise. */
function differing<T>(widened: Record<string, T>, plain: Record<string, T>): Record<string, T> {
  return Object.fromEntries(
    Object.entries(widened).filter(([name, entry]) => JSON.stringify(entry) !== JSON.stringify(plain[name])),
  );
}

/**
 * Moves from the snapshot `previous` to `sources`. With the returned `kept`, the generator gives the returned `spec`. The update
 * is stopped if it changes what programs write, unless `acceptsOutput`.
 */
export function updateSpec(
  previous: Spec,
  previouslyKept: Kept,
  sources: Sources,
  acceptsOutput = false,
): { spec: Spec; kept: Kept; summary: string; isStopped: boolean } {
  const plain = buildSpec(sources).spec;
  const { spec: widened, held, idleOverrides } = buildSpec(sources, previous);
  const kept: Kept = {
    held,
    groups: differing(widened.groups, plain.groups),
    categories: differing(widened.categories, plain.categories),
    marks: differing(widened.marks, plain.marks),
    elements: differing(widened.elements, plain.elements),
  };
  const { spec } = buildSpec(sources, kept);
  const news = {
    removed: missing(previouslyKept.held.removed, held.removed),
    tightened: missing(previouslyKept.held.tightened, held.tightened),
    experimental: missing(previouslyKept.held.experimental, held.experimental),
  };
  const output = outputChanges(previous, spec);
  const isStopped = output.length > 0 && !acceptsOutput;
  return {
    spec,
    kept,
    isStopped,
    summary: summarise(previous, spec, { held: news, idleOverrides, output, isStopped }),
  };
}
