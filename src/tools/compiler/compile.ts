import { expectOptions, expectString } from '../../runtime/core/values/errors.js';
import { parseSource, type Source } from '../source/source.js';
import { hasOurJsx } from '../source/tsconfig.js';
import { Rewriter } from './rewrite.js';

export interface CompileOptions {
  /** Its ending decides the language, and the source map names it. */
  filename: string;
  /** The setting from the file's `tsconfig.json`. JSX is compiled if this, or a pragma in the file, is `tagwright`. */
  jsxImportSource?: string | undefined;
}

export interface Compiled {
  code: string;
  /** A source map, in version 3. */
  map: {
    version: number;
    file?: string;
    sources: string[];
    sourcesContent?: (string | null)[];
    names: string[];
    mappings: string;
  };
}

/**
 * CommonJS files are not compiled, because importing the helpers would turn them into ES modules. Such a file can still
 * have views, since JSX needs no import.
 */
function isCommonJs({ path, program, text }: Source): boolean {
  const types: string[] = program.body.map(({ type }) => type);
  if (/\.c[jt]s$/i.test(path) || types.includes('TSExportAssignment')) return true;
  return !types.some((type) => /^(Import|Export)/.test(type)) && /\b(require|module|exports)\b/.test(text);
}

/**
 * Compiles a module, so that its tag calls and JSX elements join constant strings with their variable parts. Types and
 * any other JSX are left alone, and a module without views is returned unchanged. Throws a `SyntaxError` if the module
 * cannot be parsed, and a `RangeError` if it is too large or too deep.
 */
export function compile(source: string, options: CompileOptions): Compiled {
  expectOptions('compile()', options, ['filename', 'jsxImportSource']);
  const filename = expectString('compile() option "filename"', options.filename);
  const { jsxImportSource = '' } = options;
  expectString('compile() option "jsxImportSource"', jsxImportSource);
  const parsed = parseSource(filename, expectString('compile()', source));
  const rewriter = new Rewriter(
    parsed,
    hasOurJsx(parsed, () => jsxImportSource),
  );
  try {
    if (!isCommonJs(parsed)) rewriter.run();
  } catch (cause) {
    if (!(cause instanceof RangeError && /call stack/.test(cause.message))) throw cause;
    throw new RangeError(`${filename}: the source is nested too deeply to be compiled`, { cause });
  }
  const { code } = rewriter;
  const { version, sources, names, mappings } = code.generateMap({ source: filename, hires: 'boundary' });
  return { code: code.toString(), map: { version, sources, sourcesContent: [source], names, mappings } };
}
