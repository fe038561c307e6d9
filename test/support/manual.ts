// Takes the manual's own blocks and commands, and runs them.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { vi } from 'vitest';
import { ROOT, succeed } from './project.js';
import { serve } from './server.js';

/** The text from a heading of a page to the next heading. */
export const section = (page, heading) =>
  readFileSync(join(ROOT, `docs/${page}.md`), 'utf8')
    .split(`# ${heading}\n`)[1]
    .split(/^##+ /m)[0];

export const blocksIn = (text, language = 'tsx') =>
  text
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.split('```\n')[0]);

/** The block whose first line names the file. */
export const fileIn = (text, name) => text.split(`\n// ${name}\n`)[1].split('```\n')[0];

/** Runs each `npm install` of the text, in order. */
export function installAsIn(text, cwd) {
  for (const [, args] of text.matchAll(/^npm (install .*)/gm))
    succeed('npm', [...args.split(' '), '--prefer-offline'], { cwd });
}

/** Runs a block, and gives its Hono application. */
export async function appOf(code) {
  const file = join(ROOT, 'out/recipes', `${crypto.randomUUID()}.tsx`);
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, `${code}\nexport { app };`);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { app } = await import(file);
  log.mockRestore();
  return app;
}

const HTMX = { 2: 'htmx-2', 4: 'htmx.org' };
export const htmx = (version) =>
  readFileSync(join(ROOT, 'node_modules', HTMX[version], 'dist/htmx.min.js'), 'utf8');

/** Opens an application in a new tab. `script` is served for any `.js` file. */
export async function openApp(newPage, app, script = '', path = '/') {
  const answer = (request) =>
    request.url.endsWith('.js')
      ? new Response(script, { headers: { 'Content-Type': 'text/javascript' } })
      : app.fetch(request);
  const page = await newPage();
  await page.goto((await serve(getRequestListener(answer, { overrideGlobalObjects: false }))) + path);
  return page;
}
