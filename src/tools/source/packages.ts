// What `package.json` and `deno.json` say about the files below them.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { attempt } from '../../runtime/core/values/errors.js';

export interface PackageFile {
  readonly name?: unknown;
  readonly workspaces?: unknown;
  readonly workspace?: unknown;
  readonly imports?: Readonly<Record<string, unknown>>;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
  readonly compilerOptions?: { readonly jsxImportSource?: string };
}

/** `undefined` if it cannot be read. Such a file is for the package manager to complain of. */
export const readPackageFile = (path: string): PackageFile | undefined =>
  attempt(() =>
    Object(parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''), [], { allowTrailingComma: true })),
  );

/** `start`, and each folder above it. */
export function* foldersFrom(start: string): Generator<string, undefined> {
  for (let folder = start, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)])
    yield folder;
}

/** Reads each file once. */
export class Packages {
  readonly #files = new Map<string, PackageFile | undefined>();

  /** The files with one of these names in `start` and above it, the nearest first, each with its folder. */
  above(start: string, ...names: string[]): [file: PackageFile, folder: string][] {
    return [...foldersFrom(start)].flatMap((folder) =>
      names.flatMap((name): [PackageFile, string][] => {
        const path = join(folder, name);
        if (!this.#files.has(path)) this.#files.set(path, readPackageFile(path));
        const file = this.#files.get(path);
        return file ? [[file, folder]] : [];
      }),
    );
  }

  denoAbove(start: string): [file: PackageFile, folder: string][] {
    return this.above(start, 'deno.json', 'deno.jsonc');
  }
}
