// What `package.json` and `deno.json` say about the files below them.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { attempt } from '../../runtime/core/values/errors.js';
import { remember } from './remember.js';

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

/** Returns `undefined` if the file cannot be read. Reporting that is left to the package manager. */
export const readPackageFile = (path: string): PackageFile | undefined =>
  attempt(() =>
    Object(parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''), [], { allowTrailingComma: true })),
  );

/** `start`, and each folder above it. */
export function* foldersFrom(start: string): Generator<string, undefined> {
  for (let folder = start, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)])
    yield folder;
}

type Found = readonly (readonly [file: PackageFile, folder: string])[];

/** Looks in each folder once. */
export class Packages {
  readonly #found = new Map<string, Found>();

  /** The files with one of these names in `start` and above it, the nearest first, each with its folder. */
  above(start: string, ...names: string[]): Found {
    return remember(this.#found, `${names}\0${start}`, () => {
      const here = names.flatMap((name): Found => {
        const path = join(start, name);
        const file = existsSync(path) && readPackageFile(path);
        return file ? [[file, start]] : [];
      });
      return dirname(start) === start ? here : [...here, ...this.above(dirname(start), ...names)];
    });
  }

  denoAbove(start: string): Found {
    return this.above(start, 'deno.json', 'deno.jsonc');
  }
}
