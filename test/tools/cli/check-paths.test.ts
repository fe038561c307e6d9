// Which files the arguments and `exclude` leave to be read.

import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { filesToCheck } from '../../../src/tools/cli/check-paths.js';
import { withSlashes } from '../../../src/tools/settings/glob.js';
import { SettingsFiles } from '../../../src/tools/settings/settings.js';
import { useScratchFile } from '../../support/files.js';
import { projectIn } from '../../support/marks.js';

const { folder } = useScratchFile();
const project = (names, others = {}) =>
  projectIn(folder, { ...Object.fromEntries(names.map((name) => [name, ''])), ...others });
const excluding = (...exclude) => ({ 'tagwright.json': JSON.stringify({ exclude }) });

async function select(root, ...args) {
  const [failures, notes] = [[], []];
  const found = await filesToCheck(
    args.map((argument) => `${root}/${argument}`),
    new SettingsFiles(),
    ({ message }) => failures.push(message),
    { note: (message) => notes.push(message) },
  );
  return { files: found.map((path) => relative(root, path).replaceAll('\\', '/')).sort(), failures, notes };
}
const filesIn = async (...args) => (await select(...args)).files;

const ODD = [
  '(shop)',
  '(.)shop',
  '[...slug]',
  '[[...slug]]',
  '[id]',
  '{a}',
  '{a,i}',
  '@x',
  '+x',
  '!x',
  '@(x)',
  '$x',
];
const LOOKALIKES = ['shop', '.shop', 's', 'i', 'a', 'x'];

describe.each(ODD)('the folder %s is matched as written', (name) => {
  const files = [...ODD, ...LOOKALIKES].flatMap((each) => [`${each}/a.html`, `app/${each}/a.html`]);
  const visible = files.filter((file) => !file.includes('.shop')).sort();
  const root = project(files);

  it.each([
    'app/N/*.html',
    '*/N/*.html',
    'a*/N',
    '{app,lib}/N/**',
    'app/**/N/?.{html,tsx}',
    'app\\N\\**\\*.html',
  ])('in %s', async (glob) =>
    expect(await filesIn(root, glob.replace('N', name))).toEqual([`app/${name}/a.html`]),
  );

  it('in exclude', async () => {
    const left = (...exclude) => filesIn(project(files, excluding(...exclude)), '.');
    expect(await left(name, `app/${name}/*.html`)).toEqual(
      visible.filter((file) => file.split('/').at(-2) !== name),
    );
    expect(await left('**', `!app/${name}`)).toEqual([`app/${name}/a.html`]);
  });
});

it("a route's name matches no lookalike in another folder", async () => {
  const files = ['a/(shop)/a.html', 'a/[...slug]/a.html', 'a/[id]/a.html', 'a/[id].tsx'];
  const others = ['b/i.tsx', 'b/i/a.html', 'b/shop/a.html', 'b/u/a.html'];
  const globs = ['**/(shop)', '**/[...slug]', '**/[id]', '**/[id].{ts,tsx}'];
  expect(await filesIn(project([...files, ...others]), ...globs)).toEqual(files.toSorted());
  expect(await filesIn(project([...files, ...others], excluding(...globs)), '.')).toEqual(others);
});

describe('an ordinary glob finds what tinyglobby finds', () => {
  const folders = [
    '',
    'a/',
    'b/',
    'a/b/',
    'a/b/c/',
    'src/1/',
    'src/2/',
    'src/.x/',
    '.x/',
    '(g)/',
    'a/node_modules/',
  ];
  const cwd = project(
    folders.flatMap((each) => ['a.html', 'b1.ts', 'c.tsx', '.d.html'].map((name) => each + name)),
  );

  it.each([
    ...[
      '*',
      '**',
      '**/*.html',
      'a/*',
      'a/**',
      '*/*/*.ts',
      '**/b/**/*.ts?',
      '**/**/c.*',
      './a/../b/*',
      '**/.*.html',
    ],
    ...['[ab]/*.html', '[a-b]/*', '[^a]/*', '[!a]/*', 'src/[[:digit:]]/*', '**/[ab]*', 'src/{1..2}/*', 'sr?'],
    ...[
      '{a,b}',
      '{a/b,src}/*/*.ts',
      '**/*.{html,ts{,x}}',
      '{a,{b,.x}}/*',
      '*/.x/*',
      '{,a/}*.ts',
      '\\(g\\)/*',
    ],
    ...[
      '@(a|b)/*',
      'a/!(c)/*',
      '**/!(b1).ts*',
      '@(.x|a)/*',
      '**/*.(ts|tsx)',
      '*.ts?(x)',
      '*.ts(x)?',
      '+(a|b)/*',
      '*.(html)',
      '@(a/b|b)/*.ts',
    ],
  ])('%s', async (glob) => {
    const expected = globSync(glob, { cwd, ignore: ['**/node_modules'] }).sort();
    expect(expected).not.toEqual([]);
    expect(await filesIn(cwd, glob)).toEqual(expected);
  });
});

