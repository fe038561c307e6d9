// JSX, as a runtime gets it.

import { decodeJsxString, decodeJsxText } from '../../../source/jsx-text.js';
import { isInPicture } from '../../../source/pictures.js';
import { isIntrinsicName } from '../../../source/scopes.js';
import { endOf, type Syntax, type SyntaxOf, startOf, unwrap } from '../../../source/syntax.js';
import { asMarkup, foreignElement, writesXml } from './foreign.js';
import { evaluate, originOf, type ReadingContext, readEach } from './reading.js';
import { asFragment, call, elementOf, isCallable, tagNamed } from './tags.js';
import {
  constant,
  entryIn,
  itemsOf,
  joinRecords,
  list,
  type RecordValue,
  recordOf,
  recordWith,
  stringIn,
  UNKNOWN,
  type Value,
  without,
} from './values.js';

const spelling = (node: Syntax, { source }: ReadingContext): string =>
  source.text.slice(startOf(node), endOf(node));

const nameIn = (name: SyntaxOf<'JSXIdentifier' | 'JSXNamespacedName'>): string =>
  name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`;

function childrenOf({ children }: SyntaxOf<'JSXElement' | 'JSXFragment'>, context: ReadingContext): Value[] {
  return readEach(children, context, (child) => {
    if (child.type === 'JSXSpreadChild') return itemsOf(evaluate(child.expression, context));
    if (child.type !== 'JSXText')
      return unwrap(child).type === 'JSXEmptyExpression' ? [] : evaluate(child, context);
    const text = decodeJsxText(spelling(child, context));
    return text ? constant(text, originOf(child, context)) : [];
  });
}

function propsOf(node: SyntaxOf<'JSXElement'>, context: ReadingContext): RecordValue {
  const parts = node.openingElement.attributes.map((attribute) => {
    if (attribute.type === 'JSXSpreadAttribute') return recordOf(evaluate(attribute.argument, context));
    const origin = originOf(attribute, context);
    const value = !attribute.value
      ? constant(true)
      : attribute.value.type === 'Literal'
        ? constant(decodeJsxString(spelling(attribute.value, context).slice(1, -1)), origin)
        : evaluate(attribute.value, context);
    return recordWith(nameIn(attribute.name), value, origin);
  });
  const children = childrenOf(node, context);
  const [only] = children;
  if (only)
    parts.push(
      recordWith(
        'children',
        children.length === 1 && only.kind !== 'repeated' ? only : list(children),
        originOf(node, context),
      ),
    );
  return without(joinRecords(parts), ['key']);
}

function typeOf({ openingElement: { name } }: SyntaxOf<'JSXElement'>, context: ReadingContext): Value {
  const isIntrinsic =
    name.type === 'JSXNamespacedName' || (name.type === 'JSXIdentifier' && isIntrinsicName(name.name));
  const type = isIntrinsic ? constant(nameIn(name)) : evaluate(name, context);
  return stringIn(type) === undefined ? type : tagNamed(type);
}

export function valueOfJsx(node: SyntaxOf<'JSXElement' | 'JSXFragment'>, context: ReadingContext): Value {
  const library = context.reading.project.jsxOf(context.source);
  if (!library) return UNKNOWN;
  if (node.type === 'JSXFragment') {
    const children = list(childrenOf(node, context));
    return asFragment(
      [library !== 'ours' && library.escapesOnlyWith ? asMarkup(children) : children],
      node,
      context,
    );
  }
  if (library !== 'ours' && isInPicture(node, context.source)) return UNKNOWN;
  const type = typeOf(node, context);
  if (!isCallable(type) || (type.kind === 'tag' && library !== 'ours' && writesXml(context.source)))
    return UNKNOWN;
  const props = propsOf(node, context);
  if (type.kind !== 'tag') return asFragment([call(type, [props], node, context)], node, context);
  const element = elementOf(type, without(props, ['children']), entryIn(props, 'children'), node, context);
  return library === 'ours' ? element : foreignElement(library, element);
}
