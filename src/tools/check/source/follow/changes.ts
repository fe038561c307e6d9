// Whether the array or object in a variable may be changed after it was made.

import type { Project } from '../../../source/project.js';
import { assignedBy, type Binding, targetsOf } from '../../../source/scopes.js';
import type { Source } from '../../../source/source.js';
import { isWrapper, nameOf, type Syntax } from '../../../source/syntax.js';
import { evaluate, following, MAX_DEPTH, type ReadingContext } from './reading.js';
import { optionsOf, UNKNOWN, type Value } from './values.js';

const CHANGING_METHOD = /^(copyWithin|fill|forEach|pop|push|reverse|shift|sort|splice|unshift)$/;
/** Stands for the whole value among the names of its properties. */
const WHOLE = Symbol('whole');
type Part = string | typeof WHOLE;

const known = new WeakMap<Project, WeakMap<Binding, Set<Part>>>();

const bindsChanged = (pattern: Syntax | undefined, context: ReadingContext): boolean =>
  targetsOf(pattern).some((target) => {
    const binding = context.source.scopes.bindingOf(target);
    return !binding || changedParts(binding, context).size > 0;
  });

/** Our own functions change nothing, the user's are read, and any other may. */
function callChanges(callee: Syntax, index: number, context: ReadingContext): boolean {
  const called = evaluate(callee, following(callee, context));
  if (called.kind !== 'function') return called.kind !== 'tag' && called.kind !== 'helper';
  const { params } = called.node;
  return bindsChanged(params[Math.min(index, params.length - 1)], {
    reading: context.reading,
    source: called.context.source,
  });
}

function isAssignedTo(member: Syntax, { scopes }: Source): boolean {
  let holder = scopes.parentOf(member);
  while (holder && /Pattern$|^(Property|RestElement)$/.test(holder.type)) holder = scopes.parentOf(holder);
  return holder !== undefined && assignedBy(holder).includes(member);
}

/** The part of the value that one use of the variable may change. */
function partChangedAt(reference: Syntax, context: ReadingContext): Part | undefined {
  const { parentOf } = context.source.scopes;
  const path: (string | undefined)[] = [];
  let [node, parent] = [reference, parentOf(reference) as Syntax];
  while (isWrapper(parent) || (parent.type === 'MemberExpression' && parent.object === node)) {
    if (parent.type === 'MemberExpression') path.push(nameOf(parent.property, parent.computed));
    [node, parent] = [parent, parentOf(parent) as Syntax];
  }
  const part = path[0] ?? WHOLE;
  const holder = path.length > 1 ? part : WHOLE;
  if (parent.type === 'CallExpression' && parent.callee === node)
    return CHANGING_METHOD.test(path.at(-1) ?? '') ? holder : undefined;
  if (path.length > 0 && isAssignedTo(node, context.source)) return holder;
  const isChanged =
    parent.type === 'CallExpression' || parent.type === 'NewExpression'
      ? callChanges(parent.callee, (parent.arguments as Syntax[]).indexOf(node), context)
      : parent.type === 'VariableDeclarator'
        ? parent.id.type === 'Identifier' && bindsChanged(parent.id, context)
        : parent.type === 'AssignmentExpression' || parent.type === 'ForOfStatement';
  return isChanged ? part : undefined;
}

function changedParts(binding: Binding, { reading, source }: ReadingContext): ReadonlySet<Part> {
  if (!known.has(reading.project)) known.set(reading.project, new WeakMap());
  const byBinding = known.get(reading.project) as WeakMap<Binding, Set<Part>>;
  const parts = byBinding.get(binding) ?? new Set();
  if (byBinding.has(binding)) return parts;
  byBinding.set(binding, parts);
  // A reading of its own, so that the view that happens to ask first does not pay for it.
  const context = { reading: { ...reading, depth: reading.depth + 1 }, source };
  if (context.reading.depth > MAX_DEPTH) return parts.add(WHOLE);
  for (const reference of binding.references) {
    const part = partChangedAt(reference, context);
    if (part !== undefined) parts.add(part);
  }
  return parts;
}

const canChange = (value: Value): boolean =>
  optionsOf(value).some(({ kind }) => kind === 'list' || kind === 'record');

/** What is still known of the value in a variable, wherever that is read. */
export function afterChanges(value: Value, binding: Binding, context: ReadingContext): Value {
  if (!canChange(value)) return value;
  const parts = changedParts(binding, context);
  if (parts.size === 0) return value;
  if (parts.has(WHOLE) || value.kind !== 'record') return UNKNOWN;
  const entries = new Map(value.entries);
  for (const [name, entry] of entries)
    if (parts.has(name) && canChange(entry.value)) entries.set(name, { ...entry, value: UNKNOWN });
  return { ...value, entries };
}