it.each([
  ['src\\**\\*.tsx', 'src/**/*.tsx'],
  ['C:\\app\\(shop)\\[id]\\*.tsx', 'C:/app/(shop)/[id]/*.tsx'],
  ['.\\*.{ts,tsx}', './*.{ts,tsx}'],
  ['app/\\(shop\\)/*.tsx', 'app/\\(shop\\)/*.tsx'],
])('on Windows, %s is %s', (given, meant) => expect(withSlashes(given, true)).toBe(meant));

it('a glob with a slash at its end stands for folders', async () => {
  const files = ['src/a.html', 'src/b/c/a.html'];
  expect(await filesIn(project(files), 'src/*/')).toEqual(['src/b/c/a.html']);
  expect(await filesIn(project(files, excluding('src/*/')), '.')).toEqual(['src/a.html']);
});

it('a glob reads a link to a file, and a package that it spells out', async () => {
  const root = project(['a.html', 'src/b.html', 'node_modules/kit/a.html']);
  symlinkSync(join(root, 'a.html'), join(root, 'src/link.html'));
  expect(await filesIn(root, '{src,node_modules/kit}/*.html')).toEqual([
    'node_modules/kit/a.html',
    'src/b.html',
    'src/link.html',
  ]);
});

describe('exclude', () => {
  const [own, deep, ours, theirs] = [
    'a.html',
    'vendor/lib/ours.html',
    'vendor/ours.html',
    'vendor/theirs.html',
  ];
  const files = [own, deep, ours, theirs];

  it.each([
    [
      ['vendor/**', '!vendor/ours.html'],
      [own, ours],
    ],
    [
      ['/vendor/', '!./vendor/lib'],
      [own, deep],
    ],
    [
      ['vendor', '!**/ours.html'],
      [own, deep, ours],
    ],
    [
      ['vendor', '!**/ours.html', 'vendor/lib'],
      [own, ours],
    ],
    [
      ['vendor', '!vendor\\ours.html'],
      [own, ours],
    ],
    [['.', '!a.html'], [own]],
    [['!vendor/ours.html'], files],
    [['!(vendor)'], [deep, ours, theirs]],
    [['vendor/*/**'], [own, ours, theirs]],
    [['**.html'], []],
  ])('%j leaves %j', async (exclude, left) => {
    const root = project(files, excluding(...exclude));
    expect([await filesIn(root, '.'), await filesIn(root, '**/*.html')]).toEqual([left, left]);
  });

  it('is not undone by the settings of a folder that only a ! leads into', async () => {
    const others = { ...excluding('vendor', '!**/ours.html'), 'vendor/tagwright.json': '{}' };
    expect(await filesIn(project(files, others), '.')).toEqual([own, deep, ours]);
  });

  it('has a note if it starts with a !, or empties a folder that was named', async () => {
    expect(
      await select(project(files, excluding('!vendor/ours.html', 'vendor')), 'a.html', 'vendor'),
    ).toEqual({
      files: [own],
      failures: [],
      notes: [
        expect.stringMatching(/read no file in .*vendor\. It passed over what tagwright\.json excludes/),
        expect.stringContaining('"!vendor/ours.html" takes nothing back'),
      ],
    });
  });
});
