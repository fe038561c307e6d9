// Finds the user's own files in folders.

import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readError } from '../../markup/files/read-error.js';

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will say why.
    return false;
  }
}

type Wanted = (path: string) => boolean;
/** For an entry of a folder, below the path that was named. */
type PassesOver = (path: string, isFolder: boolean, named: string) => boolean;
type OnError = (error: Error) => void;

/** Links to folders are not followed, since they may lead in a circle. */
function filesBelow(
  folder: string,
  isWanted: Wanted,
  onError: OnError,
  passesOver: (path: string, isFolder: boolean) => boolean,
): string[] {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    onError(readError('tagwright', folder, cause));
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory())
        return passesOver(path, true) ? [] : filesBelow(path, isWanted, onError, passesOver);
      return isWanted(path) &&
        !passesOver(path, false) &&
        (entry.isFile() || (entry.isSymbolicLink() && !isFolder(path)))
        ? path
        : [];
    });
}

/**
 * The files that `paths` name, and the wanted files below the folders among them, each once. Inside a folder, `node_modules` and
 * hidden names are passed over. A folder that cannot be read goes to `onError`.
 */
export function findFiles(
  paths: readonly string[],
  isWanted: Wanted,
  onError: OnError,
  passesOver: PassesOver = () => false,
): string[] {
  const files = paths.flatMap((named) =>
    isFolder(named) ? filesBelow(named, isWanted, onError, (...entry) => passesOver(...entry, named)) : named,
  );
  return [...new Map(files.map((path) => [resolve(path), path])).values()];
}
