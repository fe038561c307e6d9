// One module of the user's, parsed.

import { readFileSync } from 'node:fs';
import { parseSync } from 'oxc-parser';
import { readError } from '../../markup/files/read-error.js';
import { locatorOf } from '../../markup/parse/locator.js';
import { analyseScopes, type Scopes } from './scopes.js';
import type { SyntaxOf } from './syntax.js';

export const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx)$/i;
export const DECLARATION_FILE = /\.d\.([^./\\]+\.)?[cm]?ts$/i;

export interface Comment {
  readonly value: string;
  readonly end: number;
}

export interface Source {
  readonly path: string;
  readonly text: string;
  readonly program: SyntaxOf<'Program'>;
  readonly comments: readonly Comment[];
  readonly scopes: Scopes;
  /** Counted from 1. */
  locate(offset: number): { line: number; column: number };
}

/** For a tree that some parser has made of `text`. */
export function sourceOf(
  path: string,
  text: string,
  program: Source['program'],
  comments: readonly Comment[],
): Source {
  return { path, text, program, comments, scopes: analyseScopes(program), locate: locatorOf(text) };
}

/** The name decides the language. A `SyntaxError` starts with `path:line:column`. */
export function parseSource(path: string, text: string): Source {
  const lang = /\.tsx$/i.test(path) ? 'tsx' : /ts$/i.test(path) ? 'ts' : 'jsx';
  const parse = (sourceType: 'module' | 'commonjs'): ReturnType<typeof parseSync> =>
    parseSync(path, text, { lang, sourceType, range: true, preserveParens: false });
  const asModule = parse('module');
  const [error] = asModule.errors;
  const { program, comments, errors } = error ? parse('commonjs') : asModule;
  if (error && errors.length > 0) {
    const { line, column } = locatorOf(text)(error.labels[0]?.start ?? 0);
    // The message may quote a character that would command the terminal.
    const reason = error.message.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
    throw new SyntaxError(`${path}:${line}:${column}: ${reason}`);
  }
  return sourceOf(path, text, program, comments);
}

/** Decodes as TypeScript does: UTF-8, unless a byte order mark says UTF-16. With `fatal`, other bytes are an error. */
export function readSourceText(place: string, path: string, options?: { fatal: boolean }): string {
  try {
    const bytes = readFileSync(path);
    const mark = bytes.toString('hex', 0, 2);
    const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding, options).decode(bytes);
  } catch (cause) {
    throw readError(place, path, cause);
  }
}
