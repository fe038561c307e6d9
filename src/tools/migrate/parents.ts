// What a component does that its children could notice. Hono runs a parent first, and then the children that it writes.

import type { FunctionValue, Value } from '../check/source/follow/values.js';
import { isComponentUse } from '../check/source/packages/uses.js';
import { assignedBy, type Binding } from '../source/scopes.js';
import type { Source } from '../source/source.js';
import {
  endOf,
  findNode,
  isFunction,
  isWithin,
  nameOf,
  type Syntax,
  startOf,
  unwrap,
  walk,
} from '../source/syntax.js';
import { resultsOf } from './views.js';

export interface Trait {
  readonly kind: 'effect' | 'condition';
  readonly source: Source;
  readonly node: Syntax;
}

type ValueIn = (node: Syntax, source: Source) => Value;

const MAX_DEPTH = 5;

/** The `a` of `a.b.c()`. */
function rootOf(node: Syntax): Syntax {
  const inner = unwrap(node);
  if (inner.type === 'MemberExpression') return rootOf(inner.object);
  return inner.type === 'CallExpression'
    ? rootOf(inner.callee)
    : inner.type === 'AwaitExpression'
      ? rootOf(inner.argument)
      : inner;
}

/** Whether the variable holds something that the function has made itself. */
function isOwn(node: Syntax, { node: owner, context: { source } }: FunctionValue): boolean {
  const root = rootOf(node);
  const binding = source.scopes.bindingOf(root);
  if (!binding || !isWithin(binding.declaration, owner)) return false;
  if (root === unwrap(node)) return true;
  const init = binding.declaration.type === 'VariableDeclarator' ? binding.declaration.init : undefined;
  if (!init) return !binding.isParameter;
  const made = unwrap(init);
  const isCopy =
    made.type === 'CallExpression' &&
    /\.(map|filter|slice|split|concat|from|to[A-Z]\w*)$/.test(
      source.text.slice(startOf(made.callee), endOf(made.callee)),
    );
  return isCopy || /^(Array|Object|New)Expression$/.test(made.type);
}

/** Where the function changes something outside itself, or may throw to keep its children from running. */
function effectOf(component: FunctionValue, valueIn: ValueIn, depth = 0): Trait | undefined {
  const { source } = component.context;
  let found: Trait | undefined;
  walk(component.node, true, (node, _, parent) => {
    // A handler is not run on the server.
    if (found || (isFunction(node) && parent?.type === 'JSXExpressionContainer')) return undefined;
    const here: Trait = { kind: 'effect', source, node };
    if (assignedBy(node).some((target) => !isOwn(target, component))) found = here;
    if (node.type === 'ThrowStatement' && depth === 0) found = { ...here, kind: 'condition' };
    if (node.type !== 'CallExpression' || found) return true;
    const callee = valueIn(node.callee, source);
    const member =
      node.callee.type === 'MemberExpression'
        ? (nameOf(node.callee.property, node.callee.computed) ?? '')
        : '';
    const around =
      parent && /^(Await|Unary|Chain|Logical)Expression$/.test(parent.type)
        ? source.scopes.parentOf(parent)
        : parent;
    const isForItsEffect =
      around?.type === 'ExpressionStatement' || /^(run|enterWith|set[A-Z]?\w*)$/.test(member);
    if (callee.kind === 'function' && depth < MAX_DEPTH && !isWithin(callee.node, component.node)) {
      const inner = effectOf(callee, valueIn, depth + 1);
      const throws =
        around?.type === 'ExpressionStatement' &&
        depth === 0 &&
        findNode(callee.node, ({ type }) => type === 'ThrowStatement');
      if (inner || throws) found = { ...here, kind: inner?.kind ?? 'condition' };
    } else if (isForItsEffect && callee.kind !== 'function' && member !== 'forEach')
      if (nameOf(rootOf(node.callee)) !== 'console' && !(member && isOwn(node.callee, component)))
        found = here;
    return true;
  });
  return found;
}

