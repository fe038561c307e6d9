// Calls of the user's own functions.

import type { Binding } from '../../../source/scopes.js';
import { endOf, type FunctionSyntax, type Syntax, startOf } from '../../../source/syntax.js';
import { holds, undecided, waysThrough } from './branches.js';
import { evaluate, follow, inBranch, type ReadingContext, spend } from './reading.js';
import { NOTHING, UNKNOWN, type Value } from './values.js';
import { bindItems } from './variables.js';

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
    const ways = waysThrough(statement, context);
    if (!ways) return giveUp();
    if (ways.length > 1) context = inBranch(statement, context);
    context.reading.depth++;
    const goesOn = ways.map((way) => runs(way, results, context)).includes(true);
    context.reading.depth--;
    if (!goesOn) return false;
  }
  return true;
}

const isGiven = (argument: Value): boolean =>
  argument.kind !== 'record' || argument.isOpen || argument.entries.size > 0;

/** What the function returns, or for an async one what its promise gives. `home` is the context in which it is written. */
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
    return results.length > 1 ? undecided(results, context) : (results[0] ?? UNKNOWN);
  };
  if (isInPlace) return run({ ...home, frame });
  const isCautious =
    caller.isCautious || caller.branchStart !== undefined || home.frame !== undefined || args.some(isGiven);
  return follow(node, site, caller, (context) =>
    run({ ...context, source: home.source, frame, branchStart: undefined, isCautious, mayBeLeftOut: false }),
  );
}
