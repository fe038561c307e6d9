// Whether the array or object in a variable may be changed after it was made. A use that is not listed here as safe may change it.

import type { Project } from '../../../source/project.js';
import { remember } from '../../../source/remember.js';
import { assignedBy, type Binding, targetsOf } from '../../../source/scopes.js';
import type { Source } from '../../../source/source.js';
import { isFunction, isWrapper, nameOf, type Syntax, type SyntaxOf } from '../../../source/syntax.js';
import { changed, type Mutation, mayChange, mentions } from './changed.js';
import { evaluate, following, MAX_DEPTH, type ReadingContext } from './reading.js';
import type { Value } from './values.js';

const WHOLE: Mutation = { path: [] };
const ANY_PART: Mutation = { path: [undefined] };
/** A function returns its own variable. That changes nothing, but the caller may go on to change it. */
const RETURNED: Mutation = { path: [] };
const MAX_PATH = 3;
const MAX_CHANGES = 20;

/** These methods leave an array as it is, though they hand out its items. */
const READING_METHOD =
  /^(at|concat|entries|every|filter|find\w*|flat(Map)?|forEach|includes|(i|lastI)ndexOf|join|keys|map|reduce(Right)?|slice|some|to[A-Z]\w+|values|with)$/;

/** These only look at a value, or show it. */
const READERS =
  /^((Binary|Unary)Expression|(DoWhile|Expression|For|ForIn|If|Switch|While)Statement|SwitchCase|(Ex|Im)port\w+|JSX(Element|Fragment|SpreadChild|SpreadAttribute|MemberExpression|OpeningElement|ClosingElement))$/;

const known = new WeakMap<Project, WeakMap<Binding, readonly Mutation[]>>();

export function isAssignedTo(node: Syntax, { scopes }: Source): boolean {
  let holder = scopes.parentOf(node);
  while (holder && (isWrapper(holder) || /Pattern$|^(Property|RestElement)$/.test(holder.type)))
    holder = scopes.parentOf(holder);
  return holder !== undefined && assignedBy(holder).includes(node);
}

/** The changes of a part, as changes of what holds it under `name`. */
const under = (name: string | undefined, changes: readonly Mutation[]): Mutation[] =>
  changes.map((change) => {
    if (change === RETURNED) return change;
    const path = [name, ...change.path];
    return path.length > MAX_PATH ? { path: path.slice(0, MAX_PATH) } : { ...change, path };
  });

/** Those changes of an object that may reach what it holds under `name`, as changes of that. */
const ofPart = (name: string | undefined, changes: readonly Mutation[]): Mutation[] =>
  changes.flatMap((change) => {
    if (change.path.length === 0) return change === RETURNED ? change : WHOLE;
    const [first, ...path] = change.path;
    return name === undefined || first === undefined || first === name ? { ...change, path } : [];
  });

/** For a value that may be anywhere in another, any change of that other counts as `change`. */
const blurred = (changes: readonly Mutation[], change: Mutation): Mutation[] =>
  changes.map((each) => (each === RETURNED ? each : change));

/** The changes of a value that is bound to `pattern`. */
function changesIn(pattern: Syntax | null | undefined, context: ReadingContext): readonly Mutation[] {
  const ofTargets = (part: Syntax | null | undefined): Mutation[] =>
    targetsOf(part).flatMap((target) => {
      const binding = context.source.scopes.bindingOf(target);
      return binding ? changesOf(binding, context) : WHOLE;
    });
  if (pattern?.type === 'Identifier') return ofTargets(pattern);
  if (pattern?.type === 'AssignmentPattern') return changesIn(pattern.left, context);
  if (pattern?.type !== 'ObjectPattern')
    return blurred(ofTargets(pattern), pattern?.type === 'ArrayPattern' ? ANY_PART : WHOLE);
  return pattern.properties.flatMap((part) =>
    part.type === 'Property'
      ? under(nameOf(part.key, part.computed), changesIn(part.value, context))
      : blurred(ofTargets(part), ANY_PART),
  );
}

/** The changes of the argument at `index`, or `undefined` if the function is not one of the user's. */
function changesInside(
  called: Value,
  index: number,
  { reading }: ReadingContext,
): readonly Mutation[] | undefined {
  if (called.kind !== 'function') return undefined;
  const { params } = called.node;
  if (mentions(called, /\barguments\b/)) return [WHOLE];
  const parameter = params[index] ?? params.find(({ type }) => type === 'RestElement');
  return changesIn(parameter, { reading, source: called.context.source });
}

/** Tags and our own functions change nothing. The user's functions are read, and any other may change what it gets. */
function changesByCall(call: SyntaxOf<'CallExpression'>, argument: Syntax, use: Use): readonly Mutation[] {
  const called = evaluate(call.callee, following(call.callee, use.context));
  if (called.kind === 'tag' || called.kind === 'helper') return [];
  const index = (call.arguments as Syntax[]).indexOf(argument);
  const isAfterSpread = call.arguments.slice(0, index + 1).some(({ type }) => type === 'SpreadElement');
  const changes = (!isAfterSpread && changesInside(called, index, use.context)) || [WHOLE];
  return changes.flatMap((change) => (change === RETURNED ? blurred(changesAt(call, use), WHOLE) : change));
}