/** The expressions through which the function reads its prop `name`. One may also stand for all the props. */
export function readsOf({ node, context: { source } }: FunctionValue, name: string): Syntax[] {
  const { bindingOf, parentOf } = source.scopes;
  const usesOf = (binding: Binding | undefined): Syntax[] => binding?.references ?? [];
  const inPattern = (pattern: Syntax | undefined): Syntax[] => {
    if (pattern?.type === 'AssignmentPattern') return inPattern(pattern.left);
    if (pattern?.type === 'Identifier') return usesOf(bindingOf(pattern)).flatMap(ofAllProps);
    if (pattern?.type !== 'ObjectPattern') return [];
    const own = pattern.properties.find(
      (each) => each.type === 'Property' && nameOf(each.key, each.computed) === name,
    );
    if (own?.type === 'Property')
      return usesOf(bindingOf(own.value.type === 'AssignmentPattern' ? own.value.left : own.value));
    return inPattern(pattern.properties.find((each) => each.type === 'RestElement')?.argument);
  };
  const ofAllProps = (use: Syntax): Syntax[] => {
    const parent = parentOf(use);
    if (parent?.type === 'MemberExpression')
      return nameOf(parent.property, parent.computed) === name ? [parent] : [];
    return parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern'
      ? inPattern(parent.id)
      : [use];
  };
  return inPattern(node.params[0]);
}

/** Whether every way through the expression writes one of `reads`. */
function alwaysWrites(node: Syntax, reads: readonly Syntax[], source: Source, depth = 0): boolean {
  const inner = unwrap(node);
  const within = (part: Syntax | null | undefined): boolean =>
    !!part && depth < 200 && alwaysWrites(part, reads, source, depth + 1);
  if (reads.includes(inner)) return true;
  switch (inner.type) {
    case 'ConditionalExpression':
      return within(inner.consequent) && (within(inner.alternate) || reads.includes(unwrap(inner.test)));
    case 'LogicalExpression':
      // `children && <div>{children}</div>` leaves out only what is empty.
      return inner.operator === '&&'
        ? reads.includes(unwrap(inner.left)) && within(inner.right)
        : within(inner.left);
    case 'Identifier': {
      const { declaration, isReassigned } = source.scopes.bindingOf(inner) ?? {};
      return declaration?.type === 'VariableDeclarator' && !isReassigned && within(declaration.init);
    }
    case 'JSXElement':
      return [...inner.children, ...inner.openingElement.attributes].some(within);
    case 'JSXFragment':
      return inner.children.some(within);
    case 'JSXAttribute':
      return within(inner.value);
    case 'JSXSpreadAttribute':
    case 'SpreadElement':
    case 'AwaitExpression':
      return within(inner.argument);
    case 'ArrayExpression':
      return inner.elements.some(within);
    case 'CallExpression':
      return inner.arguments.some(within);
    case 'TaggedTemplateExpression':
      return inner.quasi.expressions.some(within);
    default:
      return false;
  }
}

/** The component that `read` is handed to, and the prop that it becomes there. */
function* receiversOf(
  read: Syntax,
  name: string,
  { node: owner, context: { source } }: FunctionValue,
): Generator<[Syntax, string]> {
  let prop = 'children';
  for (let at: Syntax | undefined = read; at && at !== owner; at = source.scopes.parentOf(at)) {
    if (at.type === 'JSXAttribute') prop = nameOf(at.name) ?? '';
    if (at.type === 'JSXSpreadAttribute') prop = name;
    if (at.type !== 'JSXElement') continue;
    if (isComponentUse(at)) yield [at.openingElement.name, prop];
    prop = 'children';
  }
}

/** Why it matters that the views in the prop `name` now run before the component, if it does. */
export function traitOf(
  component: FunctionValue,
  name: string,
  valueIn: ValueIn,
  depth = 0,
): Trait | undefined {
  const { source } = component.context;
  const effect = effectOf(component, valueIn);
  if (effect) return effect;
  const reads = readsOf(component, name);
  const { body } = component.node;
  const returns: Syntax[] = [];
  if (body?.type === 'BlockStatement')
    walk(body, true, (node) => {
      if (node.type === 'ReturnStatement' && !node.argument) returns.push(node);
      return isFunction(node) ? undefined : true;
    });
  const mayFallOff =
    body?.type === 'BlockStatement' &&
    body.body.at(-1)?.type === 'IfStatement' &&
    !(body.body.at(-1) as { alternate?: unknown }).alternate;
  const without =
    returns[0] ??
    resultsOf(component.node).find((result) => !alwaysWrites(result, reads, source)) ??
    (mayFallOff ? body : undefined);
  if (without) return { kind: 'condition', source, node: without };
  for (const read of depth < MAX_DEPTH ? reads : [])
    for (const [receiver, prop] of receiversOf(read, name, component)) {
      const inner = valueIn(receiver, source);
      const trait = inner.kind === 'function' ? traitOf(inner, prop, valueIn, depth + 1) : undefined;
      if (trait) return trait;
    }
  return undefined;
}
