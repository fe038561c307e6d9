// From a reference to the class or mixin that it means.

import { realpathSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { quoted } from './json.js';
import type { Declaration, Manifest, ManifestModule, Reference } from './manifest.js';
import { installed, manifestOfPackage, splitSpecifier } from './packages.js';

export interface InModule {
  readonly manifest: Manifest;
  readonly module: ManifestModule;
}

export interface FoundDeclaration extends InModule {
  readonly declaration: Declaration;
}

/** How many modules one reference may lead through. */
const MAX_STEPS = 500;

/** Analysers mix the paths of source files with those of built ones, so folder and extension do not count. */
const stemOf = (path: string): string =>
  posix
    .normalize(`/${path.replaceAll('\\', '/')}`)
    .replace(/^\/((src|dist|lib|build)\/)?|\.[cm]?[jt]sx?$/g, '')
    .replace(/(^|\/)index$/, '');

function indexBy<T>(
  items: readonly T[],
  keyOf: (item: T) => string | undefined,
): Map<string | undefined, T[]> {
  const index = new Map<string | undefined, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!index.get(key)?.push(item)) index.set(key, [item]);
  }
  return index;
}

export const declarationsOf = (manifest: Manifest): FoundDeclaration[] =>
  manifest.modules.flatMap((module) =>
    module.declarations.map((declaration) => ({ manifest, module, declaration })),
  );

interface Index {
  readonly modules: Map<string | undefined, ManifestModule[]>;
  readonly declarations: Map<string | undefined, FoundDeclaration[]>;
}

const isRelative = (path: string): boolean => /^\.\.?\//.test(path);

/** It reads the manifest of each other package once. */
export class Resolver {
  readonly #indexes = new Map<Manifest, Index>();
  /** By folder: the manifest, or why there is none. */
  readonly #packages = new Map<string, Manifest | string>();

  /** The declaration, or why it was not found. A class is never its own base, so `except` is passed over. */
  resolve(reference: Reference, from: InModule, except?: Declaration): FoundDeclaration | string {
    const queue: [Reference, InModule][] = [[reference, from]];
    const seen = new Map<ManifestModule, Set<string>>();
    const namesakes = new Set<FoundDeclaration>();
    let reason = 'no manifest describes it';
    for (const [next, place] of queue) {
      const { name } = next;
      const target = this.#targetOf(next, place);
      if (typeof target === 'string') {
        reason = target;
        continue;
      }
      const { manifest, modules } = target;
      const named = (this.#indexOf(manifest).declarations.get(name) ?? []).filter(
        ({ declaration }) => declaration !== except,
      );
      const found = named.find(({ module }) => modules.includes(module));
      if (found) return found;
      // A name that stands once in a manifest is found whatever path the analyser gave it.
      if (modules.length === 0 || !next.module) for (const each of named) namesakes.add(each);
      for (const module of modules) {
        if (seen.get(module)?.has(name)) continue;
        seen.set(module, (seen.get(module) ?? new Set<string>()).add(name));
        for (const { name: exported, declaration, definesElement } of module.exports) {
          if (!definesElement && (exported === name || exported === '*') && queue.length < MAX_STEPS)
            queue.push([exported === name ? declaration : { ...declaration, name }, { manifest, module }]);
        }
      }
      // Analysers name the module that uses a class where they did not follow its import.
      if (next === reference && modules.includes(from.module)) for (const each of named) namesakes.add(each);
    }
    const [only, other] = namesakes;
    return other ? 'several modules declare that name' : (only ?? reason);
  }

  #indexOf(manifest: Manifest): Index {
    const index = this.#indexes.get(manifest) ?? {
      modules: indexBy(manifest.modules, ({ path }) => stemOf(path)),
      declarations: indexBy(declarationsOf(manifest), ({ declaration }) => declaration.name),
    };
    this.#indexes.set(manifest, index);
    return index;
  }

  /** The modules that `reference` may mean, or why its package cannot be read. */
  #targetOf(
    reference: Reference,
    from: InModule,
  ): { manifest: Manifest; modules: ManifestModule[] } | string {
    const specifier = reference.package;
    // In `package`, analysers write whatever an import says.
    const isPath = specifier !== undefined && /^[./]/.test(specifier);
    const [name, subpath] = specifier && !isPath ? splitSpecifier(specifier) : [undefined, specifier];
    if (specifier && !isPath && !name) return `${quoted(specifier)} is not the name of a package`;
    const manifest = name ? this.#manifestOf(name, from.manifest) : from.manifest;
    if (typeof manifest === 'string') return manifest;

    const path = reference.module ?? subpath ?? (name && 'index');
    if (path === undefined) return { manifest, modules: [from.module] };
    const paths =
      !name && isRelative(path) ? [posix.join(posix.dirname(from.module.path), path), path] : [path];
    const { modules } = this.#indexOf(manifest);
    return { manifest, modules: paths.map((each) => modules.get(stemOf(each))).find(Boolean) ?? [] };
  }

  #manifestOf(name: string, from: Manifest): Manifest | string {
    if (from.packages.includes(name)) return from;
    const link = installed(name, dirname(from.path)) ?? installed(name, '.');
    if (!link) return `${name} is not installed`;
    const folder = realpathSync(link);
    if (!this.#packages.has(folder)) {
      try {
        this.#packages.set(folder, manifestOfPackage(folder) ?? `${name} has no manifest`);
      } catch (error) {
        this.#packages.set(folder, (error as Error).message);
      }
    }
    return this.#packages.get(folder) as Manifest | string;
  }
}
