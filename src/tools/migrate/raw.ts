// What the source has marked as raw. Nothing else is ever taken on trust.

import { stringLiteral } from '../source/print.js';
import { type Syntax, type SyntaxOf, unwrap } from '../source/syntax.js';
import type { Rewrite } from './rewrite.js';

const DOCTYPE = /^\s*<!doctype html>\s*$/i;

export const isDoctype = (text: string | undefined): boolean => DOCTYPE.test(text ?? '');

/** The argument of Hono's `raw`, or a template of its `html` that has no data. */
export function rawContentOf(rewrite: Rewrite, node: Syntax): [content: Syntax, name: Syntax] | undefined {
  if (
    node.type === 'CallExpression' &&
    node.arguments.length === 1 &&
    /^hono\/(utils\/)?html raw$/.test(rewrite.libraryName(node.callee) ?? '')
  )
    return [node.arguments[0] as Syntax, node.callee];
  if (
    node.type === 'TaggedTemplateExpression' &&
    node.quasi.expressions.length === 0 &&
    isHonoTemplate(rewrite, node)
  )
    return [node.quasi, node.tag];
  return undefined;
}

export const isHonoTemplate = (rewrite: Rewrite, node: Syntax): boolean =>
  node.type === 'TaggedTemplateExpression' && rewrite.libraryName(node.tag) === 'hono/html html';

/** The code for markup that is marked as raw. */
export function trustedMarkup(rewrite: Rewrite, content: Syntax): () => string {
  if (isDoctype(rewrite.literal(content))) {
    const doctype = rewrite.imports.use('doctype');
    return () => `${doctype}()`;
  }
  const unsafeHtml = rewrite.imports.use('unsafeHtml');
  return () => `${unsafeHtml}(${rewrite.asArgument(content)})`;
}

/** What stands in one of Hono's templates, or goes straight to `c.html`, is still Hono's to write. */
function staysWithHono(rewrite: Rewrite, node: Syntax): boolean {
  const { parentOf } = rewrite.source.scopes;
  const parent = parentOf(node);
  if (parent?.type === 'CallExpression' && /\.html$/.test(rewrite.spelling(parent.callee))) return true;
  for (let outer = parent; outer && !outer.type.startsWith('JSX'); outer = parentOf(outer))
    if (isHonoTemplate(rewrite, outer)) return true;
  return false;
}

export function rewriteRaw(
  rewrite: Rewrite,
  node: SyntaxOf<'CallExpression' | 'TaggedTemplateExpression'>,
): void {
  const [content, name] = rawContentOf(rewrite, node) ?? [];
  if (content && name) {
    if (staysWithHono(rewrite, node)) return;
    rewrite.settleName(name);
    rewrite.replace(node, trustedMarkup(rewrite, content));
  } else if (isHonoTemplate(rewrite, node))
    rewrite.note(
      node,
      "Hono's html template does not mix with tagwright's views: each escapes or refuses the other. Write it as JSX. To keep it, put each view into it as raw(await renderAsync(view)), and use its result as unsafeHtml(String(await result))",
    );
}

/** The expression in `{{ __html: expression }}`. */
export function innerHtmlOf({ value }: SyntaxOf<'JSXAttribute'>): Syntax | undefined {
  const object = value && unwrap(value);
  const [property, ...others] = object?.type === 'ObjectExpression' ? object.properties : [];
  if (property?.type !== 'Property' || property.computed || others.length > 0) return undefined;
  const key =
    property.key.type === 'Literal' ? property.key.value : 'name' in property.key && property.key.name;
  return key === '__html' ? property.value : undefined;
}

export const trustedLiteral = (rewrite: Rewrite, text: string): string =>
  isDoctype(text)
    ? `${rewrite.imports.use('doctype')}()`
    : `${rewrite.imports.use('unsafeHtml')}(${stringLiteral(text)})`;
