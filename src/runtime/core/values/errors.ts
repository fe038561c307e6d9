import { isHtmlValue, isPlainObject, languageOf } from './brands.js';
import { spendIfIterator } from './flatten.js';

/** Names a value's kind, never its content, which may be private. */
function describe(value: unknown): string {
  if (value === null || value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  if (isHtmlValue(value)) return 'SafeHtml';
  const className = typeof value === 'object' && Object.getPrototypeOf(value)?.constructor?.name;
  const kind: string = className
    ? className.replace(/^(Object|Array)$/, (name: string) => name.toLowerCase())
    : typeof value;
  return languageOf(value) ?? (/^[aeio]/i.test(kind) ? 'an ' : 'a ') + kind;
}

export const TAKES_CODE = 'code as js`…`, json() or unsafeJs()';

/** Throws the error for bad input: where it happened, what that place takes, and what it got. */
export function refuse(place: string, takes: string, value: unknown, detail = ''): never {
  throw new TypeError(`${place} takes ${takes}, but got ${describe(value)}${detail}`);
}

export function refuseXml(place: string): never {
  throw new TypeError(`${place} takes nothing from tagwright/xml`);
}

export function expectString(place: string, value: unknown): string {
  return typeof value === 'string' ? value : refuse(place, 'a string', value);
}

/** Throws unless `items` is an iterable object. A string is iterable too, but is refused. */
export function expectItems(place: string, items: Iterable<unknown>): void {
  if (typeof items !== 'object' || !items?.[Symbol.iterator])
    refuse(place, 'an array or another iterable', items);
  spendIfIterator(items, place);
}

/** Throws unless `options` is an object of known options, so that a misspelt one is not ignored. */
export function expectOptions(place: string, options: unknown, known: readonly string[]): void {
  if (!isPlainObject(options)) refuse(place, `an object of options (${known.join(', ')})`, options);
  for (const name of Object.keys(options)) {
    if (!known.includes(name))
      throw new TypeError(`${place} has no option "${name}": it takes ${known.join(', ')}`);
  }
}

/** Returns the result of `run`, or `undefined` if it throws. Use it to ask whether the rules accept something. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
