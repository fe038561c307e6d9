// `tagwright create`, and the scripts of what it writes. starters-dev.test.ts has the script `dev`.

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useLanguageServer } from '../support/language-server.js';
import { manifest, run, succeed } from '../support/project.js';
import { env, fitsEachWidth, PATIENT, serving, useStarters } from '../support/starters.js';

const { folder, host, tagwright, read, createAndInstall, edit } = useStarters();
const newPage = useBrowser();

describe.each(['app', 'site'])('the %s', (name) => {
  const cwd = join(folder, name);
  beforeAll(() => createAndInstall(name));

  it.each(['build', 'check', 'test'])('passes its script %s', (script) =>
    expect(run('npm', ['run', script], { cwd, env })).toMatchObject({
      status: 0,
      output: expect.not.stringMatching(/[1-9] warning|\[WARNING/),
    }),
  );

  it('has its dot-files', () => {
    expect(read(name, '.gitignore')).toContain('node_modules/');
    expect(JSON.parse(read(name, '.vscode/extensions.json')).recommendations).toEqual(['oxc.oxc-vscode']);
  });

  it('lints clean', () =>
    expect(run('npx', ['oxlint', '--deny-warnings'], { cwd, env })).toMatchObject({ status: 0 }));

  it('fails its build on invalid HTML in a view', () => {
    edit(`${name}/src/${name === 'app' ? 'layout' : 'pages'}.tsx`, '<header>', '<header><p><div /></p>');
    expect(run('npm', ['run', 'build'], { cwd, env })).toMatchObject({
      status: 1,
      output: expect.stringMatching(/src\/\w+\.tsx:\d+/),
    });
  });

  it("gives the editor our problems for a text that is not saved, from oxlint's language server", async () => {
    const file = `src/${name === 'app' ? 'layout' : 'pages'}.tsx`;
    const saved = read(name, file);
    const problemsIn = await useLanguageServer(cwd, file);
    expect(await problemsIn(saved)).toEqual([]);
    const line = saved.split('\n').findIndex((text) => text.includes('<header>'));
    expect(await problemsIn(saved.replace('<header>', '<header clas="top">'))).toMatchObject([
      { code: 'tagwright(valid-html)', message: expect.stringContaining('clas'), range: { start: { line } } },
    ]);
    expect(await problemsIn(saved)).toEqual([]);
  });

  it('fails its check on a button without a name', () => {
    writeFileSync(
      join(cwd, 'src/bad.ts'),
      "import { button } from 'tagwright'; export const bad = button({ type: 'button' });",
    );
    onTestFinished(() => rmSync(join(cwd, 'src/bad.ts')));
    expect(run('npm', ['run', 'check'], { cwd, env })).toMatchObject({
      status: 1,
      output: expect.stringContaining('accessible-name'),
    });
  });
});

describe('the built app', () => {
  const cwd = join(folder, 'deployed');
  beforeAll(() => {
    // Hosts often set this, so as to install what the build needs.
    succeed('npm', ['run', 'build'], { cwd: join(folder, 'app'), env: { ...env, NODE_ENV: 'development' } });
    for (const name of ['dist', 'vendor', 'package.json', 'package-lock.json'])
      cpSync(join(folder, 'app', name), join(cwd, name), { recursive: true });
    succeed('npm', ['ci', '--omit=dev', '--prefer-offline'], { cwd, env });
  });

  it('serves its script and its styles under hashed names, and allows style attributes', async () => {
    const page = await newPage();
    const kept = [];
    page.on(
      'response',
      (response) =>
        /immutable/.test(response.headers()['cache-control']) && kept.push(new URL(response.url()).pathname),
    );
    const { address } = await serving(cwd, 'start');
    await page.goto(address);
    expect(kept.sort()).toEqual([
      expect.stringMatching(/^\/assets\/client-[\w-]{8}\.js$/),
      expect.stringMatching(/^\/assets\/styles-[\w-]{8}\.css$/),
    ]);
    expect(await page.content()).not.toContain('@vite');
    await page.evaluate("document.body.setAttribute('style', 'opacity: 0.5')");
    expect(await page.evaluate('getComputedStyle(document.body).opacity')).toBe('0.5');
    expect((await fetch(`${address}icon.svg`)).status).toBe(200);
    for (const path of ['main.js', 'assets/old.js']) {
      const { status, headers } = await fetch(address + path);
      expect([status, headers.get('Cache-Control')]).toEqual([404, null]);
    }
  });

  it.each([true, false])('adds, refuses and removes books (JavaScript: %s)', async (javaScriptEnabled) => {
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

    await page.goto((await serving(cwd, 'start')).address);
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
  });
});

describe('the built site', () => {
  const build = () => run('npm', ['run', 'build'], { cwd: join(folder, 'site'), env });

  it('has the files that posts show or link to, and those of public/', () => {
    mkdirSync(join(folder, 'site/posts/more'));
    writeFileSync(join(folder, 'site/posts/more/thé vert.png'), Buffer.from([0x89, 0xff, 0]));
    writeFileSync(join(folder, 'site/posts/prices.csv'), 'tea,3');
    edit(
      'site/posts/milk.md',
      '## A timer',
      '![Tea](<more/thé vert.png>) [Prices](prices.csv?new) ![Far](https://tea.example/a.png)',
    );
    expect(build()).toMatchObject({ status: 0 });
    for (const [copy, source] of [
      ['posts/milk/more/thé vert.png', 'posts/more/thé vert.png'],
      ['posts/milk/prices.csv', 'posts/prices.csv'],
      ['posts/water/cup.svg', 'posts/cup.svg'],
      ['styles.css', 'public/styles.css'],
    ])
      expect(readFileSync(join(folder, 'site/dist', copy))).toEqual(
        readFileSync(join(folder, 'site', source)),
      );
  });

  it.each([
    ['## A timer', '![cup](a.png)', 'posts/a.png does not exist'],
    ['## A timer', '![cup](/a.png)', 'public/a.png does not exist'],
    ['## A timer', '[](../water/)', 'accessible-name'],
    ['## A timer', '#### A timer', 'heading-level'],
    ['[black tea]', '[black tea', 'line 5'],
    ['2026-04-02', 'soon', 'a date'],
  ])('names the post in which %s becomes %s, and keeps the last build', (from, to, reason) => {
    edit('site/posts/milk.md', from, to);
    const { status, output } = build();
    expect(output).toMatch(new RegExp(`Error: posts/milk.md: .*${reason}`, 's'));
    expect([status, existsSync(join(folder, 'site/dist/index.html'))]).toEqual([1, true]);
  });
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
