// Calls of the user's own functions.

import type { Binding } from '../../../source/scopes.js';
import {
  endOf,
  type FunctionSyntax,
  isFunction,
  type Syntax,
  type SyntaxOf,
  startOf,
  walk,
} from '../../../source/syntax.js';
import { evaluate, follow, inBranch, type ReadingContext, spend } from './reading.js';
import { choice, isTruthy, NOTHING, UNKNOWN, type Value } from './values.js';
import { bindItems } from './variables.js';

const MAX_CASES = 64;

const statementTypes = new WeakMap<Syntax, Set<string>>();

function holds(statement: Syntax, type: 'BreakStatement' | 'ReturnStatement'): boolean {
  if (!statementTypes.has(statement)) {
    const types = new Set<string>();
    walk(statement, true, (node) => {
      types.add(node.type);
      return isFunction(node) || node.type.endsWith('Expression') || node.type === 'JSXElement'
        ? undefined
        : true;
    });
    statementTypes.set(statement, types);
  }
  return statementTypes.get(statement)?.has(type) === true;
}

/** The statements that may run, up to their `break`; `undefined` if one breaks from further in. */
function waysThrough(
  { discriminant, cases }: SyntaxOf<'SwitchStatement'>,
  context: ReadingContext,
): Syntax[][] | undefined {
  const statementsFrom = (index: number): Syntax[] => {
    const all = cases
      .slice(index)
      .flatMap(({ consequent }) => consequent)
      .flatMap((one) => (one.type === 'BlockStatement' ? one.body : [one]));
    const end = all.findIndex(({ type }) => type === 'BreakStatement' || type === 'ReturnStatement');
    return end < 0 ? all : all.slice(0, all[end]?.type === 'BreakStatement' ? end : end + 1);
  };
  if (cases.length > MAX_CASES) return undefined;
  const [given, ...labels] = [discriminant, ...cases.map(({ test }) => test)].map(
    (node) => node && evaluate(node, context),
  );
  const fallback = labels.includes(null) ? labels.indexOf(null) : cases.length;
  let starts = [...new Set([...cases.keys(), fallback])];
  if (given?.kind === 'constant' && labels.every((label) => !label || label.kind === 'constant')) {
    const match = labels.findIndex((label) => label?.kind === 'constant' && label.value === given.value);
    starts = [match < 0 ? fallback : match];
  }
  const ways = starts.map(statementsFrom);
  return ways.flat().some((statement) => holds(statement, 'BreakStatement')) ? undefined : ways;
}

/** Adds what the statements may return to `results`, and says whether they may also run to their end. */
function runs(statements: readonly Syntax[], results: Value[], start: ReadingContext): boolean {
  let context = start;
  const giveUp = (): false => {
    results.splice(0, results.length, UNKNOWN);
    return false;
  };
  for (const statement of statements) {
    if (!spend(context)) return giveUp();
    if (statement.type === 'ThrowStatement') return false;
    if (!holds(statement, 'ReturnStatement')) continue;
    if (statement.type === 'ReturnStatement') {
      results.push(statement.argument ? evaluate(statement.argument, context) : NOTHING);
      return false;
    }
    let ways: (readonly Syntax[])[];
    if (statement.type === 'BlockStatement') ways = [statement.body];
    else if (statement.type === 'IfStatement') {
      const answer = isTruthy(evaluate(statement.test, context));
      ways = [[statement.consequent], statement.alternate ? [statement.alternate] : []];
      if (answer !== undefined) ways.splice(answer ? 1 : 0, 1);
    } else {
      const cases = statement.type === 'SwitchStatement' ? waysThrough(statement, context) : undefined;
      if (!cases) return giveUp();
      ways = cases;
    }
    if (ways.length > 1) {
      if (context.isCautious) return giveUp();
      context = inBranch(statement, context);
    }
    context.reading.depth++;
    const goesOn = ways.map((way) => runs(way, results, context)).includes(true);
    context.reading.depth--;
    if (!goesOn) return false;
  }
  return true;
}

const isGiven = (argument: Value): boolean =>
  argument.kind !== 'record' || argument.isOpen || argument.entries.size > 0;

/** What the function returns, or its promise gives. `home` is where it is written. */
export function callFunction(
  node: FunctionSyntax,
  home: ReadingContext,
  args: readonly Value[],
  site: Syntax,
  caller: ReadingContext,
): Value {
  if (node.generator || !node.body) return UNKNOWN;
  const values = new Map<Binding, Value>();
  const frame = { values, outer: home.frame };
  // A callback that is written in place belongs to the view around it.
  const isInPlace =
    home.use === caller.use &&
    home.source === caller.source &&
    startOf(site) <= startOf(node) &&
    endOf(node) <= endOf(site);
  const { body } = node;
  const run = (context: ReadingContext): Value => {
    bindItems(node.params, args, values, context);
    if (body.type !== 'BlockStatement') return evaluate(body, context);
    const results: Value[] = [];
    if (runs(body.body, results, context)) results.push(NOTHING);
    return choice(results);
  };
  if (isInPlace) return run({ ...home, frame });
  const isCautious =
    caller.isCautious || caller.branchStart !== undefined || home.frame !== undefined || args.some(isGiven);
  return follow(node, site, caller, (context) =>
    run({ ...context, source: home.source, frame, branchStart: undefined, isCautious }),
  );
}
