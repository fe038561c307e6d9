// The files that the arguments of `check` and `migrate` stand for.

import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FileSettings, SettingsFiles } from '../settings/settings.js';
import { DECLARATION_FILE, SOURCE_FILE } from '../source/files.js';
import { findFiles } from '../source/folders.js';
import { PAGE } from './files.js';

const isChecked = (path: string): boolean =>
  PAGE.test(path) || (SOURCE_FILE.test(path) && !DECLARATION_FILE.test(path));

/** A name that exists is no glob, though it may have brackets, as the routes of some frameworks do. */
const isGlob = (path: string): boolean => /[*?{[]/.test(path) && !existsSync(path);

export async function filesToCheck(
  paths: readonly string[],
  settings: SettingsFiles,
  fail: (error: Error) => void,
  { isWanted = isChecked, gitignore = false } = {},
): Promise<string[]> {
  const exclusions = new (await import('../settings/exclusions.js')).Exclusions();
  const settingsIn = (folder: string): FileSettings => {
    try {
      return settings.in(folder);
    } catch {
      // Checking a file there will say what is wrong.
      return {};
    }
  };
  const passesOver = (path: string, isFolder: boolean, named: string): boolean => {
    const around = settingsIn(dirname(path));
    return (
      exclusions.isExcluded(path, around) ||
      ((around.gitignore ?? gitignore) && exclusions.isIgnoredByGit(path, isFolder, named))
    );
  };
  const named: string[] = [];
  for (const path of paths) {
    if (!isGlob(path)) {
      named.push(path);
      continue;
    }
    const { globSync } = await import('tinyglobby');
    const found = globSync(path, { ignore: ['**/node_modules'], followSymbolicLinks: false }).filter(
      (file) => isWanted(file) && !passesOver(file, false, '.'),
    );
    if (found.length === 0) fail(new Error(`tagwright found nothing to check for ${path}.`));
    named.push(...found.sort());
  }
  return findFiles(named, isWanted, fail, passesOver);
}
