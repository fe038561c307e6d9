// Where an expression is read, and the limits that keep reading linear in the size of the source.

import type { Project } from '../../../source/project.js';
import type { Binding } from '../../../source/scopes.js';
import type { Source } from '../../../source/source.js';
import { type Syntax, startOf } from '../../../source/syntax.js';
import { choice, type Origin, UNKNOWN, type Value } from './values.js';

/** Following one call or variable takes at most this many steps, however far it leads. */
const STEPS_FOR_A_USE = 5000;
const MAX_USES = 40;
export const MAX_DEPTH = 200;

/** The arguments of one call. */
export interface Activation {
  readonly values: ReadonlyMap<Binding, Value>;
  readonly outer: Activation | undefined;
}

/** The reading of one view. */
export interface Reading {
  readonly project: Project;
  readonly evaluate: (node: Syntax, context: ReadingContext) => Value;
  depth: number;
  steps: number;
}

export interface ReadingContext {
  readonly reading: Reading;
  readonly source: Source;
  readonly frame?: Activation | undefined;
  /** The call or variable that is being followed. */
  readonly use?: Origin | undefined;
  readonly budget?: { readonly lastStep: number; readonly uses: number } | undefined;
  /** Where the innermost branch starts that may not be taken. */
  readonly branchStart?: number | undefined;
  /** A condition here may hang together with the place of use, so a branch counts only if it is sure to be taken. */
  readonly isCautious?: boolean | undefined;
}

export const evaluate = (node: Syntax, context: ReadingContext): Value =>
  context.reading.evaluate(node, context);

export const originOf = (node: Syntax, { source, use }: ReadingContext): Origin => ({ source, node, use });

/** Counts work, and says whether there is room for it. */
export function spend({ reading, budget }: ReadingContext, steps = 1): boolean {
  reading.steps += steps;
  return (
    reading.depth < MAX_DEPTH && (!budget || (reading.steps <= budget.lastStep && budget.uses <= MAX_USES))
  );
}

/** For what a call or variable at `site` leads to. */
export function following(site: Syntax, context: ReadingContext): ReadingContext {
  const { lastStep = context.reading.steps + STEPS_FOR_A_USE, uses = 0 } = context.budget ?? {};
  const { reading, source, frame, branchStart, isCautious } = context;
  // This runs for each identifier, and a spread is several times slower.
  return {
    reading,
    source,
    frame,
    branchStart,
    isCautious,
    use: originOf(site, context),
    budget: { lastStep, uses: uses + 1 },
  };
}

export const inBranch = (start: Syntax, context: ReadingContext): ReadingContext => ({
  ...context,
  branchStart: startOf(start),
});

/** The value of a condition that cannot be decided. */
export const undecided = (context: ReadingContext, options: () => Value[]): Value =>
  context.isCautious ? UNKNOWN : choice(options());
