// The children of an element, a component or a fragment.

import { stringIn, type Value } from '../check/source/follow/values.js';
import { decodeJsxString, decodeJsxText } from '../source/jsx-text.js';
import { stringLiteral } from '../source/print.js';
import type { Syntax, SyntaxOf } from '../source/syntax.js';
import { declaredPrimitives } from './annotations.js';
import { branchesOf, literalCode, rewriteCode } from './code.js';
import { removeEscaping } from './escapes.js';
import { isDoctype, rawContentOf } from './raw.js';
import { type Rewrite, spanOf } from './rewrite.js';
import { isJsx, isView } from './views.js';

type Parent = SyntaxOf<'JSXElement' | 'JSXFragment'>;

const MARKUP = /<[a-z!/]|&(\w+|#\w+);/i;
/** Children are looked at where they are given. The rest are numbers. */
const NO_MARKUP =
  /(^|\.)(children|length|size)$|\.(toFixed|toLocale\w*String|toISOString|getFullYear)\([^()]*\)$|^(Number|Math\.\w+)\(/;

function mayHoldMarkup(value: Value): boolean {
  if (value.kind === 'choice' || value.kind === 'list')
    return (value.kind === 'list' ? value.items : value.options).some(mayHoldMarkup);
  if (value.kind === 'repeated') return mayHoldMarkup(value.item);
  if (value.kind === 'unknown' && value.awaited) return mayHoldMarkup(value.awaited);
  if (value.kind === 'unknown' && value.oneOf) return value.oneOf.some(mayHoldMarkup);
  return value.kind === 'unknown' || value.kind === 'text' || MARKUP.test(stringIn(value) ?? '');
}

/** Whether the expression may be a string that has tags or entities. */
export function mayBeMarkup(rewrite: Rewrite, node: Syntax, source = rewrite.source): boolean {
  const isArithmetic =
    /^(Binary|Unary|Update)Expression$/.test(node.type) && (node as { operator: string }).operator !== '+';
  if (isArithmetic || NO_MARKUP.test(source.text.slice(...spanOf(node)))) return false;
  if (declaredPrimitives(source, node)?.includes('string') === false) return false;
  return mayHoldMarkup(rewrite.valueIn(node, source));
}

/** A literal that has entities but no tags becomes the text that it showed. */
function decodeLiteral(rewrite: Rewrite, child: Syntax): boolean {
  const text = rewrite.literal(child) ?? '';
  const decoded = decodeJsxString(text);
  if (decoded === text || text.includes('<') || /&#?\w+;/.test(decoded) || /[\x80-\x9f]/.test(decoded))
    return false;
  rewrite.replace(child, stringLiteral(decoded));
  return true;
}

/** Kita writes a string as it is, unless its parent is `safe`. */
function rewriteKitaChild(rewrite: Rewrite, child: Syntax, isSafe: boolean): void {
  if (isSafe) {
    if (isJsx(child) || isView(rewrite.valueOf(child)))
      rewrite.note(
        child,
        'Under safe, Kita showed the tags of this view as text. Now they are elements. To show them, write render(view)',
      );
    return;
  }
  if (isJsx(child) || removeEscaping(rewrite, child) || decodeLiteral(rewrite, child)) return;
  if (
    child.type === 'JSXText'
      ? MARKUP.test(decodeJsxText(rewrite.spelling(child)))
      : mayBeMarkup(rewrite, child)
  )
    rewrite.note(
      child,
      'Kita wrote a string here unescaped, and now it is text. If it holds markup that you trust, wrap it in unsafeHtml(). If it holds entities, write the characters',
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
      rewrite.unwrapTo(child, content);
    }
  }
}
