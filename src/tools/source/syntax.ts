// The syntax trees that the reader takes: the ESTree of oxc-parser, espree or typescript-eslint.

import type * as ESTree from 'oxc-parser';

export type Syntax = ESTree.Node;
export type SyntaxOf<Type extends string> = Syntax & { type: Type };
export type FunctionSyntax = ESTree.Function | ESTree.ArrowFunctionExpression;

// A linter's nodes have `range`. We parse without it, which saves an array for each node.
export const startOf = (node: Syntax): number => (node.range ? node.range[0] : node.start);
export const endOf = (node: Syntax): number => (node.range ? node.range[1] : node.end);

export const isWithin = (node: Syntax, outer: Syntax): boolean =>
  startOf(node) >= startOf(outer) && endOf(node) <= endOf(outer);

export const isFunction = (node: Syntax): node is FunctionSyntax =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionExpression' ||
  node.type === 'FunctionDeclaration';

const WRAPPERS = new Set([
  'ChainExpression',
  'JSXExpressionContainer',
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** Whether the node's value is that of its `expression`. */
export const isWrapper = (node: Syntax): boolean => WRAPPERS.has(node.type);

export function unwrap(node: Syntax): Syntax {
  let inner = node;
  while (isWrapper(inner)) inner = (inner as { expression: Syntax }).expression;
  return inner;
}

/** The name of a property, import or export, where it is spelt out. */
export function nameOf(key: Syntax, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return !isComputed && (key.type === 'Identifier' || key.type === 'JSXIdentifier') ? key.name : undefined;
}

/** Whether a property may hold code that runs. Types do not, nor does what linters add to a node. */
function holdsCode(key: string): boolean {
  switch (key) {
    case 'parent':
    case 'range':
    case 'loc':
    case 'tokens':
    case 'comments':
    case 'typeAnnotation':
    case 'typeArguments':
    case 'typeParameters':
    case 'returnType':
      return false;
    default:
      return true;
  }
}

const holdsCodeOrTypes = (key: string): boolean => key !== 'parent' && key !== 'range';

/** Puts the children on a stack, with the first on top. This runs for every node, so it makes no array of its own. */
function pushChildren(node: Syntax, stack: Syntax[], withTypes: boolean): void {
  let low = stack.length;
  for (const key in node) {
    const value = node[key as keyof Syntax] as unknown as Syntax | (Syntax | null)[] | null;
    if (typeof value !== 'object' || value === null) continue;
    if (!(withTypes ? holdsCodeOrTypes(key) : holdsCode(key))) continue;
    if (Array.isArray(value)) {
      for (const child of value) if (child?.type) stack.push(child);
    } else if (value.type) stack.push(value);
  }
  for (let high = stack.length - 1; low < high; low++, high--) {
    const child = stack[low] as Syntax;
    stack[low] = stack[high] as Syntax;
    stack[high] = child;
  }
}

/**
 * Visits parents before their children, at any depth, and leaves out types. `visit` gets the state that it returned for
 * the parent, and then the parent. If it returns `undefined`, the node's children are skipped.
 */
export function walk<State>(
  root: Syntax,
  state: State,
  visit: (node: Syntax, state: State, parent: Syntax | undefined) => State | undefined,
  withTypes = false,
): void {
  const nodes = [root];
  const states = [state];
  const parents: (Syntax | undefined)[] = [undefined];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const inner = visit(node, states.pop() as State, parents.pop());
    if (inner === undefined) continue;
    pushChildren(node, nodes, withTypes);
    while (states.length < nodes.length) {
      states.push(inner);
      parents.push(node);
    }
  }
}

/** Visits every node, those of types too, and parents before their children. */
export function walkWithTypes(root: Syntax, visit: (node: Syntax, parent: Syntax | undefined) => void): void {
  const visitAll = (node: Syntax, _: true, parent: Syntax | undefined): true => {
    visit(node, parent);
    return true;
  };
  walk(root, true, visitAll, true);
}

/** The first node that passes `test`. */
export function findNode(root: Syntax, test: (node: Syntax) => unknown): Syntax | undefined {
  let found: Syntax | undefined;
  walk(root, true, (node) => {
    if (!found && test(node)) found = node;
    return found ? undefined : true;
  });
  return found;
}
