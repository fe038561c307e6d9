// Runs the commands of the README and of docs/start.md as they are written, in a copy that has nothing installed or built.

import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { copyProject, manifest, ROOT, succeed } from '../support/project.js';

const { folder } = useScratchFile();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const blocksOf = (page) =>
  [...read(page).matchAll(/^```sh\n(.*?)\n```$/gms)].map(([, code]) => code.split('\n'));
const [[start, test, ...others], create, install] = blocksOf('README.md');

const env = { ...process.env, npm_config_prefer_offline: 'true' };
const shell = (cwd, ...lines) => succeed('sh', ['-ec', lines.join('\n')], { cwd, env });

function freshClone() {
  const clone = join(mkdtempSync(join(folder, 'home-')), 'tagwright');
  copyProject(clone);
  return clone;
}

it("the README's line for the tests is what .ci/run runs", () => {
  expect([test.split(' && ').at(-1), others]).toEqual(['npm test', []]);
  expect(read('.ci/run').split('\n')).toEqual(expect.arrayContaining(test.split(' && ')));
});

it('the README leads from a clone to a page, a new project and an installed package', () => {
  const clone = freshClone();
  expect(shell(clone, start)).toMatch(/^Wrote .+\.html$/m);
  shell(clone, ...create);
  expect(existsSync(join(clone, `../my-app/vendor/tagwright-${manifest.version}.tgz`))).toBe(true);

  shell(clone, 'npm pack');
  const project = join(clone, '../project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  shell(project, ...install);
  expect(shell(project, 'node_modules/.bin/tagwright --version')).toBe(`${manifest.version}\n`);
});

it('docs/start.md leads from a clone to a project that passes its tests', () => {
  const [lines] = blocksOf('docs/start.md');
  // That one never ends, and create.test.ts runs it.
  expect(lines.at(-1)).toBe('npm run dev');
  expect(shell(freshClone(), ...lines.slice(0, -1), 'npm test', 'pwd')).toMatch(/my-app\n$/);
});
