import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { realPathOf } from '../source/files.js';
import { foldersFrom } from '../source/packages.js';

/**
 * Gives a function for the path by which GitHub finds a file: from the root of the repository, with slashes, and with links
 * resolved. Without a repository, paths start at the current folder. One that leads outside starts with `../`.
 */
export function pathsInRepository(): (file: string) => string {
  const folders = [...foldersFrom(realPathOf(resolve()))];
  // Without git, the checkout action downloads the files into this folder.
  const workspace = process.env.GITHUB_WORKSPACE && realPathOf(process.env.GITHUB_WORKSPACE);
  const root =
    folders.find((folder) => existsSync(join(folder, '.git')) || folder === workspace) ??
    (folders[0] as string);
  return (file) =>
    file === '<stdin>' ? file : relative(root, realPathOf(resolve(file))).replaceAll(sep, '/');
}
