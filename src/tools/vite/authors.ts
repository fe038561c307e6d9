// Finds the sites that could have written a place in a response, by looking for their markup there.

import { asciiLowerCase } from '../../standard/names.js';
import { remember } from '../source/remember.js';
import type { Site } from './sites.js';
import type { Writing } from './writings.js';

export interface Authors {
  /** In the order of files and lines. It is empty if none is known. */
  readonly sites: readonly Site[];
  /** They write this very element. Otherwise they write some markup that holds it, as a package's component does. */
  readonly isExact: boolean;
}

const START_TAG = /<([a-z][^\s/>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>/iy;

/** The start tag that begins at `offset`, and the name of its element. */
export function startTagAt(markup: string, offset: number): { tag: string; name: string } | undefined {
  START_TAG.lastIndex = offset;
  const [tag, name = ''] = START_TAG.exec(markup) ?? [];
  return tag === undefined ? undefined : { tag, name: asciiLowerCase(name) };
}

const inOrder = (writings: readonly Writing[]): Site[] =>
  [...new Set(writings.map(({ site }) => site))].sort((a, b) =>
    a.path === b.path ? a.offset - b.offset : a.path < b.path ? -1 : 1,
  );

export class AuthorFinder {
  /** The writings of elements: by their start tag, then by the length of their first piece, and then by that piece. */
  readonly #elements = new Map<string, Map<number, Map<string, Writing[]>>>();
  /** The elements whose attributes wait for the render. Only their names are known. */
  readonly #late: Writing[] = [];

  /** `since` is the time at which the response was asked for. */
  constructor(
    private readonly markup: string,
    private readonly writings: readonly Writing[],
    private readonly since: number,
  ) {
    for (const writing of writings) {
      if (writing.site.element === undefined) continue;
      const [first = ''] = writing.pieces;
      const tag = startTagAt(first, 0)?.tag;
      if (tag === undefined) {
        this.#late.push(writing);
        continue;
      }
      const byLength = remember(this.#elements, tag, () => new Map());
      const alike = remember(
        remember(byLength, first.length, () => new Map()),
        first,
        (): Writing[] => [],
      );
      // Of one site, the latest writing says all that there is to know.
      if (alike.at(-1)?.site === writing.site) alike.pop();
      alike.push(writing);
    }
  }

  #isForThis({ site, time }: Writing): boolean {
    return time >= this.since || site.isConstant;
  }

  /** Other pages may have the same markup. So what was written for those counts only if nothing else fits. */
  #likeliest(writings: readonly Writing[]): Site[] {
    const own = writings.filter((writing) => this.#isForThis(writing));
    return inOrder(own.length > 0 ? own : writings);
  }

  /** The writings with the shortest piece that covers the markup from `start` to `end`. */
  #around(start: number, end: number): Writing[] {
    const inner = this.markup.slice(start, end);
    let [shortest, found] = [Infinity, [] as Writing[]];
    for (const writing of this.writings)
      for (const piece of writing.pieces) {
        const { length } = piece;
        if (length > shortest || !piece.includes(inner)) continue;
        if (!this.markup.slice(Math.max(end - length, 0), start + length).includes(piece)) continue;
        if (length < shortest) [shortest, found] = [length, []];
        found.push(writing);
      }
    // One that directly follows another with the same markup has only passed that on.
    const times = new Set(found.map(({ time }) => time));
    return found.filter(({ time }) => !times.has(time - 1));
  }

  /** The sites of the element that starts at `offset`. This is quick. */
  exactlyOf(offset: number): Authors | undefined {
    const alike = this.#elements.get(startTagAt(this.markup, offset)?.tag ?? '');
    const exact = [...(alike ?? [])].flatMap(
      ([length, byMarkup]) => byMarkup.get(this.markup.slice(offset, offset + length)) ?? [],
    );
    return exact.length > 0 ? { sites: this.#likeliest(exact), isExact: true } : undefined;
  }

  of(offset: number): Authors {
    const exact = this.exactlyOf(offset);
    if (exact) return exact;
    const start = startTagAt(this.markup, offset);
    const around = this.#around(offset, offset + (start?.tag.length ?? 1));
    if (around.length > 0) return { sites: this.#likeliest(around), isExact: false };
    const late = this.#late.filter(
      (writing) => this.#isForThis(writing) && asciiLowerCase(writing.site.element ?? '') === start?.name,
    );
    return { sites: inOrder(late), isExact: false };
  }
}
