import { refuse } from '../../runtime/core/values/errors.js';
import { RULE_TABLE, type RuleEntry } from './rule-table.js';

const rulesThat = (test: (entry: RuleEntry) => unknown): readonly string[] =>
  Object.entries<RuleEntry>(RULE_TABLE).flatMap(([name, entry]) => (test(entry) ? name : []));

export const ALL_RULES: readonly string[] = rulesThat(() => true);
/** The rules that every page is checked by. */
export const RULES: readonly string[] = rulesThat(
  ({ isOn, needsSource }) => isOn === 'always' && !needsSource,
);
export const ACCESSIBILITY_RULES: readonly string[] = rulesThat(({ isOn }) => isOn === 'with accessibility');
export const SOURCE_RULES: readonly string[] = rulesThat(({ needsSource }) => needsSource);

export interface Problem {
  /** A stable name, which `ignore` takes. */
  readonly rule: string;
  /** A warning is what the standard forbids or advises against, but the Nu checker lets pass. */
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Counted from 1. */
  readonly line: number;
  readonly column: number;
}

/** Puts `text` in the place of the characters from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface FixableProblem extends Problem {
  /** The column after the last character to underline. That is on the same line, so a long element does not cover a screen. */
  readonly endColumn: number;
  /** What would put it right. Unless it is certain, it is only to suggest: it is a guess, or could harm. */
  readonly edit?: (Edit & { readonly isCertain: boolean }) | undefined;
}

/** The rules in `ignore`. Throws on a name that is none, which would otherwise silence nothing without a word. */
export function expectRules(place: string, ignore: unknown = []): Set<string> {
  if (!Array.isArray(ignore)) refuse(place, 'an array of rule names', ignore);
  for (const name of ignore) {
    if (!ALL_RULES.includes(name))
      throw new TypeError(`${place} has no rule "${String(name)}". The rules are: ${ALL_RULES.join(', ')}`);
  }
  return new Set(ignore);
}

const MAX_UNDERLINED = 2000;

/** The length of what to underline at `start`: as far as `end`, but within the line, and without white space at its end. */
export const underlined = (text: string, start: number, end: number): number =>
  Math.max(
    1,
    (/^[^\r\n]*/.exec(text.slice(start, Math.min(end, start + MAX_UNDERLINED)))?.[0] ?? '').trimEnd().length,
  );

const WIDTH = 100;

/** The last source that was split, since its problems come one after another. */
let split = { source: '', lines: [''] };

/** The line of `source`, or a stretch of it, and below it a pointer at the column. */
export function excerpt(source: string, { line, column }: { line: number; column: number }): string {
  if (split.source !== source) {
    split = { source, lines: source.split(/\r\n?|\n/) };
    queueMicrotask(() => Object.assign(split, { source: '', lines: [''] }));
  }
  const text = split.lines[line - 1] ?? '';
  const start = text.length > WIDTH ? Math.max(0, column - 1 - WIDTH / 4) : 0;
  // A control character would move the pointer, or command the terminal.
  const shown =
    (start > 0 ? '…' : '') +
    text.slice(start, start + WIDTH).replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, ' ');
  const pointer = `${' '.repeat(column - 1 - start + Number(start > 0))}^`;
  return `${shown.trimEnd()}${start + WIDTH < text.length ? '…' : ''}\n${pointer}`;
}
