// Which tags a manifest has, and what they inherit.

import { describe, expect, it } from 'vitest';
import { attribute, base, manifestOf, moduleOf, tag, typesIn, useGenerate } from '../../support/manifests.js';

const generate = useGenerate();
const flag = (name) => attribute(name, 'boolean');
const BASE = base('Base', { attributes: [flag('inherited')] });
const exported = (name, declaration, kind = 'js') => ({ kind, name, declaration });
const defined = (name, declaration) => exported(name, declaration, 'custom-element-definition');
const reportsIn = (stderr) => stderr.replaceAll('manifest.json: ', '').split('\n').slice(0, -2);
const tagsIn = (code) =>
  Object.fromEntries(
    [...code.matchAll(/const (\w+):.*\n.*\('(.*)'\)/g)].map(([, name, text]) => [text, name]),
  );

describe('tags', () => {
  it('come from tagName and from definitions, sorted', async () => {
    const modules = [
      moduleOf(
        'define.js',
        [],
        [defined('x-c', { name: 'Base', module: 'a.js' }), defined('x-b', { name: 'Gone' })],
      ),
      moduleOf('a.js', [BASE, tag('x-a'), tag('x-a', [flag('second')])]),
    ];
    const { read, stderr } = await generate({ 'manifest.json': { modules } });
    expect(Object.keys(tagsIn(read()))).toEqual(['x-a', 'x-b', 'x-c']);
    expect(typesIn(read())).toEqual({ inherited: 'boolean' });
    expect(reportsIn(stderr)).toEqual([
      "'x-a': several classes have this tag, and the first is used",
      "'x-b': any attributes from 'Gone' are missing, since no manifest describes it",
    ]);
  });

  it('get distinct identifiers', async () => {
    const names = {
      'a--b': 'aB_2',
      'a-b': 'aB',
      'café-menu': 'cafeMenu',
      'class-': 'class_',
      'define-tag': 'defineTag_2',
      'math-α': 'mathU3b1',
      'x-1.5': 'x15',
    };
    const { read, stderr } = await generate({
      'manifest.json': manifestOf(...Object.keys(names).map((name) => tag(name))),
    });
    expect(tagsIn(read())).toEqual(names);
    expect(reportsIn(stderr)).toContain("'a--b': named aB_2, since aB is taken");
  });

  it.each([
    [tag('button'), 'has a hyphen'],
    [tag('My-Tag'), 'is in lower case'],
    [tag('font-face'), 'reserved'],
    [tag('a-b"c'), 'no tag can have that name'],
    [tag('a-b:script'), 'no tag can have that name'],
    [tag('a-b', [], { superclass: { name: 'HTMLButtonElement' } }), 'is written with "is"'],
  ])('are left out with a reason: %#', async (declaration, reason) => {
    const { read, stderr } = await generate({ 'manifest.json': manifestOf(declaration, tag('x-a')) });
    expect(tagsIn(read())).toEqual({ 'x-a': 'xA' });
    expect(reportsIn(stderr)).toEqual([expect.stringMatching(`left out: .*${reason}`)]);
  });

  it('are deprecated with their module', async () => {
    const modules = [{ ...moduleOf('a.js', [tag('x-a')]), deprecated: 'Use x-b.' }];
    expect((await generate({ 'manifest.json': { modules } })).read()).toContain('@deprecated Use x-b.');
  });
});

describe('attributes', () => {
  it('come from fields too, which fill in what an attribute lacks', async () => {
    const members = [
      { kind: 'field', name: 'isOpen', type: { text: 'boolean' }, description: 'Shown.', deprecated: 'No.' },
      { kind: 'field', name: 'size', attribute: 'item-size', type: { text: "'s'" } },
      { kind: 'field', name: 'propertyOnly', type: { text: 'boolean' } },
    ];
    const attributes = [{ name: 'open', fieldName: 'isOpen' }, { name: 'a b' }];
    const { read, stderr } = await generate({
      'manifest.json': manifestOf(tag('x-a', attributes, { members })),
    });
    expect(typesIn(read())).toEqual({ 'item-size': "'s'", open: 'boolean' });
    expect(read()).toContain('* Shown.\n   * @deprecated No.');
    expect(reportsIn(stderr)).toEqual([
      "'x-a': the attribute 'a b' is left out, since HTML cannot have that name",
    ]);
  });

  it('are overridden from the superclass, through the mixins, to the class', async () => {
    const layer = (name, ...names) => names.map((each) => attribute(each, `'${name}'`, { fieldName: each }));
    const { read, stderr } = await generate({
      'manifest.json': manifestOf(
        base('S', { attributes: layer('S', 'a', 'b', 'c', 'd', 'e'), superclass: { name: 'HTMLElement' } }),
        { kind: 'mixin', name: 'A', attributes: layer('A', 'b', 'c', 'd') },
        { kind: 'mixin', name: 'B', attributes: layer('B', 'c', 'd') },
        tag('x-a', [attribute('a'), ...layer('own', 'D')], {
          superclass: { name: 'S' },
          mixins: [{ name: 'A' }, { name: 'B' }],
          members: [{ kind: 'field', name: 'e', type: { text: "'field'" } }],
        }),
      ),
    });
    expect(typesIn(read())).toEqual({ a: "'S'", b: "'A'", c: "'B'", D: "'own'", e: "'field'" });
    expect(reportsIn(stderr)).toEqual([]);
  });
});

