// Finds manifests on disk. It reads `package.json` as a file, so `exports` cannot hide it, and no package's code runs.

import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { isFolder } from '../source/folders.js';
import { type Fields, isObject, quoted, readJson } from './json.js';
import { type Manifest, readManifest } from './manifest.js';

const SPECIFIER = /^((?:@\w[\w.~-]*\/)?\w[\w.~-]*)(?:\/(.*))?$/s;

/** `@scope/name/path` as the package and the path in it. No name can lead out of `node_modules`. */
export function splitSpecifier(specifier: string): [name: string | undefined, path: string | undefined] {
  const [, name, path] = SPECIFIER.exec(specifier) ?? [];
  return [name, path];
}

/** The nearest folder, from `start` upwards, below which `folder` holds a package. Gives the package's folder. */
function findPackage(start: string, folder: string): string | undefined {
  const found = join(start, folder);
  if (existsSync(join(found, 'package.json'))) return found;
  return dirname(start) === start ? undefined : findPackage(dirname(start), folder);
}

/** The folder of the package `name`, as a file in the folder `from` would find it. */
export const installed = (name: string, from: string): string | undefined =>
  findPackage(realpathSync(from), join('node_modules', name));

/** The target of an entry of `exports`, under whichever condition. */
function targetOf(entry: unknown, depth = 0): string | undefined {
  if (typeof entry === 'string') return entry;
  if (typeof entry !== 'object' || entry === null || depth > 4) return undefined;
  return Object.values(entry)
    .map((inner) => targetOf(inner, depth + 1))
    .find((target) => target?.endsWith('.json'));
}

function manifestNamedBy(about: Fields): string | undefined {
  const exports = about.unchecked('exports');
  const entries = isObject(exports) ? Object.entries(exports) : [];
  const conditions = entries.flatMap(([key, entry]) =>
    key === '.' && isObject(entry) ? Object.entries(entry) : [],
  );
  const [, entry] =
    [...entries, ...conditions].find(([key]) => /(^|\/)custom-?elements(\.json)?$/i.test(key)) ?? [];
  return about.text('customElements') ?? targetOf(entry);
}

/** `undefined` if the package has none. */
export function manifestOfPackage(folder: string): Manifest | undefined {
  const [name, named] = readJson(join(folder, 'package.json'), (about) => {
    const path = manifestNamedBy(about);
    const inside = relative(folder, join(folder, path ?? ''));
    if (path && (inside.split(sep)[0] === '..' || isAbsolute(inside) || /\p{Cc}/u.test(path)))
      throw new Error(`its manifest, ${quoted(path)}, is not a file of the package`);
    return [about.text('name'), path];
  });
  const path = join(folder, named ?? 'custom-elements.json');
  return named || existsSync(path) ? readManifest(path, name) : undefined;
}

function manifestOfFile(path: string): Manifest {
  const folder = findPackage(dirname(resolve(path)), '.');
  const name = folder && attempt(() => readJson(join(folder, 'package.json'), (about) => about.text('name')));
  return readManifest(path, name);
}

/** `source` is a file, the folder of a package, or an installed package, perhaps with the path of a file in it. */
export function findManifest(source: string): Manifest {
  const refuse = (reason: string): never => {
    throw new Error(`tagwright cannot read ${source}: ${reason}`);
  };
  if (existsSync(source) && !isFolder(source)) return manifestOfFile(source);
  const [name, path] = splitSpecifier(source);
  const isPackage = existsSync(join(source, 'package.json'));
  const folder = isPackage ? source : name && installed(name, '.');
  if (!folder) {
    if (isFolder(source)) return refuse('it is a folder without a package.json. Name the manifest in it');
    return name ? refuse('there is no such file, and no such package is installed') : manifestOfFile(source);
  }
  if (path && !isPackage) return manifestOfFile(join(folder, path));
  return (
    manifestOfPackage(folder) ??
    refuse('its package.json names no manifest, in "customElements" or "exports". Give the path of the file')
  );
}
