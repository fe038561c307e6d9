// JSX, as a runtime gets it.

import type { JsxLibrary } from '../../../source/jsx-libraries.js';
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
  NOTHING,
  oneOf,
  possibleValues,
  type RecordValue,
  recordOf,
  recordWith,
  stringIn,
  UNKNOWN,
  unknownResultOf,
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
  return withChildren(joinRecords(parts), childrenOf(node, context), node, context);
}

/** The props as a component gets them. */
export function withChildren(
  given: RecordValue,
  children: readonly Value[],
  site: Syntax,
  context: ReadingContext,
): RecordValue {
  const [only] = children;
  if (!only) return without(given, ['key']);
  const content = children.length === 1 && only.kind !== 'repeated' ? only : list(children);
  const { entries, isOpen } = without(given, ['key']);
  return {
    kind: 'record',
    isOpen,
    entries: new Map(entries).set('children', { value: content, origin: originOf(site, context) }),
  };
}

function typeOf({ openingElement: { name } }: SyntaxOf<'JSXElement'>, context: ReadingContext): Value {
  const isIntrinsic =
    name.type === 'JSXNamespacedName' || (name.type === 'JSXIdentifier' && isIntrinsicName(name.name));
  return isIntrinsic ? constant(nameIn(name)) : evaluate(name, context);
}

/** A component's `defaultProps` fill in what a use leaves out. */
function withDefaults(props: RecordValue, type: Value, context: ReadingContext): RecordValue {
  const defaults = type.members?.('defaultProps', context);
  if (!defaults) return props;
  const { entries, isOpen } = recordOf(defaults);
  const joined = joinRecords([{ kind: 'record', entries, isOpen: false }, props], (earlier, later) =>
    later.value === NOTHING ? earlier : later,
  );
  return isOpen ? { ...joined, isOpen } : joined;
}

/** What JSX or `createElement` makes of a tag name or a component. The props are read only if the type is known. */
export function created(
  given: Value,
  readProps: () => RecordValue,
  library: JsxLibrary | 'ours',
  site: Syntax,
  context: ReadingContext,
): Value {
  const types = possibleValues(given).map((type) => (stringIn(type) === undefined ? type : tagNamed(type)));
  if (!types.every(isCallable)) return unknownResultOf(given);
  if (library !== 'ours' && types.some(({ kind }) => kind === 'tag') && writesXml(context.source))
    return UNKNOWN;
  const props = readProps();
  const results = types.map((type) => {
    if (type.kind !== 'tag') {
      const all = library === 'ours' ? props : withDefaults(props, type, context);
      return asFragment([call(type, [all], site, context)], site, context);
    }
    const element = elementOf(type, without(props, ['children']), entryIn(props, 'children'), site, context);
    return library === 'ours' ? element : foreignElement(library, element);
  });
  return results.length === 1 ? (results[0] as Value) : oneOf(results);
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
  return created(typeOf(node, context), () => propsOf(node, context), library, node, context);
}
