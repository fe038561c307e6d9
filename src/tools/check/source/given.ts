// Elements that are handed to a component, which may add attributes and content to them.

import type { Source } from '../../source/source.js';
import { isWrapper, nameOf, type Syntax, type SyntaxOf } from '../../source/syntax.js';
import { list, UNKNOWN, type Value } from './follow/values.js';

/** These pass a value on as it is, or within a larger one. */
const CARRIERS = /^((Array|Conditional|Logical|Object)Expression|Property)$/;

const hasAsChild = ({ openingElement }: SyntaxOf<'JSXElement'>): boolean =>
  openingElement.attributes.some((each) => each.type === 'JSXAttribute' && nameOf(each.name) === 'asChild');

function isCloned({ callee, arguments: [first] }: SyntaxOf<'CallExpression'>, node: Syntax): boolean {
  return (
    first === node && nameOf(callee.type === 'MemberExpression' ? callee.property : callee) === 'cloneElement'
  );
}

/** Whether the node is given as a prop, as the child of `asChild`, or to `cloneElement`. One variable may stand between. */
export function isHandedOver(node: Syntax, source: Source, followsVariables = true): boolean {
  const { parentOf, bindingOf } = source.scopes;
  let [inner, parent] = [node, parentOf(node)];
  while (parent && (isWrapper(parent) || CARRIERS.test(parent.type)))
    [inner, parent] = [parent, parentOf(parent)];
  if (parent?.type === 'JSXAttribute') return nameOf(parent.name) !== 'children';
  if (parent?.type === 'JSXSpreadAttribute') return true;
  if (parent?.type === 'JSXElement') return hasAsChild(parent);
  if (parent?.type === 'CallExpression') return isCloned(parent, inner);
  if (parent?.type !== 'VariableDeclarator' || !followsVariables) return false;
  return bindingOf(parent.id)?.references.some((each) => isHandedOver(each, source, false)) === true;
}

const MAX_DEPTH = 50;

/** The view with room for more attributes and content in its outermost elements. */
export function leftToComplete(view: Value, depth = 0): Value {
  if (depth > MAX_DEPTH) return UNKNOWN;
  const open = (inner: Value): Value => leftToComplete(inner, depth + 1);
  if (view.kind === 'fragment') return { ...view, content: open(view.content) };
  if (view.kind === 'choice') return { ...view, options: view.options.map(open) };
  // Only a single element can be completed.
  if (view.kind === 'list') return view.items.length === 1 ? { ...view, items: view.items.map(open) } : view;
  if (view.kind === 'unknown' && view.oneOf) return { ...view, oneOf: view.oneOf.map(open) };
  if (view.kind !== 'element') return view;
  return {
    ...view,
    attributes: { ...view.attributes, isOpen: true },
    content: list([view.content, UNKNOWN]),
  };
}
