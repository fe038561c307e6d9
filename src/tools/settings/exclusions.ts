// Which files a project does not want checked.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import picomatch from 'picomatch';
import { attempt } from '../../runtime/core/values/errors.js';
import { foldersFrom } from '../source/packages.js';
import type { FileSettings } from './settings.js';

const below = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

export class Exclusions {
  readonly #globs = new WeakMap<FileSettings, (path: string) => boolean>();
  readonly #gitignores = new Map<string, Ignore>();

  /** A glob that names a folder covers all that is in it. */
  isExcluded(path: string, settings: FileSettings): boolean {
    const { folder, exclude = [] } = settings;
    if (folder === undefined || exclude.length === 0) return false;
    const globs = exclude.map((glob) => glob.replace(/^\.?\/|\/$/g, '') || '**');
    const isMatch =
      this.#globs.get(settings) ?? picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
    this.#globs.set(settings, isMatch);
    return isMatch(below(folder, resolve(path)));
  }

  #rulesIn(folder: string): Ignore {
    const read = (name: string): string => attempt(() => readFileSync(join(folder, name), 'utf8')) ?? '';
    const rules =
      this.#gitignores.get(folder) ??
      ignore({ ignorecase: false }).add(read('.git/info/exclude')).add(read('.gitignore'));
    this.#gitignores.set(folder, rules);
    return rules;
  }

  /** As git decides for this one name: the nearest `.gitignore` that speaks of it counts. What `named` lies in is not asked about. */
  isIgnoredByGit(path: string, isFolder: boolean, named: string): boolean {
    const [whole, start] = [resolve(path), resolve(named)];
    for (const folder of foldersFrom(dirname(whole))) {
      const rules = this.#rulesIn(folder);
      const isAboutNamed = start.startsWith(folder + sep) && rules.ignores(`${below(folder, start)}/`);
      const { ignored, unignored } = rules.test(below(folder, whole) + (isFolder ? '/' : ''));
      if ((ignored && !isAboutNamed) || unignored) return ignored;
      if (existsSync(join(folder, '.git'))) break;
    }
    return false;
  }
}
