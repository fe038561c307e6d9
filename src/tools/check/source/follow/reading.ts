// Where an expression is read, and the limits that keep reading linear in the size of the source.

import type { Project } from '../../../source/project.js';
import type { Binding } from '../../../source/scopes.js';
import type { Source } from '../../../source/source.js';
import { type Syntax, startOf } from '../../../source/syntax.js';
import { choice, type Origin, repeated, UNKNOWN, type Value } from './values.js';

/** Following one call or variable takes at most this many steps, however far it leads. */
const STEPS_FOR_A_USE = 5000;
/** When the uses of one thing in a file have taken this many steps, each further use is followed only a little way. */
const STEPS_FOR_ALL_USES = 50_000;
const STEPS_FOR_A_LATE_USE = 60;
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
  /** The steps that the uses of each variable or function have taken in this file. */
  readonly spent: Map<unknown, number>;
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
export function following(site: Syntax, context: ReadingContext, steps = STEPS_FOR_A_USE): ReadingContext {
  const { lastStep = context.reading.steps + steps, uses = 0 } = context.budget ?? {};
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

/** What `read` makes of one use of `subject`. Many uses of a large one must not each cost its whole size. */
export function follow(
  subject: unknown,
  site: Syntax,
  context: ReadingContext,
  read: (context: ReadingContext) => Value,
): Value {
  const { reading } = context;
  if (context.budget) return read(following(site, context));
  const [spent, before] = [reading.spent.get(subject) ?? 0, reading.steps];
  const value = read(
    following(site, context, spent < STEPS_FOR_ALL_USES ? STEPS_FOR_A_USE : STEPS_FOR_A_LATE_USE),
  );
  reading.spent.set(subject, spent + reading.steps - before);
  return value;
}

/** What `read` gives for each node. Where the steps run out, the rest is unknown. */
export function readEach<Node>(
  nodes: readonly Node[],
  context: ReadingContext,
  read: (node: Node) => Value | readonly Value[],
): Value[] {
  const values: (Value | readonly Value[])[] = [];
  for (const node of nodes) {
    if (!spend(context, 0)) return [...values.flat(), repeated(UNKNOWN)];
    values.push(read(node));
  }
  return values.flat();
}

export const inBranch = (start: Syntax, context: ReadingContext): ReadingContext => ({
  ...context,
  branchStart: startOf(start),
});

/** The value of a condition that cannot be decided. */
export const undecided = (context: ReadingContext, options: () => Value[]): Value =>
  context.isCautious ? UNKNOWN : choice(options());
