// Each template, from the packed package and outside the checkout. With SCREENSHOTS set to a folder, it saves what it sees there.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useScratchFile } from '../support/files.js';
import { install, manifest, packInto, run, succeed } from '../support/project.js';

const { folder } = useScratchFile();
const newPage = useBrowser();
const host = join(folder, 'host');
const tagwright = (...args) => run(join(host, 'node_modules/.bin/tagwright'), args, { cwd: folder });
const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
const edit = (path, from, to) => writeFileSync(join(folder, path), read(path).replace(from, to));
const PATIENT = { timeout: 30_000 };

beforeAll(() => {
  const tarball = packInto(folder);
  install(host, tarball);
  rmSync(tarball);
});

function createAndInstall(name, ...flags) {
  expect(tagwright('create', name, ...flags)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`cd ${name}\n  npm install\n  npm run dev\n`),
  });
  succeed('npm', ['install', '--prefer-offline'], { cwd: join(folder, name) });
}

/** Runs a script that serves, until the test ends. */
async function serving(name, script) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const child = spawn('npm', ['run', script], {
    cwd: join(folder, name),
    env: { ...process.env, PORT: port },
    detached: true,
    stdio: 'ignore',
  });
  onTestFinished(() => void process.kill(-child.pid, 'SIGKILL'));
  const address = `http://localhost:${port}/`;
  await expect.poll(async () => (await fetch(address, { method: 'HEAD' })).status, PATIENT).toBe(200);
  return address;
}

async function fitsEachWidth(page, name) {
  for (const width of [1100, 360]) {
    await page.setViewportSize({ width, height: 760 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: join(process.env.SCREENSHOTS, `${name}-${width}.png`),
        fullPage: true,
        caret: 'initial',
      });
  }
}