describe('a reference', () => {
  const follow = (superclass, more = {}) =>
    generate({
      'package.json': { name: '@my/own' },
      'manifest.json': {
        modules: [
          moduleOf('decoy.js', [base('Base', { attributes: [flag('decoy')] })]),
          moduleOf('parts/tag.js', [tag('x-a', [], { superclass, ...more })]),
          moduleOf('parts/base.js', [BASE], [exported('default', { name: 'Base' })]),
          moduleOf('renamed.js', [], [exported('Renamed', { name: 'default', module: 'parts/base.js' })]),
          moduleOf('index.js', [], [exported('*', { name: '*', package: './renamed.js' })]),
          moduleOf('circle.js', [], [exported('*', { name: '*', module: 'circle.js' })]),
        ],
      },
      'node_modules/other/package.json': { name: 'other', customElements: 'a.json' },
      'node_modules/other/a.json': { modules: [moduleOf('deep/base.js', [BASE])] },
      'node_modules/plain/package.json': { name: 'plain' },
      'node_modules/broken/package.json': { customElements: 'gone.json' },
    });

  it.each([
    { name: 'Base', module: 'parts/base.js' },
    { name: 'Base', module: '/src/parts/base.ts' },
    { name: 'Base', module: './base.js' },
    { name: 'Base', module: 'parts/base.js', package: '@my/own' },
    { name: 'Base', package: '@my/own/parts/base.js' },
    { name: 'Renamed', module: 'renamed.js' },
    { name: 'Renamed', package: '@my/own' },
    { name: 'Base', package: 'other' },
  ])('%j is followed', async (reference) => {
    const { read, stderr } = await follow(reference);
    expect([typesIn(read()), reportsIn(stderr)]).toEqual([{ inherited: 'boolean' }, []]);
  });

  it.each([
    [{ name: 'Base' }, 'several modules declare that name'],
    [{ name: 'Gone', module: 'circle.js' }, 'no manifest describes it'],
    [{ name: 'Tag' }, 'no manifest describes it'],
    [{ name: 'Base', package: 'absent' }, 'absent is not installed'],
    [{ name: 'Base', package: 'plain' }, 'plain has no manifest'],
    [{ name: 'Base', package: 'broken' }, 'gone.json: there is no such file'],
    [{ name: 'Base', package: '@my/../other' }, 'is not the name of a package'],
  ])('%j is reported', async (reference, reason) => {
    const { status, read, stderr } = await follow(reference);
    expect([status, typesIn(read())]).toEqual([0, {}]);
    expect(reportsIn(stderr)).toEqual([
      expect.stringMatching(`'${reference.name}' are missing, since .*${reason}`),
    ]);
  });

  it('is not missed where the analyser has copied its members', async () => {
    const attributes = [{ ...flag('copied'), inheritedFrom: { name: 'Gone' } }];
    expect(reportsIn((await follow({ name: 'Gone' }, { attributes })).stderr)).toEqual([]);
  });

  it.each([
    [3, "'C0' inherits from itself"],
    [20_000, 'only 100 bases are followed'],
  ])('may lead round %i classes', async (length, report) => {
    const circle = Array.from({ length }, (_, index) =>
      base(`C${index}`, { superclass: { name: `C${(index + 1) % length}` } }),
    );
    const { stderr } = await generate({
      'manifest.json': manifestOf(tag('x-a', [], { superclass: { name: 'C0' } }), ...circle),
    });
    expect(reportsIn(stderr)).toEqual([expect.stringContaining(report)]);
  });
});

it('a mixin without members may make a form control', async () => {
  const control = tag('x-a', [attribute('value', 'number')], { mixins: [{ name: 'Mixin' }] });
  const { read, stderr } = await generate({
    'manifest.json': manifestOf(control, { kind: 'mixin', name: 'Mixin' }),
  });
  expect(typesIn(read())).toMatchObject({
    disabled: 'boolean',
    name: expect.stringContaining('string'),
    value: 'number | `${number}`',
  });
  expect(reportsIn(stderr)).toEqual([
    expect.stringContaining('a mixin lists no members, so the attributes of a form control'),
  ]);
});
