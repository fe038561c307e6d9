// Plans the move of a project from Hono's JSX or Kita. It writes nothing.

import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { readSourceText, realPathOf } from '../source/files.js';
import { findFiles } from '../source/folders.js';
import { isTooLarge, mayHoldViews } from '../source/limits.js';
import { foldersFrom } from '../source/packages.js';
import { Project } from '../source/project.js';
import { remember } from '../source/remember.js';
import { Configs } from '../source/tsconfig.js';
import { BuildSettings } from './build-settings.js';
import { JsxConfig } from './config.js';
import { Group } from './group.js';
import { KeptModules, withImports } from './kept.js';
import { isMovable } from './libraries.js';
import { budgetForFiles, keptCharacters } from './memory.js';
import { recheck } from './recheck.js';
import type { PlannedFile } from './rewrite.js';
import { browserImportsOfUnparsed, type Survey, surveyOf } from './survey.js';

export interface Migration {
  readonly files: readonly PlannedFile[];
  /** Some file has the JSX of Hono, Kita or tagwright. */
  readonly hasViews: boolean;
}

type OnError = (error: Error) => void;

function configPathOf(path: string, configs: Configs): string | undefined {
  const folder = dirname(realPathOf(path));
  const isDenos = !configs.nearest(folder);
  return isDenos
    ? [...foldersFrom(folder)]
        .flatMap((each) => [join(each, 'deno.json'), join(each, 'deno.jsonc')])
        .find(existsSync)
    : configs.ownerOf(path)?.path;
}

class Planner {
  readonly #project = new Project({ allJsx: true, keptCharacters: keptCharacters() });
  readonly #configs = new Configs(true);
  /** The keys of these are real paths. */
  readonly #surveys = new Map<string, Survey>();
  readonly #read = new Set<string>();
  /** The files that may have the old library, and cannot be moved in this run. */
  readonly #waiting: Set<string>;
  readonly #byConfig = new Map<string | undefined, Survey[]>();

