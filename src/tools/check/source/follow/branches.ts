// Conditions: which branches may run, and what is known of a value that depends on them.

import { writesNothing } from '../../../../runtime/core/values/flatten.js';
import { remember } from '../../../source/remember.js';
import { isFunction, type Syntax, type SyntaxOf, walk } from '../../../source/syntax.js';
import { evaluate, type ReadingContext } from './reading.js';
import { choice, distinct, isTruthy, oneOf, possibleValues, UNKNOWN, type Value } from './values.js';

const MAX_CASES = 64;

const statementTypes = new WeakMap<Syntax, Set<string>>();

/** Whether the statement has one of this type in it. Those in nested functions do not count. */
export function holds(statement: Syntax, type: 'BreakStatement' | 'ReturnStatement'): boolean {
  if (statement.type === 'VariableDeclaration' || statement.type === 'ExpressionStatement') return false;
  if (statement.type === type) return true;
  return remember(statementTypes, statement, () => {
    const types = new Set<string>();
    walk(statement, true, (node) => {
      types.add(node.type);
      return isFunction(node) || node.type.endsWith('Expression') || node.type === 'JSXElement'
        ? undefined
        : true;
    });
    return types;
  }).has(type);
}

/** The statements of one branch. */
export type Way = readonly Syntax[];

/** Each way ends at its `break`. A `break` further in, as inside an `if`, is not followed. */
function waysThroughSwitch(
  { discriminant, cases }: SyntaxOf<'SwitchStatement'>,
  context: ReadingContext,
): Way[] | undefined {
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

/** The ways that may be taken through a block, an `if` or a `switch`. Any other statement, such as a loop, gives `undefined`. */
export function waysThrough(statement: Syntax, context: ReadingContext): Way[] | undefined {
  if (statement.type === 'BlockStatement') return [statement.body];
  if (statement.type === 'SwitchStatement') return waysThroughSwitch(statement, context);
  if (statement.type !== 'IfStatement') return undefined;
  const [yes, no] = [[statement.consequent], statement.alternate ? [statement.alternate] : []];
  const answer = isTruthy(evaluate(statement.test, context));
  return answer === undefined ? [yes, no] : [answer ? yes : no];
}

const MAX_EMPTY_DEPTH = 8;

/** Whether the value is sure to put nothing on the page. */
export function isEmpty(value: Value, depth = 0): boolean {
  if (value.kind === 'constant') return value.value === '' || writesNothing(value.value);
  if (depth > MAX_EMPTY_DEPTH) return false;
  if (value.kind === 'fragment') return isEmpty(value.content, depth + 1);
  return (
    value.kind === 'list' && value.items.length < 3 && value.items.every((item) => isEmpty(item, depth + 1))
  );
}

const isView = ({ kind }: Value): boolean => kind === 'element' || kind === 'fragment' || kind === 'list';

/**
 * The value of a condition that cannot be decided, from those of its branches. A cautious reading blames one branch only
 * if the others write nothing. Otherwise it keeps them as alternatives, which are reported if all of them are wrong.
 */
export function undecided(branches: readonly Value[], context: ReadingContext): Value {
  if (!context.isCautious) return choice(branches);
  const values = distinct(branches, possibleValues);
  const filled = values.filter((value) => !isEmpty(value));
  if (context.mayBeLeftOut && filled.length < values.length) return UNKNOWN;
  return filled.length === 1 && filled.every(isView) ? choice(values) : oneOf(values);
}
