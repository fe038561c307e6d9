import { refuse } from '../../runtime/core/values/errors.js';

/** The names of the rules, which are kept for good. `docs/rules.md` says what each checks, and where it is specified. */
export const RULES = [
  'syntax',
  'doctype',
  'unknown-element',
  'obsolete',
  'nesting',
  'child-order',
  'required-child',
  'heading-level',
  'unknown-attribute',
  'required-attribute',
  'attribute-dependency',
  'attribute-value',
  'url',
  'date',
  'language',
  'number-range',
  'srcset',
  'media-query',
  'autocomplete',
  'id',
  'duplicate-id',
  'id-reference',
  'only-one',
  'metadata',
  'script',
  'script-json',
  'role',
  'aria',
  'form-control',
  'table',
  'microdata',
] as const;

/** These are off until `accessibility` switches them on. */
export const ACCESSIBILITY_RULES = [
  'accessible-name',
  'label-in-name',
  'hidden-focus',
  'page-language',
  'refresh',
  'zoom',
] as const;

/** The rules that need source. */
export const SOURCE_RULES = [
  'will-throw',
  'code-attribute',
  'blocked-url',
  'context-as-string',
  'stray-zero',
  'escaped-view',
  'id-in-loop',
] as const;

export type SourceRule = (typeof SOURCE_RULES)[number];

export const ALL_RULES: readonly string[] = [...RULES, ...ACCESSIBILITY_RULES, ...SOURCE_RULES];

export type Rule = (typeof RULES | typeof ACCESSIBILITY_RULES)[number];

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
