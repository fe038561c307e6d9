// Which expressions give a view, and where a view is used as a string.

import { optionsOf, type Value } from '../check/source/follow/values.js';
import { isFunction, nameOf, type Syntax, unwrap, walk } from '../source/syntax.js';
import { isDeclaredView } from './annotations.js';
import { branchesOf } from './code.js';
import type { Rewrite } from './rewrite.js';

export const isView = (value: Value): boolean =>
  optionsOf(value).some(
    (option) =>
      option.kind === 'element' ||
      option.kind === 'fragment' ||
      (option.kind === 'list' && option.items.some(isView)) ||
      (option.kind === 'repeated' && isView(option.item)),
  );

export const isJsx = ({ type }: Syntax): boolean => type === 'JSXElement' || type === 'JSXFragment';

export function resultsOf({ body }: { body: Syntax | null }): Syntax[] {
  if (body?.type !== 'BlockStatement') return body ? [body] : [];
  const results: Syntax[] = [];
  walk(body, true, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);
    return isFunction(node) ? undefined : true;
  });
  return results;
}

export function givesView(rewrite: Rewrite, node: Syntax): boolean {
  if (node.type === 'AwaitExpression') return givesView(rewrite, unwrap(node.argument));
  if (isJsx(node) || isView(rewrite.valueOf(node)) || isDeclaredView(rewrite.source, node)) return true;
  const callee = node.type === 'CallExpression' ? rewrite.valueOf(node.callee) : undefined;
  return callee?.kind === 'function' && resultsOf(callee.node).flatMap(branchesOf).some(isJsx);
}

/** The operands that the node takes for strings. */
function stringsIn(rewrite: Rewrite, node: Syntax): readonly Syntax[] {
  if (node.type === 'TemplateLiteral')
    return rewrite.source.scopes.parentOf(node)?.type === 'TaggedTemplateExpression' ? [] : node.expressions;
  if (node.type === 'BinaryExpression' || node.type === 'AssignmentExpression')
    return /^\+=?$/.test(node.operator) ? [node.left, node.right] : [];
  if (node.type === 'MemberExpression')
    return /^(toString|join|replace(All)?|trim\w*|split|startsWith|match)$/.test(
      nameOf(node.property, node.computed) ?? '',
    )
      ? [node.object]
      : [];
  const takesString =
    (node.type === 'CallExpression' || node.type === 'NewExpression') &&
    (/^(String|Response)$|\.(send|end|write|body|text)$/.test(rewrite.spelling(node.callee)) ||
      (!rewrite.settled.has(node.callee) && /(^|\.)html$/.test(rewrite.spelling(node.callee))));
  return takesString ? node.arguments.slice(0, 1) : [];
}

export function noteViewsAsStrings(rewrite: Rewrite, node: Syntax): void {
  for (const operand of rewrite.library ? stringsIn(rewrite, node) : [])
    if (operand.type !== 'BinaryExpression' && givesView(rewrite, unwrap(operand)))
      rewrite.note(
        operand,
        'This view becomes a string, which throws if a part of it is async, and is escaped if it goes back into a view. Keep it a view, or write await renderAsync(view)',
      );
}
