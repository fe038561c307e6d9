// Decides which of a project's files are compiled, for bundlers and for Node alike.

import { existsSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { attempt } from '../../../runtime/core/values/errors.js';
import { Configs } from '../../source/tsconfig.js';
import { type Compiled, compile } from '../compile.js';

/** Not `.cjs` or `.cts`: compiled code imports its helpers. */
export const MODULE_FILE = /\.(m?[jt]s|[jt]sx)$/;

/** Whether `path` names a module of the user's own. A virtual module has a null character or no absolute path. */
export const isOwnModule = (path: string): boolean =>
  MODULE_FILE.test(path) && isAbsolute(path) && !/\0|[\\/]node_modules[\\/]/.test(path);

/**
 * Lists each `jsxImportSource` that a tool might read from a `tsconfig.json` for this file. `undefined` means that none
 * is set.
 */
type Configured = (path: string, configs: Configs) => (string | undefined)[];

/** How the tool that builds a file decides whose JSX it has. */
export interface Host {
  /** Each `jsxImportSource` that is set in the tool or in the plugin. */
  readonly stated?: readonly (string | undefined)[];
  /** By default `byNearest`. */
  readonly configured?: Configured | undefined;
}

/** Uses the configurations that include the file, following `include` and `references` as Vite does. */
export const byOwner: Configured = (path, configs) => {
  const claims = configs.claimsTo(path);
  return claims.length > 0 ? claims.map(({ jsxImportSource }) => jsxImportSource) : [undefined];
};

/**
 * Uses the nearest configuration, as other tools do. Some of them look further, so the answers of `byOwner` are added.
 */
export const byNearest: Configured = (path, configs) => [
  configs.nearest(dirname(path))?.jsxImportSource,
  ...byOwner(path, configs),
];

/** Reads each `tsconfig.json` once, so it serves for one build. */
export class Transformer {
  readonly #configs = new Configs();

  constructor(private readonly host: Host = {}) {}

  /**
   * Returns the file's `jsxImportSource` only if every setting that could apply agrees. Leaving JSX uncompiled is
   * always safe.
   */
  #jsxImportSourceOf(path: string): string | undefined {
    const stated = this.host.stated?.filter((source) => source !== undefined) ?? [];
    // A configuration that cannot be used is for the bundler to report.
    const configured = attempt(() => (this.host.configured ?? byNearest)(path, this.#configs)) ?? [undefined];
    const answers = new Set([...stated, ...configured.map((source) => source ?? stated[0])]);
    return answers.size === 1 ? [...answers][0] : undefined;
  }

  /** `undefined` if the file is to stay as it is. */
  transform(path: string, text: string, rewrite = compile): Compiled | undefined {
    const mayHaveJsx = !path.endsWith('ts') && /<\s*\/|\/\s*>/.test(text);
    const jsxImportSource = mayHaveJsx ? this.#jsxImportSourceOf(path) : undefined;
    // An import and a pragma both name the package, so most files need no parsing.
    if (!jsxImportSource?.includes('tagwright') && !text.includes('tagwright')) return undefined;
    // Some virtual modules look like files.
    if (!existsSync(path)) return undefined;
    try {
      const compiled = rewrite(text, { filename: path, jsxImportSource });
      return compiled.code === text ? undefined : compiled;
    } catch (error) {
      // The file is left uncompiled. The next tool will report the error, or may support syntax and sizes that we do
      // not.
      if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
      throw error;
    }
  }
}
