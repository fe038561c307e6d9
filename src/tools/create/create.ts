// Makes the files of a new project from a folder of `templates/`.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isFolder } from '../source/folders.js';
import { filesAt, installation, PACKAGE_FOLDER } from './installation.js';
import type { PackageManager } from './package-manager.js';

export const TEMPLATES: readonly string[] = ['app', 'site'];

/** A folder with nothing else counts as empty. */
const UNNOTICED = /^(\.git|\.DS_Store|Thumbs\.db)$/;

function expectEmpty(folder: string): void {
  if (!existsSync(folder)) return;
  if (!isFolder(folder)) throw new Error('it is a file');
  const found = readdirSync(folder).find((name) => !UNNOTICED.test(name));
  if (found) throw new Error(`it is not empty, for it holds ${found}. Name a new or empty folder`);
}

const packageNameFor = (folder: string): string | undefined =>
  basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');

export interface NewProject {
  /** By their paths in the project. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** The paths of those that carry tagwright itself, if the project needs any. */
  readonly vendored: readonly string[];
}

/** It writes nothing, and throws with the reason alone. */
export function planProject(folder: string, template: string, manager: PackageManager): NewProject {
  expectEmpty(folder);
  const from = join(PACKAGE_FOLDER, 'templates', template);
  const { range, files: vendored } = installation(manager);
  // npm leaves a file named .gitignore out of a package.
  const files = new Map<string, string | Uint8Array>([
    ...filesAt(from).map(
      (path) => [path === 'gitignore' ? '.gitignore' : path, readFileSync(join(from, path))] as const,
    ),
    ...vendored,
  ]);
  // Without it, Yarn takes the folder for a part of any project above it, and refuses to install.
  if (manager === 'yarn') files.set('yarn.lock', '');
  const manifest = JSON.parse(String(files.get('package.json')));
  const name = packageNameFor(folder);
  // A project of that name would import itself.
  if (name && name !== 'tagwright') manifest.name = name;
  for (const group of [manifest.dependencies, manifest.devDependencies])
    if (group?.tagwright) group.tagwright = range;
  files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  return { files, vendored: vendored.map(([path]) => path) };
}
