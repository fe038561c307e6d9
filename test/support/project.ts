import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program to its end. One that is not installed fails the test. */
export function run(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    ...options,
  });
  if (error) throw new Error(`Cannot run ${program}: ${error.message}`);
  return { status, stdout, output: stdout + stderr };
}

export function succeed(program, args, options) {
  const { status, stdout, output } = run(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${output}`);
  return stdout;
}

export const COMPILERS = { '5.9': 'typescript-5.9', '7': 'typescript' };

/** The version for the tests of types. 5.9 is several times slower, so the conformance run repeats them with it. */
export const TYPESCRIPT = process.env.TYPESCRIPT ?? '7';

export const tsc = (version, args, options) =>
  run(
    process.execPath,
    [join(ROOT, 'node_modules', COMPILERS[version], 'bin/tsc'), '--pretty', 'false', ...args],
    options,
  );

/** Copies the work tree as it is, without what git ignores. */
export function copyProject(folder) {
  const files = succeed('git', ['ls-files', '--cached', '--others', '--exclude-standard', '-z']).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
}

export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const ENTRIES = Object.keys(manifest.exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `tagwright${entry.slice(1)}`);

/** Builds and packs a copy, so that test files can do so side by side. Gives the path of the tarball. */
export function packInto(folder) {
  const cwd = join(folder, 'tagwright');
  copyProject(cwd);
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  succeed('npm', ['pack'], { cwd });
  return join(cwd, `${manifest.name}-${manifest.version}.tgz`);
}

/** Makes an empty project, and installs into it. */
export function install(cwd, ...args) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  succeed('npm', ['install', '--prefer-offline', ...args], { cwd });
  return cwd;
}
