// What the compiler would say, decided from the same model that the types are generated from.

import snapshot from '../../generated/snapshot.json' with { type: 'json' };
import type { Constraints } from './constraints.js';
import { asciiLowerCase } from './names.js';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from './parsing.js';

export interface AttributeRule {
  accepts: string[];
  keywords: string[];
  spellings?: string[];
  anyCase?: boolean;
  modifiers?: string[];
  inheritable?: boolean;
  /** By the version of its library, the page about it. */
  documented?: Record<string, string>;
  required?: boolean;
  deprecated?: boolean;
  refersToIds?: boolean;
  /** The entry point that has to be imported for it. */
  entry?: string;
}

type AttributeRules = Record<string, AttributeRule>;

export interface ElementRule {
  omitted?: boolean;
  deprecated?: boolean;
  undescribed?: boolean;
  groups: string[];
  attributes: AttributeRules;
  requiresOneOf: string[][];
  variants?: Record<string, AttributeRules>;
  content: Record<'children' | 'passes' | 'forbids' | 'clears', string[]>;
}

interface Snapshot {
  groups: Record<string, { attributes: AttributeRules; entry?: string }>;
  categories: Record<string, string[]>;
  marks: Record<
    string,
    { element: string; attributes: string[]; values?: string[]; exceptValues?: string[]; without?: string[] }
  >;
  elements: Record<string, ElementRule>;
  constraints: Constraints;
}

const model = snapshot as unknown as Snapshot;

export const constraints: Constraints = model.constraints;

export const own = <T>(table: Record<string, T> | undefined, name: string): T | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

export type Given = ReadonlyMap<string, string>;

/** `div`, `svg:circle`, `math:mi`. */
export function idOf(name: string, namespace: string): string {
  const root = namespace === SVG_NAMESPACE ? 'svg' : namespace === MATHML_NAMESPACE ? 'math' : name;
  return name === root ? name : `${root}:${name}`;
}

/** Whether HTML has had this element, though no tag function writes it. */
export const isOmitted = (id: string): boolean => own(model.elements, id)?.omitted ?? false;

export function ruleOf(id: string): ElementRule | undefined {
  const rule = own(model.elements, id);
  return rule?.omitted ? undefined : rule;
}

/** For a custom element, which has the global attributes and no others that the model knows. */
export const ONLY_GLOBALS: ElementRule = { ...(ruleOf('span') as ElementRule), attributes: {} };

const ownTables = (rule: ElementRule, given: Given): AttributeRules[] => [
  rule.attributes,
  own(rule.variants, given.get('type')?.toLowerCase() ?? 'text') ?? {},
];

/** The attributes of htmx and Alpine, those with a whole name first. */
const LIBRARY_RULES = Object.values(model.groups)
  .flatMap(({ entry, attributes }) =>
    entry ? Object.entries(attributes).map(([name, rule]) => ({ name, rule: { ...rule, entry } })) : [],
  )
  .sort((a, b) => Number(a.name.endsWith('*')) - Number(b.name.endsWith('*')));

export const HTMX_ATTRIBUTES: AttributeRules = model.groups.Htmx?.attributes ?? {};

function libraryRuleOf(given: string): AttributeRule | undefined {
  const unmodified = given.replace(/(:inherited)?(:append)?$/, '');
  return LIBRARY_RULES.find(({ name, rule }) =>
    name.endsWith('*')
      ? given.startsWith(name.slice(0, -1))
      : name === (rule.inheritable ? unmodified : given),
  )?.rule;
}

export function attributeRuleOf(rule: ElementRule, given: Given, name: string): AttributeRule | undefined {
  const tables = [
    ...ownTables(rule, given),
    ...[...rule.groups, 'Aria', 'Event'].map((group) => model.groups[group]?.attributes),
  ];
  const named = tables.map((table) => own(table, name)).find(Boolean);
  return (
    (name.includes('*') ? undefined : named) ??
    (name.startsWith('data-') ? undefined : libraryRuleOf(name)) ??
    (name.startsWith('data-') ? model.groups.Global?.attributes['data-*'] : own(rule.attributes, '*'))
  );
}

/** The required attributes that `given` lacks. */
export function missingAttributes(rule: ElementRule, given: Given): string[] {
  const required = ownTables(rule, given).flatMap((table) =>
    Object.keys(table)
      .filter((name) => table[name]?.required)
      .map((name) => [name]),
  );
  return [...required, ...rule.requiresOneOf]
    .filter((names) => !names.some((name) => given.has(name)))
    .map(([usual]) => usual as string);
}

/** Whether `value` is a keyword that HTML reads in any letter case, as it does the name in `checked="checked"`. */
export function isKeywordInAnyCase(rule: AttributeRule, name: string, value: string): boolean {
  const keyword = asciiLowerCase(value);
  return (rule.anyCase || keyword === name) && takesString(rule, name, keyword);
}

