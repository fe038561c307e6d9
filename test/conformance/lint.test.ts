// The recipes of `docs/checker.md`, with the packed package: each linter reports what the command does.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { fileIn, installAsIn, section } from '../support/manual.js';
import { install, packInto, run, succeed } from '../support/project.js';

const manual = section('checker', 'In the editor');
const { folder } = useScratchFile();
const cwd = join(folder, 'project');
const write = (name, text) => writeFileSync(join(cwd, name), text);
const json = (...args) => JSON.parse(run('npx', args, { cwd }).stdout);
const VIEWS = ['calls.js', 'card.tsx', 'page.jsx', 'typed.tsx'];
const told = (file, { line, column }, message) => `${basename(file)}:${line}:${column} ${message}`;
const inEslint = (...args) =>
  json('eslint', '--format', 'json', ...args).flatMap(({ filePath, messages }) =>
    messages.map((one) => told(filePath, one, one.message)),
  );
let problems = [];
let expected = [];

beforeAll(() => {
  install(cwd, packInto(folder), '--save-dev', 'typescript@7');
  installAsIn(manual, cwd);
  write('tsconfig.json', '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "tagwright" } }');
  write('eslint.config.js', fileIn(manual, 'eslint.config.js'));
  write('.oxlintrc.json', fileIn(manual, '.oxlintrc.json'));
  write(
    'calls.js',
    "\ufeffimport * as h from 'tagwright';\r\nexport const a = h.p(h.div());\r\nexport const b = (h) => h.p(h.div());",
  );
  write(
    'card.tsx',
    'export const Card = ({ children }: { children?: string }) => <div aria-lable="x">{children}</div>;',
  );
  write(
    'page.jsx',
    `import { Card } from './card.js';\nexport const a = <ul>&#32;\n  <Card /></ul>;\nexport const b = <input type="t&amp;amp;" />;`,
  );
  const [{ rule }] = json('tagwright', 'check', '--format', 'json', 'calls.js');
  write(
    'typed.tsx',
    `import { div } from 'tagwright';\nexport const a = <p>\n{/* tagwright-ignore ${rule} */}\n<div />\n{div?.()! as never}</p>;`,
  );
  problems = json('tagwright', 'check', '--format', 'json', ...VIEWS);
  expected = problems.map((problem) => told(problem.file, problem, `${problem.message} (${problem.rule})`));
});

it('tsc is still TypeScript 7', () =>
  expect(succeed('npx', ['tsc', '--version'], { cwd })).toMatch(/^Version 7\./));

it('the command finds each fault', () =>
  expect(expected.map((line) => line.split(' ')[0])).toEqual([
    'calls.js:2:22',
    'card.tsx:1:67',
    'page.jsx:3:3',
    'page.jsx:4:25',
    'typed.tsx:5:2',
  ]));

it("ESLint reports the same with typescript-eslint's parser", () =>
  expect(inEslint(...VIEWS)).toEqual(expected));

it('ESLint reports the same with its own parser, and takes the option', () => {
  const { rule } = problems.find(({ line }) => line === 4);
  write(
    'plain.config.js',
    `import tagwright from 'tagwright/eslint';
    export default [tagwright.configs.recommended, { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }];`,
  );
  const plain = (...args) => inEslint('--config', 'plain.config.js', ...args, 'calls.js', 'page.jsx');
  const all = expected.filter((line) => /^(calls|page)/.test(line));
  expect(plain()).toEqual(all);
  expect(plain('--rule', `tagwright/valid-html: [2, { ignore: [${rule}] }]`)).toEqual(all.slice(0, -1));
});

it('oxlint reports the same', () => {
  const ours = json('oxlint', '--format', 'json', ...VIEWS).diagnostics.filter(
    ({ code }) => code === 'tagwright(valid-html)',
  );
  expect(ours.map(({ filename, labels, message }) => told(filename, labels[0].span, message)).sort()).toEqual(
    expected,
  );
});

