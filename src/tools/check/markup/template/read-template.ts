// Reads a page whose placeholders are unknown content. Each reading of it goes to the reader of plain markup.

import { locatorOf } from '../../../../markup/parse/locator.js';
import { findIn } from '../../find.js';
import type { RuleOptions } from '../../options.js';
import type { Finding, Location, WrittenNode } from '../../tree.js';
import type { ReadMarkup } from '../read-markup.js';
import { stepsOf } from './blocks.js';
import { Doubts } from './doubts.js';
import { type Mask, maskOf } from './mask.js';
import { branchesIn, offsetOf, openTree } from './open-tree.js';
import { placeholdersIn } from './placeholders.js';
import { readingsOf } from './readings.js';

type Locate = (offset: number) => Location & { readonly offset: number };

interface Read extends ReadMarkup {
  readonly isMended: boolean;
  readonly locate: Locate;
}

/** Its offsets are those of the page. It has several trees, so `find` takes the place of `nodes`. */
export interface ReadTemplate extends Read {
  find(options: RuleOptions): Finding[];
}

const unique = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** Gives each finding once. A fix has to be certain in all readings. */
function merged(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ at, rule, message }: Finding): string => `${offsetOf(at)} ${rule} ${message}`;
  const uncertain = new Set(findings.filter(({ renaming }) => !renaming?.isCertain).map(keyOf));
  return unique(
    findings.filter((finding) => uncertain.has(keyOf(finding)) === !finding.renaming?.isCertain),
    keyOf,
  );
}

/** What is optional repeats nothing for certain. So each branch is also searched for what it repeats within itself. */
const findInBranches = (nodes: WrittenNode[], mask: Mask, options: RuleOptions): Finding[] => [
  ...branchesIn(nodes, mask)
    .flatMap((branch) => findIn(branch, { ...options, accessibility: false }))
    .filter(({ rule }) => rule === 'duplicate-id' || rule === 'only-one'),
  ...findIn(nodes, options),
];

/** `undefined` if the page has no placeholder. `readPlain` gets a piece of markup, and the way from its offsets to the page. */
export function readTemplate(
  page: string,
  readPlain: (markup: string, locate: Locate) => Read,
): ReadTemplate | undefined {
  const placeholders = placeholdersIn(page);
  if (placeholders.length === 0) return undefined;
  const steps = stepsOf(placeholders);
  const mask = maskOf(page, steps);
  const doubts = new Doubts(mask, steps);
  const lineAndColumn = locatorOf(page);
  const locate: Locate = (offset) => ({ ...lineAndColumn(offset), offset });
  const reads = Array.from(readingsOf(mask), (reading) => {
    const read = readPlain(reading.markup, (offset) => locate(reading.start + offset));
    const inPage = (offset: number): number => read.locate(offset).offset;
    const isDoubtful = doubts.about(reading);
    return {
      isDoubtful,
      isMended: read.isMended,
      nodes: openTree(read.nodes, mask, reading.start),
      notes: read.notes
        .map((note) => note.map((each) => (typeof each === 'number' ? inPage(each) : each)) as typeof note)
        .filter(([rule, message, offset]) => !isDoubtful(rule, message, offset)),
      comments: read.comments.map(({ value, start, end }) => ({
        value,
        start: inPage(start),
        end: inPage(end),
      })),
      startTags: read.startTags.map((tag) => tag.map(inPage) as typeof tag),
    };
  });
  const ownComments = placeholders.flatMap(({ kind, code, start, end }) =>
    kind === 'comment' ? { value: code, start, end } : [],
  );
  return {
    nodes: [],
    openQuote: undefined,
    locate,
    isMended: reads.some(({ isMended }) => isMended),
    notes: unique(
      reads.flatMap(({ notes }) => notes),
      String,
    ),
    comments: unique(
      [...ownComments, ...reads.flatMap(({ comments }) => comments)],
      ({ start }) => start,
    ).sort((a, b) => a.start - b.start),
    startTags: unique(
      reads.flatMap(({ startTags }) => startTags),
      String,
    ).sort(([a], [b]) => a - b),
    find: (options) =>
      merged(
        reads.flatMap(({ nodes, isDoubtful }) =>
          findInBranches(nodes, mask, options).filter(
            ({ rule, message, at }) => !isDoubtful(rule, message, offsetOf(at)),
          ),
        ),
      ),
  };
}
