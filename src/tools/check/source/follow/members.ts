// The parts that are put on a component, as in `Card.Body = …` and `Object.assign(Card, { Body })`.

import { remember } from '../../../source/remember.js';
import type { Binding } from '../../../source/scopes.js';
import type { Source } from '../../../source/source.js';
import { isWrapper, nameOf, type Syntax, type SyntaxOf, unwrap } from '../../../source/syntax.js';
import { evaluate, isGlobal, type ReadingContext } from './reading.js';
import { isCallable } from './tags.js';
import {
  entryIn,
  itemAt,
  itemsFrom,
  joinRecords,
  type Members,
  recordOf,
  UNKNOWN,
  type Value,
} from './values.js';

/** Gives a component more members. Any other value stays as it is. */
function withMembers(value: Value, members: Members): Value {
  if (
    value.kind !== 'function' &&
    value.kind !== 'helper' &&
    value.kind !== 'tag' &&
    value.kind !== 'unknown'
  )
    return value;
  const partOf: Members = (name, context) => {
    const member = members(name, context);
    // The value may be a plain object, whose data changes over time. The parts of a component stay.
    return !member || isCallable(member) || member.members || name === 'defaultProps' ? member : UNKNOWN;
  };
  return { ...value, members: (name, context) => partOf(name, context) ?? value.members?.(name, context) };
}

export const isObjectAssign = (callee: Syntax, source: Source): boolean =>
  callee.type === 'MemberExpression' &&
  nameOf(callee.property, callee.computed) === 'assign' &&
  isGlobal(callee.object, 'Object', source);

/** What `Object.assign` gives for these arguments. */
export function assigned(args: readonly Value[]): Value {
  const target = itemAt(args, 0);
  if (target.kind === 'record') return joinRecords(args.map(recordOf));
  const added = joinRecords(itemsFrom(args, 1).map(recordOf));
  if (target.kind === 'list' || target.kind === 'choice') return UNKNOWN;
  return withMembers(target, (name) =>
    added.isOpen || added.entries.has(name) ? entryIn(added, name) : undefined,
  );
}

/** Code that adds to the value of a variable. */
interface Addition {
  /** Missing for `Object.assign`, which may add any name. */
  readonly name?: string | undefined;
  readonly node: SyntaxOf<'AssignmentExpression' | 'CallExpression'>;
  /** It is a statement in the block that declares the variable, so it always runs. */
  readonly isSure: boolean;
}

function additionAt(reference: Syntax, block: Syntax | undefined, source: Source): Addition | undefined {
  const { parentOf } = source.scopes;
  let parent = parentOf(reference) as Syntax;
  while (isWrapper(parent)) parent = parentOf(parent) as Syntax;
  const isSure = (node: Syntax): boolean => {
    const statement = parentOf(node);
    return statement?.type === 'ExpressionStatement' && parentOf(statement) === block;
  };
  if (parent.type === 'CallExpression')
    return isObjectAssign(parent.callee, source) && unwrap(parent.arguments[0] as Syntax) === reference
      ? { node: parent, isSure: isSure(parent) }
      : undefined;
  if (parent.type !== 'MemberExpression' || unwrap(parent.object) !== reference) return undefined;
  const node = parentOf(parent);
  const name = nameOf(parent.property, parent.computed);
  return node?.type === 'AssignmentExpression' && node.left === parent && name !== undefined
    ? { name, node, isSure: node.operator === '=' && isSure(node) }
    : undefined;
}

const known = new WeakMap<Binding, readonly Addition[]>();

function additionsTo(binding: Binding, source: Source): readonly Addition[] {
  return remember(known, binding, () => {
    let block = source.scopes.parentOf(binding.declaration);
    while (block && block.type !== 'BlockStatement' && block.type !== 'Program')
      block = source.scopes.parentOf(block);
    const all = binding.references.flatMap((reference) => additionAt(reference, block, source) ?? []);
    // Nearly every component has this one, and no view needs it.
    return all.filter(({ name }) => name !== 'displayName');
  });
}

/** The value of a variable, with the members that statements add to it. A member that is set twice, or only sometimes, is unknown. */
export function withAddedMembers(value: Value, binding: Binding, home: ReadingContext): Value {
  const additions = binding.isParameter ? [] : additionsTo(binding, home.source);
  if (additions.length === 0) return value;
  return withMembers(value, (name, caller) => {
    const context = { ...home, use: caller.use, budget: caller.budget };
    const values = additions.flatMap(({ name: own, node, isSure }) => {
      if (node.type === 'AssignmentExpression')
        return own !== name ? [] : isSure ? evaluate(node.right, context) : UNKNOWN;
      const added = joinRecords(node.arguments.slice(1).map((each) => recordOf(evaluate(each, context))));
      return !added.isOpen && !added.entries.has(name) ? [] : isSure ? entryIn(added, name) : UNKNOWN;
    });
    return values.length > 1 ? UNKNOWN : values[0];
  });
}