it("the plugin fits ESLint's types", () => {
  write(
    'config.ts',
    "import { defineConfig } from 'eslint/config'; import tagwright from 'tagwright/eslint';\nexport default defineConfig(tagwright.configs.recommended, { plugins: { tagwright } });",
  );
  expect(
    run('npx', ['tsc', '--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext', 'config.ts'], {
      cwd,
    }),
  ).toMatchObject({ status: 0, output: '' });
});

it('ESLint applies a fix that is certain, suggests a guess, and reads tagwright.json', () => {
  const code =
    'export const a = <a className="x" herf="/" up-follow="">Tea</a>;\r\nexport const b = <button />;';
  write('fixed.tsx', code);
  write('tagwright.json', '{ "attributes": { "up-*": "text" }, "accessibility": true }');
  const [{ messages }] = json('eslint', '--format', 'json', '--fix', 'fixed.tsx');
  expect(readFileSync(join(cwd, 'fixed.tsx'), 'utf8')).toBe(code.replace('className', 'class'));
  expect(messages.map(({ message }) => /\((\S+)\)$/.exec(message)[1])).toEqual([
    'unknown-attribute',
    'accessible-name',
  ]);
  expect(messages[0].suggestions.map(({ fix }) => fix.text)).toEqual(['href']);
});

it('oxlint applies only the fix that is certain', () => {
  write('fixed.tsx', 'export const a = <a className="x" herf="/">Tea</a>;');
  run('npx', ['oxlint', '--fix', 'fixed.tsx'], { cwd });
  expect(readFileSync(join(cwd, 'fixed.tsx'), 'utf8')).toBe(
    'export const a = <a class="x" herf="/">Tea</a>;',
  );
});

it('ESLint skips what tagwright.json excludes, but not what a ! takes back', () => {
  write('tagwright.json', '{ "exclude": ["*.tsx", "!card.tsx"] }');
  expect(inEslint(...VIEWS)).toEqual(expected.filter((line) => !line.startsWith('typed')));
});

it('both linters underline the mistake, and heed the baseline', () => {
  write('tagwright.json', '{}');
  write('old.tsx', 'export const a = <ul><div id="a">Tea</div></ul>;');
  expect(json('eslint', '--format', 'json', 'old.tsx')[0].messages).toMatchObject([
    { column: 22, endColumn: 34 },
  ]);
  const inOxlint = () =>
    json('oxlint', '--format', 'json', 'old.tsx').diagnostics.map(({ labels }) => labels[0].span.length);
  expect(inOxlint()).toEqual([12]);
  run('npx', ['tagwright', 'check', '--update-baseline', 'old.tsx'], { cwd });
  expect([inEslint('old.tsx'), inOxlint()]).toEqual([[], []]);
});

it("says once that another library's JSX is not checked, and fails nothing", () => {
  for (const name of ['one.tsx', 'two.tsx'])
    write(name, '/** @jsxImportSource react */\nexport const a = <ul><div /></ul>;');
  const notes = () => {
    const { status, stdout, output } = run('npx', ['eslint', 'one.tsx', 'two.tsx'], { cwd });
    return [status, stdout, output.split('"allJsx": true').length - 1];
  };
  rmSync(join(cwd, 'tagwright.json'));
  expect(notes()).toEqual([0, '', 1]);
  write('tagwright.json', '{ "allJsx": false }');
  expect(notes()).toEqual([0, '', 0]);
});

it('ESLint knows the components that tagwright.json describes', () => {
  write('kit.tsx', "import { Card } from 'kit';\nexport const a = <p><Card /></p>;");
  write('tagwright.json', '{ "components": { "kit#Card": "div" } }');
  expect(inEslint('kit.tsx')).toEqual([expect.stringMatching(/^kit.tsx:2:21 <p> does not take <div>/)]);
});

it('ESLint reports the same with TypeScript 5.9', () => {
  succeed('npm', ['install', '--prefer-offline', '--save-dev', 'typescript@npm:typescript@5.9'], { cwd });
  write('tagwright.json', '{}');
  expect(inEslint(...VIEWS)).toEqual(expected);
});
