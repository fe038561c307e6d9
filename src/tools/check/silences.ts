// The comments that silence rules, in markup and in source alike.

import { didYouMean } from './nearest.js';
import { ALL_RULES, type FixableProblem, underlined } from './problem.js';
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

/** One `tagwright-ignore` comment. */
export interface Silence extends Directive, Comment {
  /** Its number among those of its file. */
  readonly index: number;
}

/** A comment for the first rule silences the second too, since that takes some of its cases. */
const PART_OF: Record<string, string> = { 'repaired-nesting': 'nesting' };

const speaksOf = ({ names }: Directive, rule: string): boolean =>
  names.some((name) => name === rule || name === PART_OF[rule] || (name === '*' && rule !== 'unused-ignore'));

/** What the `tagwright-ignore` comments of one file say. */
export class Silences {
  readonly all: Silence[] = [];
  readonly #byLine = new Map<number, Silence[]>();
  readonly #forFile: Silence[] = [];

  constructor(text: string, comments: readonly Comment[], locate: (offset: number) => Location) {
    if (!text.includes('tagwright-ignore')) return;
    for (const { value, start, end } of comments) {
      const directive = directiveIn(value);
      const silence = directive && { ...directive, value, start, end, index: this.all.length };
      if (silence) this.all.push(silence);
      if (silence?.isForFile) this.#forFile.push(silence);
      const own = silence && !silence.isForFile ? [silence] : [];
      // A comment that starts its line hands on what the comments above it silence. So they stack.
      const { line, column } = locate(start);
      const above = this.#byLine.get(line);
      const handedOn = above && /^[\s{]*$/.test(text.slice(start - column + 1, start)) ? above : [];
      const next = locate(end).line + 1;
      this.#byLine.set(next, [...new Set([...(this.#byLine.get(next) ?? []), ...handedOn, ...own])]);
    }
  }

  /** The comments that silence a problem. Give the line of the problem, and the line where its start tag begins. */
  covering(rule: string, ...lines: number[]): Silence[] {
    return [...this.#forFile, ...lines.flatMap((line) => this.#byLine.get(line) ?? [])].filter((silence) =>
      speaksOf(silence, rule),
    );
  }

  /** The comments that are not used. One is passed over if it names a rule that is off, which another run may switch on. */
  unused(isUsed: (silence: Silence) => boolean, isOn: (rule: string) => boolean): Silence[] {
    const isJudged = (name: string): boolean =>
      !isRule(name) ||
      (name !== 'unused-ignore' &&
        ALL_RULES.some((rule) => (rule === name || PART_OF[rule] === name) && isOn(rule)));
    return this.all.filter((silence) => !isUsed(silence) && silence.names.every(isJudged));
  }
}

/** The problem for a comment that silences nothing. */
export function unusedProblem(
  text: string,
  { names, slip, start, end }: Silence,
  { line, column }: Location,
): FixableProblem {
  const rules = names.includes('*') ? 'any rule' : names.join(' or ');
  const message =
    slip ?? `This comment silences nothing, since there is no problem of ${rules} here: remove it`;
  return {
    rule: 'unused-ignore',
    severity: 'error',
    message,
    line,
    column,
    endColumn: column + underlined(text, start, end),
  };
}
