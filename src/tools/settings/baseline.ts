// The baseline holds a project's old problems, so that only new ones are reported. Users keep the file, so every later
// release has to read this format:
//
//     { "version": 1, "files": { "src/page.tsx": { "nesting": 2, "nesting/shared": 1 } } }

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Node } from 'jsonc-parser';
import { readError } from '../../markup/files/read-error.js';
import { baselineKeyOf, type Counted } from '../check/source/shared-faults.js';
import { decodeSource } from '../source/files.js';
import { foldersFrom } from '../source/packages.js';
import { parseJson } from './json.js';
import type { FileSettings } from './settings.js';

const NAME = 'tagwright-baseline.json';
const VERSION = 1;

/** The number of problems of each rule. */
type Counts = Map<string, number>;

export function countsOf(problems: readonly Counted[]): Counts {
  const counts: Counts = new Map();
  for (const key of problems.map(baselineKeyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** An error starts with `path:line:column`. */
function parseBaseline(path: string, text: string): Map<string, Counts> {
  const { root, at } = parseJson(path, text);
  const refuse = (node: Node | undefined, why: string): never => {
    throw new Error(`${at(node?.offset ?? 0)} ${why}`);
  };
  const entriesOf = (node: Node | undefined, what: string): Map<string, Node> => {
    if (node?.type !== 'object') refuse(node ?? root, `${what} has to be an object`);
    const entries = new Map<string, Node>();
    for (const { children: [key, value] = [] } of node?.children ?? []) {
      if (entries.has(key?.value)) refuse(key, `"${key?.value}" is given twice`);
      entries.set(key?.value, value as Node);
    }
    return entries;
  };
  const top = entriesOf(root, 'the baseline');
  const version = top.get('version');
  if (version?.type === 'number' && version.value > VERSION)
    refuse(
      version,
      `this baseline has format ${version.value}, which needs a later version of tagwright. This one reads format ${VERSION}`,
    );
  if (version?.value !== VERSION) refuse(version, `a baseline needs "version": ${VERSION}`);
  for (const [key, node] of top)
    if (key !== 'version' && key !== 'files') refuse(node.parent, `a baseline has no key "${key}"`);
  const countOf = (node: Node): number =>
    Number.isSafeInteger(node.value) && node.value >= 0
      ? node.value
      : refuse(node, 'a count has to be a whole number, 0 or more');
  return new Map(
    Array.from(entriesOf(top.get('files'), '"files"'), ([file, rules]) => [
      file,
      new Map(
        Array.from(entriesOf(rules, `the entry of ${file}`), ([rule, count]) => [rule, countOf(count)]),
      ),
    ]),
  );
}

const sorted = <Value>(map: Map<string, Value>): [string, Value][] =>
  [...map].sort(([a], [b]) => (a < b ? -1 : 1));

/** One baseline file, which may not exist yet. */
export class Baseline {
  /** What the file held when it was read. */
  readonly bytes: Buffer | undefined;
  readonly #files: Map<string, Counts>;

  /** Throws if the file is malformed. */
  constructor(readonly path: string) {
    try {
      this.bytes = existsSync(path) ? readFileSync(path) : undefined;
    } catch (cause) {
      throw readError('tagwright', path, cause);
    }
    this.#files = this.bytes ? parseBaseline(path, decodeSource(this.bytes)) : new Map();
  }

  /** The same on every system. */
  #keyOf(file: string): string {
    return relative(dirname(this.path), resolve(file)).replaceAll(sep, '/').normalize();
  }

  countsFor(file: string): ReadonlyMap<string, number> {
    return this.#files.get(this.#keyOf(file)) ?? new Map();
  }

  /** The problems to report. If a rule is over its count, nobody can tell which problem is new, so all of them are. */
  beyond<Found extends Counted>(file: string, problems: readonly Found[]): Found[] {
    const [allowed, counts] = [this.countsFor(file), countsOf(problems)];
    return problems.filter((each) => {
      const key = baselineKeyOf(each);
      return (counts.get(key) ?? 0) > (allowed.get(key) ?? 0);
    });
  }

  /** Takes `problems` as the file's old ones. A rule that was not checked keeps its count. */
  record(file: string, problems: readonly Counted[], wasChecked: (rule: string) => boolean): void {
    const counts = countsOf(problems);
    for (const [rule, old] of this.countsFor(file))
      if (!wasChecked(rule)) counts.set(rule, Math.max(old, counts.get(rule) ?? 0));
    if (counts.size > 0) this.#files.set(this.#keyOf(file), counts);
    else this.#files.delete(this.#keyOf(file));
  }

  /** The text of the file, without the entries of files that are gone. Each count has a line, so that changes merge well. */
  get text(): string {
    const exists = (file: string): boolean =>
      ['NFC', 'NFD'].some((form) => existsSync(join(dirname(this.path), file.normalize(form))));
    const files = sorted(this.#files)
      .filter(([file]) => exists(file))
      .map(([file, counts]) => [file, Object.fromEntries(sorted(counts))]);
    return `${JSON.stringify({ version: VERSION, files: Object.fromEntries(files) }, null, 2)}\n`;
  }
}

/** Reads each baseline once. */
export class Baselines {
  readonly #byPath = new Map<string, Baseline>();

  get all(): Baseline[] {
    return [...this.#byPath.values()];
  }

  /** The one beside the settings. Without settings, it is the nearest in `folder` or above, or else the one in the current folder. */
  in(folder: string, settings: FileSettings): Baseline {
    const home =
      settings.folder ??
      [...foldersFrom(resolve(folder))].find((each) => existsSync(join(each, NAME))) ??
      '.';
    const path = resolve(home, NAME);
    const baseline = this.#byPath.get(path) ?? new Baseline(path);
    this.#byPath.set(path, baseline);
    return baseline;
  }
}
