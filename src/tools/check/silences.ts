// The comments that silence rules, in markup and in source alike.

import type { Location } from './tree.js';

export interface Comment {
  /** Without its delimiters. */
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** What the `tagwright-ignore` comments of one file say. */
export class Silences {
  readonly #byLine = new Map<number, Set<string>>();

  /** The rules that are silenced everywhere. `*` stands for all. */
  readonly #inFile = new Set<string>();

  constructor(text: string, comments: readonly Comment[], locate: (offset: number) => Location) {
    if (!text.includes('tagwright-ignore')) return;
    for (const { value, start, end } of comments) {
      const [isForFile, list = ''] = /^[\s*]*tagwright-ignore-file(?!\S)(.*)/s.exec(value) ?? [];
      if (isForFile) for (const rule of list.match(/[\w-]+/g) ?? ['*']) this.#inFile.add(rule);
      const named = /^[\s*]*tagwright-ignore\s+(.*)/s.exec(value)?.[1]?.split(/[\s,]+/) ?? [];
      // A comment that starts its line hands on what the comments above it silence. So they stack.
      const { line, column } = locate(start);
      const above = this.#byLine.get(line);
      const handedOn = above && /^[\s{]*$/.test(text.slice(start - column + 1, start)) ? above : [];
      const next = locate(end).line + 1;
      this.#byLine.set(next, new Set([...(this.#byLine.get(next) ?? []), ...handedOn, ...named]));
    }
  }

  /** Give the line of the problem, and the line where its start tag begins. */
  covers(rule: string, ...lines: number[]): boolean {
    if (this.#inFile.has(rule) || this.#inFile.has('*')) return true;
    return lines.some((line) => this.#byLine.get(line)?.has(rule));
  }
}
