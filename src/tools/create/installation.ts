// How a new project can install the tagwright that is running.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { attempt } from '../../runtime/core/values/errors.js';
import { isFolder } from '../source/folders.js';
import type { PackageManager } from './package-manager.js';

export const PACKAGE_FOLDER: string = dirname(
  createRequire(import.meta.url).resolve('tagwright/package.json'),
);

export interface Installation {
  /** For `package.json`. */
  readonly range: string;
  /** The files that the range refers to, by their paths in the project. */
  readonly files: readonly (readonly [path: string, bytes: Uint8Array])[];
}

/** The paths of all files at or below `path`, from `root` and with slashes. */
export const filesAt = (root: string, path = ''): string[] =>
  isFolder(join(root, path))
    ? readdirSync(join(root, path)).flatMap((name) => filesAt(root, posix.join(path, name)))
    : [path];

/** npm notes where each package came from, and may leave out a registry's address. Without that note, nothing is known. */
function isFromRegistry(version: string): boolean {
  const lock = attempt(() => JSON.parse(readFileSync(join(PACKAGE_FOLDER, '../.package-lock.json'), 'utf8')));
  const entry = lock?.packages?.[`node_modules/${basename(PACKAGE_FOLDER)}`];
  if (entry?.version !== version) return false;
  const { resolved } = entry;
  return (
    resolved === undefined ||
    (/^https?:/.test(resolved) && resolved.endsWith(`/tagwright/-/tagwright-${version}.tgz`))
  );
}

/** A copy that came from anywhere but a registry is packed into the project, so that no other file or host has to stay. */
export function installation(manager: PackageManager): Installation {
  // The scripts would build it again, from source that a package does not have.
  const {
    scripts: _,
    devDependencies: __,
    ...manifest
  } = JSON.parse(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8'));
  if (isFromRegistry(manifest.version)) return { range: `^${manifest.version}`, files: [] };
  if (!existsSync(join(PACKAGE_FOLDER, 'dist')))
    throw new Error(`this copy of tagwright is not built. Run "npm run build" in ${PACKAGE_FOLDER}`);
  const entries = [...manifest.files, 'README.md', 'LICENSE']
    .flatMap((name) => filesAt(PACKAGE_FOLDER, name))
    .map((path) => ({ name: `package/${path}`, data: readFileSync(join(PACKAGE_FOLDER, path)) }));
  const archive = createTar([
    { name: 'package/package.json', data: JSON.stringify(manifest, null, 2) },
    ...entries,
  ]);
  // Yarn 1 caches an archive by its path, and would install another project's copy of the same version.
  const hash = manager === 'yarn' ? `-${createHash('sha256').update(archive).digest('hex').slice(0, 8)}` : '';
  const path = `vendor/tagwright-${manifest.version}${hash}.tgz`;
  return { range: `file:${path}`, files: [[path, gzipSync(archive)]] };
}
