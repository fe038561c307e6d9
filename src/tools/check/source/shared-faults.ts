// A component that is wrong in the same way at many uses has one fault. That is reported once, in the component.

import { realPathOf } from '../../source/files.js';
import type { FixableProblem } from '../problem.js';

/** The place in a component where a problem of one of its uses could be mended. */
export interface Home extends Pick<FixableProblem, 'line' | 'column' | 'endColumn' | 'message'> {
  readonly offset: number;
  /** A real path. */
  readonly path: string;
  /** The problems that one change would mend have the same key. */
  readonly key: string;
  /** The element that refuses it is in the component too. */
  readonly holdsBoth: boolean;
}

export type ProblemOfUse = FixableProblem & { readonly home?: Home | undefined; readonly isShared?: boolean };

interface ProblemsOfFile<Found> {
  readonly file: string;
  readonly problems: readonly Found[];
}

export interface Counted {
  readonly rule: string;
  /** It is a fault of a component that shows only in its uses. */
  readonly isShared?: boolean;
}

/** Shared faults have a count of their own in the baseline, which also excuses their uses in other files. */
export const baselineKeyOf = ({ rule, isShared }: Counted): string => (isShared ? `${rule}/shared` : rule);
export const ruleIn = (key: string): string => key.replace(/\/shared$/, '');

/** With fewer uses, it is as likely that those are wrong. */
const usesNeeded = ({ holdsBoth }: Home): number => (holdsBoth ? 2 : 3);

interface Use<Found> {
  /** The number of its file. */
  readonly index: number;
  readonly problem: Found;
  readonly home: Home;
}

type Group<Found> = [Use<Found>, ...Use<Found>[]];

function groupsIn<Found extends ProblemOfUse>(
  files: readonly ProblemsOfFile<Found>[],
): Iterable<Group<Found>> {
  const groups = new Map<string, Group<Found>>();
  for (const [index, { problems }] of files.entries())
    for (const problem of problems) {
      const { home } = problem;
      if (!home) continue;
      const group = groups.get(home.key);
      if (group) group.push({ index, problem, home });
      else groups.set(home.key, [{ index, problem, home }]);
    }
  return groups.values();
}

/**
 * The problems of each file, with those that many uses share replaced by one. If the component's file is not among `files`,
 * that one stands at the first use.
 *
 * `allowedIn` gives a file's count in the baseline. A fault that the baseline holds in a component stays there, even when
 * only one of its uses is checked.
 */
export function withSharedFaultsOnce<Found extends ProblemOfUse>(
  files: readonly ProblemsOfFile<Found>[],
  allowedIn: (path: string, key: string) => number,
): Found[][] {
  const results = files.map(({ problems }) => [...problems]);
  const replaced = new Set<ProblemOfUse>();
  const held = new Map<string, number>();
  const isOverBaseline = ({ index, problem }: Use<Found>): boolean => {
    const { file, problems } = files[index] as ProblemsOfFile<Found>;
    const left = problems.filter((each) => each.rule === problem.rule && !replaced.has(each));
    return left.length > allowedIn(file, problem.rule);
  };
  let realPaths: string[] | undefined;
  // The baseline does not say which fault it holds, so those with the most uses come first.
  for (const uses of [...groupsIn(files)].sort((a, b) => b.length - a.length)) {
    const [{ index, problem, home }] = uses;
    const key = baselineKeyOf({ rule: problem.rule, isShared: true });
    const heldSoFar = held.get(`${key} ${home.path}`) ?? 0;
    const isHeld = heldSoFar < allowedIn(home.path, key);
    if (uses.length < usesNeeded(home) && !(isHeld && uses.some(isOverBaseline))) continue;
    held.set(`${key} ${home.path}`, heldSoFar + 1);
    realPaths ??= files.map(({ file }) => realPathOf(file));
    const atHome = results[realPaths.indexOf(home.path)];
    for (const use of uses) replaced.add(use.problem);
    const { line, column, endColumn, offset } = home;
    const first = `${realPaths[index] === home.path ? 'line ' : `${files[index]?.file}:`}${problem.line}`;
    const message = `${home.message} [${uses.length > 1 ? `${uses.length} uses, the first` : 'used'} in ${first}]`;
    if (atHome)
      atHome.push({ ...problem, home: undefined, isShared: true, message, line, column, endColumn, offset });
    else if (!isHeld)
      results[index]?.push({ ...problem, message: `${problem.message} [the first of ${uses.length} uses]` });
  }
  return results.map((problems) =>
    problems.filter((each) => !replaced.has(each)).sort((a, b) => a.line - b.line || a.column - b.column),
  );
}
