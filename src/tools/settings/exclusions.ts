// Which files the setting `exclude` keeps from being read.

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Glob, withContents, withSlashes } from './glob.js';
import type { FileSettings } from './settings.js';

/** Whether the `!` at the start of `pattern` takes files back. It may also start a name in `folder`, or the glob `!(a|b)`. */
export function takesBack(pattern: string, folder: string): boolean {
  if (!pattern.startsWith('!')) return false;
  const [first = ''] = withSlashes(pattern).split('/');
  if (existsSync(join(folder, first))) return false;
  return !first.startsWith('!(') || existsSync(join(folder, first.slice(1)));
}

interface Entry {
  readonly glob: Glob;
  readonly excludes: boolean;
}

function entryOf(pattern: string, folder: string): Entry {
  const excludes = !takesBack(pattern, folder);
  const glob = withSlashes(pattern.slice(excludes ? 0 : 1).replace(/^\\!/, '!'));
  return { glob: new Glob(folder, withContents(glob), true), excludes };
}

/** The last glob that matches a file decides. It must not outlast a change to the folders. */
export class Exclusions {
  readonly #entries = new WeakMap<FileSettings, Entry[]>();

  #entriesOf(settings: FileSettings): Entry[] {
    const { folder = '', exclude = [] } = settings;
    const entries = this.#entries.get(settings) ?? exclude.map((pattern) => entryOf(pattern, folder));
    this.#entries.set(settings, entries);
    return entries;
  }

  isExcluded(path: string, settings: FileSettings): boolean {
    return this.#entriesOf(settings).findLast(({ glob }) => glob.matches(resolve(path)))?.excludes === true;
  }

  /** Whether nothing in `folder` can be left, so that it need not be opened. */
  excludesAllIn(folder: string, settings: FileSettings): boolean {
    const last = this.#entriesOf(settings).findLast(({ glob, excludes }) =>
      excludes ? glob.matchesAllIn(resolve(folder)) : glob.mayMatchIn(resolve(folder)),
    );
    return last?.excludes === true;
  }
}
