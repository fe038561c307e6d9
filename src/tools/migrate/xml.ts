// JSX that writes XML, in a file that has pages too. It becomes calls of `element` from `tagwright/xml`, on the same lines.

import { writesXml } from '../check/source/follow/foreign.js';
import { decodeJsxText } from '../source/jsx-text.js';
import { stringLiteral } from '../source/print.js';
import { namespacesWith } from '../source/references.js';
import { isIntrinsicName } from '../source/scopes.js';
import { endOf, type Syntax, type SyntaxOf, startOf } from '../source/syntax.js';
import { innerHtmlOf, trustedMarkup } from './raw.js';
import { type Rewrite, spanOf } from './rewrite.js';

type JsxElement = SyntaxOf<'JSXElement'>;

/** Whether it is an element that HTML lacks, or stands inside one. */
export function isXml(rewrite: Rewrite, node: JsxElement): boolean {
  const nameOf = ({ openingElement }: JsxElement): string => rewrite.spelling(openingElement.name);
  const isElement = (name: string): boolean => isIntrinsicName(name) && !name.includes('.');
  if (!rewrite.library || !writesXml(rewrite.source) || !isElement(nameOf(node))) return false;
  for (let outer: Syntax | undefined = node; outer; outer = rewrite.source.scopes.parentOf(outer)) {
    const name = outer.type === 'JSXElement' ? nameOf(outer) : '';
    if (isElement(name) && !/[-:]/.test(name) && namespacesWith(name.toLowerCase()).length === 0) return true;
  }
  return false;
}

/** The arguments before the children. */
function firstArguments(rewrite: Rewrite, { openingElement }: JsxElement): () => string {
  const textOf = (node: Syntax): string => rewrite.edits.edited(spanOf(node));
  const properties: (() => string)[] = [];
  const content: (() => string)[] = [];
  for (const attribute of openingElement.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      properties.push(() => `...${textOf(attribute.argument)}`);
      continue;
    }
    const { value } = attribute;
    const name = rewrite.spelling(attribute.name);
    const markup = name === 'dangerouslySetInnerHTML' && innerHtmlOf(attribute);
    const code = (): string =>
      !value
        ? 'true'
        : value.type === 'Literal'
          ? stringLiteral(rewrite.literal(value) as string)
          : textOf('expression' in value ? value.expression : value);
    if (markup) content.push(trustedMarkup(rewrite, markup));
    else if (name !== 'key' && name !== 'safe')
      properties.push(() => `${/^\w+$/.test(name) ? name : stringLiteral(name)}: ${code()}`);
  }
  return () =>
    [
      stringLiteral(rewrite.spelling(openingElement.name)),
      properties.length > 0 ? `{ ${properties.map((each) => each()).join(', ')} }` : [],
      content.map((each) => each()),
    ]
      .flat()
      .join(', ');
}

export function rewriteXml(rewrite: Rewrite, node: JsxElement): void {
  const { edits } = rewrite;
  const { openingElement, closingElement, children } = node;
  const parent = rewrite.source.scopes.parentOf(node);
  if (parent?.type === 'JSXFragment' || (parent?.type === 'JSXElement' && !isXml(rewrite, parent)))
    edits.wrap(spanOf(node), '{', '}');
  const [element, first] = [rewrite.imports.use('element'), firstArguments(rewrite, node)];
  const isArgument = (child: Syntax): boolean =>
    child.type === 'JSXText'
      ? decodeJsxText(rewrite.spelling(child)) !== ''
      : !(child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression');
  const last = children.findLast(isArgument);
  const comma = (child?: Syntax): string =>
    child === last ? '' : /\s/.test(edits.text.charAt(endOf(child ?? openingElement))) ? ',' : ', ';
  edits.replace(spanOf(openingElement), () => `${element}(${first()}${closingElement ? comma() : ')'}`);
  for (const child of children) {
    const after = isArgument(child) ? comma(child) : '';
    if (child.type === 'JSXText') {
      if (isArgument(child))
        edits.replace(spanOf(child), stringLiteral(decodeJsxText(rewrite.spelling(child))) + after);
    } else if (child.type === 'JSXElement' || child.type === 'JSXFragment')
      edits.wrap(spanOf(child), '', after);
    else {
      edits.replace([startOf(child), startOf(child) + 1], '');
      edits.replace([endOf(child) - 1, endOf(child)], after);
    }
  }
  if (closingElement) edits.replace(spanOf(closingElement), ')');
}
