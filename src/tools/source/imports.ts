// Where an import leads, among the user's own files. The packages of a workspace count as those, even before they are installed.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { DECLARATION_FILE, SOURCE_FILE } from './files.js';
import { foldersFrom, type Packages, readPackageFile } from './packages.js';
import { remember } from './remember.js';

// If an imported CommonJS module throws, as this one does without its binary, Node 20 ends the process even where that is caught.
const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof import('oxc-resolver');

const isOwnSource = (path: string | undefined): path is string =>
  path !== undefined &&
  SOURCE_FILE.test(path) &&
  !DECLARATION_FILE.test(path) &&
  !/[\\/]node_modules[\\/]/.test(path);

/** The resolver reads `#` in a path as the start of a URL's fragment, unless a null character stands before it. */
const escapeHashes = (path: string): string => path.replaceAll('#', '\0#');

/** It remembers what it has seen of the file system, so make a new one after a file changes. */
export class Imports {
  readonly #workspaces = new Map<string, Map<unknown, string>>();
  readonly #workspaceRoots = new Map<string, string | undefined>();
  readonly #found = new Map<string, string | undefined>();
  readonly #resolver = new ResolverFactory({
    // In TypeScript's order, where `./a.js` may be `a.ts`.
    extensions: ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs'],
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js', '.jsx'],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', '.mjs'],
      '.cjs': ['.cts', '.cjs'],
    },
    conditionNames: ['source', 'node', 'import', 'require'],
    mainFields: ['source', 'module', 'main'],
  });

  constructor(private readonly packages: Packages) {}

  /** The folder of each package in the workspace around `folder`, by its name. */
  #membersAround(folder: string): Map<unknown, string> {
    const isRoot = (each: string): boolean => existsSync(join(each, 'pnpm-workspace.yaml'));
    const cwd = remember(
      this.#workspaceRoots,
      folder,
      () =>
        this.packages.above(folder, 'package.json').find(([{ workspaces }]) => workspaces)?.[1] ??
        [...foldersFrom(folder)].find(isRoot),
    );
    if (cwd === undefined) return new Map();
    if (!this.#workspaces.has(cwd)) {
      const files = globSync('**/package.json', {
        cwd,
        absolute: true,
        deep: 4,
        ignore: ['**/node_modules'],
        followSymbolicLinks: false,
      });
      this.#workspaces.set(
        cwd,
        new Map(
          files
            .sort()
            .reverse()
            .map((path) => [readPackageFile(path)?.name, dirname(path)]),
        ),
      );
    }
    return this.#workspaces.get(cwd) as Map<unknown, string>;
  }

  /** The places where the specifier may lead, in order. Each is a folder, and a request to resolve from there. */
  *#attempts(folder: string, specifier: string, aliases: readonly string[]): Generator<[string, string]> {
    for (const alias of aliases) yield [folder, escapeHashes(alias)];
    yield [folder, specifier];
    if (specifier.startsWith('.')) return;
    for (const [{ imports = {} }, home] of this.packages.denoAbove(folder))
      for (const [key, target] of Object.entries(imports))
        if (
          typeof target === 'string' &&
          target.startsWith('.') &&
          (key.endsWith('/') ? specifier.startsWith(key) : specifier === key)
        )
          yield [home, target + specifier.slice(key.length)];
    const [, name, rest] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
    const member = this.#membersAround(folder).get(name);
    // A package may import itself by its name, which follows its `exports`.
    if (member)
      yield* [
        [member, specifier],
        [member, `.${rest || '/'}`],
      ] as [string, string][];
  }

  /**
   * Returns the real path of the imported file, or `undefined` if it is not one of the user's. `aliases` are the paths that
   * `paths` and `baseUrl` in `tsconfig.json` give for the specifier.
   */
  find(from: string, specifier: string, aliases: readonly string[]): string | undefined {
    const start = dirname(resolve(from));
    return remember(this.#found, [start, specifier, ...aliases].join('\0'), () => {
      for (const [folder, target] of this.#attempts(start, specifier, aliases)) {
        const { path } = this.#resolver.sync(folder, target);
        if (path !== undefined) return isOwnSource(path) ? path : undefined;
      }
      return undefined;
    });
  }
}
