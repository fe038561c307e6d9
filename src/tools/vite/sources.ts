// The problems in the source of a project, kept up to date as its files change.

import { existsSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { attempt } from '../../runtime/core/values/errors.js';
import { type Counted, type ProblemOfUse, withSharedFaultsOnce } from '../check/source/shared-faults.js';
import { type Checked, FileChecker } from '../cli/check-file.js';
import { filesToCheck } from '../cli/check-paths.js';
import { type Baseline, Baselines } from '../settings/baseline.js';
import { Exclusions } from '../settings/exclusions.js';
import { SettingsFiles } from '../settings/settings.js';
import { readSourceText, realPathOf } from '../source/files.js';
import { Importers } from '../source/importers.js';
import { Project } from '../source/project.js';
import type { ResolvedConfig } from './host.js';
import { failureOf, type Notice, shortPath } from './report.js';

/** A change to one of these may change the problems of any file. */
export const isConfiguration = (path: string): boolean =>
  /^(tagwright(-baseline)?|[jt]sconfig(\..*)?|package)\.json$|^\.gitignore$/.test(basename(path));

/** How long checking may keep the server from answering. */
const SLICE_MS = 20;

type Result = Pick<Checked, 'problems' | 'slips' | 'faultKeys'> & { readonly failure?: Error };

export class Sources {
  settings = new SettingsFiles();
  /** By the absolute path of each file that has any. */
  reports = new Map<string, Notice[]>();
  /** What kept a whole folder from being checked, such as malformed settings. */
  failures: Notice[] = [];
  isClosed = false;
  #baselines = new Baselines();
  readonly #results = new Map<string, Result>();
  #problems = new Map<string, ProblemOfUse[]>();
  #faultKeys = new Set<string>();
  /** The files outside the root that were saved. Vite watches those that it has loaded. */
  readonly #outside = new Set<string>();

  constructor(private readonly config: ResolvedConfig) {}

  #isInRoot(path: string): boolean {
    return path.startsWith(resolve(this.config.root) + sep);
  }

  /** Whether the file is what a build has written. */
  isOutput(path: string): boolean {
    const { root, environments = {} } = this.config;
    return [this.config, ...Object.values(environments), {}]
      .map(({ build }: Pick<ResolvedConfig, 'build'>) => resolve(root, build?.outDir ?? 'dist'))
      .some((folder) => this.#isInRoot(folder) && path.startsWith(folder + sep));
  }

  async #list(fail: (error: Error) => void): Promise<Set<string>> {
    const named = [this.config.root, ...[...this.#outside].filter(existsSync)];
    const options = { gitignore: true, forceExclude: true, note: () => {} };
    const files = await filesToCheck(named, this.settings, fail, options);
    return new Set(files.map((path) => resolve(path)).filter((path) => !this.isOutput(path)));
  }

  #baselineOf(path: string): Baseline {
    return this.#baselines.in(dirname(path), this.settings.in(dirname(path)));
  }

  /** The saved files, and then those that use them. */
  #affectedBy(saved: readonly string[]): string[] {
    const importers = new Importers(new Project());
    const byRealPath = new Map([...this.#results.keys()].map((path) => [realPathOf(path), path]));
    const users = saved.flatMap((path) => attempt(() => [...importers.of({ path })]) ?? []);
    return [...saved, ...users.map(({ path }) => byRealPath.get(path) ?? path)];
  }

  /** Checks what `saved` can have changed, or else every file. It gives the files that it has checked. */
  async update(saved?: readonly string[]): Promise<string[]> {
    [this.settings, this.#baselines] = [new SettingsFiles(), new Baselines()];
    const failures = new Map<string, Error>();
    const fail = (error: Error): unknown => failures.set(error.message, error);
    for (const path of saved ?? [])
      if (!this.#isInRoot(path) && !isConfiguration(path)) this.#outside.add(path);
    const files = await this.#list(fail);
    // A file that is gone can no longer lead to those that imported it.
    const isAll = !saved || saved.some((path) => isConfiguration(path) || !existsSync(path));
    const wanted = isAll ? files : this.#affectedBy(saved);
    const isNew = (path: string): boolean => !this.#results.has(path);
    const checked = [...new Set([...wanted, ...[...files].filter(isNew)])].filter((path) => files.has(path));
    for (const path of this.#results.keys()) if (!files.has(path)) this.#results.delete(path);

    const checker = new FileChecker({}, this.settings, { faultKeys: true });
    let sliceStart = Date.now();
    for (const path of checked) {
      if (Date.now() - sliceStart > SLICE_MS) sliceStart = await setImmediate().then(Date.now);
      if (this.isClosed) break;
      this.#results.set(path, await this.#check(checker, path));
    }
    for (const path of [resolve(this.config.root, 'any'), ...files])
      try {
        this.#baselineOf(path);
      } catch (error) {
        fail(error as Error);
        this.#results.delete(path);
      }
    this.failures = [...failures.values()].map(failureOf);
    this.#settle();
    return checked;
  }

  async #check(checker: FileChecker, path: string): Promise<Result> {
    try {
      const { problems, slips = [], faultKeys = [] } = await checker.check(shortPath(path));
      return { problems, slips, faultKeys };
    } catch (error) {
      return { problems: [], failure: error as Error };
    }
  }

  #settle(): void {
    const files = Array.from(this.#results, ([file, result]) => ({ file: shortPath(file), ...result }));
    const allowedIn = (path: string, key: string): number =>
      attempt(() => this.#baselineOf(path).countsFor(path).get(key)) ?? 0;
    const settled = withSharedFaultsOnce(files, allowedIn);
    this.#problems = new Map(files.map(({ file }, index) => [resolve(file), settled[index] ?? []]));
    this.#faultKeys = new Set(files.flatMap(({ faultKeys = [] }) => faultKeys));
    this.reports = new Map();
    for (const [path, problems] of this.#problems) {
      const { failure, slips = [] } = this.#results.get(path) as Result;
      const reported = this.#baselineOf(path).beyond(path, problems);
      const text = reported.length > 0 ? (attempt(() => readSourceText('tagwright', path)) ?? '') : '';
      const reports: Notice[] = [
        ...(failure ? [failureOf(failure)] : []),
        ...reported.map(({ rule, severity, message, line, column }) => ({
          rule,
          severity,
          message,
          at: { path, text, line, column },
        })),
        ...slips.map(
          ({ line, column, message }): Notice => ({
            severity: 'warning',
            message: `${shortPath(path)}:${line}:${column}: ${message}`,
          }),
        ),
      ];
      if (reports.length > 0) this.reports.set(path, reports);
    }
  }

  /** Whether the source shows this fault, though a comment or the baseline may excuse it there. */
  hasFault(key: string): boolean {
    return this.#faultKeys.has(key);
  }

  hasMessage(rule: string, start: string): boolean {
    return [...this.#results.values()].some(({ problems }) =>
      problems.some((each) => each.rule === rule && each.message.startsWith(start)),
    );
  }

  /** Whether the settings exclude the file, or its count in the baseline has room for `count` further problems. */
  excuses(path: string, rule: string, count: number): boolean {
    const problems: Counted[] = [...(this.#problems.get(path) ?? []), ...Array(count).fill({ rule })];
    return (
      new Exclusions().isExcluded(path, this.settings.in(dirname(path))) ||
      !this.#baselineOf(path)
        .beyond(path, problems)
        .some((each) => each.rule === rule && !each.isShared)
    );
  }
}
