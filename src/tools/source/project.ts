// The user's own modules, as imports lead to them, and whose JSX each has. Installed packages are not followed.

import { dirname, extname, resolve } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { exportsOf } from './exports.js';
import { readSourceText, realPathOf } from './files.js';
import { Imports } from './imports.js';
import { JSX_LIBRARIES, type JsxLibrary, libraryOf, REACT } from './jsx-libraries.js';
import { Packages } from './packages.js';
import { RecentSources } from './recent-sources.js';
import { entryOf } from './references.js';
import { remember } from './remember.js';
import { parseSource, type Source } from './source.js';
import { Configs, jsxImportSourceOf } from './tsconfig.js';

export interface ProjectOptions {
  /** Reads the JSX of other libraries too. */
  readonly allJsx?: boolean | undefined;
  /** The setting that says what the components of packages write. */
  readonly components?: Readonly<Record<string, string>> | undefined;
  readonly parse?: typeof parseSource;
  /** How much source it keeps parsed, in characters. */
  readonly keptCharacters?: number;
}

/** It remembers what it has read, so make a new one after a file changes. */
export class Project {
  readonly #configs: Configs;
  /** Imports are followed even where the configuration extends a package that is not installed. */
  readonly #importConfigs: Configs;
  readonly #packages = new Packages();
  readonly #imports = new Imports(this.#packages);
  /** For each file, the real path that each of its specifiers leads to. */
  readonly #targets = new Map<string, Map<string, string | undefined>>();
  readonly #sources: RecentSources;
  readonly #unreadable = new Set<string>();
  readonly #jsx = new WeakMap<Source, 'ours' | JsxLibrary | undefined>();

  constructor(private readonly options: ProjectOptions = {}) {
    this.#sources = new RecentSources(options.keptCharacters);
    // A project of another library may be checked without installing it, so what its configuration extends may be missing.
    this.#configs = new Configs(options.allJsx);
    this.#importConfigs = options.allJsx ? this.#configs : new Configs(true);
  }

  get components(): ProjectOptions['components'] {
    return this.options.components;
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

  /**
   * For a file whose JSX library is not configured. It goes by what the file imports, and then by what its package depends
   * on. The last resort is React, which is every compiler's default.
   */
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

  #resolve(from: string, specifier: string): string | undefined {
    const isRelative = /^\.\.?(\/|$)/.test(specifier);
    const config = isRelative
      ? undefined
      : (this.#importConfigs.ownerOf(from) ?? this.#importConfigs.nearest(dirname(from)));
    return this.#imports.find(from, specifier, config?.aliases?.(specifier) ?? []);
  }

  /** The real path of the user's own module that an import leads to. */
  pathImported(from: string, specifier: string): string | undefined {
    const targets = remember(this.#targets, from, () => new Map<string, string | undefined>());
    return remember(targets, specifier, () => attempt(() => this.#resolve(from, specifier)));
  }

  /** Returns `undefined` for a package, and for a file that cannot be read. Such a file is reported when it is checked itself. */
  imported(from: Source, specifier: string): Source | undefined {
    const path = this.pathImported(from.path, specifier);
    return path === undefined ? undefined : attempt(() => this.read(path));
  }

  /** The module at a real path. If that cannot be read, the first call throws and later ones return `undefined`. */
  read(path: string): Source | undefined {
    const known = this.#sources.get(path);
    if (known || this.#unreadable.has(path)) return known;
    try {
      return this.#sources.set(
        path,
        (this.options.parse ?? parseSource)(path, readSourceText('tagwright', path)),
      );
    } catch (error) {
      this.#unreadable.add(path);
      throw error;
    }
  }

  /**
   * Parses the next file to check, under the path that the user gave. It shares its tree with the imports of that file.
   * Modules that have not been needed for a long time are dropped here, and are parsed again if they are needed after all.
   */
  open(path: string, text: string): Source {
    this.#sources.trim();
    const realPath = realPathOf(resolve(path));
    // A link may have another extension than its target, and so another language.
    if (extname(realPath) !== extname(path)) return parseSource(path, text);
    const known = this.#sources.get(realPath);
    if (known?.text === text) return { ...known, path };
    const source = parseSource(path, text);
    const { byName, passedOn } = exportsOf(source);
    // Nothing is imported from a test or a script, so its tree need not be kept.
    if (byName.size > 0 || passedOn.length > 0) this.#sources.offer(realPath, { ...source, path: realPath });
    return source;
  }
}
