// Which reports on a template may be untrue of the pages that it writes.

import { mayOmitEndTag } from '../../../../standard/parsing.js';
import { Balance, needsPartner } from './balance.js';
import type { TemplateStep } from './blocks.js';
import type { TemplateTag } from './cursor.js';
import { type Fork, HOLE, type Mask, UNKNOWN } from './mask.js';
import { branchAt } from './open-tree.js';
import { type TemplateReading, tagAt } from './readings.js';

const UNPAIRED = /^<\S+> (is not closed|closes nothing)/;
const STRUCTURE = /nesting$|^(child-order|required-child|accessible-name|label-in-name)$/;

/** By name, how many more start tags there are than end tags. */
function surplusOf(tags: readonly TemplateTag[]): Map<string, number> {
  const surplus = new Map<string, number>();
  for (const { name, isEnd } of tags.filter(needsPartner))
    surplus.set(name, (surplus.get(name) ?? 0) + (isEnd ? -1 : 1));
  return surplus;
}

/**
 * Conditions may depend on each other, so a reading may take branches that no page has together. Gives the offset of the
 * first tag that suggests this: several forks open or close its element, and they do not add up.
 */
function startOfMismatch({ tags, forks }: TemplateReading): number {
  const present = new Set(tags);
  const byName = new Map<string, { forks: Set<Fork>; ends: Set<boolean>; starts: number[] }>();
  for (const fork of forks)
    for (const tag of fork.loose) {
      const group = byName.get(tag.name) ?? { forks: new Set(), ends: new Set(), starts: [] };
      byName.set(tag.name, group);
      group.forks.add(fork);
      group.ends.add(tag.isEnd);
      if (present.delete(tag)) group.starts.push(tag.start);
    }
  const surplus = surplusOf(tags);
  let first = Infinity;
  for (const [name, { forks, ends, starts }] of byName) {
    const total = surplus.get(name) ?? 0;
    if (total === 0 || (total > 0 && mayOmitEndTag(name)) || forks.size < 2) continue;
    // If nothing could be their partner, the fault is real.
    if (ends.size === 1 && Math.abs(total) === starts.length) continue;
    for (const fork of forks) first = Math.min(first, fork.branches[0]?.start ?? 0);
  }
  return first;
}

export class Doubts {
  readonly #surplus: Map<string, number>;
  readonly #written: readonly TemplateStep[];

  constructor(
    private readonly mask: Mask,
    private readonly steps: readonly TemplateStep[],
  ) {
    this.#surplus = surplusOf(mask.tags);
    this.#written = steps.filter(({ writes, block }) => writes || (block && block.kind !== 'apart'));
  }

  /** The offsets of the tags whose partners may stand in another part or another file. */
  #partnered({ tags, isPart }: TemplateReading): Set<number> {
    const balance = new Balance();
    for (const tag of tags) balance.add(tag);
    const { loose } = balance;
    const isHalf = (isEnd: boolean): boolean =>
      loose.some((tag) => tag.isEnd === isEnd && /^(html|body)$/.test(tag.name)) &&
      !tags.some((tag) => tag.isEnd !== isEnd && /^(html|body)$/.test(tag.name));
    const [first, last] = [this.#written[0], this.#written.at(-1)];
    const followsHeader =
      isHalf(true) || (!isPart && first?.isInclude && first.start < (tags[0]?.start ?? 0));
    const precedesFooter =
      isHalf(false) || (!isPart && last?.isInclude && last.start > (tags.at(-1)?.start ?? 0));
    const isPartnered = ({ name, isEnd }: TemplateTag) =>
      (isEnd ? followsHeader : precedesFooter) ||
      (this.mask.parts.length > 0 && this.#surplus.get(name) === 0);
    return new Set(loose.filter(isPartnered).map(({ start }) => start));
  }

  /** Whether the attribute that ends at `offset` has an unknown name, or it and its namesake are both conditional. */
  #mayBeSingle(
    reading: TemplateReading,
    offset: number,
    namesIn: (tag: TemplateTag) => Map<string, number>,
  ): boolean {
    const tag = tagAt(reading, offset);
    const before = reading.markup.slice(Math.max(offset - reading.start - 100, 0), offset - reading.start);
    const name =
      before
        .split(/[\s"']/)
        .at(-1)
        ?.toLowerCase() ?? '';
    if (!tag || name.includes(UNKNOWN)) return true;
    const first = namesIn(tag).get(name) ?? tag.start;
    const [one, other] = [branchAt(this.mask, first), branchAt(this.mask, offset - 1)];
    return one > tag.start && other > tag.start && one !== other;
  }

  /** Gives a test for the reports on `reading`. Their offsets count from the start of the page. */
  about(reading: TemplateReading): (rule: string, message: string, offset: number) => boolean {
    const { markup, start, tags } = reading;
    const mismatch = startOfMismatch(reading);
    const partnered = this.#partnered(reading);
    const names = new Map<TemplateTag, Map<string, number>>();
    const namesIn = (tag: TemplateTag): Map<string, number> => {
      if (!names.has(tag)) {
        const found = markup
          .slice(tag.start - start, tag.end - start)
          .matchAll(/"[^"]*"|'[^']*'|[^\s"'=>]+/g);
        names.set(
          tag,
          new Map([...found].reverse().map((each) => [each[0].toLowerCase(), tag.start + each.index])),
        );
      }
      return names.get(tag) as Map<string, number>;
    };
    const isUnfinishedHead = tags.every(
      ({ name, isEnd }) => name !== 'body' && !(isEnd && /^(head|html)$/.test(name)),
    );
    return (rule, message, offset) => {
      if (UNPAIRED.test(message)) return mismatch < Infinity || partnered.has(offset);
      if (STRUCTURE.test(rule) && offset >= mismatch) return true;
      if (message.startsWith('<head> needs'))
        return isUnfinishedHead && tags.some(({ name }) => name === 'head');
      if (message.startsWith('This attribute is given twice'))
        return this.#mayBeSingle(reading, offset, namesIn);
      // Placeholders may write less than they take up.
      if (message.startsWith('A browser looks for the encoding')) return (this.steps[0]?.start ?? 0) < offset;
      return rule === 'doctype' && markup.slice(0, (tags[0]?.end ?? start) - start).includes(HOLE);
    };
  }
}
