// What our functions other than tags write in their place. One that is missing here gives a hole, and its arguments are views
// of their own, as is right for a portal's `add`.

import { classNames } from '../../../../runtime/compose/class-names.js';
import { attempt } from '../../../../runtime/core/values/errors.js';
import { directionOf } from '../../../../runtime/html/direction.js';
import { ROOT_DEFAULTS, skeletonParts } from '../../../../runtime/html/document.js';
import type { ClassValue } from '../../../../runtime/types/attribute-values.js';
import type { Syntax } from '../../../source/syntax.js';
import { originOf, type ReadingContext } from './reading.js';
import { asFragment, call, callTag, elementOf, mergeRecords, tagNamed } from './tags.js';
import {
  ANY_ENTRIES,
  type Call,
  CODE,
  choice,
  constant,
  entryIn,
  fragment,
  itemAt,
  itemsFrom,
  joinRecords,
  list,
  NO_ENTRIES,
  NOTHING,
  plainValue,
  type RecordValue,
  recordOf,
  recordWith,
  repeated,
  stringIn,
  type TagValue,
  UNKNOWN,
  type Value,
} from './values.js';

const helper = (run: Call): Value => ({ kind: 'helper', call: run });

const childrenFrom =
  (index: number): Call =>
  (args, site, context) =>
    asFragment(itemsFrom(args, index), site, context);

const resultOf = (read: Value, argument: Value, site: Syntax, context: ReadingContext): Value =>
  asFragment([call(read, [argument], site, context)], site, context);

const childOrFallback: Call = (args, site, context) => {
  const props = recordOf(itemAt(args, 0));
  const child = args.length > 1 ? list(itemsFrom(args, 1)) : entryIn(props, 'children');
  return asFragment([choice([child, entryIn(props, 'fallback')])], site, context);
};

const write = (name: string, args: readonly Value[], site: Syntax, context: ReadingContext): Value =>
  callTag(tagNamed(constant(name)) as TagValue, args, site, context);

const recordFrom = (entries: Record<string, Value>, site: Syntax, context: ReadingContext): RecordValue =>
  joinRecords(
    Object.entries(entries).map(([name, value]) => recordWith(name, value, originOf(site, context))),
  );

const constants = (entries: object, site: Syntax, context: ReadingContext): RecordValue =>
  recordFrom(
    Object.fromEntries(Object.entries(entries).map(([name, value]) => [name, constant(value)])),
    site,
    context,
  );

const htmlDocument: Call = (args, site, context) => {
  const first = itemAt(args, 0);
  const given =
    first.kind === 'record'
      ? first
      : args.length === 2 && first.kind === 'element'
        ? NO_ENTRIES
        : ANY_ENTRIES;
  const defaults = constants(ROOT_DEFAULTS, site, context);
  return write(
    'html',
    [mergeRecords([defaults, given]), ...args.slice(first.kind === 'record' ? 1 : 0)],
    site,
    context,
  );
};

const skeleton: Call = (args, site, context) => {
  const options = recordOf(itemAt(args, 0));
  const body = recordOf(entryIn(options, 'body'));
  const parts = skeletonParts<Value, RecordValue>(
    (name, attributes, ...children) =>
      write(
        name,
        [attributes === body ? body : constants(attributes, site, context), ...children],
        site,
        context,
      ),
    {
      title: entryIn(options, 'title'),
      head: entryIn(options, 'head'),
      body,
      children: list(itemsFrom(args, 1)),
    },
  );
  const lang = entryIn(options, 'lang');
  const language = stringIn(lang);
  const dir =
    language === undefined ? (lang === NOTHING ? NOTHING : UNKNOWN) : constant(directionOf(language));
  return htmlDocument([recordFrom({ lang, dir }, site, context), ...parts], site, context);
};

const provide = helper(childrenFrom(1));
const use = helper((args, site, context) => ({
  ...resultOf(itemAt(args, 0), UNKNOWN, site, context),
  isFromContext: true,
}));

const pageAt =
  (index: number): Call =>
  (args, site, context) => ({ kind: 'rendered', content: asFragment([itemAt(args, index)], site, context) });

const count = (text: string, pattern: RegExp): number => text.split(pattern).length;

const HELPERS: Record<string, Call> = {
  classNames: (args) => {
    const known = plainValue(list(args));
    return (known && attempt(() => constant(classNames(known[0] as ClassValue)))) ?? UNKNOWN;
  },
  comment: () => fragment(NOTHING),
  concat: childrenFrom(0),
  createContext: (_, site, context) => ({ ...recordFrom({ provide, use }, site, context), isOpen: true }),
  defineTag: (args) => tagNamed(args[0]),
  doctype: () => fragment(NOTHING),
  element: (args, site, context) => call(tagNamed(args[0]), args.slice(1), site, context),
  ErrorBoundary: childOrFallback,
  group: ([tag], site, context) =>
    tag?.kind === 'tag' ? fragment(repeated(elementOf(tag, ANY_ENTRIES, UNKNOWN, site, context))) : UNKNOWN,
  htmlDocument,
  join: (args, site, context) => {
    const items = itemAt(args, 0);
    const isAlone = items.kind === 'list' && items.items.length < 2 && items.items[0]?.kind !== 'repeated';
    return asFragment(isAlone ? [items] : [items, repeated(itemAt(args, 1))], site, context);
  },
  js: () => CODE,
  json: () => CODE,
  mergeAttributes: (args) => mergeRecords(args.map(recordOf)),
  once: (args, site, context) => asFragment([repeated(list(itemsFrom(args, 1)))], site, context),
  preRender: childrenFrom(0),
  region: childrenFrom(1),
  render: pageAt(0),
  renderAsync: pageAt(0),
  renderToStream: pageAt(0),
  skeleton,
  startTag: () => ({ kind: 'opening' }),
  Suspense: childOrFallback,
  text: childrenFrom(0),
  toResponse: pageAt(0),
  unsafeHtml: (args) => {
    const markup = stringIn(args[0]) ?? '';
    return count(markup, /<[a-z]/i) > count(markup, /<\//) ? { kind: 'opening' } : fragment(UNKNOWN);
  },
  unsafeJs: () => CODE,
  withAttributes: (args) => {
    const tag = itemAt(args, 0);
    return tag.kind === 'tag'
      ? { ...tag, preset: mergeRecords([tag.preset ?? NO_ENTRIES, recordOf(itemAt(args, 1))]) }
      : UNKNOWN;
  },
  withId: (args, site, context) =>
    resultOf(itemAt(args, 0), { kind: 'text', origin: originOf(site, context) }, site, context),
  withSettings: childrenFrom(1),
};

const Fragment: Call = (args, site, context) =>
  asFragment([entryIn(recordOf(itemAt(args, 0)), 'children')], site, context);

export function helperNamed(entry: string, name: string): Value | undefined {
  if (/^tagwright\/jsx(-dev)?-runtime$/.test(entry) && name === 'Fragment') return helper(Fragment);
  if (/^tagwright\/(node send|hono respond)$/.test(`${entry} ${name}`)) return helper(pageAt(1));
  return entry === 'tagwright' && Object.hasOwn(HELPERS, name) ? helper(HELPERS[name] as Call) : undefined;
}
