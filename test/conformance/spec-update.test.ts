// `npm run spec:update` in a copy of the project, between real releases of the spec packages.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { copyProject, succeed, tsc } from '../support/project.js';

const cwd = mkdtempSync(join(tmpdir(), 'tagwright-'));
const read = (file) => readFileSync(join(cwd, file), 'utf8');
const FLAGS = {
  webref: '@webref/elements',
  css: '@webref/css',
  features: 'web-features',
  markuplint: '@markuplint/html-spec',
};
const update = (versions) =>
  succeed(
    'npm',
    [
      'run',
      '--silent',
      'spec:update',
      '--',
      ...Object.entries(FLAGS).flatMap(([flag, name]) => [`--${flag}`, versions[name]]),
    ],
    { cwd },
  );

const OLDER = { '@webref/elements': '2.5.4', '@markuplint/html-spec': '4.18.0' };
let current = {};

beforeAll(() => {
  copyProject(cwd);
  succeed('npm', ['ci', '--ignore-scripts', '--prefer-offline'], { cwd });
  current = JSON.parse(read('package.json')).devDependencies;
});

afterAll(() => rmSync(cwd, { recursive: true, force: true }));

it('without a new release changes no file, even a lock file that npm would rewrite', () => {
  writeFileSync(
    join(cwd, 'package-lock.json'),
    read('package-lock.json').replace(/^ +"license": .*,\n/m, ''),
  );
  for (const args of ['init', 'add .']) succeed('git', args.split(' '), { cwd });
  update(current);
  expect(succeed('git', ['diff', '--name-only'], { cwd })).toBe('');
  expect(succeed('git', ['ls-files', '--others', '--exclude-standard'], { cwd })).toBe('');
});

it('going back, keeps what the older release lacks, so that programs still compile', () => {
  const summary = update({ ...current, ...OLDER });
  expect(summary).toMatch(/^# Specification update\n/);
  expect(summary).toMatch(/## Removed[^#]*- Attribute `ontouchstart`/);
  expect(JSON.parse(read('package.json')).devDependencies['@markuplint/html-spec']).toBe('4.18.0');
  expect(read('generated/attribute-groups.ts')).toMatch(/@deprecated[^/]*\/\s*ontouchstart\?/);
  writeFileSync(
    join(cwd, 'test/types/cases/touch.ts'),
    "import { div, js } from 'tagwright'; div({ ontouchstart: js`` });",
  );
  // The older data is looser in places, so a case that should fail may now compile.
  const errors = tsc('7', ['-p', join(cwd, 'test/types/cases')])
    .output.split('\n')
    .filter(Boolean);
  expect(errors.filter((line) => !line.includes('TS2578'))).toEqual([]);
});

it('coming from the older release, lists what is new, and leaves what the generator then reproduces', () => {
  const startAfresh = `
    import { buildSpec, GENERATED, generateFiles, writeFiles } from './codegen/generate.js';
    import { loadSources } from './codegen/read/sources.js';
    writeFiles(GENERATED, generateFiles(buildSpec(loadSources()).spec));`;
  writeFileSync(join(cwd, 'afresh.ts'), startAfresh);
  succeed('npx', ['tsx', 'afresh.ts'], { cwd });
  expect(read('generated/attribute-groups.ts')).not.toContain('ontouchstart');

  const summary = update(current);
  expect(summary).toContain(`| \`@markuplint/html-spec\` | 4.18.0 | ${current[FLAGS.markuplint]} |`);
  expect(summary).toMatch(/## Added.*- Attribute `ontouchstart`.*## Tightened/s);
  const snapshot = read('generated/snapshot.json');
  succeed('npm', ['run', 'codegen'], { cwd });
  expect(read('generated/snapshot.json')).toBe(snapshot);
  expect(tsc('7', ['-p', cwd]).output).toBe('');
});
