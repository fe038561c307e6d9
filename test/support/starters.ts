// Projects that `tagwright create` writes, from the packed package and outside the checkout.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { beforeAll, expect, onTestFinished } from 'vitest';
import { useScratchFile } from './files.js';
import { install, packInto, run, succeed } from './project.js';

export const PATIENT = { timeout: 20_000 };

/** The environment of a user's shell, without what vitest and npm have set for this test run. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL|npm_config_user_agent)$/.test(name),
  ),
);

/** Installs the packed package in `host`, a folder in `folder`. The other paths are from `folder`. */
export function useStarters() {
  const { folder } = useScratchFile();
  const host = join(folder, 'host');
  beforeAll(() => {
    const tarball = packInto(folder);
    install(host, tarball);
    rmSync(tarball);
  });
  const tagwright = (...args) => run(join(host, 'node_modules/.bin/tagwright'), args, { cwd: folder, env });
  const read = (...path) => readFileSync(join(folder, ...path), 'utf8');

  function createAndInstall(name) {
    expect(tagwright('create', name, ...(name === 'app' ? [] : ['--template', name]))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`cd ${name}\n  npm install\n  npm run dev\n`),
    });
    succeed('npm', ['install', '--prefer-offline'], { cwd: join(folder, name), env });
  }

  /** Changes a file until the test ends. The result changes it back sooner. */
  function edit(path, from, to) {
    const before = read(path);
    expect(before).toContain(from);
    writeFileSync(join(folder, path), before.replace(from, to));
    const undo = () => writeFileSync(join(folder, path), before);
    onTestFinished(undo);
    return undo;
  }

  return { folder, host, tagwright, read, createAndInstall, edit };
}

/** Runs a script that serves, until the test ends. `terminal` gives what it has printed so far. */
export async function serving(cwd, script, manager = 'npm', variables = {}) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const child = spawn(manager, ['run', script], {
    cwd,
    env: { ...env, ...variables, PORT: port },
    detached: true,
  });
  const printed = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => printed.push(chunk));
  const terminal = () => stripVTControlCharacters(String(Buffer.concat(printed)));
  const closed = once(child, 'close');
  // Vite has to end in good order, or its lock would keep the next test's server from starting.
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGTERM');
    await closed;
  });
  const address = `http://localhost:${port}/`;
  const status = () => fetch(address, { method: 'HEAD' }).then(({ status }) => status, terminal);
  await expect.poll(status, PATIENT).toBe(200);
  return { address, terminal };
}

/** With SCREENSHOTS set to a folder, saves the page there. */
export async function screenshot(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({
      path: join(process.env.SCREENSHOTS, `${name}.png`),
      fullPage: true,
      caret: 'initial',
    });
}

export async function fitsEachWidth(page, name) {
  for (const width of [1100, 360]) {
    await page.setViewportSize({ width, height: 760 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    await screenshot(page, `${name}-${width}`);
  }
}
