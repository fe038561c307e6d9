// A small made-up change of each kind.

import { describe, expect, it } from 'vitest';
import { emit } from '../../codegen/emit/index.js';
import { updateSpec } from '../../codegen/update/update.js';
import { previous, sourcesWith, update } from '../support/spec-changes.js';

/** What the summary says of the types, as `Section: line`. */
const linesOf = (summary) =>
  summary
    .split('\n## ')
    .slice(1)
    .filter((section) => !/^(Without words|Stricter|Looser)/.test(section))
    .flatMap((section) => {
      const [title, , ...lines] = section.trim().split('\n');
      return lines.map((line) => `${title.split(/[ ,:]/)[0]}: ${line.slice(2)}`);
    });

const FOLLOWED = [
  [
    'a new element',
    ({ lint, sources, listed, categories }) => {
      listed.push({ name: 'spoiler', href: 'https://example.com' });
      sources.lint.specs.push({ ...lint('span'), name: 'spoiler' });
      categories['#heading'].push('spoiler');
    },
    ['Added: `#heading` now includes `spoiler`', 'Added: Element `<spoiler>`'],
    ({ elements }) => expect(elements.dt.content.forbids).toContain('spoiler'),
  ],
  [
    'an element that only webref lists',
    ({ listed }) => listed.push({ name: 'spoiler', href: 'https://example.com' }),
    ['Added: Element `<spoiler>`', 'Not: `<spoiler>`'],
    ({ elements }) =>
      expect(elements.spoiler).toMatchObject({
        groups: ['Global'],
        attributes: {},
        content: { children: ['#any'] },
      }),
  ],
  [
    'a new attribute',
    ({ lint }) => Object.assign(lint('ol').attributes, { step: { type: 'Int' } }),
    ['Added: Attribute `step` on `<ol>`'],
    ({ elements }) => expect(elements.ol.attributes.step.accepts).toEqual(['number']),
  ],
  [
    'a new value',
    ({ lint }) => lint('button').attributes.type.type.enum.push('menu'),
    ['Added: Value `menu` of `type` on `<button>`'],
    ({ elements }) => expect(elements.button.attributes.type.keywords).toContain('menu'),
  ],
  [
    'a new child',
    ({ lint }) => lint('ul').contentModel.contents.push({ optional: 'hr' }),
    ['Added: `<ul>` now takes `hr`'],
    ({ elements }) => expect(elements.ul.content.children).toContain('hr'),
  ],
  [
    'a deprecation',
    ({ lint, listed }) => {
      listed.find(({ name }) => name === 'u').obsolete = true;
      lint('ol').attributes.start.deprecated = true;
    },
    ['Deprecated: Element `<u>`', 'Deprecated: Attribute `start` on `<ol>`'],
    ({ elements }) =>
      expect([elements.u.deprecated, elements.ol.attributes.start.deprecated]).toEqual([true, true]),
  ],
];

const HELD = [
  [
    'a name that becomes experimental',
    ({ lint, sources }) => {
      lint('ol').attributes.start.experimental = true;
      sources.lint.def['#globalAttrs']['#HTMLGlobalAttrs'].inert.nonStandard = true;
    },
    ['Experimental: Attribute `inert` on the Global group', 'Experimental: Attribute `start` on `<ol>`'],
    (spec) => expect(spec).toEqual(previous),
  ],
  [
    'a description that the data loses',
    ({ sources }) => {
      sources.lint.specs = sources.lint.specs.filter(({ name }) => name !== 'wbr');
    },
    [],
    ({ elements }) => expect(elements.wbr).toMatchObject({ syntax: 'empty', content: { children: [] } }),
  ],
  [
    'a removed element',
    ({ listed, categories }) => {
      listed.splice(
        listed.findIndex(({ name }) => name === 'kbd'),
        1,
      );
      categories['#phrasing'] = categories['#phrasing'].filter((name) => name !== 'kbd');
    },
    ['Removed: Element `<kbd>`'],
    (spec) => {
      expect(spec.categories['#phrasing']).toContain('kbd');
      expect(emit(spec, { html: [] }).get('html/tags.ts')).toMatch(/@deprecated[^/]*\/\s*export const kbd/);
    },
  ],
  [
    'a removed attribute',
    ({ lint }) => delete lint('ol').attributes.start,
    ['Removed: Attribute `start` on `<ol>`'],
    ({ elements }) =>
      expect(elements.ol.attributes.start).toMatchObject({ accepts: ['number'], deprecated: true }),
  ],
  [
    'a removed value',
    ({ lint }) => lint('button').attributes.type.type.enum.splice(1, 1),
    ['Removed: Value `reset` of `type` on `<button>`'],
    ({ elements }) =>
      expect(elements.button.attributes.type).toMatchObject({
        keywords: ['submit', 'button'],
        spellings: ['reset'],
      }),
  ],
  [
    'a narrower value type',
    ({ lint }) => Object.assign(lint('option').attributes.value, { type: 'Int' }),
    [
      'Added: Any number value of `value` on `<option>`',
      'Tightened: `value` on `<option>` no longer takes any text value',
    ],
    ({ elements }) => expect(elements.option.attributes.value.accepts).toContain('text'),
  ],
  [
    'a newly required attribute',
    ({ lint }) => {
      lint('ol').attributes.start.required = true;
      lint('q').attributes.cite.requiredEither = ['title'];
    },
    ['Tightened: `start` on `<ol>` is now required', 'Tightened: `<q>` now requires one of `cite`, `title`'],
    ({ elements }) => expect([elements.ol, elements.q]).toEqual([previous.elements.ol, previous.elements.q]),
  ],
  [
    'a child that is no longer permitted',
    ({ lint, categories }) => {
      lint('tr').contentModel.contents = [{ zeroOrMore: ['td', ':model(script-supporting)'] }];
      categories['#phrasing'] = categories['#phrasing'].filter((name) => name !== 'video');
    },
    ['Tightened: `#phrasing` no longer includes `video`', 'Tightened: `<tr>` no longer takes `th`'],
    (spec) => {
      expect(spec.categories).toEqual(previous.categories);
      expect(spec.elements.tr.content.children).toContain('th');
    },
  ],
  [
    'a newly forbidden descendant',
    ({ lint }) =>
      Object.assign(lint('q').contentModel, { contents: [{ oneOrMore: ':model(phrasing):not(:has(q))' }] }),
    ['Tightened: `<q>` now forbids, at any depth, `q`'],
    ({ elements }) => expect(elements.q).toEqual(previous.elements.q),
  ],
];

describe.each([...FOLLOWED, ...HELD])('%s', (_, change, lines, checkModel) => {
  const { spec, kept, summary } = update(change);

  it('is in the summary', () => expect(linesOf(summary)).toEqual(lines));

  it('is followed only as far as programs keep compiling', () => checkModel(spec));

  it('is neither lost nor reported again by the next update', () => {
    const next = updateSpec(spec, JSON.parse(JSON.stringify(kept)), sourcesWith(change));
    expect(next.spec).toEqual(spec);
    expect(next.summary).toContain('No name or rule changes.');
  });
});

it('reports an override that the data has caught up with', () => {
  const { summary } = update(({ lint }) =>
    Object.assign(lint('img').attributes, { controls: { type: 'Boolean' } }),
  );
  expect(linesOf(summary)).toEqual([expect.stringContaining('Overrides: `` img attribute "controls"')]);
});

it('the summary names a new element that has no words for its hover text', () =>
  expect(update(FOLLOWED[0][1]).summary).toMatch(/## Without words[^#]*\n- `<spoiler>`\n/));
