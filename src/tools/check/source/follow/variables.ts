// The values of variables, imports and properties.

import { exportsOf } from '../../../source/exports.js';
import { libraryOf } from '../../../source/jsx-libraries.js';
import { entryOf, exportedTag, type Import, importOf } from '../../../source/references.js';
import type { Binding } from '../../../source/scopes.js';
import type { Source } from '../../../source/source.js';
import { isFunction, nameOf, type Syntax, startOf } from '../../../source/syntax.js';
import { describedExport, memberOf } from '../packages/components.js';
import { valueAfterAssignments } from './assignments.js';
import { afterChanges } from './changes.js';
import { foreignHelperNamed } from './foreign-helpers.js';
import { helperNamed } from './helpers.js';
import { withAddedMembers } from './members.js';
import { evaluate, follow, type ReadingContext, spend, valueInFrames } from './reading.js';
import {
  constant,
  entryIn,
  itemAt,
  itemsFrom,
  itemsOf,
  list,
  NOTHING,
  passes,
  repeated,
  UNKNOWN,
  type Value,
  without,
} from './values.js';

/**
 * The value of an export, or `undefined` if the module is not seen to have it. `isSure` is false behind an `export *`,
 * where the name may come from another module.
 */
function exported(
  from: Source,
  { specifier, name }: Import,
  context: ReadingContext,
  seen = new Set<Source>(),
  isSure = true,
): Value | undefined {
  if (name === undefined) return { kind: 'module', from, specifier };
  const entry = entryOf(specifier);
  if (entry) {
    const tag = exportedTag(entry, name);
    return tag ? { kind: 'tag', ...tag } : helperNamed(entry, name);
  }
  const described = describedExport({ from, specifier, name }, context.reading.project, isSure);
  if (described) return described;
  // `React.memo` comes through the default export.
  if (libraryOf(specifier))
    return name === 'default' ? { kind: 'module', from, specifier } : foreignHelperNamed(name);
  const source = context.reading.project.imported(from, specifier);
  if (!source && isSure && !specifier.startsWith('.'))
    return { kind: 'unknown', hiddenBy: { from, specifier, name } };
  if (!source || seen.has(source)) return undefined;
  seen.add(source);
  const { byName, passedOn } = exportsOf(source);
  const found = byName.get(name);
  if (!found) {
    for (const other of name === 'default' ? [] : passedOn) {
      const value = exported(
        source,
        { specifier: other, name },
        context,
        seen,
        isSure && passedOn.length === 1,
      );
      if (value) return value;
    }
    return undefined;
  }
  if ('specifier' in found) return exported(source, found, context, seen) ?? UNKNOWN;
  const there = { ...context, source, frame: undefined, branchStart: undefined, isCautious: true };
  return 'binding' in found ? valueOfBinding(found.binding, there) : evaluate(found.expression, there);
}

export function propertyOf(owner: Value, name: string | undefined, context: ReadingContext): Value {
  if (name === undefined) return UNKNOWN;
  if (owner.members) return owner.members(name, context) ?? UNKNOWN;
  if (owner.kind === 'module') return exported(owner.from, { ...owner, name }, context) ?? UNKNOWN;
  if (owner.kind === 'record') return entryIn(owner, name);
  if (owner.kind === 'unknown' && owner.hiddenBy)
    return memberOf(owner.hiddenBy, name, context.reading.project);
  if (owner.kind !== 'list') return UNKNOWN;
  if (/^\d+$/.test(name)) return itemAt(owner.items, Number(name));
  return name === 'length' && owner.items.every(({ kind }) => kind !== 'repeated')
    ? constant(owner.items.length)
    : UNKNOWN;
}

