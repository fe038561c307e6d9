// What is left of a value when a part of it may have been changed.

import { endOf, startOf } from '../../../source/syntax.js';
import { entryIn, type FunctionValue, possibleValues, UNKNOWN, type Value } from './values.js';

export interface Mutation {
  /** The names that lead to the part. `undefined` stands for any name, and an empty path for the whole value. */
  readonly path: readonly (string | undefined)[];
  /** The part is not changed directly, but this method of it is called. */
  readonly method?: string;
}

export const mayChange = (value: Value): boolean =>
  value.kind === 'repeated'
    ? mayChange(value.item)
    : possibleValues(value).some(({ kind }) => kind === 'list' || kind === 'record');

/** Whether a function may use its own `this` or `arguments`. An arrow function has neither. */
export const mentions = ({ node, context }: FunctionValue, word: RegExp): boolean =>
  node.type !== 'ArrowFunctionExpression' && word.test(context.source.text.slice(startOf(node), endOf(node)));

/** A function in an object can change that object only through `this`. */
function keepsOwner(owner: Value, method: string): boolean {
  const called = owner.kind === 'record' ? entryIn(owner, method) : UNKNOWN;
  if (called.kind !== 'function') return owner.kind === 'record' && called.kind !== 'unknown';
  return !mentions(called, /\bthis\b/);
}

export function changed(value: Value, { path, method }: Mutation): Value {
  if (!mayChange(value)) return value;
  if (value.kind === 'repeated')
    return { ...value, item: changed(value.item, { path, ...(method && { method }) }) };
  if (path.length === 0) return method && keepsOwner(value, method) ? value : UNKNOWN;
  const [name, ...rest] = path;
  const inner = (part: Value): Value => changed(part, { path: rest, ...(method && { method }) });
  if (value.kind === 'list') return name === 'length' ? value : { ...value, items: value.items.map(inner) };
  if (value.kind !== 'record') return possibleValues(value).some((one) => holdsMore(one)) ? UNKNOWN : value;
  if (name !== undefined && !mayChange(entryIn(value, name))) return value;
  const entries = new Map(value.entries);
  for (const [key, entry] of entries)
    if (name === undefined || name === key) entries.set(key, { ...entry, value: inner(entry.value) });
  return { ...value, entries };
}

/** Whether it holds an array or an object. */
const holdsMore = (value: Value): boolean =>
  value.kind === 'list'
    ? value.items.some(mayChange)
    : value.kind === 'record' && [...value.entries.values()].some((entry) => mayChange(entry.value));
