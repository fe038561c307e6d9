// Globs, for the commands' arguments and for `exclude`. Routers give folders such names as `(shop)` and `[id]`, so a glob is
// matched one name at a time, and a name that exists as it is written means only itself.

import { readdirSync } from 'node:fs';
import { basename, dirname, posix } from 'node:path';
import picomatch from 'picomatch';
import { attempt } from '../../runtime/core/values/errors.js';
import { filesBelow, isHidden } from '../source/folders.js';

/**
 * Turns a Windows path's backslashes into slashes. Settings travel between systems, so `src\app` and `src\**` count as such
 * paths everywhere. No name starts with a closing bracket, so where one is escaped, the backslashes before brackets stay.
 */
export function withSlashes(pattern: string, isWindows = process.platform === 'win32'): string {
  if (!isWindows && !/\\(\w|\*\*)/.test(pattern)) return pattern;
  return pattern.replace(/\\[)\]}]/.test(pattern) ? /\\(?![()[\]{}])/g : /\\/g, '/');
}

/** Round brackets by themselves are no sign of a glob. */
export const hasGlobSigns = (name: string): boolean => /[*?[{|\\]|[+@!]\(|\)\+/.test(name);

/** The glob and all that lies in the folders that it matches. With a slash at its end, it matches only folders. */
export const withContents = (glob: string): string[] => [...(glob.endsWith('/') ? [] : [glob]), `${glob}/**`];

function split(pattern: string): [first: string, rest: string] {
  const [first = '', ...rest] = pattern.split('/');
  return [first, rest.join('/')];
}

/** The patterns that the first list in braces stands for, if that starts in the first name. */
function alternativesOf(pattern: string): string[] | undefined {
  const open: number[][] = [];
  for (const { 0: sign, index } of pattern.matchAll(/\\.|[{,}/]/g)) {
    if (sign === '/' && open.length === 0) break;
    if (sign === '{') open.push([index]);
    if (sign === ',') open.at(-1)?.push(index);
    const starts = (sign === '}' && open.pop()) || [];
    if (starts.length > 1 && open.length === 0)
      return starts.map(
        (start, nth) =>
          pattern.slice(0, starts[0]) +
          pattern.slice(start + 1, starts[nth + 1] ?? index) +
          pattern.slice(index + 1),
      );
  }
  return undefined;
}

/** Matches a name in which only `*` and `?` are special. */
function asWritten(name: string): RegExp {
  const source = name
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 'su');
}

/** What is left of a pattern below some folder. It is `''` once all of it has matched. */
interface Remainder {
  readonly pattern: string;
  /** For a pattern that cannot be cut at its slashes, such as `@(a/b|c)`: the folders that it has not been given yet. */
  readonly passed?: string;
}

/** What remains once an entry of a folder has been matched; nothing if it does not match. */
type Step = (name: string) => Remainder[];

/** A glob that starts at the folder `base`. It takes absolute paths below that, and must not outlast a change to the folders. */
export class Glob {
  readonly #start: Remainder[];
  readonly #steps = new Map<string, Step[]>();
  readonly #matchers = new Map<string, (path: string) => boolean>();
  #allNames: Set<string> | undefined;

  /** With `matchesHidden`, a wildcard also stands for `node_modules` and for names that start with a dot. */
  constructor(
    private readonly base: string,
    patterns: readonly string[],
    private readonly matchesHidden: boolean,
  ) {
    this.#start = patterns.map((pattern) => ({ pattern: posix.normalize(`./${pattern}`) }));
  }

  #matcherOf(pattern: string): (path: string) => boolean {
    const matcher =
      this.#matchers.get(pattern) ??
      picomatch(pattern, { dot: this.matchesHidden, nonegate: true, posix: true, windows: false });
    this.#matchers.set(pattern, matcher);
    return matcher;
  }

  /** Whether a name such as `[id]` is in use anywhere, and so is not meant to match the folders `i` and `d`. */
  #isInUse(name: string): boolean {
    if (!this.#allNames) {
      const names = new Set<string>();
      const visit = (path: string): boolean => {
        names.add(basename(path));
        return isHidden(basename(path));
      };
      filesBelow(this.base, visit, () => {}, visit);
      this.#allNames = names;
    }
    return this.#allNames.has(name);
  }

  #stepsFor({ pattern, passed }: Remainder, folder: string): Step[] {
    if (pattern === '') return [];
    const [first, rest] = split(pattern);
    const maySee = (name: string): boolean =>
      this.matchesHidden || !isHidden(name) || (/(^|[(|[])\./.test(first) && name.startsWith('.'));
    const where = (test: (name: string) => boolean, left = rest): Step[] => [
      (name) => (test(name) ? [{ pattern: left }] : []),
    ];
    const uncut: Step = (name) => {
      const path = (passed ?? '') + name;
      if (!this.matchesHidden && name === 'node_modules') return [];
      return [{ pattern, passed: `${path}/` }, ...(this.#matcherOf(pattern)(path) ? [{ pattern: '' }] : [])];
    };

    if (passed !== undefined) return [uncut];
    if (first === '' || first === '.') return this.#stepsFor({ pattern: rest }, folder);
    if (first === '**')
      return [
        ...where(maySee, pattern),
        ...(rest ? this.#stepsFor({ pattern: rest }, folder) : where(maySee)),
      ];
    if (!hasGlobSigns(first)) return where((name) => name === first);

    const written = asWritten(first);
    const isWritten = (name: string): boolean => written.test(name) && maySee(name);
    if (/[[{(|]/.test(first) && attempt(() => readdirSync(folder))?.some(isWritten)) return where(isWritten);
    const alternatives = alternativesOf(pattern);
    if (alternatives) return alternatives.flatMap((each) => this.#stepsFor({ pattern: each }, folder));
    // A router's `[...slug]` is never meant as a set of characters.
    if (first.includes('[...')) return where(isWritten);
    if (first.includes('**') || (rest && /\([^)]*$/.test(first))) return [uncut];
    const mayBeName = /^\[+\w+\]+(\.\w+)?$/.test(first);
    return where(
      (name) => this.#matcherOf(first)(name) && maySee(name) && !(mayBeName && this.#isInUse(first)),
    );
  }

  #remaindersAt(path: string): Remainder[] {
    const folder = dirname(path);
    if (path === this.base) return this.#start;
    if (path === folder) return [];
    const steps =
      this.#steps.get(folder) ?? this.#remaindersAt(folder).flatMap((each) => this.#stepsFor(each, folder));
    this.#steps.set(folder, steps);
    const remainders = steps.flatMap((step) => step(basename(path)));
    // Several `**` reach the same remainder in many ways.
    return [...new Map(remainders.map((each) => [`${each.passed}\0${each.pattern}`, each])).values()];
  }

  matches(path: string): boolean {
    return this.#remaindersAt(path).some(({ pattern }) => pattern === '');
  }

  matchesAllIn(folder: string): boolean {
    return this.#remaindersAt(folder).some(({ pattern }) => pattern === '**');
  }

  mayMatchIn(folder: string): boolean {
    return this.#remaindersAt(folder).some(({ pattern }) => pattern !== '');
  }
}
