// The manual's recipes for Vite and Tailwind, followed in an empty project with the packed package.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useScratchFile } from '../support/files.js';
import { blocksIn, fileIn, installAsIn, section } from '../support/manual.js';
import { install, packInto, succeed } from '../support/project.js';

const newPage = useBrowser();
const { folder } = useScratchFile();
const cwd = join(folder, 'project');
const write = (name, text) => writeFileSync(join(cwd, name), text);
const vite = section('recipes', 'Bundle client code with Vite');
const tailwind = section('recipes', 'Style with Tailwind');
const VITE = join(cwd, 'node_modules/vite/bin/vite.js');
const PATIENCE = { timeout: 30_000 };
// Vite would take vitest's NODE_ENV for the user's choice.
const env = { ...process.env, NODE_ENV: undefined };

beforeAll(() => {
  install(cwd, packInto(folder));
  installAsIn(vite + tailwind, cwd);
  mkdirSync(join(cwd, 'src'));
  write('tsconfig.json', '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "tagwright" } }');
  for (const name of ['src/client.ts', 'src/app.tsx']) write(name, fileIn(vite, name));
  const [, importLine, plugin] = /`(import .*?)`.*?`(.*?)` to `plugins`/.exec(tailwind);
  write(
    'vite.config.js',
    `${importLine};\n${fileIn(vite, 'vite.config.js').replace('plugins: [', `$&${plugin}, `)}`,
  );
  write(
    'src/styles.css',
    `${blocksIn(tailwind, 'css')[0]}@layer base { button { padding: 1px; margin: 2px } }`,
  );
});

/** Starts a server on a free port, and opens its page. */
async function open(argsFor) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const port = String(probe.address().port);
  await once(probe.close(), 'close');
  const server = spawn(process.execPath, argsFor(port), {
    cwd,
    env: { ...env, PORT: port },
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  const address = `http://127.0.0.1:${port}/`;
  await vi.waitFor(() => fetch(address), PATIENCE);
  const page = await newPage();
  await page.addInitScript('window.print = () => { document.title = "Printed" }');
  await page.goto(address);
  return page;
}

const spacing = (page) =>
  page.locator('button').evaluate((button) => {
    const { padding, margin } = getComputedStyle(button);
    return { padding, margin };
  });

async function expectToWork(page) {
  expect(await spacing(page)).toEqual({ padding: '16px', margin: '2px' });
  await page.click('button');
  expect(await page.title()).toBe('Printed');
  expect(await page.evaluate('htmx.version')).toMatch(/^4\./);
}

it("the build has hashed names, and the classes of the server's views", async () => {
  succeed(process.execPath, [VITE, 'build'], { cwd, env });
  const page = await open(() => ['dist/server/app.js']);
  await expectToWork(page);
  expect(await page.getAttribute('link', 'href')).toMatch(/^\/assets\/styles-[\w-]{8}\.css$/);
  expect(await page.getAttribute('script', 'src')).toMatch(/^\/assets\/client-[\w-]{8}\.js$/);
});

it('while developing, a class that is new in a view reaches the page', async () => {
  const page = await open((port) => [VITE, '--host', '127.0.0.1', '--port', port]);
  await vi.waitFor(() => expectToWork(page), PATIENCE);
  const logged = async () => (await page.consoleMessages()).map((message) => message.text());
  await expect.poll(logged, PATIENCE).toContain('[vite] connected.');
  write('src/app.tsx', fileIn(vite, 'src/app.tsx').replace('p-4', 'p-7'));
  await vi.waitFor(async () => expect((await spacing(page)).padding).toBe('28px'), PATIENCE);
});
