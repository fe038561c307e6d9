// What the setting `gitignore` leaves to be read, judged by git.

import { join, relative } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { filesToCheck } from '../../src/tools/cli/check-paths.js';
import { SettingsFiles } from '../../src/tools/settings/settings.js';
import { useScratchFile } from '../support/files.js';
import { projectIn } from '../support/marks.js';
import { succeed } from '../support/project.js';

const { folder } = useScratchFile();
const git = (cwd, ...args) =>
  succeed('git', ['-c', 'core.excludesFile=', '-c', 'core.ignoreCase=false', ...args], { cwd });

function repository(files) {
  const root = projectIn(folder, { 'tagwright.json': '{ "gitignore": true }', ...files });
  git(root, 'init', '--template=');
  return root;
}

async function filesIn(root, argument) {
  const found = await filesToCheck([join(root, argument)], new SettingsFiles(), () => {}, { note() {} });
  return found.map((path) => relative(root, path)).sort();
}

const NAMES = ['out', 'pkg', '[id]'];
const below = (folders) => folders.flatMap((each) => NAMES.map((name) => `${each}${name}/`));
const FOLDERS = ['', ...below(['']), ...below(below(['']))];
const PAGES = [...FOLDERS, ...below(['pkg/out/'])].flatMap((each) => [`${each}a.html`, `${each}B b.html`]);

const name = fc.constantFrom(
  'out',
  'out',
  'pkg',
  '\\[id\\]',
  '[id]',
  '*',
  '**',
  'o?t',
  '*.html',
  'a.html',
  'B\\ b.*',
  'b*',
);
const rule = fc
  .tuple(
    fc.constantFrom('', '', '!', '!', '/', '!/', '#'),
    fc.array(name, { minLength: 1, maxLength: 3, size: 'xsmall' }).map((names) => names.join('/')),
    fc.constantFrom('', '', '/', ' ', '\r'),
  )
  .map((parts) => parts.join(''));
const ruleFiles = fc.dictionary(
  fc.constantFrom(
    '.git/info/exclude',
    ...['', 'pkg/', 'out/', 'pkg/out/', '[id]/'].map((each) => `${each}.gitignore`),
  ),
  fc.array(rule, { maxLength: 5 }).map((rules) => rules.join('\n')),
  { minKeys: 2 },
);

it('leaves the files that git lists, under generated rules', () =>
  fc.assert(
    fc.asyncProperty(ruleFiles, fc.subarray(PAGES, { maxLength: 2 }), async (rules, tracked) => {
      const root = repository({ ...Object.fromEntries(PAGES.map((page) => [page, ''])), ...rules });
      git(root, 'update-index', '--add', '--', ...tracked);
      const listed = git(root, 'ls-files', '--cached', '--others', '--exclude-standard', '-z')
        .split('\0')
        .filter((file) => file.endsWith('.html'))
        .sort();
      expect(await filesIn(root, '.')).toEqual(listed);
      expect(await filesIn(root, '**/*.html')).toEqual(listed);
    }),
    { seed: 1, numRuns: 200 },
  ));

it('reads a folder that a nested file takes back, under the other rules from above', async () => {
  const root = repository({
    '.gitignore': 'out/\n*.tmp.html',
    'pkg/.gitignore': '!out/',
    ...Object.fromEntries(['out/a', 'pkg/out/a', 'pkg/out/a.tmp'].map((page) => [`${page}.html`, ''])),
  });
  for (const argument of ['.', 'pkg', 'pkg/out', '**/*.html'])
    expect(await filesIn(root, argument)).toEqual(['pkg/out/a.html']);
  expect(await filesIn(root, 'out/*.html')).toEqual(['out/a.html']);
});

it('applies no rule to the files of a repository inside the project', async () => {
  const root = repository({ '.gitignore': 'a.html', 'a.html': '', 'inner/a.html': '' });
  git(join(root, 'inner'), 'init');
  expect(await filesIn(root, '.')).toEqual(['inner/a.html']);
});
