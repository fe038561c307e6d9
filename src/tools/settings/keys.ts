// The keys of `tagwright.json`. `npm run schema` writes `tagwright.schema.json` from them.

import { refuse } from '../../runtime/core/values/errors.js';
import { expectAttributes, expectHtmx, expectLevels, HTMX_VERSIONS, LEVELS } from '../check/options.js';
import { ALL_RULES, expectRules } from '../check/problem.js';
import { RULE_TABLE } from '../check/rule-table.js';
import { COMPONENT_KEY, expectComponents } from './components.js';

interface Key {
  /** Throws on a wrong value. */
  expect(place: string, value: unknown): unknown;
  /** Says the same to editors. */
  readonly schema: object;
}

const ofType =
  (takes: string, test: (value: unknown) => boolean): Key['expect'] =>
  (place, value) =>
    test(value) || refuse(place, takes, value);

const aSwitch = (description: string): Key => ({
  expect: ofType('true or false', (value) => typeof value === 'boolean'),
  schema: { description, type: 'boolean' },
});

export const KEYS: Record<string, Key> = {
  $schema: { expect: ofType('a string', (value) => typeof value === 'string'), schema: { type: 'string' } },
  exclude: {
    expect: ofType(
      'an array of globs',
      (value) => Array.isArray(value) && value.every((glob) => typeof glob === 'string' && glob !== ''),
    ),
    schema: {
      description:
        'Globs of files and folders to pass over, from the folder of this file. One that starts with ! takes files back.',
      type: 'array',
      items: { type: 'string', minLength: 1 },
    },
  },
  gitignore: aSwitch('Passes over what git ignores, unless its path is named.'),
  ignore: {
    expect: expectRules,
    schema: { description: 'The rules to leave out.', type: 'array', items: { enum: ALL_RULES } },
  },
  attributes: {
    expect: expectAttributes,
    schema: {
      description:
        'The attributes that a library adds. A * stands for any text. In source, code must be a literal, js or json.',
      type: 'object',
      additionalProperties: { enum: ['text', 'code'] },
    },
  },
  accessibility: aSwitch('Switches the rules for accessibility on.'),
  allJsx: aSwitch('Also reads the JSX of React, Preact, Hono and Kita.'),
  components: {
    expect: expectComponents,
    schema: {
      description:
        'Says which element the component of a package writes, or "children" if it writes only those. A key is the specifier and the exported name, as in "kit#Button" or "kit/icons#*".',
      type: 'object',
      propertyNames: { pattern: COMPONENT_KEY.source },
      additionalProperties: { type: 'string', minLength: 1 },
    },
  },
  rules: {
    expect: expectLevels,
    schema: {
      description: 'Gives rules a level. This also switches on a rule that is off by default.',
      type: 'object',
      additionalProperties: false,
      properties: Object.fromEntries(
        Object.entries(RULE_TABLE).map(([rule, { sentence }]) => [
          rule,
          { description: sentence, enum: LEVELS },
        ]),
      ),
    },
  },
  htmx: {
    expect: expectHtmx,
    schema: {
      description: 'The version of htmx that the project loads. It switches the rule htmx-version on.',
      enum: HTMX_VERSIONS,
    },
  },
};

export const schemaOfSettings = (): object => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'tagwright.json',
  description: "The settings of tagwright's checker and lint rule.",
  type: 'object',
  additionalProperties: false,
  properties: Object.fromEntries(Object.entries(KEYS).map(([name, { schema }]) => [name, schema])),
});
