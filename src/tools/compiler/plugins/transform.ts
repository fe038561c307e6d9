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

/** Each `jsxImportSource` that a tool may take from configurations. `undefined` stands for none. */
type Configured = (path: string, configs: Configs) => (string | undefined)[];

/** How the tool that builds a file decides whose JSX it has. */
export interface Host {
  /** Each `jsxImportSource` that is set in the tool or in the plugin. */
  readonly stated?: readonly (string | undefined)[];
  /** By default `byNearest`. */
  readonly configured?: Configured | undefined;
}

/** As Vite does it, which follows `include` and `references`. */
export const byOwner: Configured = (path, configs) => {
  const claims = configs.claimsTo(path);
  return claims.length > 0 ? claims.map(({ jsxImportSource }) => jsxImportSource) : [undefined];
};

/** Other tools take the nearest one, and differ in whether they look further. */
export const byNearest: Configured = (path, configs) => [
  configs.nearest(dirname(path))?.jsxImportSource,
  ...byOwner(path, configs),
];

/** Reads each `tsconfig.json` once, so it serves for one build. */
export class Transformer {
  readonly #configs = new Configs();

  constructor(private readonly host: Host = {}) {}

  /** JSX that is left alone is always right. So there is an answer only if all that could decide agree. */
  #jsxImportSourceOf(path: string): string | undefined {
    const stated = this.host.stated?.filter((source) => source !== undefined) ?? [];
    // A configuration that cannot be used is for the bundler to report.
    const configured = attempt(() => (this.host.configured ?? byNearest)(path, this.#configs)) ?? [undefined];
    const answers = new Set([...stated, ...configured.map((source) => source ?? stated[0])]);
    return answers.size === 1 ? [...answers][0] : undefined;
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
      // Whoever reads the file next reports it in their own way, or knows syntax that we do not. It may have other limits too.
      if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
      throw error;
    }
  }
}