/** JSX libraries forbid changing a prop, so only a component that is seen to do so counts. */
function changesByComponent({ name }: SyntaxOf<'JSXAttribute'>, element: Syntax, use: Use): Mutation[] {
  const type = (element as SyntaxOf<'JSXOpeningElement'>).name;
  if (type.type !== 'JSXMemberExpression' && !use.context.source.scopes.bindingOf(type)) return [];
  const changes = changesInside(evaluate(type, following(type, use.context)), 0, use.context) ?? [];
  return changes.flatMap((change) =>
    change.path[0] === nameOf(name) ? { ...change, path: change.path.slice(1) } : [],
  );
}

function changesByMember(member: SyntaxOf<'MemberExpression'>, use: Use): readonly Mutation[] {
  const { source } = use.context;
  if (isAssignedTo(member, source)) return [WHOLE];
  const name = nameOf(member.property, member.computed);
  const parent = source.scopes.parentOf(member);
  if (parent?.type !== 'CallExpression' || parent.callee !== member)
    return under(name, changesAt(member, use));
  if (name === undefined) return [WHOLE];
  return READING_METHOD.test(name) ? [ANY_PART] : [{ path: [], method: name }];
}

/** A function that returns a variable of the code around it hands that to each of its callers. */
function changesByReturn(node: Syntax, use: Use): readonly Mutation[] {
  const { parentOf } = use.context.source.scopes;
  const functionAround = (inner: Syntax): Syntax | undefined => {
    let outer = parentOf(inner);
    while (outer && !isFunction(outer)) outer = parentOf(outer);
    return outer;
  };
  const returning = functionAround(node);
  if (!returning || returning === functionAround(use.binding.declaration)) return [RETURNED];
  return returning.type === 'FunctionDeclaration' ? [WHOLE] : blurred(changesAt(returning, use), WHOLE);
}

/** One use of a variable that is being followed outwards. */
interface Use {
  readonly binding: Binding;
  readonly context: ReadingContext;
}

/** What may be done to the value of `node` by the code around it. */
function changesAt(node: Syntax, use: Use): readonly Mutation[] {
  const { reading, source } = use.context;
  if (reading.depth > MAX_DEPTH) return [WHOLE];
  reading.depth++;
  const changes = changesByParent(node, source.scopes.parentOf(node) as Syntax, use);
  reading.depth--;
  return changes;
}

function changesByParent(node: Syntax, parent: Syntax, use: Use): readonly Mutation[] {
  const outer = use.context.source.scopes.parentOf(parent) as Syntax;
  if (READERS.test(parent.type)) return [];
  if (isWrapper(parent)) return changesAt(parent, use);
  switch (parent.type) {
    case 'AwaitExpression':
    case 'LogicalExpression':
      return changesAt(parent, use);
    case 'ConditionalExpression':
      return parent.test === node ? [] : changesAt(parent, use);
    case 'MemberExpression':
      return parent.object === node ? changesByMember(parent, use) : [];
    case 'ArrayExpression':
      return blurred(changesAt(parent, use), WHOLE);
    case 'Property':
      return parent.value === node ? ofPart(nameOf(parent.key, parent.computed), changesAt(outer, use)) : [];
    case 'SpreadElement':
      return blurred(changesAt(outer.type === 'CallExpression' ? parent : outer, use), ANY_PART);
    case 'ForOfStatement':
      return [ANY_PART];
    case 'VariableDeclarator':
      return changesIn(parent.id, use.context);
    case 'AssignmentPattern':
      return parent.right === node ? changesIn(parent.left, use.context) : [];
    case 'AssignmentExpression':
      return parent.left === node ? [] : [WHOLE];
    case 'CallExpression':
      return parent.callee === node ? [WHOLE] : changesByCall(parent, node, use);
    case 'JSXAttribute':
      return changesByComponent(parent, outer, use);
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
      return changesByReturn(node, use);
    case 'TemplateLiteral':
      return outer.type === 'TaggedTemplateExpression' ? [WHOLE] : [];
    default:
      return [WHOLE];
  }
}

function changesOf(binding: Binding, { reading, source }: ReadingContext): readonly Mutation[] {
  const byBinding = remember(known, reading.project, () => new WeakMap<Binding, readonly Mutation[]>());
  const found = byBinding.get(binding);
  if (found) return found;
  // A variable that leads back to itself adds nothing the second time.
  byBinding.set(binding, []);
  // The steps are counted apart, so that the view that happens to ask first does not pay for them.
  const use = { binding, context: { reading: { ...reading, depth: reading.depth + 1 }, source } };
  const all = new Map<string, Mutation>();
  for (const reference of binding.references)
    for (const change of changesAt(reference, use))
      all.set(change === RETURNED ? '' : JSON.stringify(change), change);
  const changes = all.size > MAX_CHANGES ? summed([...all.values()]) : [...all.values()];
  byBinding.set(binding, changes);
  return changes;
}

/** Keeps only the first name of each path, which bounds the number of changes by that of the names. */
const summed = (changes: readonly Mutation[]): Mutation[] => [
  ...new Map(
    changes.map((change) => {
      const short = change.path.length === 0 ? change : { path: change.path.slice(0, 1) };
      return [short.path.length === 0 ? short : short.path[0], short];
    }),
  ).values(),
];

/** What is still known of the value in a variable, wherever that is read. */
export function afterChanges(value: Value, binding: Binding, context: ReadingContext): Value {
  if (!mayChange(value)) return value;
  return changesOf(binding, context).reduce(
    (rest, change) => (change === RETURNED ? rest : changed(rest, change)),
    value,
  );
}
