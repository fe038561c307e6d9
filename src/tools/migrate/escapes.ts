// Kita's functions for escaping. tagwright escapes each text itself, so they would do it a second time.

import { type Syntax, unwrap } from '../source/syntax.js';
import type { Rewrite } from './rewrite.js';

/** The text that the expression escapes, and the name of the function that it does so with. */
export function escapedBy(rewrite: Rewrite, node: Syntax): [text: Syntax, name: Syntax] | undefined {
  const [text, name] =
    node.type === 'TaggedTemplateExpression'
      ? [node.quasi, node.tag]
      : node.type === 'CallExpression' && node.arguments.length === 1
        ? [node.arguments[0], node.callee]
        : [];
  const isEscaper = name && /^kita (escapeHtml|escape|e)$/.test(rewrite.libraryName(name) ?? '');
  return isEscaper && text && text.type !== 'SpreadElement' ? [text, name] : undefined;
}

/** Returns whether `node` was such a call. */
export function removeEscaping(rewrite: Rewrite, node: Syntax): boolean {
  const [text, name] = escapedBy(rewrite, node) ?? [];
  if (!text || !name) return false;
  if (!rewrite.settled.has(name)) rewrite.unwrapTo(node, text);
  rewrite.settleName(name);
  return true;
}

/** A browser decodes all of an attribute's value, so the calls can go from each part of it. */
export function removeEscapingIn(rewrite: Rewrite, value: Syntax): void {
  const node = unwrap(value);
  if (removeEscaping(rewrite, node)) return;
  const parts: readonly (Syntax | null)[] =
    node.type === 'TemplateLiteral'
      ? node.expressions
      : node.type === 'ConditionalExpression'
        ? [node.consequent, node.alternate]
        : node.type === 'LogicalExpression' || (node.type === 'BinaryExpression' && node.operator === '+')
          ? [node.left, node.right]
          : node.type === 'ArrayExpression'
            ? node.elements
            : node.type === 'ObjectExpression'
              ? node.properties.map((each) => (each.type === 'Property' ? each.value : null))
              : [];
  for (const part of parts) if (part) removeEscapingIn(rewrite, part);
}
