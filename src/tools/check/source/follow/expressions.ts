// The value of any expression.

import { nameOf, type Syntax, type SyntaxOf, unwrap } from '../../../source/syntax.js';
import { callFunction } from './calls.js';
import { valueOfClass, valueOfThis } from './classes.js';
import { valueOfJsx } from './jsx.js';
import { assigned, isObjectAssign } from './members.js';
import {
  valueOfBinary,
  valueOfConditional,
  valueOfLogical,
  valueOfTemplate,
  valueOfUnary,
} from './operators.js';
import {
  evaluate,
  follow,
  following,
  isGlobal,
  originOf,
  type ReadingContext,
  readEach,
  spend,
} from './reading.js';
import { madeOf } from './strings.js';
import { asFragment, call, isCallable } from './tags.js';
import {
  ANY_ENTRIES,
  awaited,
  constant,
  itemsOf,
  joinRecords,
  list,
  NOTHING,
  recordOf,
  recordWith,
  repeated,
  stringIn,
  UNKNOWN,
  type Value,
} from './values.js';
import { propertyOf, valueOfIdentifier } from './variables.js';

/** A larger object is data, such as a table of messages, which would be read again at each use. */
const MAX_PROPERTIES = 200;

function itemsIn(nodes: readonly (Syntax | null)[], context: ReadingContext): Value[] {
  return readEach(nodes, context, (node) => {
    if (node?.type !== 'SpreadElement') return node ? evaluate(node, context) : NOTHING;
    const items = itemsOf(evaluate(node.argument, context));
    return spend(context, items.length) ? items : repeated(UNKNOWN);
  });
}

function keyOf(key: Syntax, isComputed: boolean, context: ReadingContext): string | undefined {
  if (!isComputed) return nameOf(key);
  const value = evaluate(key, context);
  return value.kind === 'constant' ? String(value.value) : undefined;
}

function valueOfObject({ properties }: SyntaxOf<'ObjectExpression'>, context: ReadingContext): Value {
  if (properties.length > MAX_PROPERTIES || !spend(context, properties.length)) return ANY_ENTRIES;
  return joinRecords(
    properties.map((property) => {
      if (property.type === 'SpreadElement') return recordOf(evaluate(property.argument, context));
      const name = keyOf(property.key, property.computed, context);
      if (name === undefined || name === '__proto__') return ANY_ENTRIES;
      const value = property.kind === 'init' ? evaluate(property.value, context) : UNKNOWN;
      return recordWith(name, value, originOf(property, context));
    }),
  );
}

function moduleNamed(specifier: Syntax | undefined, context: ReadingContext): Value {
  const name = specifier && stringIn(evaluate(specifier, context));
  if (!name) return UNKNOWN;
  const module: Value = { kind: 'module', from: context.source, specifier: name };
  return { ...module, members: (member, there) => propertyOf(module, member, there) };
}

const promiseOf = (value: Value): Value => ({ kind: 'unknown', awaited: awaited(value) });

/** The callback is read once, for an item of which nothing is known. */
function mapped(items: Value, callback: Syntax | undefined, site: Syntax, context: ReadingContext): Value {
  if (items.kind === 'list' && items.items.length === 0) return items;
  const map = callback ? evaluate(callback, context) : UNKNOWN;
  const item = call(map, [repeated(UNKNOWN)], site, context);
  return { kind: 'list', items: [{ kind: 'repeated', item, isLoop: true }], origin: originOf(site, context) };
}

