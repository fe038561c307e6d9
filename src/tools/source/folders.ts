// Finds the user's own files in folders.

import { type Dirent, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readError } from '../../markup/files/read-error.js';

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will say why.
    return false;
  }
}

/** A name that is passed over unless it is spelt out. */
export const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

type Wanted = (path: string) => boolean;
type PassesOver = (path: string, isFolder: boolean) => boolean;
type OnError = (error: Error) => void;

/** Links to folders are not followed, since they may lead in a circle. */
export function filesBelow(
  folder: string,
  isWanted: Wanted,
  onError: OnError,
  passesOver: PassesOver,
): string[] {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    onError(readError('tagwright', folder, cause));
  }
  return entries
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

export const eachOnce = (files: readonly string[]): string[] => [
  ...new Map(files.map((path) => [resolve(path), path])).values(),
];

/**
 * The files that `paths` name, and the wanted files below the folders among them, each once. Inside a folder, `node_modules` and
 * hidden names are passed over. A folder that cannot be read goes to `onError`.
 */
export const findFiles = (paths: readonly string[], isWanted: Wanted, onError: OnError): string[] =>
  eachOnce(
    paths.flatMap((named) =>
      isFolder(named) ? filesBelow(named, isWanted, onError, (path) => isHidden(basename(path))) : named,
    ),
  );