/** Whether the type of an attribute takes `value` as a string. */
export function takesString(
  { accepts, keywords, spellings = [], modifiers = [], anyCase }: AttributeRule,
  name: string,
  value: string,
): boolean {
  if (keywords.includes(value) || spellings.includes(value)) return true;
  const inOtherCase = (keyword: string): boolean =>
    [keyword.toUpperCase(), keyword.replace(/^./, (first) => first.toUpperCase())].includes(value);
  if (anyCase && keywords.some(inOtherCase)) return true;
  const [first = '', second = ''] = value.split(' ');
  const modifier = keywords.includes(first) || spellings.includes(first) ? second : first;
  if (modifiers.some((example) => modifier.startsWith(example.replace(/:.*/, ':')))) return true;
  return accepts.some((kind) => {
    if (kind === 'number') return value.trim() !== '' && Number.isFinite(Number(value));
    if (kind === 'boolean') return value === name && accepts.length === 1;
    if (kind === 'code') return value === '';
    if (kind === 'custom-command') return value.startsWith('--');
    if (kind === 'fallbacks')
      return value.includes(' ') && keywords.includes(value.slice(0, value.indexOf(' ')));
    return kind !== 'true-false' && kind !== 'json';
  });
}

const expanded = new Map<string[], Set<string>>();

export function membersOf(names: string[]): Set<string> {
  if (!expanded.has(names))
    expanded.set(names, new Set(names.flatMap((name) => own(model.categories, name) ?? name)));
  return expanded.get(names) as Set<string>;
}

/** What the ancestors that the compiler can see allow at one place. */
export interface Setting {
  /** The ancestor that does not take `kind` here, if any. */
  refuserOf(kind: string): string | undefined;
  /** Kinds and marks, each with the ancestor that forbids it. */
  readonly forbidden: ReadonlyMap<string, string>;
}

export const UNCHECKED: Setting = { refuserOf: () => undefined, forbidden: new Map() };

export function settingIn(id: string, { content }: ElementRule, outer: Setting): Setting {
  const forbidden = new Map(content.clears.includes('#any') ? [] : outer.forbidden);
  for (const name of content.clears) forbidden.delete(name);
  for (const name of membersOf(content.forbids)) forbidden.set(name, id);
  const refuserOf = (kind: string): string | undefined => {
    if (!membersOf(content.children).has(kind) && !own(model.elements, kind)?.undescribed) return id;
    return membersOf(content.passes).has(kind) ? outer.refuserOf(kind) : undefined;
  };
  return { refuserOf, forbidden };
}

const MARKS = Object.entries(model.marks);

/** Why the element may not stand in `setting`, if it may not. */
export function nestingProblem(id: string, given: Given, setting: Setting): string | undefined {
  const refuser = setting.refuserOf(id);
  if (refuser) return `<${refuser}> does not take <${id}>`;
  const marks = MARKS.filter(([, { element, attributes, values, exceptValues, without = [] }]) => {
    if ((element !== id && element !== '*') || without.some((name) => given.has(name))) return false;
    if (exceptValues)
      return !attributes.some((name) => exceptValues.includes(given.get(name)?.toLowerCase() ?? ''));
    return attributes.some(
      (name) => given.has(name) && (!values || values.includes(given.get(name) as string)),
    );
  }).map(([name]) => name);
  const forbidder = [...(own(model.marks, id) ? [] : [id]), ...marks]
    .map((name) => setting.forbidden.get(name))
    .find(Boolean);
  return forbidder && `<${forbidder}> cannot hold this <${id}>`;
}

/** What to use in place of an obsolete element, or of one of its attributes. */
export function adviceFor(id: string, attribute?: string): string {
  const keys = attribute === undefined ? [`<${id}>`] : [`${id}/${attribute}`, attribute];
  return keys.map((key) => own(constraints.advice, key)).find(Boolean) ?? 'leave it out';
}

/** The current elements of a namespace. */
export const elementNamesIn = (namespace: string): string[] =>
  Object.keys(model.elements)
    .map((id) => id.replace(/.*:/, ''))
    .filter((name) => ruleOf(idOf(name, namespace)) && !ruleOf(idOf(name, namespace))?.deprecated);

/** The attributes that an element takes by name: its own first, and those of htmx and Alpine last. */
export const attributeNamesOf = (rule: ElementRule, given: Given): string[] =>
  [
    ...ownTables(rule, given),
    ...[...rule.groups, 'Aria', 'Event', 'Htmx', 'Alpine'].map(
      (group) => model.groups[group]?.attributes ?? {},
    ),
  ]
    .flatMap((table) => Object.keys(table))
    .filter((name) => !name.includes('*'));
