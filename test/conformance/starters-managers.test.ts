// The starters under the package managers other than npm, each of which comes from the npm registry.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { run, succeed } from '../support/project.js';
import { env, serving, useStarters } from '../support/starters.js';

const { folder, host } = useStarters();
const MARK = 'node_modules/tagwright/docs/mark.txt';
const registry = succeed('npm', ['config', 'get', 'registry']).trim();

describe.each([
  ['pnpm', 'pnpm', '12'],
  ['yarn', 'yarn', '1'],
  ['yarn', '@yarnpkg/cli-dist', '4'],
  ['bun', 'bun', '1'],
])('%s from %s@%s', (manager, source, version) => {
  const home = join(folder, `${manager}-${version}`);
  const variables = {
    PATH: [join(home, 'tool/node_modules/.bin'), env.PATH].join(delimiter),
    // Yarn has a registry of its own, and in CI it would refuse to write a first lockfile.
    ...(source === 'yarn' && { YARN_REGISTRY: registry }),
    ...(source === '@yarnpkg/cli-dist' && {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
    }),
  };
  const command = (cwd, ...args) => run(manager, args, { cwd, env: { ...env, ...variables } });

  beforeAll(() => {
    mkdirSync(join(home, 'tool'), { recursive: true });
    writeFileSync(join(home, 'tool/package.json'), JSON.stringify({ allowScripts: { [source]: true } }));
    succeed('npm', ['install', '--prefer-offline', `${source}@${version}`], { cwd: join(home, 'tool'), env });
    const create = `${join(host, 'node_modules/.bin/tagwright')} create`;
    writeFileSync(join(home, 'package.json'), JSON.stringify({ scripts: { create } }));
    expect(command(home, 'install')).toMatchObject({ status: 0 });
  });

  it.each(['app', 'site'])('creates, installs and runs the %s', async (name) => {
    const cwd = join(home, name);
    // Each project gets another copy of the same version, which no cache may confuse.
    writeFileSync(join(host, MARK), cwd);
    expect(command(home, 'run', 'create', name, '--template', name).stdout).toContain(
      `cd ${name}\n  ${manager} install\n  ${manager} run dev\n`,
    );
    for (const args of [['install'], ['run', 'check'], ['run', 'test'], ['run', 'build']]) {
      const { status, output } = command(cwd, ...args);
      expect(status, output).toBe(0);
    }
    expect(readFileSync(join(cwd, MARK), 'utf8')).toBe(cwd);
    expect(existsSync(join(cwd, name === 'app' ? 'dist/main.js' : 'dist/index.html'))).toBe(true);
    for (const script of name === 'app' ? ['dev', 'start'] : ['dev']) {
      const { address } = await serving(cwd, script, manager, variables);
      expect(await (await fetch(address)).text()).toContain(
        name === 'app' ? 'Middlemarch' : 'Steeping notes',
      );
    }
  });
});