describe.each(['app', 'site'])('the %s', (name) => {
  const cwd = join(folder, name);
  beforeAll(() => createAndInstall(name, ...(name === 'app' ? [] : ['--template', name])));

  it.each(['build', 'check', 'test'])('passes its script %s', (script) =>
    expect(run('npm', ['run', script], { cwd })).toMatchObject({
      status: 0,
      output: expect.not.stringMatching(/[1-9] warning|\[WARNING/),
    }),
  );

  it('has a .gitignore', () => expect(read(name, '.gitignore')).toContain('node_modules/'));

  it('fails its check on a button without a name', () => {
    writeFileSync(
      join(cwd, 'src/bad.ts'),
      "import { button } from 'tagwright'; export const bad = button({ type: 'button' });",
    );
    onTestFinished(() => rmSync(join(cwd, 'src/bad.ts')));
    expect(run('npm', ['run', 'check'], { cwd })).toMatchObject({
      status: 1,
      output: expect.stringContaining('accessible-name'),
    });
  });
});

it.each([true, false])(
  'the built app adds, refuses and removes books (JavaScript: %s)',
  async (javaScriptEnabled) => {
    expect(read('app/dist/main.js')).toContain('tagwright/compiled');
    const page = await newPage({ javaScriptEnabled });
    const [errors, loads] = [[], []];
    page.on('pageerror', (error) => errors.push(error));
    page.on(
      'console',
      (message) => /Content.Security|404/.test(message.text()) && errors.push(message.text()),
    );
    page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
    const shows = (selector, texts) =>
      expect.poll(() => page.locator(selector).allTextContents(), PATIENT).toEqual(texts);
    const title = '"><img src=x onerror=alert(1)>';

    await page.goto(await serving('app', 'start'));
    await shows('section cite', ['The Time Machine', 'Jane Eyre']);
    await page.getByLabel('Title').fill(title);
    await page.getByRole('button', { name: 'Add book' }).click();
    await shows('.error', ['Enter an author.']);
    expect(await page.getByLabel('Title').inputValue()).toBe(title);
    await page.waitForLoadState();
    if (javaScriptEnabled) await fitsEachWidth(page, 'app');
    await page.getByLabel('Author').fill('Anonymous');
    await page.getByLabel('Author').press('Enter');
    await shows('#books cite', ['Middlemarch', 'Frankenstein', title]);
    await page.getByRole('button', { name: 'Remove Middlemarch' }).click();
    await shows('#books cite', ['Frankenstein', title]);
    expect(errors).toEqual([]);
    expect(loads.length === 1).toBe(javaScriptEnabled);
  },
);

it('in development, the app reloads the page when a view changes', async () => {
  const page = await newPage();
  await page.goto(await serving('app', 'dev'));
  edit('app/src/views.tsx', 'Books to read', 'My shelf');
  await expect.poll(() => page.title(), PATIENT).toBe('My shelf');
});

it('in development, the site is served, and built again when a post changes', async () => {
  const page = await newPage();
  await page.goto(await serving('site', 'dev'));
  await page.getByRole('link', { name: 'Water below' }).click();
  await page.waitForURL('**/posts/water/');
  await fitsEachWidth(page, 'site');
  edit('site/posts/water.md', 'Water below', 'Water under');
  await expect.poll(async () => (await fetch(page.url())).text(), PATIENT).toContain('<h1>Water under');
});

it('leaves a folder that is not empty as it is', () => {
  mkdirSync(join(folder, 'taken'));
  writeFileSync(join(folder, 'taken/README.md'), 'mine');
  expect(tagwright('create', 'taken')).toMatchObject({
    status: 1,
    output: expect.stringContaining('holds README.md'),
  });
  expect(tagwright('create', 'taken/README.md')).toMatchObject({
    status: 1,
    output: expect.stringContaining('it is a file'),
  });
  expect([readdirSync(join(folder, 'taken')), read('taken/README.md')]).toEqual([['README.md'], 'mine']);
});

it.each([
  ['deep/new', []],
  ['kept', ['.git']],
])('can be run again in %s after a full disk', (name, held) => {
  const cwd = join(folder, `full-${held.length}`);
  mkdirSync(cwd);
  for (const each of held) mkdirSync(join(cwd, name, each), { recursive: true });
  const before = readdirSync(cwd, { recursive: true });
  const create = (limit) =>
    run('sh', ['-c', `${limit} exec "$0" create ${name}`, join(host, 'node_modules/.bin/tagwright')], {
      cwd,
    });
  // Only the packed tagwright, which is written last, is larger than this.
  expect(create('ulimit -f 200;')).toMatchObject({ status: 1, output: expect.stringContaining('.tgz') });
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  expect(create('').status).toBe(0);
});

it.each([[[]], [['a', 'b']], [['a', '--template', '../docs']]])('refuses the arguments %j', (args) => {
  expect(tagwright('create', ...args).status).toBe(2);
  expect(existsSync(join(folder, 'a'))).toBe(false);
});

it.each([
  ['git+https://git.example/tagwright.git#0123abc', `file:vendor/tagwright-${manifest.version}.tgz`],
  [
    `https://files.example/tagwright-${manifest.version}.tgz`,
    `file:vendor/tagwright-${manifest.version}.tgz`,
  ],
  [`https://registry.example/tagwright/-/tagwright-${manifest.version}.tgz`, `^${manifest.version}`],
])('a copy from %s is installed as %s', (resolved, range) => {
  const lock = JSON.parse(read('host/node_modules/.package-lock.json'));
  lock.packages['node_modules/tagwright'].resolved = resolved;
  writeFileSync(join(host, 'node_modules/.package-lock.json'), JSON.stringify(lock));
  onTestFinished(() => rmSync(join(folder, 'My Café'), { recursive: true }));
  expect(tagwright('create', 'My Café').stdout).toContain("cd 'My Café'");
  expect(JSON.parse(read('My Café/package.json'))).toMatchObject({
    name: 'my-caf',
    dependencies: { tagwright: range },
  });
});