/** Destructures `value` into `values`. */
export function bind(
  pattern: Syntax | null,
  value: Value,
  values: Map<Binding, Value>,
  context: ReadingContext,
): void {
  if (!pattern || (pattern.type !== 'Identifier' && !spend(context))) return;
  if (pattern.type === 'Identifier') values.set(context.source.scopes.bindingOf(pattern) as Binding, value);
  else if (pattern.type === 'AssignmentPattern') {
    const isGiven = passes(value, (given) => given !== undefined);
    bind(
      pattern.left,
      isGiven ? value : isGiven === false ? evaluate(pattern.right, context) : UNKNOWN,
      values,
      context,
    );
  } else if (pattern.type === 'ArrayPattern') bindItems(pattern.elements, itemsOf(value), values, context);
  else if (pattern.type === 'ObjectPattern') {
    const taken: (string | undefined)[] = [];
    for (const part of pattern.properties) {
      if (part.type === 'Property') {
        taken.push(nameOf(part.key, part.computed));
        bind(part.value, propertyOf(value, taken.at(-1), context), values, context);
      } else if (value.kind === 'record' && !taken.includes(undefined))
        bind(part.argument, without(value, taken as string[]), values, context);
      else bind(part.argument, UNKNOWN, values, context);
    }
  }
}

export function bindItems(
  patterns: readonly (Syntax | null)[],
  items: readonly Value[],
  values: Map<Binding, Value>,
  context: ReadingContext,
): void {
  for (const [index, pattern] of patterns.entries()) {
    if (pattern?.type === 'RestElement')
      bind(pattern.argument, list(itemsFrom(items, index)), values, context);
    else bind(pattern, itemAt(items, index), values, context);
  }
}

/** Another module may add to an array or object that is exported. */
function opened(value: Value, binding: Binding, { source }: ReadingContext): Value {
  if ((value.kind !== 'list' && value.kind !== 'record') || !exportsOf(source).bindings.has(binding))
    return value;
  return value.kind === 'list' ? list([...value.items, repeated(UNKNOWN)]) : { ...value, isOpen: true };
}

function initialValue(binding: Binding, context: ReadingContext): Value {
  const { declaration } = binding;
  if (binding.isParameter) return valueInFrames(binding, context) ?? UNKNOWN;
  const imported = importOf(context.source, binding);
  if (imported) return exported(context.source, imported, context) ?? UNKNOWN;
  if (isFunction(declaration) || /^Class/.test(declaration.type)) return evaluate(declaration, context);
  if (declaration.type !== 'VariableDeclarator' || !declaration.init) return UNKNOWN;
  // In `const x = c ? a : b; c ? f(x) : g(x)`, only one of `a` and `b` reaches `f`.
  const isMadeBeforeBranch =
    context.branchStart !== undefined &&
    (startOf(declaration) < context.branchStart ||
      context.source.scopes.topLevel.get(binding.name) === binding);
  const there = isMadeBeforeBranch
    ? { ...context, isCautious: true, mayBeLeftOut: binding.references.length > 1 }
    : context;
  const values = new Map<Binding, Value>();
  bind(declaration.id, evaluate(declaration.init, there), values, there);
  return opened(values.get(binding) ?? UNKNOWN, binding, context);
}

/** `read` is the identifier that uses the variable. It is missing for an export. */
function valueOfBinding(binding: Binding, context: ReadingContext, read?: Syntax): Value {
  if (!spend(context)) return UNKNOWN;
  context.reading.depth++;
  const made = binding.isReassigned
    ? read && valueAfterAssignments(binding, read, context)
    : withAddedMembers(initialValue(binding, context), binding, context);
  const value = afterChanges(made ?? UNKNOWN, binding, context);
  context.reading.depth--;
  return value;
}

export function valueOfIdentifier(identifier: Syntax & { name: string }, context: ReadingContext): Value {
  const binding = context.source.scopes.bindingOf(identifier);
  if (binding)
    return follow(binding, identifier, context, (there) => valueOfBinding(binding, there, identifier));
  return identifier.name === 'undefined' ? NOTHING : UNKNOWN;
}
