// What is known of an expression's value without running it. When in doubt, give `UNKNOWN`: it causes no report.

import type { ElementDefinition } from '../../../../runtime/core/elements/element.js';
import type { JsxLibrary } from '../../../source/jsx-libraries.js';
import type { Source } from '../../../source/source.js';
import type { FunctionSyntax, Syntax } from '../../../source/syntax.js';
import type { ReadingContext } from './reading.js';

/** Where something is written, and the calls and variables through which it reached the view, innermost first. */
export interface Origin {
  readonly source: Source;
  readonly node: Syntax;
  readonly use: Origin | undefined;
}

export interface Entry {
  readonly value: Value;
  readonly origin: Origin;
}

export interface RecordValue {
  readonly kind: 'record';
  readonly entries: ReadonlyMap<string, Entry>;
  /** It may have more entries. */
  readonly isOpen: boolean;
}

export interface TagValue {
  readonly kind: 'tag';
  readonly element: ElementDefinition;
  /** Missing for a tag that is given by name. */
  readonly namespace?: string | undefined;
  readonly preset?: RecordValue;
}

export interface ElementValue {
  readonly kind: 'element';
  readonly tag: TagValue;
  readonly attributes: RecordValue;
  readonly content: Value;
  readonly origin: Origin;
  /** Missing for one of ours. */
  readonly library?: JsxLibrary;
}

export interface FunctionValue {
  readonly kind: 'function';
  readonly node: FunctionSyntax;
  readonly context: ReadingContext;
  readonly call: Call;
}

/** What a function gives when it is called at `site`. */
export type Call = (args: readonly Value[], site: Syntax, context: ReadingContext) => Value;

/** What makes a value a mistake if it is put into a page. */
export interface Suspicion {
  readonly rule: 'context-as-string' | 'escaped-view' | 'stray-zero';
  readonly origin: Origin;
}

/** An export of a package, as the module `from` imports it. The name may have members, as in `Dialog.Title`. */
export interface PackageExport {
  readonly from: Source;
  readonly specifier: string;
  readonly name: string;
}

/** The property of that name, or `undefined` if none is seen. */
export type Members = (name: string, context: ReadingContext) => Value | undefined;

interface UnknownValue {
  readonly kind: 'unknown';
  readonly suspicion?: Suspicion;
  /** It is one of these. Unlike the options of a `choice`, some of them may never occur at this place. */
  readonly oneOf?: readonly Value[];
  /** The export of a package that nothing describes. */
  readonly hiddenBy?: PackageExport;
  /** For a promise, what it gives. */
  readonly awaited?: Value;
}

/** Any value may have known properties beside what its kind says, as a component has its parts. */
export type Value = PlainValue & { readonly members?: Members };

type PlainValue =
  | UnknownValue
  | {
      readonly kind: 'constant';
      readonly value: unknown;
      readonly origin?: Origin;
      readonly suspicion?: Suspicion;
    }
  /** A string that is more than white space. */
  | { readonly kind: 'text'; readonly origin: Origin; readonly suspicion?: Suspicion }
  /** From `js`, `json` or `unsafeJs`. */
  | { readonly kind: 'code' }
  | { readonly kind: 'list'; readonly items: readonly Value[]; readonly origin?: Origin }
  /** Stands in a list for any number of such items. */
  | { readonly kind: 'repeated'; readonly item: Value; readonly isLoop?: boolean }
  | { readonly kind: 'choice'; readonly options: readonly Value[] }
  /** `SafeHtml` without an element around it. */
  | {
      readonly kind: 'fragment';
      readonly content: Value;
      readonly origin?: Origin;
      readonly isFromContext?: boolean;
    }
  /** What a renderer makes of a page. */
  | { readonly kind: 'rendered'; readonly content: Value }
  /** Markup that leaves an element open, so that what follows has an unknown parent. */
  | { readonly kind: 'opening' }
  /** A function of ours or of a package. */
  | { readonly kind: 'helper'; readonly call: Call }
  | { readonly kind: 'module'; readonly from: Source; readonly specifier: string }
  | RecordValue
  | TagValue
  | ElementValue
  | FunctionValue;

export const UNKNOWN: Value = { kind: 'unknown' };
export const CODE: Value = { kind: 'code' };
export const NOTHING: Value = { kind: 'constant', value: undefined };
export const NO_ENTRIES: RecordValue = { kind: 'record', entries: new Map(), isOpen: false };
export const ANY_ENTRIES: RecordValue = { ...NO_ENTRIES, isOpen: true };

const MAX_OPTIONS = 64;

export const constant = (value: unknown, origin?: Origin): Value =>
  origin ? { kind: 'constant', value, origin } : { kind: 'constant', value };
export const list = (items: readonly Value[]): Value => ({ kind: 'list', items });
export const repeated = (item: Value): Value => ({ kind: 'repeated', item });
export const fragment = (content: Value): Value => ({ kind: 'fragment', content });
export const optionsOf = (value: Value): readonly Value[] =>
  value.kind === 'choice' ? value.options : [value];

