// What a file's configuration says: whose JSX it has, and where its aliases lead.

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { attempt } from '../../runtime/core/values/errors.js';
import { foldersFrom, readPackageFile } from './packages.js';
import { entryOf } from './references.js';
import { remember } from './remember.js';
import type { Source } from './source.js';
import { startOf } from './syntax.js';

export interface Config {
  readonly path: string;
  readonly jsxImportSource: string | undefined;
  readonly aliases: ((specifier: string) => string[]) | null;
  readonly includes: (file: string) => unknown;
  readonly references: readonly string[];
}

/** With `"jsx": "react"`, JSX calls a function that is in scope, whatever the import source. */
export const jsxImportSourceIn = ({ compilerOptions }: TsConfigJson): string | undefined =>
  compilerOptions?.jsx === 'react' ? undefined : compilerOptions?.jsxImportSource;

const LOCAL_PATH = /^(\.\.?[\\/]|\/)/;

/** The options of a configuration and of its local bases. `pathsHome` is the folder of the file that gave `paths`. */
function optionsFoundIn(
  path: string,
  heirs: readonly string[] = [],
): TsConfigJson.CompilerOptions & { pathsHome?: string } {
  const { extends: bases = [], compilerOptions: own = {} } = (readPackageFile(path) ?? {}) as TsConfigJson;
  const folder = dirname(path);
  const inherited = [bases]
    .flat()
    .filter((base) => LOCAL_PATH.test(base))
    .map((base) => resolve(folder, base.endsWith('.json') ? base : `${base}.json`))
    .filter((base) => !heirs.includes(base))
    .map((base) => optionsFoundIn(base, [...heirs, path]));
  return Object.assign(
    {},
    ...inherited,
    own,
    own.baseUrl !== undefined && { baseUrl: resolve(folder, own.baseUrl) },
    own.paths && { pathsHome: folder },
  );
}

/** For a configuration with a base that is missing. It reads the file, and the bases that are named by a path. */
function parseWithoutPackages(path: string): TsConfigJson {
  const { extends: _, ...config } = readPackageFile(path) as TsConfigJson;
  const { pathsHome, ...options } = optionsFoundIn(path);
  // Without `baseUrl`, the targets of `paths` start from the folder of the file that lists them.
  return { ...config, compilerOptions: { ...(pathsHome && { baseUrl: pathsHome }), ...options } };
}

function readConfig(path: string, isLenient: boolean): Config {
  try {
    const config = isLenient
      ? (attempt(() => parseTsconfig(path)) ?? parseWithoutPackages(path))
      : parseTsconfig(path);
    // Bundlers apply the settings to JavaScript files too.
    const withJavaScript = { ...config, compilerOptions: { ...config.compilerOptions, allowJs: true } };
    return {
      path,
      jsxImportSource: jsxImportSourceIn(config),
      aliases: createPathsMatcher({ path, config }),
      includes: createFilesMatcher({ path, config: withJavaScript }),
      references: (config.references ?? [])
        .map((reference) => resolve(dirname(path), reference.path))
        .map((target) => (target.endsWith('.json') ? target : join(target, 'tsconfig.json')))
        .filter(existsSync),
    };
  } catch (cause) {
    throw new Error(`${path} cannot be used: ${(cause as Error).message}`, { cause });
  }
}

/** Reads each configuration once. One that cannot be used throws. */
export class Configs {
  readonly #byPath = new Map<string, Config>();
  readonly #pathByFolder = new Map<string, string | undefined>();
  readonly #claims = new Map<string, Config[]>();

  /** If it is lenient, a base that is missing is left out, and is no error. */
  constructor(private readonly isLenient = false) {}

  at(path: string): Config {
    const config = this.#byPath.get(path) ?? readConfig(path, this.isLenient);
    this.#byPath.set(path, config);
    return config;
  }

  *#above(start: string): Generator<Config, undefined> {
    for (const folder of foldersFrom(start)) {
      const path = remember(this.#pathByFolder, folder, () =>
        ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(existsSync),
      );
      if (path) yield this.at(path);
    }
  }

  /** The nearest one in `folder` or above it. */
  nearest(folder: string): Config | undefined {
    return this.#above(resolve(folder)).next().value;
  }

  /** A project and all that it refers to, in the order in which tsserver tries them. */
  #withReferences(config: Config, projects = new Set([config])): Set<Config> {
    const added = config.references.map((path) => this.at(path)).filter((each) => !projects.has(each));
    for (const each of added) projects.add(each);
    for (const each of added) this.#withReferences(each, projects);
    return projects;
  }

  #findClaims(file: string): Config[] {
    for (const config of this.#above(dirname(file))) {
      const claims = [...this.#withReferences(config)].filter(({ includes }) => includes(file));
      if (claims.length > 0) return claims;
    }
    return [];
  }

  /** The projects that include the file: the nearest one that does, and those that it refers to, in that order. */
  claimsTo(path: string): readonly Config[] {
    const claims = this.#claims.get(path) ?? this.#findClaims(resolve(path));
    this.#claims.set(path, claims);
    return claims;
  }

  /** The project that tsserver uses for the file. If a project refers to another one that includes the file too, the other wins. */
  ownerOf(path: string): Config | undefined {
    const claims = this.claimsTo(path);
    const handsOn = (config: Config): boolean =>
      claims.some((other) => other !== config && this.#withReferences(config).has(other));
    return claims.find((config) => !handsOn(config)) ?? claims[0];
  }
}

/**
 * The file's `jsxImportSource`, from a pragma or else from `configured`. TypeScript reads only the pragmas above the code, and
 * other tools read all of them. If the two readings differ, or the file does not use the automatic runtime, this returns `''`.
 */
export function jsxImportSourceOf(
  { comments, program }: Source,
  configured: () => string | undefined,
): string {
  const [first] = program.body;
  const pragmas = comments.filter(({ value }) => value.includes('@jsx'));
  const [above, anywhere] = [pragmas.filter(({ end }) => !first || end <= startOf(first)), pragmas].map(
    (read) => {
      const pragma = (name: string): string | undefined =>
        read.map(({ value }) => new RegExp(`@${name}\\s+([^\\s*]+)`).exec(value)?.[1]).findLast(Boolean);
      if (pragma('jsxRuntime') === 'classic') return '';
      return pragma('jsxImportSource') ?? (pragma('jsx') ? '' : (configured() ?? ''));
    },
  );
  return above === anywhere ? (above as string) : '';
}

export const hasOurJsx = (source: Source, configured: () => string | undefined): boolean =>
  entryOf(jsxImportSourceOf(source, configured)) === 'tagwright';
