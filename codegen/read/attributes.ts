import { type Attribute, type Attributes, type Element, unique } from '../model.js';
import { expectFields, type LintAttribute } from './sources.js';
import { mergeValues, readValue, type Value } from './value-types.js';

const FIELDS = [
  ...[
    'type',
    'required',
    'requiredEither',
    'condition',
    'noUse',
    'deprecated',
    'obsolete',
    'experimental',
    'nonStandard',
  ],
  // Not needed. `description` is MDN's prose and must never be emitted.
  ...['description', 'defaultValue', 'ineffective', 'animatable'],
];

interface ConditionalType {
  condition: string | string[];
  type: unknown;
}

const conditionalTypes = ({ type }: LintAttribute): ConditionalType[] =>
  Array.isArray(type) ? type.filter((member) => member?.condition) : [];

function readValueOf(source: LintAttribute, where: string): Value {
  // Without a type it accepts nothing at all, which stops the generator unless an override supplies one.
  if (source.type === undefined) return { accepts: [], keywords: [] };
  const value = readValue(source.type, where);
  // Conditional types on an unconditional attribute leave the remaining cases free.
  const open = conditionalTypes(source).length > 0 && !source.condition;
  return open ? mergeValues([value, readValue('Any', where)]) : value;
}

export function readAttribute(source: LintAttribute, where: string): Attribute {
  expectFields(where, source, FIELDS);
  const deprecated = Boolean(source.deprecated || source.obsolete || source.noUse);
  return {
    ...readValueOf(source, where),
    ...(source.required === true && !source.condition && { required: true }),
    ...(JSON.stringify(source.type ?? '').includes('"DOMID"') && { refersToIds: true }),
    ...(deprecated && { deprecated }),
    ...(!deprecated && Boolean(source.experimental || source.nonStandard) && { proposed: true }),
  };
}

export function readAttributes(sources: Record<string, LintAttribute>, owner: string): Attributes {
  return Object.fromEntries(
    Object.entries(sources).map(([name, source]) => [
      name,
      readAttribute(source, `${owner} attribute "${name}"`),
    ]),
  );
}

export function readRequiredSets(sources: Record<string, LintAttribute>): string[][] {
  const sets = Object.entries(sources).flatMap(([name, { requiredEither }]) =>
    Array.isArray(requiredEither) ? [[name, ...requiredEither].sort().join(' ')] : [],
  );
  return unique(sets).map((set) => set.split(' '));
}

/** The values of `type` that a condition names, if that is all it does. */
function typesIn(condition: unknown): string[] | undefined {
  const selectors = [condition ?? []].flat().filter((selector) => selector !== ':not([type])');
  const types = selectors.map((selector) => /^\[type='([\w-]+)'( i)?\]$/.exec(String(selector))?.[1]);
  return types.length > 0 && types.every((type) => type !== undefined) ? types : undefined;
}

/** Moves the attributes that depend on `type` into one table for each of its keywords. */
export function splitVariants(element: Element, sources: Record<string, LintAttribute>): void {
  const keywords = element.attributes.type?.keywords ?? [];
  const dependent = Object.entries(sources).filter(([, source]) =>
    typesIn(source.condition)?.every((type) => keywords.includes(type)),
  );
  const variants: Record<string, Attributes> = Object.fromEntries(keywords.map((type) => [type, {}]));
  for (const [name, { condition, ...source }] of dependent) {
    delete element.attributes[name];
    for (const type of typesIn(condition) ?? []) {
      const own = conditionalTypes(source).find((member) => typesIn(member.condition)?.includes(type));
      const types = own
        ? own.type
        : conditionalTypes(source).length > 0
          ? conditionalTypes(source).map((member) => member.type)
          : source.type;
      (variants[type] as Attributes)[name] = readAttribute(
        { ...source, type: types },
        `<${element.name}> attribute "${name}"`,
      );
    }
  }
  element.variants = variants;
}
