// The syntaxes of attribute values, by their names in the model.

import type { ValueSyntax } from '../../../standard/constraints.js';
import { own } from '../../../standard/model.js';
import { asciiLowerCase } from '../../../standard/names.js';
import { didYouMean } from '../nearest.js';
import type { Rule } from '../rule-table.js';
import { either, quote, words } from '../visit.js';
import { problemWithAutocomplete } from './autocomplete.js';
import { MOMENTS, problemWithMoment } from './dates.js';
import { problemWithMediaQueries, problemWithSizes } from './media-queries.js';
import { problemWithSrcset } from './srcset.js';
import { problemWithUrl } from './url.js';
import { WORDS } from './words.js';

export interface ValueProblem {
  readonly rule: Rule;
  /** What would be right, or what is wrong. */
  readonly reason: string;
  /** The name of the syntax that it breaks. */
  readonly syntax?: string;
}

type Check = (value: string) => string | undefined;

const INTEGER = /^-?\d+$/;
export const FLOAT: RegExp = /^-?(\d+|\d*\.\d+)([eE][-+]?\d+)?$/;

function problemWithNumber(
  { type, gt, gte, lte }: Extract<ValueSyntax, { type: string }>,
  value: string,
): string | undefined {
  const number = Number(value);
  const isSigned = gt === undefined && (gte ?? -1) < 0;
  const isWellFormed =
    type === 'float' ? FLOAT.test(value) : INTEGER.test(value) && (isSigned || value[0] !== '-');
  if (isWellFormed && !(number <= (gt as number) || number < (gte as number) || number > (lte as number)))
    return undefined;
  const bounds = [
    gt !== undefined && `above ${gt}`,
    gte !== undefined && `from ${gte}`,
    lte !== undefined && `up to ${lte}`,
  ];
  return ['it takes', type === 'float' ? 'a number' : 'a whole number', ...bounds.filter(Boolean)].join(' ');
}

const NUMBERS: Record<string, ValueSyntax> = {
  Int: { type: 'integer' },
  TabIndex: { type: 'integer' },
  Uint: { type: 'integer', gte: 0 },
  Number: { type: 'float' },
};

const inRule = (rule: Rule, checks: Record<string, Check>): [string, [Rule, Check]][] =>
  Object.entries(checks).map(([name, check]) => [name, [rule, check]]);

export const NAMED: ReadonlyMap<string, [Rule, Check]> = new Map([
  ...inRule('attribute-value', WORDS),
  ...inRule(
    'date',
    Object.fromEntries(
      Object.keys(MOMENTS).map((name) => [name, (value: string) => problemWithMoment(name, value)]),
    ),
  ),
  ...inRule('url', {
    URL: (value) => problemWithUrl(value),
    BaseURL: (value) => problemWithUrl(value),
    NonEmptyURL: (value) =>
      value.trim() === '' ? 'it may not be empty: leave it out' : problemWithUrl(value),
    AbsoluteURL: (value) => problemWithUrl(value, true),
    AbsoluteURLOrEmpty: (value) => (value === '' ? undefined : problemWithUrl(value, true)),
    HTTPSchemaURL: (value) =>
      /^https?:/i.test(value) ? problemWithUrl(value) : 'it takes addresses that start with http: or https:',
  }),
  ...inRule('autocomplete', {
    AutoComplete: (value) => problemWithAutocomplete(value, true, true),
    AutoCompleteAnchorMantle: (value) => problemWithAutocomplete(value, false, true),
    AutoCompleteNoWebauthn: (value) => problemWithAutocomplete(value, true, false),
  }),
  ...inRule('srcset', { Srcset: problemWithSrcset, SourceSizeList: problemWithSizes }),
  ...inRule('media-query', { MediaQueryList: problemWithMediaQueries }),
  ...inRule('language', { BCP47: WORDS.BCP47 as Check }),
  ...inRule('id', { DOMID: WORDS.DOMID as Check }),
]);

function problemWithList(
  { token, separator, unique, allowEmpty }: Extract<ValueSyntax, { token: ValueSyntax }>,
  value: string,
  name: string,
): ValueProblem | undefined {
  const items =
    separator === 'space'
      ? words(value)
      : value.trim() === ''
        ? []
        : value.split(',').map((item) => item.trim());
  if (items.length === 0 && (allowEmpty === false || /^(headers|itemprop|sizes)$/.test(name)))
    return { rule: 'attribute-value', reason: 'it may not be empty' };
  const seen = new Set<string>();
  for (const item of items) {
    const problem = problemWithValue(token, item, name);
    if (problem)
      return items.length > 1 ? { ...problem, reason: `for ${quote(item)}, ${problem.reason}` } : problem;
    if (unique && seen.has(item))
      return {
        rule: 'attribute-value',
        reason: `it has ${quote(item)} twice`,
        syntax: `repeated-after-${separator}`,
      };
    seen.add(item);
  }
  return undefined;
}

/** `name` is that of the attribute. */
export function problemWithValue(syntax: ValueSyntax, value: string, name: string): ValueProblem | undefined {
  const as = (rule: Rule, reason: string | undefined): ValueProblem | undefined =>
    reason ? { rule, reason } : undefined;
  if (typeof syntax === 'string') {
    const number = own(NUMBERS, syntax);
    if (number) return problemWithValue(number, value, name);
    const [rule, check] = NAMED.get(syntax) ?? [];
    const reason = check?.(value);
    return rule && reason ? { rule, reason, syntax } : undefined;
  }
  if ('length' in syntax) {
    const problems = syntax.map((each) => problemWithValue(each, value, name));
    return problems.every(Boolean)
      ? as('attribute-value', problems.map((problem) => problem?.reason).join('; or '))
      : undefined;
  }
  if ('token' in syntax) return problemWithList(syntax, value, name);
  if ('type' in syntax) return as('number-range', problemWithNumber(syntax, value));
  if ('pattern' in syntax)
    return as(
      'attribute-value',
      new RegExp(syntax.pattern.slice(1, -1)).test(value) ? undefined : 'that value is empty or reserved',
    );
  return as(
    'attribute-value',
    syntax.enum.some((keyword) => asciiLowerCase(keyword) === asciiLowerCase(value))
      ? undefined
      : `it takes ${either(syntax.enum.map(quote))}${didYouMean(value, syntax.enum)}`,
  );
}

export const isKnownSyntax = (name: string): boolean => NAMED.has(name) || Object.hasOwn(NUMBERS, name);
