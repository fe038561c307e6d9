// Decides which of a project's files are compiled, for bundlers and for Node alike.

import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { attempt } from '../../../runtime/core/values/errors.js';
import { Configs } from '../../source/tsconfig.js';
import { type Compiled, compile } from '../compile.js';

/** Not `.cjs` or `.cts`: compiled code imports its helpers. */
export const MODULE_FILE = /\.(m?[jt]s|[jt]sx)$/;

/** Whether `path` names a module of the user's own. A virtual module has a null character or no absolute path. */
export const isOwnModule = (path: string): boolean =>
  MODULE_FILE.test(path) && isAbsolute(path) && !/\0|[\\/]node_modules[\\/]/.test(path);

/** Reads each `tsconfig.json` once, so it serves for one build. */
export class Transformer {
  readonly #configs = new Configs();

  constructor(private readonly jsxImportSource?: string | undefined) {}

  #jsxImportSourceOf(path: string): string | undefined {
    // A configuration that cannot be used is for the bundler to report.
    const configured = attempt(() => this.#configs.of(path))?.jsxImportSource;
    const given = this.jsxImportSource ?? configured;
    // Bundlers differ in which of the two wins, and JSX that is left alone is always right.
    return given === (configured ?? given) ? given : undefined;
  }

  /** `undefined` if the file is to stay as it is. */
  transform(path: string, text: string): Compiled | undefined {
    const mayHaveJsx = !path.endsWith('ts') && /<\s*\/|\/\s*>/.test(text);
    const jsxImportSource = mayHaveJsx ? this.#jsxImportSourceOf(path) : undefined;
    // An import and a pragma both name the package, so most files need no parsing.
    if (!jsxImportSource?.includes('tagwright') && !text.includes('tagwright')) return undefined;
    // Some virtual modules look like files.
    if (!existsSync(path)) return undefined;
    try {
      const compiled = compile(text, { filename: path, jsxImportSource });
      return compiled.code === text ? undefined : compiled;
    } catch (error) {
      // Whoever reads the file next reports it in their own way, or knows syntax that we do not.
      if (error instanceof SyntaxError) return undefined;
      throw error;
    }
  }
}
