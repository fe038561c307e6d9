// What a file's configuration says: whose JSX it has, and where its aliases lead.

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { entryOf } from './references.js';
import type { Source } from './source.js';
import { startOf } from './syntax.js';

interface Config {
  readonly jsxImportSource: string | undefined;
  readonly aliases: ((specifier: string) => string[]) | null;
  readonly includes: (file: string) => unknown;
  readonly references: readonly string[];
}

function readConfig(path: string): Config {
  try {
    const found: TsConfigResult = { path, config: parseTsconfig(path) };
    return {
      jsxImportSource: found.config.compilerOptions?.jsxImportSource,
      aliases: createPathsMatcher(found),
      includes: createFilesMatcher(found),
      references: (found.config.references ?? [])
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
  readonly #byFile = new Map<string, Config | undefined>();

  #at(path: string): Config {
    const config = this.#byPath.get(path) ?? readConfig(path);
    this.#byPath.set(path, config);
    return config;
  }

  #nearest(folder: string): Config | undefined {
    const path = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(existsSync);
    if (path) return this.#at(path);
    return dirname(folder) === folder ? undefined : this.#nearest(dirname(folder));
  }

  /** The nearest one, or the project among its `references` that includes the file. */
  of(path: string): Config | undefined {
    if (!this.#byFile.has(path)) {
      const file = resolve(path);
      const nearest = this.#nearest(dirname(file));
      const candidates = nearest ? [nearest, ...nearest.references.map((other) => this.#at(other))] : [];
      this.#byFile.set(path, candidates.find((config) => config.includes(file)) ?? nearest);
    }
    return this.#byFile.get(path);
  }
}

/** Whether the file's JSX is ours: by a pragma above its code, or else by what `configured` gives as `jsxImportSource`. */
export function hasOurJsx({ comments, program }: Source, configured: () => string | undefined): boolean {
  const [first] = program.body;
  const heading = comments.filter(({ end }) => !first || end <= startOf(first));
  const pragma = (name: string): string | undefined =>
    heading.map(({ value }) => new RegExp(`@${name}\\s+([^\\s*]+)`).exec(value)?.[1]).findLast(Boolean);
  if (pragma('jsxRuntime') === 'classic') return false;
  return entryOf(pragma('jsxImportSource') ?? (pragma('jsx') ? '' : (configured() ?? ''))) === 'tagwright';
}
