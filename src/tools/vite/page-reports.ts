// Reports each problem of a response at the source that wrote it.

import type { MarkupProblem } from '../check/markup/check-markup.js';
import { faultKeyOf } from '../check/source/faults.js';
import { AuthorFinder, type Authors, startTagAt } from './authors.js';
import type { CheckedPage } from './page-worker.js';
import { type Notice, shortPath } from './report.js';
import type { Site } from './sites.js';
import type { Sources } from './sources.js';
import type { Writing } from './writings.js';

export interface SentPage extends CheckedPage {
  /** The URL, after the method if that is not GET. */
  readonly address: string;
  /** The time among the writings at which it was asked for. */
  readonly since: number;
}

/** Finding the source of a problem may take a pass over all writings. So it is done for this many of each kind. */
const MOST_TRACED = 100;
const MOST_LISTED = 10;
const TAG_LENGTH = 120;

const placeOf = ({ path, line, column }: Site): string => `${shortPath(path)}:${line}:${column}`;

/** Values differ from row to row and from load to load, while the mistake stays the same. */
const kindOf = ({ rule, message, attribute }: MarkupProblem): string =>
  `${rule} ${attribute} ${message.replace(/"[^"]*"|\d+/g, '')}`;

/** The start tag at `offset`, or else the text there. */
function shownAt(markup: string, offset: number): string {
  const shown =
    startTagAt(markup, offset)?.tag ?? markup.slice(offset, offset + TAG_LENGTH + 1).split(/(?<=.)</s)[0];
  return (shown as string).replace(/\s+/g, ' ').replace(new RegExp(`(?<=^.{${TAG_LENGTH}}).+`, 'u'), '…');
}

/** A form that is sent back with its errors holds what the user typed. No change to the source could mend that. */
const isRejectedInput = ({ attribute, offset, rule }: MarkupProblem, markup: string): boolean =>
  attribute === 'value' &&
  rule !== 'unknown-attribute' &&
  /\saria-invalid="true"/.test(startTagAt(markup, offset)?.tag ?? '');

interface Group {
  readonly problem: MarkupProblem;
  readonly authors: Authors;
  count: number;
}

function reportOf({ problem, authors, count }: Group, page: SentPage, finder: AuthorFinder): Notice {
  const { rule, severity, offset, otherOffset } = problem;
  const [first, ...others] = authors.sites;
  // A line of the response means nothing to someone who reads the source.
  const message = problem.message.replace(/line \d+(?=( has one)?$)/, (line) => {
    if (otherOffset === undefined) return line;
    return finder.of(otherOffset).sites.map(placeOf).join(' or ') || `${line} of the response`;
  });
  const times = count > 1 ? `, and ${count - 1} more like it` : '';
  const notes = [`In ${page.address}: ${shownAt(page.markup, offset)}${times}`];
  if (others.length > 0) {
    const rest = others.length > MOST_LISTED ? `, or ${others.length - MOST_LISTED} more places` : '';
    notes.push(`It could also come from ${others.slice(0, MOST_LISTED).map(placeOf).join(', ')}${rest}`);
  }
  return { rule, severity, message, notes, ...(first && { at: first }) };
}

/** By a key that is the same whenever the problem turns up again. What the source shows too is left out. */
export function reportsFor(
  page: SentPage,
  sources: Sources,
  writings: () => readonly Writing[],
): Map<string, Notice> {
  const { markup, address } = page;
  const problems = page.problems.filter((problem) => !isRejectedInput(problem, markup));
  const reports = new Map<string, Notice>();
  if (problems.length === 0) return reports;

  const finder = new AuthorFinder(markup, writings(), page.since);
  const groups = new Map<string, Group>();
  const ofKind = new Map<string, { traced: number; latest: Group }>();
  for (const problem of problems) {
    const kind = kindOf(problem);
    const { traced = 0, latest } = ofKind.get(kind) ?? {};
    const authors =
      finder.exactlyOf(problem.offset) ??
      (latest && traced >= MOST_TRACED ? latest.authors : finder.of(problem.offset));
    const key = `${kind} ${authors.sites.map(placeOf)}`;
    const group = groups.get(key) ?? { problem, authors, count: 0 };
    group.count++;
    groups.set(key, group);
    ofKind.set(kind, authors.isExact && latest ? { traced, latest } : { traced: traced + 1, latest: group });
  }

  const countsInFiles = new Map<string, number>();
  const fileKey = (rule: string, site?: Site): string => `${rule} ${site?.path}`;
  const isKnown = ({ problem: { rule, message }, authors: { sites } }: Group): boolean =>
    sites.length === 0
      ? sources.hasMessage(rule, message.replace(/line \d+$/, ''))
      : sites.some((site) => site.isSilenced(rule) || sources.hasFault(faultKeyOf(rule, site)));
  const news = [...groups].filter(([, group]) => !isKnown(group));
  for (const [, { problem, authors }] of news) {
    const key = fileKey(problem.rule, authors.sites[0]);
    countsInFiles.set(key, (countsInFiles.get(key) ?? 0) + 1);
  }
  for (const [key, group] of news) {
    const { problem, authors } = group;
    const isExcused = (site: Site): boolean =>
      sources.excuses(site.path, problem.rule, countsInFiles.get(fileKey(problem.rule, site)) ?? 1);
    if (authors.sites.length > 0 && authors.sites.every(isExcused)) continue;
    // One line may bring in many posts, each with mistakes of its own.
    const where = authors.isExact ? '' : address.replace(/\?.*|\d+/g, '');
    reports.set(`${key} ${where}`, reportOf(group, page, finder));
  }
  return reports;
}
