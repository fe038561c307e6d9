// Follows docs/tutorial.md as a reader does: in order, from an empty folder, beside a clone in which the package is packed.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useScratchFile } from '../support/files.js';
import { packInto, ROOT, run } from '../support/project.js';

const { folder } = useScratchFile();
const newPage = useBrowser();
const PATIENT = { timeout: 60_000 };

/** Bold text is what the reader sees in the browser. A `text` block is what the commands before it print. */
const sections = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8')
  .split(/^## /m)
  .map((text) => ({
    heading: text.slice(0, text.indexOf('\n')),
    blocks: [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({ language, code })),
    sights: [...text.matchAll(/\*\*(.+?)\*\*/g)].map(([, sight]) => sight.replaceAll('\\', '')),
  }));

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

it('leads from an empty folder to an application that works as it says', { timeout: 600_000 }, async () => {
  packInto(folder);
  const port = await freePort();
  const address = `http://127.0.0.1:${port}/`;
  const env = { ...process.env, PORT: port, NO_COLOR: '1', npm_config_prefer_offline: 'true' };
  const page = await newPage();
  let cwd = folder;

  function startServer(script) {
    const server = spawn('sh', ['-ec', script], { cwd, env, detached: true, stdio: 'ignore' });
    onTestFinished(() => void process.kill(-server.pid, 'SIGKILL'));
  }

  function runCommands(script, printed = '') {
    // The last line tells where a `cd` has left the reader.
    const { status, stdout, output } = run('sh', ['-ec', `${script}pwd`], { cwd, env });
    expect(output).toContain(printed);
    expect(status, `${script}${output}`).toBe(/\berror\b/.test(printed) ? 1 : 0);
    if (status === 0) cwd = stdout.trimEnd().split('\n').at(-1);
  }

  function save(code) {
    expect(code).toMatch(/^\/\/ [\w/.]+\.\w+\n/);
    writeFileSync(join(cwd, code.slice('// '.length, code.indexOf('\n'))), code);
  }

  const visibleText = () => page.locator('body').innerText();

  /** The server restarts after a file is saved, so the first tries may fail or give the old page. */
  const reloadUntil = (text) =>
    expect.poll(() => page.goto(address).then(visibleText), { ...PATIENT, interval: 500 }).toContain(text);

  async function submit(label, value, sight) {
    await page.getByLabel(label).fill(value);
    await page.getByRole('button', { name: 'Add book' }).click();
    await expect.poll(visibleText, PATIENT).toContain(sight);
  }

  async function tryForm([message, lastBook]) {
    await reloadUntil('Add book');
    await submit('Title', '<Emma>', message);
    expect(await page.getByLabel('Title').inputValue()).toBe('<Emma>');
    await submit('Author', 'Jane Austen', lastBook);
    await page.reload();
    expect((await page.locator('li').allInnerTexts()).slice(2)).toEqual([lastBook]);
  }

  expect(sections.filter(({ sights }) => sights.length > 0).map(({ heading }) => heading)).toEqual([
    'Serve a page',
    'Show a list',
    'Add a form',
  ]);

  for (const { heading, blocks, sights } of sections) {
    for (const [index, { language, code }] of blocks.entries()) {
      const next = blocks[index + 1];
      if (language === 'text') expect(blocks[index - 1].language).toBe('sh');
      else if (language !== 'sh') save(code);
      else if (code.includes('tsx watch')) startServer(code);
      else runCommands(code, next?.language === 'text' ? next.code : undefined);
    }
    if (heading === 'Add a form') await tryForm(sights);
    else for (const sight of sights) await reloadUntil(sight);
  }
});
