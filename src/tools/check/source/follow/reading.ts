// Where an expression is read, and the limits that keep reading linear in the size of the source.

import type { Project } from '../../../source/project.js';
import type { Binding } from '../../../source/scopes.js';
import type { Source } from '../../../source/source.js';
import { type Syntax, startOf } from '../../../source/syntax.js';
import { type Origin, repeated, UNKNOWN, type Value } from './values.js';

/** Following one call or variable takes at most this many steps, however far it leads. */
const STEPS_FOR_A_USE = 5000;
/** When the uses of one thing in a file have taken this many steps, each further use is followed only a little way. */
const STEPS_FOR_ALL_USES = 50_000;
const STEPS_FOR_A_LATE_USE = 60;
const MAX_USES = 40;
export const MAX_DEPTH = 200;

/** The arguments of one call, by their parameters. For a class, the instance, by the body of the class. */
export interface Activation {
  readonly values: ReadonlyMap<Binding | Syntax, Value>;
  readonly outer: Activation | undefined;
}

/** The reading of one view. */
export interface Reading {
  readonly project: Project;
  readonly evaluate: (node: Syntax, context: ReadingContext) => Value;
  /** The steps that the uses of each variable or function have taken in this file. */
  readonly spent: Map<unknown, number>;
  /** Called with the value of each piece of JSX in the view, so that uses of components can be counted. */
  readonly noteJsx?: (node: Syntax, written: Value) => void;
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
  /** The start of the innermost branch around this code, if it is not sure to be taken. */
  readonly branchStart?: number | undefined;
  /** Whoever uses this code may know how its conditions turn out, so one wrong branch is not yet a fault. */
  readonly isCautious?: boolean | undefined;
  /** This is read for a variable that several branches use. So at this use, it may always hold nothing. */
  readonly mayBeLeftOut?: boolean | undefined;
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

/** The context for reading the function or variable that is used at `site`. */
export function following(site: Syntax, context: ReadingContext, steps = STEPS_FOR_A_USE): ReadingContext {
  const { lastStep = context.reading.steps + steps, uses = 0 } = context.budget ?? {};
  const { reading, source, frame, branchStart, isCautious, mayBeLeftOut } = context;
  // This runs for each identifier, and a spread is several times slower.
  return {
    reading,
    source,
    frame,
    branchStart,
    isCautious,
    mayBeLeftOut,
    use: originOf(site, context),
    budget: { lastStep, uses: uses + 1 },
  };
}

/** Reads one use of a function or variable. Once the uses of `subject` have cost too much, further ones get few steps. */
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
  const values: Value[] = [];
  for (const node of nodes) {
    if (!spend(context, 0)) return [...values, repeated(UNKNOWN)];
    const found = read(node);
    if ('kind' in found) values.push(found);
    else for (const value of found) values.push(value);
  }
  return values;
}

export function inBranch(start: Syntax, context: ReadingContext): ReadingContext {
  const { reading, source, frame, isCautious, mayBeLeftOut, use, budget } = context;
  return { reading, source, frame, branchStart: startOf(start), isCautious, mayBeLeftOut, use, budget };
}

/** What a parameter holds in the calls that are being read, or the `this` of a class body. */
export function valueInFrames(key: Binding | Syntax, context: ReadingContext): Value | undefined {
  let { frame } = context;
  while (frame && !frame.values.has(key)) frame = frame.outer;
  return frame?.values.get(key);
}

export const isGlobal = (node: Syntax | undefined, name: string, { scopes }: Source): boolean =>
  node?.type === 'Identifier' && node.name === name && !scopes.bindingOf(node);