/** The parts of all the values, each once. `flatMap` would be several times slower. */
export function distinct(values: readonly Value[], partsOf: (value: Value) => readonly Value[]): Value[] {
  const parts = new Set<Value>();
  for (const value of values) for (const part of partsOf(value)) parts.add(part);
  return [...parts];
}

export function choice(values: readonly Value[]): Value {
  const options = distinct(values, optionsOf);
  if (options.length > MAX_OPTIONS) return UNKNOWN;
  return options.length > 1 ? { kind: 'choice', options } : (options[0] ?? UNKNOWN);
}

export const possibleValues = (value: Value): readonly Value[] =>
  value.kind === 'unknown' ? (value.oneOf ?? [value]) : optionsOf(value);

/** A value that is one of these, where it is not known which of them can occur. */
export function oneOf(candidates: readonly Value[]): Value {
  const values = distinct(candidates, possibleValues);
  return values.length > MAX_OPTIONS || values.includes(UNKNOWN)
    ? UNKNOWN
    : { kind: 'unknown', oneOf: values };
}

export const awaited = (value: Value): Value => (value.kind === 'unknown' && value.awaited) || value;

/** What a component gives that cannot be followed. The result says which package hides it. */
export function unknownResultOf(component: Value): Value {
  if (component.kind === 'module') return { kind: 'unknown', hiddenBy: { ...component, name: 'default' } };
  return component.kind === 'unknown' && component.hiddenBy ? component : UNKNOWN;
}

export const stringIn = (value: Value | undefined): string | undefined =>
  value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined;

/** Whether the value passes `test`, or `undefined` if that is open. Only constants are tested: every object and text passes. */
export function passes(value: Value, test: (primitive: unknown) => unknown): boolean | undefined {
  if (value.kind === 'unknown') return undefined;
  const [first, ...others] = optionsOf(value).map((option) =>
    option.kind === 'unknown' ? undefined : option.kind !== 'constant' || Boolean(test(option.value)),
  );
  return others.every((answer) => answer === first) ? first : undefined;
}

export const isTruthy = (value: Value): boolean | undefined => passes(value, Boolean);

export function itemAt(items: readonly Value[], index: number): Value {
  return items.slice(0, index + 1).some(({ kind }) => kind === 'repeated')
    ? UNKNOWN
    : (items[index] ?? NOTHING);
}

export function itemsFrom(items: readonly Value[], index: number): readonly Value[] {
  return items.slice(0, index).some(({ kind }) => kind === 'repeated')
    ? [repeated(UNKNOWN)]
    : items.slice(index);
}

/** What spreading the value into a list gives. */
export const itemsOf = (value: Value): readonly Value[] =>
  value.kind === 'list' ? value.items : [repeated(UNKNOWN)];

export const entryIn = ({ entries, isOpen }: RecordValue, name: string): Value =>
  entries.get(name)?.value ?? (isOpen ? UNKNOWN : NOTHING);

/** What spreading the value into an object gives. */
export const recordOf = (value: Value): RecordValue =>
  value.kind === 'record' ? value : isTruthy(value) === false ? NO_ENTRIES : ANY_ENTRIES;

/** `{ ...first, ...second }`, where `combine` decides about a name that is met again. */
export function joinRecords(
  records: readonly RecordValue[],
  combine = (_earlier: Entry, later: Entry, _name: string): Entry => later,
): RecordValue {
  const entries = new Map<string, Entry>();
  // What comes before an open record may be overwritten by it.
  const lastOpen = records.findLastIndex(({ isOpen }) => isOpen);
  for (const [index, record] of records.entries())
    for (const [name, entry] of record.entries) {
      const earlier = entries.get(name);
      entries.set(
        name,
        index < lastOpen ? { ...entry, value: UNKNOWN } : earlier ? combine(earlier, entry, name) : entry,
      );
    }
  return { kind: 'record', entries, isOpen: lastOpen >= 0 };
}

export const recordWith = (name: string, value: Value, origin: Origin): RecordValue => ({
  kind: 'record',
  entries: new Map([[name, { value, origin }]]),
  isOpen: false,
});

export function without(record: RecordValue, names: readonly string[]): RecordValue {
  if (!names.some((name) => record.entries.has(name))) return record;
  const entries = new Map(record.entries);
  for (const name of names) entries.delete(name);
  return { ...record, entries };
}

const MAX_PLAIN_PARTS = 500;

/** The value as JavaScript has it, if all of it is known. It comes in an array, since it may be `undefined`. */
export function plainValue(whole: Value): [unknown] | undefined {
  let partsLeft = MAX_PLAIN_PARTS;
  const convert = (value: Value): unknown => {
    if (--partsLeft < 0) return undefined;
    if (value.kind === 'constant') return value.value;
    if (value.kind === 'list') return value.items.map(convert);
    if (value.kind === 'record' && !value.isOpen)
      return Object.fromEntries(Array.from(value.entries, ([name, entry]) => [name, convert(entry.value)]));
    partsLeft = -1;
    return undefined;
  };
  const plain = convert(whole);
  return partsLeft < 0 ? undefined : [plain];
}