  constructor(
    paths: readonly string[],
    private readonly onError: OnError,
    leftAlone: ReadonlySet<string>,
  ) {
    this.#waiting = new Set([...leftAlone].map((path) => realPathOf(resolve(path))));
    const spend = budgetForFiles(paths.length);
    const [unparsed, ofUnparsed] = [new Set<string>(), [] as string[]];
    for (const [real, path] of new Map(paths.map((each) => [realPathOf(resolve(each)), each]))) {
      const length = this.#try(path, () => this.#survey(path, real));
      spend(length ?? 0);
      if (length !== undefined) continue;
      const text = attempt(() => readSourceText('tagwright', path)) ?? '';
      if (/x$/.test(path) || /hono|kita|JSX|Html/.test(text)) unparsed.add(real);
      ofUnparsed.push(...browserImportsOfUnparsed(path, text, this.#project));
    }
    // What a module is told depends on the components that it imports.
    const importers = new Map<string, string[]>();
    for (const [real, { imports }] of unparsed.size > 0 ? this.#surveys : [])
      for (const { target } of imports) remember(importers, target, () => []).push(real);
    for (const real of unparsed) {
      this.#waiting.add(real);
      for (const importer of importers.get(real) ?? []) unparsed.add(importer);
    }
    // Whether these keep their library is not known until that file is mended.
    for (const { path } of withImports(
      ofUnparsed.map((real) => this.#surveys.get(real)),
      this.#surveys,
    ))
      this.#waiting.add(realPathOf(resolve(path)));
  }

  #try<Result>(path: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (cause) {
      this.onError(new Error(`tagwright leaves ${path} alone: ${(cause as Error).message}`, { cause }));
      return undefined;
    }
  }

  /** Gives the length of the text that the plan will keep. */
  #survey(path: string, real: string): number {
    const text = readSourceText('tagwright', path, { fatal: true });
    const source = isTooLarge(text) && !mayHoldViews(text) ? undefined : this.#project.open(path, text);
    const library = source && this.#project.jsxOf(source);
    const isOurs = library === 'ours';
    if (source && (isOurs || isMovable(library))) {
      const survey = surveyOf(source, isOurs ? undefined : library, this.#project);
      remember(this.#byConfig, configPathOf(path, this.#configs), () => []).push(survey);
      this.#surveys.set(real, survey);
    }
    this.#read.add(real);
    return this.#surveys.has(real) ? text.length : 0;
  }

  #isWaiting(path: string): boolean {
    return this.#waiting.has(realPathOf(resolve(path)));
  }

  /** The files in `folder` whose JSX this run does not see to. */
  #leftOutIn(folder: string): string[] {
    const isLeftOut = (path: string): boolean => /\.[jt]sx$/.test(path) && !this.#read.has(realPathOf(path));
    const waiting = [...this.#waiting].filter((path) => path.startsWith(realPathOf(folder) + sep));
    return [...findFiles([folder], isLeftOut, this.onError), ...waiting];
  }

  /** A configuration switches only if all its files move now. Otherwise the rest would change their library unseen. */
  #isWhole({ path }: JsxConfig): boolean {
    const isItsOwn = (file: string): boolean => attempt(() => configPathOf(file, this.#configs)) === path;
    return !this.#isWaiting(path) && ![...this.#leftOutIn(dirname(path)), ...this.#waiting].some(isItsOwn);
  }

  /** `failed` gets the files whose rewriting went wrong. */
  plan(failed: Set<string>): Migration {
    const configs = new Map(
      [...this.#byConfig.keys()].map((path) => [
        path,
        path ? this.#try(path, () => new JsxConfig(path)) : undefined,
      ]),
    );
    const inBrowserProjects = [...this.#byConfig].flatMap(([path, surveys]) =>
      configs.get(path)?.isForBrowser ? surveys.filter(({ hasPragma }) => !hasPragma) : [],
    );
    const kept = new KeptModules(this.#surveys, new Set(inBrowserProjects));
    const groups = [...this.#byConfig].map(([path, surveys]) => {
      const config = configs.get(path);
      const movable = surveys.filter((survey) => !this.#isWaiting(survey.path));
      return new Group(movable, config, config !== undefined && this.#isWhole(config), kept);
    });
    const relying = groups.flatMap((group) => group.relyingOnOldSettings).map((path) => resolve(path));
    const settings = new BuildSettings(
      groups,
      (path) =>
        !this.#isWaiting(path) &&
        this.#leftOutIn(dirname(path)).length === 0 &&
        !relying.some((file) => file.startsWith(dirname(path) + sep)),
    );

    const files = groups.flatMap((group) =>
      group.move(this.#project, settings, (path, work) => {
        const result = this.#try(path, work);
        if (result === undefined) failed.add(path);
        return result;
      }),
    );
    if (failed.size > 0) return { files: [], hasViews: true };
    recheck(files.filter(({ isMoved }) => isMoved));
    const configFiles = groups.flatMap(({ config }) =>
      config ? { path: relative('.', config.path), edits: config.edits, notes: config.notes } : [],
    );
    return {
      files: [...configFiles, ...settings.filesBesides(files), ...files],
      hasViews: [...this.#surveys.values()].some(({ hasJsx }) => hasJsx),
    };
  }
}

/**
 * A file that cannot be read or parsed goes to `onError`, and is left out. So are those in `leftAlone`. Their configuration
 * stays as it is, so that a later run still knows their library. Throws a `RangeError` if the plan would not fit in memory.
 */
export function planMigration(
  paths: readonly string[],
  onError: OnError,
  leftAlone: ReadonlySet<string> = new Set(),
): Migration {
  const failed = new Set<string>();
  const migration = new Planner(paths, onError, leftAlone).plan(failed);
  return failed.size === 0 ? migration : planMigration(paths, onError, new Set([...leftAlone, ...failed]));
}
