// `npm run spec:update` in a copy of the project, between real releases of the spec packages.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { SPEC_PACKAGES } from '../../codegen/packages.js';
import { copyProject, run, succeed, tsc } from '../support/project.js';

const cwd = mkdtempSync(join(tmpdir(), 'tagwright-'));
const read = (file) => readFileSync(join(cwd, file), 'utf8');
const command = (versions, ...flags) => [
  ...['run', '--silent', 'spec:update', '--', ...flags],
  ...Object.entries(SPEC_PACKAGES).flatMap(([flag, name]) => [`--${flag}`, versions[name]]),
];
const update = (versions, ...flags) => succeed('npm', command(versions, ...flags), { cwd });
const git = (args) => succeed('git', args.split(' '), { cwd });
const changedFiles = () => git('diff --name-only') + git('ls-files --others --exclude-standard');
const installed = () => JSON.parse(read('package.json')).devDependencies;

const MARKUPLINT = '@markuplint/html-spec';
const OLDER = {
  [MARKUPLINT]: '4.18.0',
  '@webref/elements': '2.8.0',
  '@webref/css': '8.0.0',
  '@webref/idl': '3.68.0',
  'web-features': '3.15.0',
};
let current = {};

beforeAll(() => {
  copyProject(cwd);
  succeed('npm', ['ci', '--ignore-scripts', '--prefer-offline'], { cwd });
  current = installed();
});

afterAll(() => rmSync(cwd, { recursive: true, force: true }));

it('without a new release changes no file, even a lock file that npm would rewrite', () => {
  writeFileSync(
    join(cwd, 'package-lock.json'),
    read('package-lock.json').replace(/^ +"license": .*,\n/m, ''),
  );
  for (const args of ['init', 'add .']) git(args);
  update(current);
  expect(changedFiles()).toBe('');
});

it('going back, keeps what the older release lacks, so that programs still compile', () => {
  const summary = update({ ...current, ...OLDER });
  expect(summary).toMatch(/^# Specification update\n/);
  expect(summary).toMatch(/## Removed[^#]*- Attribute `shadowrootcustomelementregistry`/);
  expect(installed()).toMatchObject(OLDER);
  expect(read('generated/html/attributes.ts')).toMatch(
    /@deprecated[^/]*\/\s*shadowrootcustomelementregistry\?/,
  );
  writeFileSync(
    join(cwd, 'test/types/cases/dropped.ts'),
    "import { template } from 'tagwright'; template({ shadowrootcustomelementregistry: true });",
  );
  // The older data is looser in places, so a case that should fail may now compile.
  const errors = tsc('7', ['-p', join(cwd, 'test/types/cases')])
    .output.split('\n')
    .filter(Boolean);
  expect(errors.filter((line) => !line.includes('TS2578'))).toEqual([]);
});

it('stops before it changes what programs write, and leaves the project as it was', () => {
  const startAfresh = `
    import { buildSpec, GENERATED, generateFiles, writeFiles } from './codegen/generate.js';
    import { loadSources } from './codegen/read/sources.js';
    writeFiles(GENERATED, generateFiles(buildSpec(loadSources()).spec));`;
  writeFileSync(join(cwd, 'afresh.ts'), startAfresh);
  succeed('npx', ['tsx', 'afresh.ts'], { cwd });
  git('checkout codegen/kept.json');
  git('add .');

  const { status, stdout } = run('npm', command(current), { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^# Specification update: stopped\n.*- `stretchy` now writes `true` and `false`/s);
  expect(changedFiles()).toBe('');
  for (const [name, version] of Object.entries(OLDER))
    expect(JSON.parse(read(`node_modules/${name}/package.json`)).version).toBe(version);
});

it('says why it cannot install a package, and leaves the project as it was', () => {
  const { status, stdout } = run('npm', command({ ...current, [MARKUPLINT]: 'not a version' }), { cwd });
  expect([status, changedFiles()]).toEqual([1, '']);
  expect(stdout).toMatch(/^# Specification update: failed\n.*not a version/s);
});

const NEWS = {
  [MARKUPLINT]:
    /## Stricter[^\n]*\n.*`action` on `<form>`[^\n]* must now be a URL that is not empty.*## Added/s,
  'web-features': /hover text change in .*`html\/attributes.ts`/,
};

it.each(Object.keys(OLDER))('raises %s alone, and leaves what the generator then reproduces', (name) => {
  const summary = update(
    { ...installed(), [name]: current[name] },
    ...(name === MARKUPLINT ? ['--accept-output'] : []),
  );
  expect(summary).toContain(`| \`${name}\` | ${OLDER[name]} | ${current[name]} |`);
  if (NEWS[name]) expect(summary).toMatch(NEWS[name]);
  git('add .');
  succeed('npm', ['run', 'codegen'], { cwd });
  expect(changedFiles()).toBe('');
});

it('has varied every package, and ends with a project that compiles', () => {
  expect(Object.keys(OLDER).sort()).toEqual(Object.values(SPEC_PACKAGES).sort());
  expect(tsc('7', ['-p', cwd]).output).toBe('');
});
