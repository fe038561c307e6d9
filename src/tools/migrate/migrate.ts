// Plans the move of a project from Hono's JSX or Kita. It writes nothing.

import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { readSourceText, realPathOf } from '../source/files.js';
import { findFiles } from '../source/folders.js';
import { isTooLarge, mayHoldViews } from '../source/limits.js';
import { foldersFrom, Packages } from '../source/packages.js';
import { Project } from '../source/project.js';
import { parseSource, type Source } from '../source/source.js';
import { Configs } from '../source/tsconfig.js';
import { JsxConfig } from './config.js';
import type { Edits } from './edits.js';
import { findKept, hasJsx } from './kept.js';
import { addPragma, hasPragma, rewriteModule } from './module.js';
import { meetNeeds } from './program.js';
import { recheck } from './recheck.js';
import { isMovable, type Remark, Rewrite } from './rewrite.js';

export interface PlannedFile {
  readonly path: string;
  readonly edits: Edits;
  readonly notes: readonly Remark[];
  /** What its configuration named, if the move changes that. Nothing else may tell which library it had. */
  readonly formerImportSource?: string | undefined;
}

export interface Migration {
  readonly files: readonly PlannedFile[];
  /** Some file has the JSX of Hono, Kita or tagwright. */
  readonly hasViews: boolean;
}

type OnError = (error: Error) => void;

function tryFile<Result>(path: string, onError: OnError, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    const { message } = cause as Error;
    onError(new Error(`tagwright leaves ${path} alone: ${message}`, { cause }));
    return undefined;
  }
}

function read(path: string, project: Project): Rewrite | undefined {
  const text = readSourceText('tagwright', path, { fatal: true });
  if (isTooLarge(text) && !mayHoldViews(text)) return undefined;
  const source = parseSource(path, text);
  const library = project.jsxOf(source);
  if (library === 'ours') return new Rewrite(source, project, undefined);
  return isMovable(library) ? new Rewrite(source, project, library) : undefined;
}

function configPathOf(path: string, configs: Configs): string | undefined {
  const folder = dirname(realPathOf(path));
  const isDenos = !configs.nearest(folder);
  return isDenos
    ? [...foldersFrom(folder)]
        .flatMap((each) => [join(each, 'deno.json'), join(each, 'deno.jsonc')])
        .find(existsSync)
    : configs.ownerOf(path)?.path;
}

/**
 * Moves the modules under one configuration. That switches only if all its JSX is among `named`: otherwise other files would
 * change their library unseen, so the moved ones get a pragma.
 */
function moveGroup(
  rewrites: readonly Rewrite[],
  kept: ReadonlySet<Rewrite>,
  config: JsxConfig | undefined,
  isWhole: boolean,
  onError: OnError,
): Rewrite[] {
  const packages = new Packages();
  const switches = isWhole && config?.importSource !== undefined && !config.importSource.endsWith('/dom');
  if (switches) config.switchToOurs();
  const moved = rewrites.filter((rewrite) => {
    const { source, library } = rewrite;
    const needsPragma = library !== undefined && !hasPragma(rewrite) && hasJsx(source);
    if (kept.has(rewrite)) {
      if (switches && needsPragma) addPragma(rewrite, config.importSource as string, false);
      return false;
    }
    if (needsPragma && !switches) addPragma(rewrite, 'tagwright', config?.isClassic ?? false);
    const usesHono =
      library?.name === 'Hono' ||
      /from\s*["'][^"']*\bhono\b/.test(source.text) ||
      packages
        .above(dirname(realPathOf(source.path)), 'package.json')
        .some(([file]) => 'hono' in { ...file.dependencies, ...file.devDependencies });
    return tryFile(source.path, onError, () => {
      rewriteModule(rewrite, usesHono);
      return true;
    });
  });
  meetNeeds(moved);
  return moved;
}

/** A file that cannot be read or parsed goes to `onError`, and is left out. So are those in `leftAlone`, whose configuration stays as it is. */
export function planMigration(
  paths: readonly string[],
  onError: OnError,
  leftAlone: ReadonlySet<string> = new Set(),
): Migration {
  const [project, configs] = [new Project({ allJsx: true }), new Configs(true)];
  const named = new Map(paths.map((path) => [realPathOf(path), path]));
  const all = new Map<string, Rewrite>();
  const groups = new Map<string | undefined, Rewrite[]>();
  for (const [real, path] of named)
    tryFile(path, onError, () => {
      const rewrite = read(path, project);
      if (!rewrite) return;
      const configPath = configPathOf(path, configs);
      const group = groups.get(configPath) ?? [];
      group.push(rewrite);
      groups.set(configPath, group);
      all.set(real, rewrite);
    });
  const kept = findKept([...all.values()], ({ source }, specifier) =>
    all.get(realPathOf(project.imported(source, specifier)?.path ?? '')),
  );

  const files: PlannedFile[] = [];
  const moved = new Map<Rewrite, Source>();
  const formerSources = new Map<Rewrite, string | undefined>();
  for (const [configPath, rewrites] of groups) {
    const config =
      configPath === undefined ? undefined : tryFile(configPath, onError, () => new JsxConfig(configPath));
    const isLeftOut = (path: string): boolean =>
      /\.[jt]sx$/.test(path) && !named.has(realPathOf(path)) && configPathOf(path, configs) === configPath;
    const isWhole =
      config !== undefined &&
      !leftAlone.has(relative('.', config.path)) &&
      !rewrites.some(({ source }) => leftAlone.has(source.path)) &&
      findFiles([dirname(config.path)], isLeftOut, onError).length === 0;
    // A configuration for the browser has only the browser's code.
    if (config?.importSource?.endsWith('/dom'))
      for (const rewrite of rewrites) if (!hasPragma(rewrite)) kept.add(rewrite);
    for (const rewrite of moveGroup(rewrites, kept, config, isWhole, onError)) {
      rewrite.imports.write();
      const { path } = rewrite.source;
      const source = tryFile(path, onError, () => parseSource(path, rewrite.edits.edited()));
      if (source) moved.set(rewrite, source);
    }
    if (config?.edits.changes().length)
      for (const rewrite of rewrites)
        if (!hasPragma(rewrite)) formerSources.set(rewrite, config.importSource);
    if (config) files.push({ path: relative('.', config.path), edits: config.edits, notes: config.notes });
  }
  recheck([...moved.keys()], (path) => moved.get(all.get(realPathOf(path)) as Rewrite));
  for (const rewrite of all.values())
    if ((moved.has(rewrite) || kept.has(rewrite)) && !leftAlone.has(rewrite.source.path))
      files.push({
        path: rewrite.source.path,
        edits: rewrite.edits,
        notes: rewrite.notes,
        formerImportSource: formerSources.get(rewrite),
      });
  return { files, hasViews: [...all.values()].some(({ source }) => hasJsx(source)) };
}
