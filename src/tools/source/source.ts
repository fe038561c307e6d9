// One module of the user's, parsed.

import { parseSync } from 'oxc-parser';
import { locatorOf } from '../../markup/parse/locator.js';
import { expectParsable } from './limits.js';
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

/** The name decides the language. A `SyntaxError` starts with `path:line:column`, and a `RangeError` is for a file beyond the limits. */
export function parseSource(path: string, text: string): Source {
  const lang = /\.tsx$/i.test(path) ? 'tsx' : /ts$/i.test(path) ? 'ts' : 'jsx';
  expectParsable(path, text, lang);
  const parse = (sourceType: 'module' | 'commonjs'): ReturnType<typeof parseSync> =>
    parseSync(path, text, { lang, sourceType, range: true, preserveParens: false });
  const asModule = parse('module');
  const [error] = asModule.errors;
  const { program, comments, errors } = error ? parse('commonjs') : asModule;
  if (error && errors.length > 0) {
    const { line, column } = locatorOf(text)(error.labels[0]?.start ?? 0);
    throw new SyntaxError(`${path}:${line}:${column}: ${error.message}`);
  }
  return sourceOf(path, text, program, comments);
}
