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
type OnError = (error: Error) => void;

/** Links to folders are not followed, since they may lead in a circle. */
function filesBelow(folder: string, isWanted: Wanted, onError: OnError): string[] {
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
      if (entry.isDirectory()) return filesBelow(path, isWanted, onError);
      return isWanted(path) && (entry.isFile() || (entry.isSymbolicLink() && !isFolder(path))) ? path : [];
    });
}

/**
 * The files that `paths` name, and the wanted files below the folders among them, each once. Inside a folder, `node_modules` and
 * hidden names are passed over. A folder that cannot be read goes to `onError`.
 */
export function findFiles(paths: readonly string[], isWanted: Wanted, onError: OnError): string[] {
  const files = paths.flatMap((path) => (isFolder(path) ? filesBelow(path, isWanted, onError) : path));
  return [...new Map(files.map((path) => [resolve(path), path])).values()];
}
