// Which files git ignores.

import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { attempt } from '../../runtime/core/values/errors.js';
import { foldersFrom } from '../source/packages.js';

const read = (path: string): string => attempt(() => readFileSync(path, 'utf8')) ?? '';

/** The later rule wins. Git does not follow a `.gitignore` that is a link. */
function rulesIn(folder: string): string[] {
  const own = join(folder, '.gitignore');
  return [read(join(folder, '.git/info/exclude')), attempt(() => lstatSync(own))?.isFile() ? read(own) : ''];
}

/** The files in the index of the repository at `root`, and the folders that hold them. It is empty where git cannot be asked. */
function trackedIn(root: string): Set<string> {
  const { stdout } = spawnSync('git', ['-c', 'core.fsmonitor=', 'ls-files', '-z'], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const tracked = new Set([root]);
  for (const name of stdout?.split('\0') ?? [])
    for (let path = resolve(root, name); !tracked.has(path); path = dirname(path)) tracked.add(path);
  return tracked;
}

function remembering<Value>(find: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key) as Value;
  };
}

/** It reads each `.gitignore` once. */
export class Gitignores {
  readonly #isRoot = remembering((folder) => existsSync(join(folder, '.git')));
  readonly #trackedIn = remembering(trackedIn);
  readonly #rulesIn = remembering((folder) => ({ texts: rulesIn(folder), byDepth: [] as Ignore[] }));

  /** The folders whose rules hold for `path`, the nearest first. */
  #foldersAbove(path: string): string[] {
    const folders = [...foldersFrom(dirname(path))].filter((folder) => folder !== path);
    return folders.slice(0, folders.findIndex(this.#isRoot) + 1 || undefined);
  }

  /** What the rules in `folder` say of this one name; `undefined` if none matches it. */
  #verdictOf(folder: string, path: string, isFolder: boolean): boolean | undefined {
    const { texts, byDepth } = this.#rulesIn(folder);
    if (!texts.some(Boolean)) return undefined;
    const names = relative(folder, path).split(sep);
    // The library also ignores what lies in an ignored folder, but a nearer `.gitignore` may have taken that folder back.
    const foldersBetween = (): string[] => names.slice(1).map((_, depth) => `!/${'*/'.repeat(depth + 1)}`);
    const rules =
      byDepth[names.length] ??
      [...texts, ...foldersBetween()].reduce(
        (all, text) => all.add(text),
        ignore({ ignorecase: false, allowRelativePaths: true }),
      );
    byDepth[names.length] = rules;
    const { ignored, unignored } = rules.test(names.join('/') + (isFolder ? '/' : ''));
    return ignored || unignored ? ignored : undefined;
  }

  /** The nearest rules that speak of a name decide. Those above `top` have no say. */
  #isNameIgnored(path: string, isFolder: boolean, top = ''): boolean {
    for (const folder of this.#foldersAbove(path)) {
      const verdict = folder.length < top.length ? false : this.#verdictOf(folder, path, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  /** What lies in an ignored folder cannot be taken back. */
  #isIgnored(path: string, isFolder: boolean, top = ''): boolean {
    const folders = this.#foldersAbove(path).slice(0, -1);
    return (
      this.#isNameIgnored(path, isFolder, top) ||
      folders.some((folder) => folder.length > top.length && this.#isNameIgnored(folder, true, top))
    );
  }

  /** If the folder that was named is ignored itself, only the rules inside it count. */
  readonly #topFor = remembering((named) =>
    !this.#isRoot(named) && this.#isIgnored(named, true) ? named : '',
  );

  /** For a path below the folder `named`. Git ignores no file that it tracks, whatever the rules say. */
  ignores(path: string, isFolder: boolean, named: string): boolean {
    const whole = resolve(path);
    if (!this.#isIgnored(whole, isFolder, this.#topFor(resolve(named)))) return false;
    const root = this.#foldersAbove(whole).find(this.#isRoot);
    return root === undefined || !this.#trackedIn(root).has(whole);
  }
}
