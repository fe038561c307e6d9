// The files that the arguments of `check` and `migrate` stand for.

import { existsSync } from 'node:fs';
import { basename, dirname, join, parse, posix, relative, resolve, sep } from 'node:path';
import { Exclusions, takesBack } from '../settings/exclusions.js';
import { Gitignores } from '../settings/gitignore.js';
import { Glob, hasGlobSigns, withContents, withSlashes } from '../settings/glob.js';
import type { FileSettings, SettingsFiles } from '../settings/settings.js';
import { DECLARATION_FILE, SOURCE_FILE } from '../source/files.js';
import { eachOnce, filesBelow, isFolder, isHidden } from '../source/folders.js';
import { PAGE } from './files.js';
import { say } from './output.js';

const isChecked = (path: string): boolean =>
  PAGE.test(path) || (SOURCE_FILE.test(path) && !DECLARATION_FILE.test(path));

/** A name that exists is no glob, though it may have brackets, as the routes of some frameworks do. */
const isGlob = (path: string): boolean => /[*?{[|]|[+@!]\(/.test(path) && !existsSync(path);

/** Where an argument is looked for, and which entries below that it stands for. */
interface Search {
  readonly folder: string;
  reaches(path: string, isFolder: boolean): boolean;
}

const searchOfFolder = (folder: string): Search => ({ folder, reaches: (path) => !isHidden(basename(path)) });

/** The folders that a glob starts with count as named. */
function searchOfGlob(argument: string): Search {
  const pattern = withSlashes(argument);
  const { root } = parse(pattern);
  const names = posix.normalize(`./${pattern.slice(root.length)}`).split('/');
  let folder = resolve(root);
  while (names.length > 1) {
    const name = names[0] as string;
    if (/[*?]/.test(name) || (hasGlobSigns(name) && !isFolder(join(folder, name)))) break;
    folder = join(folder, names.shift() as string);
  }
  const rest = names.join('/');
  // As in a shell, `src/*` stands for no file in the folders of `src`. Any other glob covers the folders that it matches.
  const patterns = rest.endsWith('*') ? [rest] : withContents(rest);
  const glob = new Glob(folder, patterns, false);
  return {
    folder: relative('.', folder) || '.',
    reaches: (path, isFolder) => (isFolder ? glob.mayMatchIn(resolve(path)) : glob.matches(resolve(path))),
  };
}

/** `fail` hears of what cannot be read. `note` hears of what the user may have meant otherwise, which fails nothing. */
export async function filesToCheck(
  paths: readonly string[],
  settings: SettingsFiles,
  fail: (error: Error) => void,
  {
    isWanted = isChecked,
    gitignore = false,
    forceExclude = false,
    note = say as (message: string) => void,
  } = {},
): Promise<string[]> {
  const [exclusions, gitignores] = [new Exclusions(), new Gitignores()];
  const seen = new Set<FileSettings>();
  const settingsIn = (folder: string): FileSettings => {
    try {
      return settings.in(folder);
    } catch {
      // Checking a file there will say what is wrong.
      return {};
    }
  };

  function isExcluded(path: string, isFolder: boolean, named: string, under: FileSettings): boolean {
    seen.add(under);
    if (isFolder ? exclusions.excludesAllIn(path, under) : exclusions.isExcluded(path, under)) return true;
    // An excluded folder is opened for what a `!` takes back. Settings that turn up in there do not bring back the rest.
    if (!under.folder?.startsWith(resolve(named) + sep)) return false;
    const outer = settingsIn(dirname(under.folder));
    return exclusions.isExcluded(under.folder, outer) && isExcluded(path, isFolder, named, outer);
  }

  function isPassedOver(named: string): boolean {
    if (named === '-') return false;
    const [around, { root }] = [settingsIn(dirname(named)), parse(resolve(named))];
    return (
      !isWanted(named) ||
      isExcluded(named, false, '.', around) ||
      (around.gitignore === true && gitignores.ignores(named, false, root))
    );
  }

  function filesOf(argument: string): string[] {
    const isPattern = isGlob(argument);
    if (!isPattern && !isFolder(argument)) return forceExclude && isPassedOver(argument) ? [] : [argument];
    const { folder, reaches } = isPattern ? searchOfGlob(argument) : searchOfFolder(argument);
    let why = '';
    const passesOver = (path: string, isFolder: boolean): boolean => {
      if (!reaches(path, isFolder)) return true;
      const around = settingsIn(dirname(path));
      if (isExcluded(path, isFolder, folder, around)) why = ' It passed over what tagwright.json excludes.';
      else if (
        (around.gitignore ?? gitignore) &&
        gitignores.ignores(path, isFolder, forceExclude ? parse(resolve(folder)).root : folder)
      )
        why = ' It passed over what git ignores.';
      else return false;
      return true;
    };
    const files = isFolder(folder) ? filesBelow(folder, isWanted, fail, passesOver) : [];
    if (files.length > 0) return isPattern ? files.map((path) => path.replaceAll(sep, '/')).sort() : files;
    if (forceExclude && (why || !isPattern)) return [];
    if (isPattern) fail(new Error(`tagwright found nothing to check for ${argument}.${why}`));
    else if (paths.length > 1 || why) note(`tagwright read no file in ${argument}.${why}`);
    return [];
  }

  const files = eachOnce(paths.flatMap(filesOf));
  for (const { folder = '', exclude: [first = ''] = [] } of seen)
    if (takesBack(first, folder))
      note(
        `${join(folder, 'tagwright.json')}: note: "${first}" takes nothing back. Put it after the glob that excludes those files.`,
      );
  return files;
}
