// The settings of other tools that name the old library: a bundler's, a compiler's, or a flag in a script. If one were
// overlooked, the old library would go on compiling code from which its escaping has been taken.

import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { readSourceText, SOURCE_FILE } from '../source/files.js';
import { foldersFrom } from '../source/packages.js';
import { Edits } from './edits.js';
import { type Mention, mayMention, mentionsIn } from './mentions.js';
import type { PlannedFile, Remark } from './rewrite.js';

interface MovedGroup {
  readonly switches: boolean;
  readonly config: { readonly path: string } | undefined;
  readonly surveys: readonly { readonly path: string }[];
  readonly moved: readonly { readonly path: string }[];
}

const SETTINGS_FILE =
  /^(\.(swc|babel|esbuild|jest)rc.*|(Makefile|Dockerfile|Procfile|[Jj]ustfile).*|(?!.*lock).*\.(jsonc?|json5|toml|ya?ml|sh|[cm]?[jt]s))$/;

/** The folders of a package that tend to hold the commands that build it. */
const SCRIPT_FOLDERS = ['scripts', 'bin', 'tools', 'config', '.config', '.github/workflows'];

/** From the file's folder up to the root of its repository, or else to its outermost package. */
function foldersAbove(path: string): string[] {
  const folders = [...foldersFrom(dirname(resolve(path)))];
  const has = (name: string) => (folder: string) => existsSync(join(folder, name));
  const root =
    folders.find(has('.git')) ?? folders.findLast(has('package.json')) ?? folders.find(has('tsconfig.json'));
  return folders.slice(0, root ? folders.indexOf(root) + 1 : 1);
}

const ADVICE: Record<Mention['kind'], string> = {
  'import source':
    'This setting names the old library. The moved files have a pragma, which wins over it. Once no file needs the old library from here, name tagwright',
  factory:
    'This setting compiles JSX for the old library. Remove it and its setting for fragments, and use the automatic runtime with tagwright as the import source. Until then, a pragma in each moved file overrules it, or stops the build',
  honox:
    "HonoX does not load until you give it the option islandComponents: { reactApiImportSource: 'hono/jsx' }",
  scanner: "Kita's scanner would now report text that tagwright escapes. Run tagwright check instead",
};

interface Found {
  readonly text: string;
  readonly mentions: readonly Mention[];
  readonly isRewritten: boolean;
  /** The folder whose files it may compile. */
  readonly scope: string;
}

export class BuildSettings {
  /** By absolute path. */
  readonly #found = new Map<string, Found>();

  /** `mayRewrite` says whether no file near those settings still needs the old library from them. */
  constructor(groups: readonly MovedGroup[], mayRewrite: (path: string) => boolean) {
    const active = groups.filter(({ moved }) => moved.length > 0);
    const own = new Set(groups.map(({ config }) => config?.path));
    const switched = active.flatMap(({ switches, config }) =>
      switches && config ? dirname(config.path) : [],
    );
    const starts = new Map(active.flatMap(({ moved }) => moved.map(({ path }) => [dirname(path), path])));
    const scopes = new Map<string, string>();
    for (const folder of new Set([...starts.values()].flatMap(foldersAbove)))
      for (const inner of ['', ...SCRIPT_FOLDERS])
        for (const name of attempt(() => readdirSync(join(folder, inner))) ?? [])
          if (SETTINGS_FILE.test(name)) scopes.set(join(folder, inner, name), folder);
    for (const { surveys, config } of active)
      for (const { path } of surveys) scopes.set(resolve(path), dirname(resolve(config?.path ?? path)));

    for (const [path, scope] of scopes) {
      const text = own.has(path) ? '' : (attempt(() => readSourceText('tagwright', path)) ?? '');
      if (!mayMention(text)) continue;
      const isSwitched = switched.some((folder) => (folder + sep).startsWith(scope + sep));
      const mentions = mentionsIn(path, text).filter(
        ({ kind }) => isSwitched || kind === 'factory' || kind === 'import source',
      );
      const isRewritten = mentions.length > 0 && isSwitched && mayRewrite(join(scope, basename(path)));
      if (mentions.length > 0) this.#found.set(path, { text, mentions, isRewritten, scope });
    }
  }

  /** The kind of a setting that may compile this file, and that goes on naming the old library. */
  leftAbove(path: string): 'factory' | 'import source' | undefined {
    const kinds = [...this.#found.values()]
      .filter(({ scope }) => resolve(path).startsWith(scope + sep))
      .flatMap(({ mentions, isRewritten }) => mentions.filter(({ edit }) => !(edit && isRewritten)))
      .map(({ kind }) => kind);
    return (['factory', 'import source'] as const).find((kind) => kinds.includes(kind));
  }

  applyTo(path: string, { edits, notes }: { edits: Edits; notes: Remark[] }): void {
    const { mentions = [], isRewritten } = this.#found.get(resolve(path)) ?? {};
    for (const { kind, offset, edit } of mentions)
      if (edit && (isRewritten || kind === 'honox')) edits.replace(edit.span, edit.text);
      else notes.push({ offset, message: ADVICE[kind] });
  }

  /** The files with such settings that are not among `planned`. */
  filesBesides(planned: readonly PlannedFile[]): PlannedFile[] {
    const taken = new Set(
      planned.filter(({ path }) => SOURCE_FILE.test(path)).map(({ path }) => resolve(path)),
    );
    return [...this.#found]
      .filter(([path]) => !taken.has(path))
      .map(([path, { text }]) => {
        const file = { path: relative('.', path), edits: new Edits(text), notes: [] };
        this.applyTo(path, file);
        return file;
      });
  }
}
