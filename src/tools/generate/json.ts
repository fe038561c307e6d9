// JSON from outside. Each value is checked as it is read, and an error says where it stands.

import { statSync } from 'node:fs';
import { readError } from '../../markup/files/read-error.js';
import { budgetFor, countOf } from '../../markup/parse/heap.js';
import { readSourceText } from '../source/files.js';
import { stringLiteral } from '../source/print.js';

const MAX_BYTES = 32_000_000;

/** Bytes of heap, measured over a whole run. */
const COST = { character: 4, value: 100 };

/** Outside text for a message: short, and with nothing that would command the terminal. */
export const quoted = (text: string): string =>
  stringLiteral(text.length > 80 ? `${text.slice(0, 80)}…` : text);

export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An object. A field that is `null` counts as absent, and one of the wrong kind throws. */
export class Fields {
  readonly #values: Readonly<Record<string, unknown>>;
  readonly #prefix: string;

  constructor(value: unknown, place = '') {
    if (!isObject(value)) throw new Error(`${place || 'its content'} is not an object`);
    this.#values = value;
    this.#prefix = place && `${place}.`;
  }

  unchecked(name: string): unknown {
    return this.#values[name] ?? undefined;
  }

  /** A blank one counts as absent too. */
  text(name: string): string | undefined {
    const value = this.unchecked(name);
    if (value !== undefined && typeof value !== 'string')
      throw new Error(`${this.#prefix}${name} is not a string`);
    return value?.trim() || undefined;
  }

  object(name: string): Fields | undefined {
    const value = this.unchecked(name);
    return value === undefined ? undefined : new Fields(value, this.#prefix + name);
  }

  objects(name: string): Fields[] {
    const items = this.unchecked(name) ?? [];
    if (!Array.isArray(items)) throw new Error(`${this.#prefix}${name} is not an array`);
    return items.map((item, index) => new Fields(item, `${this.#prefix}${name}[${index}]`));
  }
}

function expectSmallFile(path: string): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_BYTES / 1e6} MB`);
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new Error('it is empty');
  budgetFor('it')(text.length * COST.character + countOf(/[,[{]/g, text) * COST.value);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not JSON: ${(cause as Error).message}`);
  }
}

/** What `read` makes of the file. An error names the path and the cause. */
export function readJson<T>(path: string, read: (root: Fields) => T): T {
  const explained = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (cause) {
      throw readError('tagwright', path, cause);
    }
  };
  explained(() => expectSmallFile(path));
  const text = readSourceText('tagwright', path, { fatal: true });
  return explained(() => read(new Fields(parse(text))));
}
