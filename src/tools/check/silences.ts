// The comments that silence rules, in markup and in source alike.

import { didYouMean } from './nearest.js';
import { ALL_RULES } from './problem.js';
import type { Location } from './tree.js';

export interface Comment {
  /** Without its delimiters. */
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

interface Directive {
  readonly isForFile: boolean;
  /** `*` stands for all rules. */
  readonly names: readonly string[];
  /** Why it does not do what its author meant. */
  readonly slip?: string | undefined;
}

const KEYWORDS = ['tagwright-ignore', 'tagwright-ignore-file'];
const REASON = /:|\s--(?!\S)/;
const WORD = /[\p{L}\p{N}_-]+/gu;

const isRule = (name: string): boolean => ALL_RULES.includes(name);

function directiveIn(comment: string): Directive | undefined {
  const [, keyword, rest = ''] = /^[\s*]*(tagwright-ignore[^\s:]*)(.*)/s.exec(comment) ?? [];
  if (keyword === undefined) return undefined;
  const silencesNothing = (why: string): Directive => ({
    isForFile: false,
    names: [],
    slip: `${keyword} silences nothing: ${why}.`,
  });
  if (!KEYWORDS.includes(keyword)) return silencesNothing(`write ${KEYWORDS.join(' or ')}`);

  const isForFile = keyword.endsWith('-file');
  const [list = ''] = rest.split(REASON, 1);
  const names = list.match(isForFile ? WORD : /[^\s,*]+/g);
  if (names) {
    const unknown = names.find((name) => !isRule(name));
    const advice = unknown && (didYouMean(unknown, ALL_RULES) || '. A reason starts with ":" or " -- ".');
    return { isForFile, names, slip: unknown && `${keyword} has no rule "${unknown}"${advice}` };
  }
  // In `tagwright-ignore-file: obsolete`, one rule was meant and not all.
  const hasRulesAsReason = rest.replace(REASON, '').match(WORD)?.every(isRule);
  return isForFile && !hasRulesAsReason
    ? { isForFile, names: ['*'] }
    : silencesNothing('name a rule, before any ":" or " -- "');
}

/** A comment that is meant to silence a rule, but is written wrongly. */
export interface Slip extends Location {
  readonly message: string;
}

export const slipsIn = (comments: readonly Comment[], locate: (offset: number) => Location): Slip[] =>
  comments.flatMap(({ value, start }) => {
    const message = directiveIn(value)?.slip;
    return message ? { ...locate(start), message } : [];
  });

/** What the `tagwright-ignore` comments of one file say. */
export class Silences {
  readonly #byLine = new Map<number, Set<string>>();

  /** The rules that are silenced everywhere. `*` stands for all. */
  readonly #inFile = new Set<string>();

  constructor(text: string, comments: readonly Comment[], locate: (offset: number) => Location) {
    if (!text.includes('tagwright-ignore')) return;
    for (const { value, start, end } of comments) {
      const { isForFile = false, names = [] } = directiveIn(value) ?? {};
      if (isForFile) for (const rule of names) this.#inFile.add(rule);
      const named = isForFile ? [] : names;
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
