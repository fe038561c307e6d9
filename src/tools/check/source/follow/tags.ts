// Calls of tags, and what becomes of their arguments.

import { merge } from '../../../../runtime/compose/merge-attributes.js';
import { isStandard } from '../../../../runtime/core/elements/attribute-rules.js';
import { elementNamed } from '../../../../runtime/html/by-name.js';
import type { Syntax } from '../../../source/syntax.js';
import { originOf, type ReadingContext, spend } from './reading.js';
import {
  ANY_ENTRIES,
  choice,
  constant,
  type ElementValue,
  entryIn,
  joinRecords,
  list,
  NO_ENTRIES,
  optionsOf,
  plainValue,
  type RecordValue,
  repeated,
  stringIn,
  type TagValue,
  UNKNOWN,
  type Value,
  without,
} from './values.js';

/** Unknown also for a name that the core refuses. */
export function tagNamed(name: Value | undefined): Value {
  try {
    return { kind: 'tag', element: elementNamed(stringIn(name) ?? '', 'element()') };
  } catch {
    return UNKNOWN;
  }
}

/** As `mergeAttributes` does it. */
export function mergeRecords(records: readonly RecordValue[]): RecordValue {
  return joinRecords(records, (earlier, later, name) => {
    const [first, second] = [plainValue(earlier.value), plainValue(later.value)];
    try {
      const value =
        first && second ? constant(merge('', [{ [name]: first[0] }, { [name]: second[0] }])[name]) : UNKNOWN;
      return { ...later, value };
    } catch {
      return { ...later, value: UNKNOWN };
    }
  });
}

/** The child with its functions called, as a render would. */
function asContent(whole: Value, site: Syntax, context: ReadingContext): Value {
  // A list may hold another many times over.
  const done = new Map<Value, Value>();
  const convert = (child: Value): Value => {
    if (child.kind === 'function') return inner(child.call([repeated(UNKNOWN)], site, context));
    if (child.kind === 'repeated') return { ...child, item: inner(child.item) };
    if (child.kind === 'choice') return choice(child.options.map(inner));
    return child.kind === 'list' ? { ...child, items: child.items.map(inner) } : child;
  };
  const inner = (child: Value): Value => {
    if (!spend(context)) return UNKNOWN;
    context.reading.depth++;
    if (!done.has(child)) done.set(child, convert(child));
    context.reading.depth--;
    return done.get(child) as Value;
  };
  return inner(whole);
}

export const asFragment = (children: readonly Value[], site: Syntax, context: ReadingContext): Value => ({
  kind: 'fragment',
  content: asContent(list(children), site, context),
  origin: originOf(site, context),
});

export function elementOf(
  tag: TagValue,
  given: RecordValue,
  content: Value,
  site: Syntax,
  context: ReadingContext,
): ElementValue {
  return {
    kind: 'element',
    tag,
    attributes: tag.preset ? mergeRecords([tag.preset, given]) : given,
    content: asContent(content, site, context),
    origin: originOf(site, context),
  };
}

const mayBeAttributes = (value: Value): boolean =>
  value.kind === 'repeated'
    ? mayBeAttributes(value.item)
    : optionsOf(value).some(({ kind }) => kind === 'unknown' || kind === 'record');

export function callTag(
  tag: TagValue,
  args: readonly Value[],
  site: Syntax,
  context: ReadingContext,
): ElementValue {
  const [first, ...children] = args;
  if (first && first.kind !== 'record')
    return elementOf(tag, mayBeAttributes(first) ? ANY_ENTRIES : NO_ENTRIES, list(args), site, context);
  const element = elementOf(tag, first ?? NO_ENTRIES, list(children), site, context);
  if (!isStandard(tag.element)) return element;
  const content =
    children.length > 0 ? element.content : asContent(entryIn(element.attributes, 'children'), site, context);
  return { ...element, attributes: without(element.attributes, ['children']), content };
}

/** What any value gives when it is called. */
export function call(callee: Value, args: readonly Value[], site: Syntax, context: ReadingContext): Value {
  if (callee.kind === 'tag') return callTag(callee, args, site, context);
  return callee.kind === 'helper' || callee.kind === 'function' ? callee.call(args, site, context) : UNKNOWN;
}

export const isCallable = ({ kind }: Value): boolean =>
  kind === 'tag' || kind === 'helper' || kind === 'function';
