// The user's own modules, as imports lead to them, and whose JSX each has. Installed packages are not followed.

import { dirname, resolve } from 'node:path';
import { readSourceText } from './files.js';
import { Imports } from './imports.js';
import { JSX_LIBRARIES, type JsxLibrary, libraryOf, REACT } from './jsx-libraries.js';
import { Packages } from './packages.js';
import { entryOf } from './references.js';
import { parseSource, type Source } from './source.js';
import { Configs, jsxImportSourceOf } from './tsconfig.js';

function remember<Key, Value>(
  known: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  find: () => Value,
): Value {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as Value;
}

export interface ProjectOptions {
  /** Reads the JSX of other libraries too. */
  readonly allJsx?: boolean | undefined;
  readonly parse?: typeof parseSource;
}

/** It reads each file once, so it must not outlast a change to them. */
export class Project {
  readonly #configs: Configs;
  readonly #packages = new Packages();
  readonly #imports = new Imports(this.#packages);
  readonly #imported = new Map<string, Source | undefined>();
  readonly #sources = new Map<string, Source | undefined>();
  readonly #jsx = new WeakMap<Source, 'ours' | JsxLibrary | undefined>();

  constructor(private readonly options: ProjectOptions = {}) {
    // Another project may be checked before it is installed, and then what its configuration extends is missing.
    this.#configs = new Configs(options.allJsx);
  }

  /** Whose JSX the file has; `undefined` if that is not read. */
  jsxOf(source: Source): 'ours' | JsxLibrary | undefined {
    return remember(this.#jsx, source, () => {
      const folder = dirname(resolve(source.path));
      const configured = (): string | undefined =>
        this.#configs.ownerOf(source.path)?.jsxImportSource ??
        this.#packages
          .denoAbove(folder)
          .map(([deno]) => deno.compilerOptions?.jsxImportSource)
          .find(Boolean);
      const named = jsxImportSourceOf(source, configured);
      if (entryOf(named) === 'tagwright') return 'ours';
      return this.options.allJsx
        ? named
          ? libraryOf(named)
          : this.#guessLibrary(source, folder)
        : undefined;
    });
  }

  /** Whether the file has JSX that is not read. */
  passesOverJsx(source: Source): boolean {
    return source.scopes.intrinsicNames.size > 0 && !this.jsxOf(source);
  }

  /** Where nothing names one: by what the file imports, or else by what its package depends on. React is every compiler's default. */
  #guessLibrary({ program, comments }: Source, folder: string): JsxLibrary | undefined {
    const imported = program.body.flatMap((each) =>
      each.type === 'ImportDeclaration' ? each.source.value : [],
    );
    const pragmas = comments.flatMap(({ value }) => /@jsxImportSource\s+([^\s*]+)/.exec(value)?.[1] ?? []);
    const installed = this.#packages
      .above(folder, 'package.json')
      .map(([file]) =>
        Object.keys({ ...file.dependencies, ...file.devDependencies, ...file.peerDependencies }),
      );
    // Many servers import Hono, and have the JSX of another library.
    for (const names of [pragmas, imported.filter((name) => !/^hono(?!\/jsx)/.test(name)), ...installed]) {
      const found = names.map(libraryOf);
      const library = JSX_LIBRARIES.find((each) => found.includes(each));
      if (
        library ||
        names.some((name) => /^(solid-js|vue|@builder\.io\/qwik|@stencil\/core|mithril)$/.test(name))
      )
        return library;
    }
    return REACT;
  }

  /** `undefined` for a package, and for a file that cannot be read: that is reported where the file itself is checked. */
  imported(from: Source, specifier: string): Source | undefined {
    return remember(this.#imported, `${from.path}\0${specifier}`, () => {
      try {
        const isRelative = /^\.\.?(\/|$)/.test(specifier);
        const config = isRelative
          ? undefined
          : (this.#configs.ownerOf(from.path) ?? this.#configs.nearest(dirname(from.path)));
        const found = this.#imports.find(from.path, specifier, config?.aliases?.(specifier) ?? []);
        return found === undefined ? undefined : this.read(found);
      } catch {
        return undefined;
      }
    });
  }

  /** The module at a real path. It throws the first time if that cannot be read, and then gives `undefined`. */
  read(path: string): Source | undefined {
    if (!this.#sources.has(path)) {
      this.#sources.set(path, undefined);
      this.#sources.set(path, (this.options.parse ?? parseSource)(path, readSourceText('tagwright', path)));
    }
    return this.#sources.get(path);
  }
}
