// One module of the user's, parsed.

import { locatorOf } from '../../markup/parse/locator.js';
import { expectParsable } from './limits.js';
import { parse } from './parse.js';
import { analyseScopes, type Scopes } from './scopes.js';
import type { SyntaxOf } from './syntax.js';

export interface Source {
  readonly path: string;
  readonly text: string;
  readonly program: SyntaxOf<'Program'>;
  readonly comments: readonly { readonly value: string; readonly start: number; readonly end: number }[];
  readonly scopes: Scopes;
  /** Counted from 1. */
  locate(offset: number): { line: number; column: number };
}

/** For a tree that some parser has made of `text`. */
export function sourceOf(
  path: string,
  text: string,
  program: Source['program'],
  comments: Source['comments'],
): Source {
  const scopes = analyseScopes(program);
  return { path, text, program, comments, scopes, locate: locatorOf(text) };
}

/**
 * The file's extension decides the language. Invalid code throws a `SyntaxError` whose message starts with
 * `path:line:column`. A file that is too large or too deeply nested throws a `RangeError`.
 */
export function parseSource(path: string, text: string): Source {
  const lang = /\.tsx$/i.test(path) ? 'tsx' : /ts$/i.test(path) ? 'ts' : 'jsx';
  expectParsable(path, text, lang);
  const parseAs = (sourceType: 'module' | 'commonjs'): ReturnType<typeof parse> =>
    parse(path, text, { lang, sourceType, preserveParens: false });
  const asModule = parseAs('module');
  // esbuild and Bun run such an interface, and the parser reads on after it.
  const error = asModule.errors.find(({ message }) => !message.startsWith('An interface can only extend'));
  const { program, comments, errors } = error ? parseAs('commonjs') : asModule;
  if (error && errors.length > 0) {
    const { line, column } = locatorOf(text)(error.labels[0]?.start ?? 0);
    throw new SyntaxError(`${path}:${line}:${column}: ${error.message}`);
  }
  return sourceOf(path, text, program, comments);
}
