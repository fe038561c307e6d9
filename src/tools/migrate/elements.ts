// One JSX element.

import { HTML_NAMESPACE } from '../../standard/parsing.js';
import { tagNamed } from '../check/source/follow/tags.js';
import { constant, type ElementValue, type Value } from '../check/source/follow/values.js';
import { namespacesWith } from '../source/references.js';
import { isIntrinsicName } from '../source/scopes.js';
import type { Source } from '../source/source.js';
import { endOf, nameOf, type Syntax, type SyntaxOf, startOf, walkWithTypes } from '../source/syntax.js';
import { type JsxTag, rewriteAttribute, rewriteSpread } from './attributes.js';
import { rewriteChildren, rewriteRawText } from './children.js';
import { asCode } from './code.js';
import { commentsAsCode } from './comments.js';
import { notePackageComponent, noteStringComponent } from './components.js';
import { noteDifferences } from './differences.js';
import { noteOrder } from './order.js';
import { innerHtmlOf, trustedMarkup } from './raw.js';
import { type Rewrite, spanOf } from './rewrite.js';

type JsxElement = SyntaxOf<'JSXElement'>;

const tagOf = ({ element }: ElementValue['tag']): JsxTag => ({
  element,
  namespace: namespacesWith(element.key)[0] ?? HTML_NAMESPACE,
});

/** `dangerouslySetInnerHTML` becomes the child. */
function moveInnerHtml(
  rewrite: Rewrite,
  node: JsxElement,
  attribute: SyntaxOf<'JSXAttribute'>,
  key: string,
): void {
  const { openingElement: opening, closingElement: closing, children } = node;
  const content = innerHtmlOf(attribute);
  // Only Hono wrote it as markup.
  if (
    !content ||
    rewrite.library?.name !== 'Hono' ||
    children.some((child) => rewrite.spelling(child).trim() !== '')
  ) {
    rewrite.note(
      attribute,
      'There is no dangerouslySetInnerHTML. Give the markup as the child unsafeHtml(markup)',
    );
    return;
  }
  const asText = (): string => rewrite.asArgument(content);
  const value =
    key === 'script'
      ? (asCode(rewrite, content, true) as () => string)
      : key === 'style'
        ? asText
        : trustedMarkup(rewrite, content);
  const before = commentsAsCode(rewrite.source, [startOf(attribute), startOf(content)]);
  const after = commentsAsCode(rewrite.source, [endOf(content), endOf(attribute)]).replace(/ $/, '');
  const code = (): string => `${before}${value()}${after && ' '}${after}`;
  rewrite.edits.remove(spanOf(attribute));
  if (closing) {
    rewrite.edits.replace([endOf(opening), startOf(closing)], () => `{${code()}}`);
    return;
  }
  const slash = startOf(opening) + rewrite.spelling(opening).search(/(?<=\S)[ \t]*\/\s*>$|\/\s*>$/);
  rewrite.edits.replace([slash, endOf(opening)], () => `>{${code()}}</${rewrite.spelling(opening.name)}>`);
}

function isInside(rewrite: Rewrite, node: Syntax, names: RegExp): boolean {
  const { parentOf } = rewrite.source.scopes;
  for (let outer = parentOf(node); outer; outer = parentOf(outer))
    if (outer.type === 'JSXElement' && names.test(rewrite.spelling(outer.openingElement.name))) return true;
  return false;
}

