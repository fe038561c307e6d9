// Operators and template literals.

import { nameOf, type Syntax, type SyntaxOf, unwrap } from '../../../source/syntax.js';
import { undecided } from './branches.js';
import { evaluate, inBranch, originOf, type ReadingContext } from './reading.js';
import { madeOf } from './strings.js';
import {
  constant,
  isTruthy,
  NOTHING,
  passes,
  possibleValues,
  stringIn,
  UNKNOWN,
  type Value,
} from './values.js';

const MAX_STRING_LENGTH = 100_000;

const isPresent = (value: unknown): boolean => value !== null && value !== undefined;

export function valueOfConditional(
  { test, consequent, alternate }: SyntaxOf<'ConditionalExpression'>,
  context: ReadingContext,
): Value {
  const answer = isTruthy(evaluate(test, context));
  if (answer !== undefined) return evaluate(answer ? consequent : alternate, context);
  return undecided(
    [consequent, alternate].map((way) => evaluate(way, inBranch(way, context))),
    context,
  );
}

/** What `left && …` gives where `left` is falsy. That writes nothing, unless it is a count. */
function whenFalsy(left: Syntax, context: ReadingContext): Value {
  const isCount = (node: Syntax): boolean =>
    node.type === 'MemberExpression' && nameOf(node.property, node.computed) === 'length';
  let rest = unwrap(left);
  while (rest.type === 'LogicalExpression' && rest.operator === '&&' && !isCount(unwrap(rest.right)))
    rest = unwrap(rest.left);
  const count = rest.type === 'LogicalExpression' ? unwrap(rest.right) : rest;
  return isCount(count)
    ? {
        kind: 'constant',
        value: undefined,
        suspicion: { rule: 'stray-zero', origin: originOf(count, context) },
      }
    : NOTHING;
}

export function valueOfLogical(
  { operator, left, right }: SyntaxOf<'LogicalExpression'>,
  context: ReadingContext,
): Value {
  const first = evaluate(left, context);
  const stays = (value: Value): boolean | undefined => {
    const answer = passes(value, operator === '??' ? isPresent : Boolean);
    return operator === '&&' && answer !== undefined ? !answer : answer;
  };
  if (stays(first) !== undefined) return stays(first) ? first : evaluate(right, context);
  return undecided(
    [
      ...(operator === '&&'
        ? [whenFalsy(left, context)]
        : possibleValues(first).filter((option) => stays(option) !== false)),
      evaluate(right, inBranch(right, context)),
    ],
    context,
  );
}

/** The string that results from joining the parts. */
function joined(parts: readonly Value[], node: Syntax, context: ReadingContext): Value {
  const origin = originOf(node, context);
  if (parts.every((part) => part.kind === 'constant')) {
    const text = parts.map(({ value }) => String(value)).join('');
    if (text.length <= MAX_STRING_LENGTH) return constant(text, origin);
  }
  const hasWords = parts.some((part) => part.kind === 'text' || stringIn(part)?.trim());
  return madeOf(parts, node, context, hasWords ? { kind: 'text', origin } : UNKNOWN);
}

export function valueOfTemplate(node: SyntaxOf<'TemplateLiteral'>, context: ReadingContext): Value {
  const parts = node.quasis.flatMap(({ value }, index) => {
    const expression = node.expressions[index];
    return expression ? [constant(value.cooked), evaluate(expression, context)] : constant(value.cooked);
  });
  return joined(parts, node, context);
}

export function valueOfBinary(node: SyntaxOf<'BinaryExpression'>, context: ReadingContext): Value {
  const { operator } = node;
  if (!/^(\+|[=!]==?|[<>]=?)$/.test(operator)) return UNKNOWN;
  const sides = [evaluate(node.left, context), evaluate(node.right, context)];
  if (operator === '+' && sides.some((side) => side.kind === 'text' || stringIn(side) !== undefined))
    return joined(sides, node, context);
  if (!sides.every((side) => side.kind === 'constant'))
    return operator === '+' ? madeOf(sides, node, context) : UNKNOWN;
  const [left, right] = sides.map(({ value }) => value);
  if (/^[=!]=/.test(operator)) {
    const isLoose = operator.length === 2;
    if (isLoose && isPresent(left) && isPresent(right) && typeof left !== typeof right) return UNKNOWN;
    const isSame = left === right || (isLoose && !isPresent(left) && !isPresent(right));
    return constant(isSame === operator.startsWith('='));
  }
  if (typeof left !== 'number' || typeof right !== 'number') return UNKNOWN;
  if (operator === '+') return constant(left + right, originOf(node, context));
  return constant(left === right ? operator.endsWith('=') : left < right === operator.startsWith('<'));
}

/** A function is left open, since `memo` and its like give an object that is read as the function. */
function typeNameOf(value: Value): Value {
  if (value.kind === 'constant') return constant(typeof value.value);
  if (value.kind === 'text') return constant('string');
  const isObject =
    value.kind === 'record' ||
    value.kind === 'list' ||
    (value.kind === 'element' && !value.library?.escapesOnlyWith);
  return isObject ? constant('object') : UNKNOWN;
}

export function valueOfUnary(node: SyntaxOf<'UnaryExpression'>, context: ReadingContext): Value {
  if (node.operator === 'void') return NOTHING;
  const operand = evaluate(node.argument, context);
  if (node.operator === '!') return isTruthy(operand) === undefined ? UNKNOWN : constant(!isTruthy(operand));
  if (node.operator === 'typeof') return typeNameOf(operand);
  if (operand.kind !== 'constant') return UNKNOWN;
  return node.operator === '-' && typeof operand.value === 'number'
    ? constant(-operand.value, originOf(node, context))
    : UNKNOWN;
}
