import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT, succeed } from './project.js';

const EMIT = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--noCheck'];
const BUNDLE = ['node_modules/rolldown/bin/cli.mjs', '--config'];

/** The commit of each release and of each other state to compare with, and the step of its build that writes its JavaScript. */
const RELEASES = {
  '0.1.0': ['2783d90', EMIT],
  '0.2.0': ['008084d', EMIT],
  '0.3.0': ['d384f68', BUNDLE],
  'before the short cuts': ['b5d31e9', BUNDLE],
};

/** Builds a release from the repository's history, and gives a function that loads its entries. */
export function buildRelease(version, folder) {
  const [commit, build] = RELEASES[version];
  const cwd = join(folder, version);
  mkdirSync(cwd);
  succeed('git', ['archive', '--output', join(cwd, 'source.tar'), commit]);
  succeed('tar', ['-xf', 'source.tar'], { cwd });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  succeed(process.execPath, build, { cwd });
  return createRequire(join(cwd, 'package.json'));
}
