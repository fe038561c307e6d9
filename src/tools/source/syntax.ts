// The ESTree that the reader takes: that of oxc-parser, espree or typescript-eslint, with `range` on each node.

import type * as ESTree from 'oxc-parser';

export type Syntax = ESTree.Node;
export type SyntaxOf<Type extends string> = Syntax & { type: Type };
export type FunctionSyntax = ESTree.Function | ESTree.ArrowFunctionExpression;

export const startOf = (node: Syntax): number => (node.range as [number, number])[0];
export const endOf = (node: Syntax): number => (node.range as [number, number])[1];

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

/** What linters add to a node, and types, which hold no values. */
const PASSED_OVER = /^(parent|tokens|comments|loc|range|type(Annotation|Arguments|Parameters)|returnType)$/;

function childrenOf(node: Syntax, passedOver = PASSED_OVER): Syntax[] {
  const children: Syntax[] = [];
  for (const key in node) {
    const value = node[key as keyof Syntax] as unknown;
    if (typeof value !== 'object' || passedOver.test(key)) continue;
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type) children.push(child);
  }
  return children;
}

/**
 * Visits parents before their children, at any depth. `visit` gets the state that it gave for the parent, and gives
 * `undefined` to pass over the children.
 */
export function walk<State>(
  root: Syntax,
  state: State,
  visit: (node: Syntax, state: State) => State | undefined,
): void {
  const waiting: [Syntax, State][] = [[root, state]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const inner = visit(...next);
    if (inner !== undefined) for (const child of childrenOf(next[0]).reverse()) waiting.push([child, inner]);
  }
}

/** Visits every node, those of types too, and parents before their children. */
export function walkWithTypes(root: Syntax, visit: (node: Syntax, parent: Syntax | undefined) => void): void {
  const waiting: [Syntax, Syntax | undefined][] = [[root, undefined]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    visit(...next);
    for (const child of childrenOf(next[0], /^(parent|range)$/).reverse()) waiting.push([child, next[0]]);
  }
}
