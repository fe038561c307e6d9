// Import maps and speculation rules. Each function gives what is wrong, if anything.

import { isPlainObject } from '../../../runtime/core/values/brands.js';
import { either, quote, words } from '../visit.js';

type Reason = string | undefined;
type Check = (value: unknown, name: string) => Reason;

const firstOf = <T>(items: readonly T[], check: (item: T) => Reason): Reason =>
  items.map(check).find(Boolean);

/** An object whose properties are among `checks`. */
const objectOf =
  (checks: Record<string, Check>): Check =>
  (value, name) =>
    isPlainObject(value)
      ? firstOf(Object.entries(value), ([key, item]) =>
          Object.hasOwn(checks, key)
            ? checks[key]?.(item, `"${key}"`)
            : `${name} takes ${either(Object.keys(checks).map(quote))}, not ${quote(key)}`,
        )
      : `${name} has to be an object`;

const recordOf =
  (check: (key: string, value: unknown) => Reason): Check =>
  (value, name) =>
    isPlainObject(value)
      ? firstOf(Object.entries(value), ([key, item]) => check(key, item))
      : `${name} has to be an object`;

const listOf =
  (check: Check, mayBeEmpty = false): Check =>
  (value, name) => {
    if (!Array.isArray(value)) return `${name} has to be an array`;
    return value.length === 0 && !mayBeEmpty
      ? `${name} may not be empty`
      : firstOf(value, (item) => check(item, `each item of ${name}`));
  };

const text: Check = (value, name) =>
  typeof value === 'string' && value !== '' ? undefined : `${name} has to be a string that is not empty`;
const texts: Check = (value, name) => (Array.isArray(value) ? listOf(text) : text)(value, name);
const oneOf =
  (keywords: string): Check =>
  (value, name) =>
    words(keywords).includes(value as string)
      ? undefined
      : `${name} has to be ${either(words(keywords).map(quote))}`;

const isAddress = (value: string): boolean => /^\.{0,2}\//.test(value) || URL.canParse(value);

// https://html.spec.whatwg.org/multipage/webappapis.html#import-map-authoring-requirements
const specifiers = recordOf((key, address) => {
  if (key === '') return 'a specifier may not be empty';
  if (typeof address !== 'string' || !isAddress(address))
    return `the address of ${quote(key)} has to be a URL, or to start with /, ./ or ../`;
  return key.endsWith('/') && !address.endsWith('/')
    ? `${quote(key)} ends with a slash, so its address has to`
    : undefined;
});

const importMap = objectOf({
  imports: specifiers,
  scopes: recordOf((scope, map) =>
    isAddress(scope)
      ? specifiers(map, `the scope ${quote(scope)}`)
      : `the scope ${quote(scope)} has to be a URL`,
  ),
  integrity: recordOf((address, hash) => text(hash, `the integrity of ${quote(address)}`)),
});

// https://html.spec.whatwg.org/multipage/speculative-loading.html#valid-speculation-rule-set
const relativeTo = oneOf('ruleset document');
const patterns: Check = (value, name) =>
  [value].flat().some(isPlainObject) ? undefined : texts(value, name);

const predicate: Check = (value, name) => {
  const checks = {
    and: listOf(predicate),
    or: listOf(predicate),
    not: predicate,
    href_matches: patterns,
    selector_matches: texts,
  };
  const count = isPlainObject(value)
    ? Object.keys(checks).filter((key) => Object.hasOwn(value, key)).length
    : 1;
  return count === 1
    ? objectOf({ ...checks, relative_to: relativeTo })(value, name)
    : `${name} needs exactly one of ${either(Object.keys(checks).map(quote))}`;
};

const ruleFields = objectOf({
  source: oneOf('list document'),
  urls: listOf(text),
  where: predicate,
  eagerness: oneOf('immediate eager moderate conservative'),
  relative_to: relativeTo,
  referrer_policy: () => undefined,
  tag: text,
  requires: listOf(text, true),
  expects_no_vary_search: text,
  target_hint: text,
});

const rule: Check = (value, name) => {
  const problem = ruleFields(value, name);
  if (problem) return problem;
  const { source, urls, where } = value as Record<string, unknown>;
  if (Boolean(urls) === Boolean(where)) return 'a rule needs either "urls" or "where"';
  return source === (urls ? 'document' : 'list')
    ? `a rule whose source is "${source}" needs ${urls ? '"where"' : '"urls"'}`
    : undefined;
};

const speculationRules: Check = (value, name) =>
  objectOf({ prefetch: listOf(rule, true), prerender: listOf(rule, true), tag: text })(value, name) ??
  (Object.keys(value as object).some((key) => key !== 'tag')
    ? undefined
    : 'it needs "prefetch" or "prerender"');

export function problemWithJson(type: string, code: string): Reason {
  const check = type === 'importmap' ? importMap : type === 'speculationrules' ? speculationRules : undefined;
  try {
    return check?.(JSON.parse(code), 'it');
  } catch (error) {
    return error instanceof SyntaxError ? 'it has to be JSON' : 'it is nested too deep';
  }
}
