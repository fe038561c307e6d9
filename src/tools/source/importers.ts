// Finds the files that use a module, directly or through others.

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { DECLARATION_FILE, readSourceText, realPathOf, SOURCE_FILE } from './files.js';
import { findFiles } from './folders.js';
import { foldersFrom } from './packages.js';
import type { Project } from './project.js';
import type { Source } from './source.js';

const SPECIFIER = /\b(?:from|import)\s*\(?\s*['"]([^'"\r\n]+)['"]/g;

/** What a text seems to import, found without parsing it. */
export const specifiersIn = (text: string): string[] =>
  Array.from(text.matchAll(SPECIFIER), (match) => match[1] as string);

/** The folder of the nearest `tagwright.json`, or else of the nearest package. */
function rootOf(path: string): string {
  const folders = [...foldersFrom(dirname(path))];
  const having = (name: string): string | undefined =>
    folders.find((folder) => existsSync(join(folder, name)));
  return having('tagwright.json') ?? having('package.json') ?? dirname(path);
}

/** It reads the project when it is first asked, so it must not outlast a change to the files. */
export class Importers {
  /** For each root, the specifiers that each file below it seems to import. Parsing all the files would take too long. */
  readonly #specifiers = new Map<string, [path: string, specifiers: string[]][]>();

  constructor(private readonly project: Project) {}

  #filesIn(root: string): [path: string, specifiers: string[]][] {
    const isSource = (path: string): boolean => SOURCE_FILE.test(path) && !DECLARATION_FILE.test(path);
    const files =
      this.#specifiers.get(root) ??
      findFiles([root], isSource, () => {}).map((path): [string, string[]] => [
        realPathOf(path),
        specifiersIn(attempt(() => readSourceText('tagwright', path)) ?? ''),
      ]);
    this.#specifiers.set(root, files);
    return files;
  }

  /** The nearest come first. */
  *of({ path }: Pick<Source, 'path'>): Generator<Source> {
    const start = realPathOf(path);
    // Iterating a set also visits what is added meanwhile.
    const found = new Set([start]);
    for (const target of found) {
      const stem = basename(target).replace(/\..*/, '');
      // An `index` is imported by its folder, and a `#` name may stand for any file.
      const mayLead = (specifier: string): boolean =>
        specifier.includes(stem) ||
        specifier.startsWith('#') ||
        (stem === 'index' && (specifier.includes(basename(dirname(target))) || /^[./]+$/.test(specifier)));
      for (const [file, specifiers] of this.#filesIn(rootOf(start))) {
        const candidates = found.has(file) ? [] : specifiers.filter(mayLead);
        const source = candidates.length > 0 ? attempt(() => this.project.read(file)) : undefined;
        if (
          !source ||
          !candidates.some((specifier) => this.project.imported(source, specifier)?.path === target)
        )
          continue;
        found.add(file);
        yield source;
      }
    }
  }
}
