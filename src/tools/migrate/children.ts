// The children of an element, a component or a fragment.

import { stringIn, type Value } from '../check/source/follow/values.js';
import { decodeJsxText } from '../source/jsx-text.js';
import type { Syntax, SyntaxOf } from '../source/syntax.js';
import { branchesOf, literalCode, rewriteCode } from './code.js';
import { isDoctype, rawContentOf } from './raw.js';
import { type Rewrite, spanOf } from './rewrite.js';
import { isView, resultsOf } from './views.js';

type Parent = SyntaxOf<'JSXElement' | 'JSXFragment'>;

const MARKUP = /<[a-z!/]|&(\w+|#\w+);/i;
/** Children are looked at where they are given. The rest are numbers. */
const NO_MARKUP =
  /(^|\.)(children|length|size)$|\.(toFixed|toLocale\w*String|toISOString|getFullYear)\([^()]*\)$|^(Number|Math\.\w+)\(/;

function mayBeMarkup(value: Value): boolean {
  if (value.kind === 'choice' || value.kind === 'list')
    return (value.kind === 'list' ? value.items : value.options).some(mayBeMarkup);
  if (value.kind === 'repeated') return mayBeMarkup(value.item);
  return value.kind === 'unknown' || value.kind === 'text' || MARKUP.test(stringIn(value) ?? '');
}

/** Kita writes a string as it is, unless its parent is `safe`. */
function rewriteKitaChild(rewrite: Rewrite, child: Syntax, isSafe: boolean): void {
  const isJsx = child.type === 'JSXElement' || child.type === 'JSXFragment';
  const [text] =
    child.type === 'CallExpression' &&
    /^kita (escapeHtml|escape)$/.test(rewrite.libraryName(child.callee) ?? '')
      ? child.arguments
      : [];
  if (isSafe) {
    if (isJsx || isView(rewrite.valueOf(child)))
      rewrite.note(
        child,
        'Under safe, Kita showed the tags of this view as text. Now they are elements. To show them, write render(view)',
      );
  } else if (text && child.type === 'CallExpression') {
    rewrite.settleName(child.callee);
    rewrite.replace(child, () => rewrite.edits.edited(spanOf(text)));
  } else if (
    child.type === 'JSXText'
      ? MARKUP.test(decodeJsxText(rewrite.spelling(child)))
      : !isJsx && !NO_MARKUP.test(rewrite.spelling(child)) && mayBeMarkup(rewrite.valueOf(child))
  )
    rewrite.note(
      child,
      'Kita wrote a string here unescaped, and now it is text. If it holds markup that you trust, wrap it in unsafeHtml()',
    );
}

const partsOf = ({ children }: Parent): Syntax[] =>
  children.flatMap((child) =>
    child.type === 'JSXExpressionContainer'
      ? branchesOf(child)
      : child.type === 'JSXSpreadChild'
        ? child.expression
        : child,
  );

export function rewriteChildren(rewrite: Rewrite, parent: Parent, isSafe: boolean): void {
  for (const child of partsOf(parent)) {
    const text = child.type === 'JSXText' ? decodeJsxText(rewrite.spelling(child)) : rewrite.literal(child);
    // Inside an element, it is text that is meant to be read.
    if (isDoctype(text) && parent.type === 'JSXFragment') {
      const doctype = `${rewrite.imports.use('doctype')}()`;
      rewrite.replace(
        child,
        child.type === 'JSXText' ? rewrite.spelling(child).replace(/\S.*\S/s, `{${doctype}}`) : doctype,
      );
    } else if (rewrite.library?.name === 'Kita') rewriteKitaChild(rewrite, child, isSafe);
  }
}

/** For `script` and `style`, whose text is not escaped. */
export function rewriteRawText(rewrite: Rewrite, parent: Parent, key: string): void {
  for (const child of partsOf(parent)) {
    const isText = child.type === 'JSXText';
    const text = isText ? decodeJsxText(rewrite.spelling(child)) : rewrite.literal(child);
    if (isText && !text) continue;
    const [content, name] = rawContentOf(rewrite, child) ?? [];
    if (rewrite.library?.name === 'Hono' && !content) {
      if (/[<>&"']/.test(text ?? (child.type === 'CallExpression' && key === 'script' ? '"' : '')))
        rewrite.note(
          child,
          `Hono wrote quotes and angle brackets in this <${key}> as entities, which broke them. Now they work`,
        );
      else if (text === undefined && key === 'style')
        rewrite.note(
          child,
          'A style takes a plain string, and no longer turns its quotes into entities. If this value comes from raw() or unsafeHtml(), remove that call, or it throws',
        );
    }
    if (key === 'script') {
      if (isText) rewrite.replace(child, `{${literalCode(rewrite, text as string)}}`);
      else rewriteCode(rewrite, child, child, 'This script');
    } else if (content && name) {
      rewrite.settleName(name);
      rewrite.replace(child, () => rewrite.edits.edited(spanOf(content)));
    }
  }
}

/** Kita also writes the string that a component returns as it is. */
export function noteStringComponent(rewrite: Rewrite, node: SyntaxOf<'JSXElement'>): void {
  const component = rewrite.valueOf(node.openingElement.name);
  if (rewrite.library?.name !== 'Kita' || component.kind !== 'function') return;
  const { text, scopes } = component.context.source;
  const isString = (result: Syntax): boolean => {
    const spelt = text.slice(...spanOf(result));
    if (result.type === 'Literal') return MARKUP.test(spelt);
    const isProp =
      scopes.bindingOf(result.type === 'MemberExpression' ? result.object : result)?.isParameter === true;
    return (
      /^(TemplateLiteral|BinaryExpression)$/.test(result.type) ||
      /\.join\([^()]*\)$/.test(spelt) ||
      (isProp && !NO_MARKUP.test(spelt))
    );
  };
  if (resultsOf(component.node).flatMap(branchesOf).some(isString))
    rewrite.note(
      node,
      'This component may return a string, which Kita wrote unescaped. Now it is text, so return JSX, or unsafeHtml() for markup that you trust',
    );
}