function callMethod(
  node: SyntaxOf<'CallExpression'>,
  method: SyntaxOf<'MemberExpression'>,
  context: ReadingContext,
): Value {
  const name = keyOf(method.property, method.computed, context);
  const owner = evaluate(method.object, context);
  const [first, second] = node.arguments;
  if (owner.kind === 'record' || owner.kind === 'module' || owner.members) {
    const member = propertyOf(owner, name, following(method, context));
    // An unknown value may be an array that was given a property.
    if (owner.kind !== 'unknown' || isCallable(member)) return callWithArguments(member, node, context);
  }
  if (name === 'then' && owner.kind === 'unknown' && owner.awaited && first)
    return promiseOf(call(evaluate(first, context), [owner.awaited], node, context));
  if (isObjectAssign(method, context.source)) return assigned(itemsIn(node.arguments, context));
  if (name === 'map' || name === 'flatMap') return mapped(owner, first, node, context);
  if (name === 'from' && isGlobal(method.object, 'Array', context.source))
    return mapped(UNKNOWN, second, node, context);
  if (name === 'concat' && (owner.kind === 'element' || owner.kind === 'fragment'))
    return asFragment([owner, ...itemsIn(node.arguments, context)], node, context);
  if (name === 'toString' || (name === 'join' && owner.kind === 'list'))
    return madeOf([owner], node, context);
  if (name === 'filter' && owner.kind === 'list' && isGlobal(first, 'Boolean', context.source))
    return list(owner.items.map((item) => (item.kind === 'repeated' ? item : repeated(item))));
  return UNKNOWN;
}

const callWithArguments = (
  callee: Value,
  node: SyntaxOf<'CallExpression'>,
  context: ReadingContext,
): Value => (isCallable(callee) ? call(callee, itemsIn(node.arguments, context), node, context) : UNKNOWN);

function valueOfCall(node: SyntaxOf<'CallExpression'>, context: ReadingContext): Value {
  const callee = unwrap(node.callee);
  if (callee.type === 'MemberExpression') return callMethod(node, callee, context);
  if (['String', 'encodeURI', 'encodeURIComponent'].some((name) => isGlobal(callee, name, context.source)))
    return madeOf(itemsIn(node.arguments, context), node, context);
  if (isGlobal(callee, 'require', context.source)) return moduleNamed(node.arguments[0], context);
  return callWithArguments(evaluate(callee, context), node, context);
}

function valueByType(node: Syntax, context: ReadingContext): Value {
  switch (node.type) {
    case 'Literal':
      return 'regex' in node && node.regex ? UNKNOWN : constant(node.value, originOf(node, context));
    case 'TemplateLiteral':
      return valueOfTemplate(node, context);
    case 'TaggedTemplateExpression': {
      const tag = evaluate(node.tag, context);
      return tag.kind === 'helper' ? tag.call([], node, context) : UNKNOWN;
    }
    case 'Identifier':
    case 'JSXIdentifier':
      return valueOfIdentifier(node, context);
    case 'MemberExpression':
    case 'JSXMemberExpression': {
      const name = keyOf(node.property, 'computed' in node && node.computed, context);
      const owner = evaluate(node.object, context);
      return follow(owner.kind === 'module' && `${owner.specifier} ${name}`, node, context, (there) =>
        propertyOf(owner, name, there),
      );
    }
    case 'ArrayExpression':
      return list(itemsIn(node.elements, context));
    case 'ObjectExpression':
      return valueOfObject(node, context);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return { kind: 'function', node, context, call: (...given) => callFunction(node, context, ...given) };
    case 'CallExpression':
      return valueOfCall(node, context);
    case 'JSXElement':
    case 'JSXFragment': {
      const written = valueOfJsx(node, context);
      if (!context.use) context.reading.noteJsx?.(node, written);
      return written;
    }
    case 'ConditionalExpression':
      return valueOfConditional(node, context);
    case 'LogicalExpression':
      return valueOfLogical(node, context);
    case 'BinaryExpression':
      return valueOfBinary(node, context);
    case 'UnaryExpression':
      return valueOfUnary(node, context);
    case 'AwaitExpression':
      return awaited(evaluate(node.argument, context));
    case 'ImportExpression':
      return promiseOf(moduleNamed(node.source, context));
    case 'ClassDeclaration':
    case 'ClassExpression':
      return valueOfClass(node, context);
    case 'ThisExpression':
      return valueOfThis(node, context);
    default:
      return UNKNOWN;
  }
}

export function valueOfExpression(node: Syntax, context: ReadingContext): Value {
  if (!spend(context)) return UNKNOWN;
  context.reading.depth++;
  const value = valueByType(unwrap(node), context);
  context.reading.depth--;
  return value;
}
