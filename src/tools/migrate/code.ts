// Handlers and scripts, which tagwright takes only as `js` or `json`.

import { optionsOf, plainValue } from '../check/source/follow/values.js';
import { scriptValue } from '../convert/attributes.js';
import { isFunction, nameOf, type Syntax, unwrap } from '../source/syntax.js';
import { escapedBy } from './escapes.js';
import { rawContentOf } from './raw.js';
import type { Rewrite } from './rewrite.js';

export const literalCode = (rewrite: Rewrite, code: string): string =>
  scriptValue(code).code(rewrite.imports).replace(/\r?\n/g, rewrite.edits.lineEnd);

/** The argument of a plain `JSON.stringify`. */
function dataOf(node: Syntax): Syntax | undefined {
  const isStringify =
    node.type === 'CallExpression' &&
    node.arguments.length === 1 &&
    node.arguments[0]?.type !== 'SpreadElement' &&
    node.callee.type === 'MemberExpression' &&
    `${nameOf(node.callee.object)}.${nameOf(node.callee.property)}` === 'JSON.stringify';
  return isStringify ? node.arguments[0] : undefined;
}

/** The code for an expression that is a literal, JSON or marked as raw; `undefined` for any other. */
export function asCode(rewrite: Rewrite, node: Syntax, isRaw: boolean): (() => string) | undefined {
  const literal = rewrite.literal(node);
  if (literal !== undefined) {
    const code = literalCode(rewrite, literal);
    return () => code;
  }
  const [content, name] = rawContentOf(rewrite, node) ?? [];
  if (content && name) {
    rewrite.settleName(name);
    rewrite.settled.add(node);
    return asCode(rewrite, content, true);
  }
  const [escaped, escaper] = escapedBy(rewrite, node) ?? [];
  const unescaped = escaped && escaper && asCode(rewrite, escaped, false);
  if (unescaped) {
    rewrite.settleName(escaper);
    return unescaped;
  }
  const data = dataOf(node);
  if (!data && !isRaw) return undefined;
  if (data && !plainValue(rewrite.valueOf(data)))
    rewrite.note(
      node,
      'This becomes json(), which throws on what JSON cannot hold, such as NaN, a Set or undefined',
    );
  const wrapper = rewrite.imports.use(data ? 'json' : 'unsafeJs');
  return () => `${wrapper}(${rewrite.asArgument(data ?? node)})`;
}

/** The expressions that a value may be, through conditions. */
export function branchesOf(node: Syntax): Syntax[] {
  const inner = unwrap(node);
  if (inner.type === 'ConditionalExpression') return [inner.consequent, inner.alternate].flatMap(branchesOf);
  if (inner.type !== 'LogicalExpression') return inner.type === 'JSXEmptyExpression' ? [] : [inner];
  return (inner.operator === '&&' ? [inner.right] : [inner.left, inner.right]).flatMap(branchesOf);
}

/** Rewrites each branch that it can, and notes the rest at `place`. */
export function rewriteCode(rewrite: Rewrite, value: Syntax, place: Syntax, what: string): void {
  for (const branch of branchesOf(value)) {
    const code = asCode(rewrite, branch, false);
    const needsNothing = optionsOf(rewrite.valueOf(branch)).every(
      (option) => option.kind === 'code' || (option.kind === 'constant' && !option.value),
    );
    if (code) rewrite.replace(branch, code);
    else if (isFunction(branch) || rewrite.valueOf(branch).kind === 'function')
      rewrite.note(
        place,
        `${what} is a function, which no server sends to the browser. Remove it, or write its code as js\`…\``,
      );
    else if (!needsNothing)
      rewrite.note(
        place,
        `${what} has data spliced into its code, or comes from elsewhere, and a string there throws. Write it as ${/vals|headers/.test(what) ? 'json({ name: value })' : `js\`f(\${value})\`, with no quotes around the value and no JSON.stringify. For a value inside a string, pass the whole string, as in \${'/items/' + id}`}`,
      );
  }
}
