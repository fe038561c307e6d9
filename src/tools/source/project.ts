// The user's own modules, as imports lead to them. Packages are not followed.

import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DECLARATION_FILE, readSourceText, SOURCE_FILE } from './files.js';
import { parseSource, type Source } from './source.js';
import { Configs, hasOurJsx } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs'];

function isSourceFile(path: string): boolean {
  try {
    return SOURCE_FILE.test(path) && !DECLARATION_FILE.test(path) && statSync(path).isFile();
  } catch {
    return false;
  }
}

/** In TypeScript's order, where `./a.js` may be `a.ts`. */
const spellingsOf = (path: string): string[] => [
  path.replace(/\.([cm]?)js$/, '.$1ts'),
  path.replace(/\.jsx?$/, '.tsx'),
  path,
  path.replace(/\.js$/, '.jsx'),
  ...[path, join(path, 'index')].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
];

function remember<Key, Value>(
  known: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  find: () => Value,
): Value {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as Value;
}

/** It reads each file once, so it must not outlast a change to them. */
export class Project {
  readonly #configs = new Configs();
  readonly #imports = new Map<string, Source | undefined>();
  readonly #sources = new Map<string, Source | undefined>();
  readonly #ownsJsx = new WeakMap<Source, boolean>();
  readonly #parse: typeof parseSource;

  constructor(parse: typeof parseSource = parseSource) {
    this.#parse = parse;
  }

  ownsJsx(source: Source): boolean {
    return remember(this.#ownsJsx, source, () =>
      hasOurJsx(source, () => this.#configs.ownerOf(source.path)?.jsxImportSource),
    );
  }

  /** `undefined` for a package, and for a file that cannot be read: that is reported where the file itself is checked. */
  imported(from: Source, specifier: string): Source | undefined {
    return remember(this.#imports, `${from.path}\0${specifier}`, () => {
      try {
        const targets = /^\.\.?(\/|$)/.test(specifier)
          ? [resolve(dirname(from.path), specifier)]
          : (
              (this.#configs.ownerOf(from.path) ?? this.#configs.nearest(dirname(from.path)))?.aliases?.(
                specifier,
              ) ?? []
            ).filter((path) => !path.includes('node_modules'));
        const found = targets.flatMap(spellingsOf).find(isSourceFile);
        return found === undefined ? undefined : this.#read(realpathSync(found));
      } catch {
        return undefined;
      }
    });
  }

  #read(path: string): Source | undefined {
    if (!this.#sources.has(path)) {
      this.#sources.set(path, undefined);
      this.#sources.set(path, this.#parse(path, readSourceText('tagwright', path)));
    }
    return this.#sources.get(path);
  }
}