function rewriteIntrinsic(rewrite: Rewrite, node: JsxElement, tag: JsxTag): void {
  const { key } = tag.element;
  const { attributes } = node.openingElement;
  const named = attributes.filter((attribute) => attribute.type === 'JSXAttribute');
  let isSafe = false;
  for (const attribute of attributes) {
    const name = attribute.type === 'JSXAttribute' && rewrite.spelling(attribute.name);
    if (attribute.type === 'JSXSpreadAttribute') rewriteSpread(rewrite, tag, attribute);
    else if (name === 'dangerouslySetInnerHTML') moveInnerHtml(rewrite, node, attribute, key);
    else if (name === 'safe' && rewrite.library?.name !== 'Hono') {
      isSafe = !attribute.value || rewrite.spelling(attribute.value) === '{true}';
      rewrite.edits.remove(spanOf(attribute));
    } else rewriteAttribute(rewrite, tag, attribute, named);
  }
  if (key === 'script' || key === 'style') rewriteRawText(rewrite, node, key);
  else rewriteChildren(rewrite, node, isSafe);
  const has = (name: string): boolean => named.some((attribute) => rewrite.spelling(attribute.name) === name);
  const isHoisted =
    key === 'script'
      ? has('async') && has('src')
      : key === 'style'
        ? has('precedence')
        : rewrite.library?.hoists?.test(key);
  if (isHoisted && rewrite.library?.hoists && !isInside(rewrite, node, /^(head|svg)$/))
    rewrite.note(
      node,
      `Hono moves <${key}> into the head, and tagwright leaves it where it stands. If that is in the body, pass it to the layout or use createPortal()`,
    );
  if (key === 'tag' && rewrite.library?.name === 'Kita')
    rewrite.note(node, 'There is no <tag of>. Write element(name, attributes, ...children)');
}

function elementsIn(value: Value): ElementValue[] {
  if (value.kind === 'element') return [value, ...elementsIn(value.content)];
  if (value.kind === 'fragment') return elementsIn(value.content);
  if (value.kind === 'repeated') return elementsIn(value.item);
  return (value.kind === 'list' ? value.items : value.kind === 'choice' ? value.options : []).flatMap(
    elementsIn,
  );
}

/** Whether the module has a type with that member, or reads it from the props of a function. */
function speaksOf({ program, scopes }: Source, name: string): boolean {
  let isFound = false;
  walkWithTypes(program, (node) => {
    if (node.type === 'TSPropertySignature') isFound ||= nameOf(node.key, node.computed) === name;
    if (node.type === 'TSLiteralType') isFound ||= nameOf(node.literal) === name;
    if (node.type === 'MemberExpression' && scopes.bindingOf(node.object)?.isParameter)
      isFound ||= nameOf(node.property, node.computed) === name;
  });
  return isFound;
}

/** A prop that a component spreads on an element is that element's attribute, unless the component's file speaks of it too. */
function rewritePassedOn(rewrite: Rewrite, node: JsxElement): void {
  const named = node.openingElement.attributes.filter((attribute) => attribute.type === 'JSXAttribute');
  const elements = named.length > 0 ? elementsIn(rewrite.valueOf(node)) : [];
  for (const attribute of named) {
    const name = rewrite.spelling(attribute.name);
    const reached = elements.find(
      ({ attributes }) => attributes.entries.get(name)?.origin.node === attribute,
    );
    if (reached && !speaksOf(reached.origin.source, name))
      rewriteAttribute(rewrite, tagOf(reached.tag), attribute, named);
    else if (name === 'style') noteDifferences(rewrite, '', attribute, attribute.value, name);
  }
}

export function rewriteElement(rewrite: Rewrite, node: JsxElement): void {
  const { openingElement, closingElement } = node;
  const name = rewrite.spelling(openingElement.name);
  const tag =
    openingElement.name.type !== 'JSXMemberExpression' && isIntrinsicName(name)
      ? tagNamed(constant(name))
      : undefined;
  if (tag?.kind === 'tag') {
    rewriteIntrinsic(rewrite, node, tagOf(tag));
    return;
  }
  if (
    openingElement.name.type === 'JSXMemberExpression' &&
    rewrite.libraryName(openingElement.name)?.endsWith(' Fragment')
  )
    for (const each of [openingElement, closingElement ?? []].flat()) {
      rewrite.settleName(each.name);
      rewrite.replace(each.name, rewrite.imports.use('Fragment'));
    }
  rewritePassedOn(rewrite, node);
  noteOrder(rewrite, node);
  notePackageComponent(rewrite, openingElement.name);
  noteStringComponent(rewrite, node);
  rewriteChildren(rewrite, node, false);
}
