// The choices that change what the rules report.

import { isPlainObject } from '../../runtime/core/values/brands.js';
import { refuse } from '../../runtime/core/values/errors.js';
import { ACCESSIBILITY_RULES, expectRules, type Problem } from './problem.js';
import { entryOf } from './rule-table.js';

export const LEVELS = ['off', 'warning', 'error'] as const;
export const HTMX_VERSIONS = [2, 4] as const;

export interface CheckOptions {
  /** The names of rules to leave out. */
  ignore?: readonly string[] | undefined;
  /** The attributes that a library adds, by name or with `*` for any text, as in `{ 'up-*': 'text' }`. */
  attributes?: Readonly<Record<string, 'text' | 'code'>> | undefined;
  /** Switches the rules for accessibility on. */
  accessibility?: boolean | undefined;
  /** Gives rules a level, as in `{ nesting: 'warning', 'repaired-nesting': 'error' }`. `ignore` wins over it. */
  rules?: Readonly<Record<string, 'off' | 'warning' | 'error'>> | undefined;
  /** The version of htmx that the page loads. It switches the rule `htmx-version` on. */
  htmx?: 2 | 4 | undefined;
}

export interface RuleOptions {
  /** Whether any of the accessibility rules is on. */
  readonly accessibility: boolean;
  readonly htmx: CheckOptions['htmx'];
  isOn(rule: string): boolean;
  /** The severity of a finding: the level that its rule was given, or else its own. */
  severityOf(finding: Pick<Problem, 'rule' | 'severity'>): Problem['severity'];
  /** What an attribute holds, if a library adds it. */
  addedAttribute(name: string): 'text' | 'code' | undefined;
}

/** Whether `name` has the pieces of a pattern, in order, with anything between them. */
function fits([first = '', ...others]: readonly string[], name: string): boolean {
  const last = others.pop();
  if (last === undefined) return name === first;
  let from = name.startsWith(first) ? first.length : -1;
  for (const piece of others) {
    const at = from < 0 ? -1 : name.indexOf(piece, from);
    from = at < 0 ? -1 : at + piece.length;
  }
  return from >= 0 && name.slice(from).endsWith(last);
}

export function expectAttributes(place: string, attributes: unknown = {}): RuleOptions['addedAttribute'] {
  if (!isPlainObject(attributes)) refuse(place, 'an object such as { "up-*": "text" }', attributes);
  const patterns = Object.entries(attributes).map(([pattern, kind]) => {
    if (kind !== 'text' && kind !== 'code')
      throw new TypeError(`${place} takes "text" or "code" for "${pattern}", not ${JSON.stringify(kind)}`);
    return { pieces: pattern.toLowerCase().split('*'), kind } as const;
  });
  // Where patterns overlap, code wins, since that is the stricter.
  patterns.sort((a, b) => a.kind.localeCompare(b.kind));
  return (name) => patterns.find(({ pieces }) => fits(pieces, name.toLowerCase()))?.kind;
}

export function expectLevels(place: string, rules: unknown = {}): Map<string, (typeof LEVELS)[number]> {
  if (!isPlainObject(rules)) refuse(place, 'an object such as { "nesting": "warning" }', rules);
  expectRules(place, Object.keys(rules));
  return new Map(
    Object.entries(rules).map(([rule, given]) => {
      const level = LEVELS.find((each) => each === given);
      if (level) return [rule, level];
      throw new TypeError(
        `${place} takes "off", "warning" or "error" for "${rule}", not ${JSON.stringify(given)}`,
      );
    }),
  );
}

export function expectHtmx(place: string, version: unknown): void {
  if (version !== undefined && !HTMX_VERSIONS.some((each) => each === version))
    throw new TypeError(`${place} takes the number 2 or 4, not ${JSON.stringify(version)}`);
}

/** Throws if the rule for htmx has a level, but no version to judge by. */
export function expectVersionFor(place: string, { rules, htmx }: CheckOptions): void {
  if (htmx === undefined && (rules?.['htmx-version'] ?? 'off') !== 'off')
    throw new TypeError(`${place} switches "htmx-version" on, so "htmx" has to say which version: 2 or 4`);
}

/** Throws on an option of the wrong kind. */
export function ruleOptionsOf(place: string, options: CheckOptions = {}): RuleOptions {
  const { accessibility = false, htmx } = options;
  if (typeof accessibility !== 'boolean')
    refuse(`${place} option "accessibility"`, 'a boolean', accessibility);
  expectHtmx(`${place} option "htmx"`, htmx);
  const ignored = expectRules(`${place} option "ignore"`, options.ignore);
  const levels = expectLevels(`${place} option "rules"`, options.rules);
  expectVersionFor(`${place} option "rules"`, options);
  const byDefault = {
    always: true,
    'with accessibility': accessibility,
    'with htmx': htmx !== undefined,
    'by name': false,
  };
  const isOn = (rule: string): boolean =>
    !ignored.has(rule) &&
    (levels.has(rule) ? levels.get(rule) !== 'off' : byDefault[entryOf(rule)?.isOn ?? 'by name']);
  return {
    accessibility: ACCESSIBILITY_RULES.some(isOn),
    htmx,
    isOn,
    severityOf({ rule, severity }) {
      const level = levels.get(rule);
      return level === undefined || level === 'off' ? severity : level;
    },
    addedAttribute: expectAttributes(`${place} option "attributes"`, options.attributes),
  };
}
