// The value of a `let` that is assigned in branches.

import type { Binding } from '../../../source/scopes.js';
import { endOf, isFunction, type Syntax, type SyntaxOf, startOf } from '../../../source/syntax.js';
import { undecided, type Way, waysThrough } from './branches.js';
import { isAssignedTo } from './changes.js';
import { evaluate, inBranch, type ReadingContext, spend } from './reading.js';
import { NOTHING, UNKNOWN, type Value } from './values.js';

const LEAVES = /^(Break|Continue|Return|Throw)Statement$/;
const BRANCHES = /^(If|Switch)Statement$/;

const encloses = (outer: Syntax, inner: Syntax): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

interface Variable {
  readonly declarator: SyntaxOf<'VariableDeclarator'>;
  /** The block that declares it. */
  readonly block: SyntaxOf<'BlockStatement' | 'Program'>;
  /** Each is a statement of its own, as in `name = value;`. */
  readonly assignments: readonly SyntaxOf<'AssignmentExpression'>[];
}

/** The nodes around `node`, up to but without `block`. */
function ancestorsIn(block: Syntax, node: Syntax, { source }: ReadingContext): Syntax[] {
  const ancestors: Syntax[] = [];
  for (let at = source.scopes.parentOf(node); at && at !== block; at = source.scopes.parentOf(at))
    ancestors.push(at);
  return ancestors;
}

/** Gives `undefined` if it is written to in any other way, or from another function, or never in a branch. */
function variableOf({ declaration, references }: Binding, context: ReadingContext): Variable | undefined {
  const { parentOf } = context.source.scopes;
  if (declaration.type !== 'VariableDeclarator' || declaration.id.type !== 'Identifier') return undefined;
  const statement = parentOf(declaration) as SyntaxOf<'VariableDeclaration'>;
  const block = parentOf(statement) as Syntax;
  if (statement.kind !== 'let' || (block.type !== 'BlockStatement' && block.type !== 'Program'))
    return undefined;
  if (!spend(context, references.length)) return undefined;
  const assignments: SyntaxOf<'AssignmentExpression'>[] = [];
  let isInBranch = false;
  for (const reference of references.filter((each) => isAssignedTo(each, context.source))) {
    const around = ancestorsIn(block, reference, context);
    const [assignment, holder] = around;
    if (assignment?.type !== 'AssignmentExpression' || assignment.operator !== '=') return undefined;
    if (holder?.type !== 'ExpressionStatement' || around.some(isFunction)) return undefined;
    isInBranch ||= around.some(({ type }) => BRANCHES.test(type));
    assignments.push(assignment);
  }
  return isInBranch ? { declarator: declaration, block, assignments } : undefined;
}

/** What the variable may hold after `way`, or at `read` if that stands in it. None means that the code does not get there. */
function valuesAfter(
  way: Way,
  before: readonly Value[],
  variable: Variable,
  read: Syntax,
  context: ReadingContext,
): readonly Value[] {
  const { declarator, assignments } = variable;
  let values = before;
  for (const statement of way) {
    if (!spend(context)) return [UNKNOWN];
    const isLast = encloses(statement, read);
    const assignment = assignments.find((each) => encloses(statement, each) && endOf(each) <= startOf(read));
    if (encloses(statement, declarator))
      values = isLast ? [UNKNOWN] : [declarator.init ? evaluate(declarator.init, context) : NOTHING];
    else if (statement.type === 'ExpressionStatement' && assignment)
      values = [evaluate(assignment.right, context)];
    else if (isLast ? assignments.some((each) => encloses(statement, each)) : assignment) {
      if (statement.type !== 'ExpressionStatement')
        values = valuesThrough(statement, values, variable, read, context);
    } else if (!isLast && LEAVES.test(statement.type))
      // What follows a `break` is not read here, so its value is lost.
      return statement.type === 'BreakStatement' ? [UNKNOWN] : [];
    if (isLast || values.length === 0) break;
  }
  return values;
}

function valuesThrough(
  statement: Syntax,
  before: readonly Value[],
  variable: Variable,
  read: Syntax,
  context: ReadingContext,
): readonly Value[] {
  // A read in the condition comes before every branch.
  const condition =
    'test' in statement ? statement.test : 'discriminant' in statement && statement.discriminant;
  if (BRANCHES.test(statement.type) && condition && encloses(condition, read)) return before;
  const all = waysThrough(statement, context);
  if (!all) return [UNKNOWN];
  const ways = encloses(statement, read) ? all.filter((way) => way.some((one) => encloses(one, read))) : all;
  const inside = all.length > 1 ? inBranch(statement, context) : context;
  return [...new Set(ways.flatMap((way) => valuesAfter(way, before, variable, read, inside)))];
}

/** What a variable that is assigned again holds where `read` names it. */
export function valueAfterAssignments(binding: Binding, read: Syntax, context: ReadingContext): Value {
  const variable = variableOf(binding, context);
  if (!variable) return UNKNOWN;
  const { block, assignments } = variable;
  const functions = ancestorsIn(block, read, context).filter(isFunction);
  // A function may run at any time after it is made, and a declared one is made first of all.
  const mayRunEarly = (made: Syntax): boolean =>
    made.type === 'FunctionDeclaration' || assignments.some((each) => startOf(made) < endOf(each));
  if (functions.slice(-1).some(mayRunEarly)) return UNKNOWN;
  const reads = binding.references.length - assignments.length;
  const there = { ...context, isCautious: true, mayBeLeftOut: reads > 1 };
  const values = valuesAfter(block.body, [UNKNOWN], variable, read, there);
  return values.length > 1 ? undecided(values, there) : (values[0] ?? UNKNOWN);
}
