// What the manual says of other tools: its own blocks run against htmx, Turbo, Tailwind and the checker.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { commandIn } from '../support/command.js';
import { useScratchFile } from '../support/files.js';
import { appOf, blocksIn, htmx, openApp, section } from '../support/manual.js';
import { install, succeed } from '../support/project.js';

const newPage = useBrowser();
const { folder } = useScratchFile();
const block = (heading, language) => blocksIn(section('recipes', heading), language)[0];
const open = (app, script) => openApp(newPage, app, script);

it('the fields show what was entered', async () => {
  const code = `${block('Fill in the fields of a form')}
    import { Hono } from 'hono';
    import { respond } from 'tagwright/hono';
    const order = { size: 'Large', gift: true, note: '\\n</textarea>' };
    const app = new Hono().get('/', (c) => respond(c, <OrderFields order={order} />));`;
  const page = await open(await appOf(code));
  expect(await page.inputValue('#size')).toBe('Large');
  expect(await page.isChecked('#gift')).toBe(true);
  expect(await page.inputValue('#note')).toBe('\n</textarea>');
});

it('a request without the right token is refused', async () => {
  const app = await appOf(block('Send a token'));
  const Cookie = '__Host-csrf=a';
  for (const headers of [{}, { Cookie }, { Cookie, 'X-CSRF-Token': 'b' }, { 'X-CSRF-Token': 'a' }])
    expect((await app.request('/order', { method: 'POST', headers })).status).toBe(403);
});

describe.each([2, 4])('htmx %i', (version) => {
  it('sends the token in a header, and a form sends it in a field', async () => {
    const code = block('Send a token');
    const page = await open(
      await appOf(version === 2 ? code.replace(':inherited', '') : code),
      htmx(version),
    );
    await page.addScriptTag({ url: '/htmx.js' });
    await page.evaluate('htmx.process(document.body)');
    await page.click('[hx-post]');
    await page.getByText('The basket is empty.').waitFor();
    await page.click('[type=submit]');
    await page.getByText('Thank you.').waitFor();
  });

  it.each([false, true])(
    'swaps under the policy, and runs hx-on only with unsafe-eval: %s',
    async (mayEval) => {
      const code = block('Set a Content Security Policy with htmx')
        .replace('{ skeleton,', '{ js, skeleton,')
        .replace('hx-get=', () => "hx-on:click={js`document.title = 'Ran'`} hx-get=")
        .replace('scriptSrc: [', mayEval ? `scriptSrc: ["'unsafe-eval'", ` : '$&');
      const page = await open(await appOf(code), htmx(version));
      await page.click('button');
      await page.getByText('12 left').waitFor();
      expect(await page.title()).toBe(mayEval ? 'Ran' : 'Shop');
    },
  );
});

it("the settings for Datastar pass the recipe, and refuse data in a name that the types don't know", () => {
  const cwd = join(folder, 'datastar');
  mkdirSync(cwd);
  const [settings] = blocksIn(section('safety', 'Guard them with the checker'), 'json');
  writeFileSync(join(cwd, 'tagwright.json'), settings);
  const pragma = '/** @jsxImportSource tagwright */\n';
  writeFileSync(join(cwd, 'right.tsx'), pragma + blocksIn(section('safety', 'Guard them with types'))[0]);
  writeFileSync(
    join(cwd, 'wrong.tsx'),
    `${pragma}export const Key = ({ text }) => <p data-on:keyup={text} />;`,
  );
  const { stdout } = commandIn(cwd)('check right.tsx wrong.tsx');
  expect(stdout).toMatch(/wrong\.tsx.*"data-on:keyup".*code-attribute/);
  expect(stdout).not.toContain('right.tsx');
});

describe('with packages from the registry', () => {
  const cwd = join(folder, 'project');
  beforeAll(() => {
    install(cwd, '--ignore-scripts', 'tailwindcss@4.3.3', '@tailwindcss/cli@4.3.3', '@hotwired/turbo@8.0.23');
  }, 60_000);

  it('Turbo adds the note without loading the page again', async () => {
    const turbo = readFileSync(join(cwd, 'node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js'), 'utf8');
    const page = await open(await appOf(block('Use Turbo')), turbo);
    await page.fill('input', '<b>Milk');
    await page.click('button');
    await page.locator('li', { hasText: '<b>Milk' }).waitFor();
    expect(await page.inputValue('input')).toBe('<b>Milk');
  });

  it('Tailwind finds the class names that are written in full', () => {
    mkdirSync(join(cwd, 'src'));
    writeFileSync(join(cwd, 'src/styles.css'), block('Style with Tailwind', 'css'));
    writeFileSync(join(cwd, 'src/button.tsx'), `${block('Style with Tailwind')}\`bg-\${'green'}-600\`;`);
    const program = join(cwd, 'node_modules/@tailwindcss/cli/dist/index.mjs');
    succeed(process.execPath, [program, '--input', 'src/styles.css', '--output', 'public/styles.css'], {
      cwd,
    });
    const css = readFileSync(join(cwd, 'public/styles.css'), 'utf8');
    for (const name of ['rounded', 'text-white', 'bg-red-600', 'hover\\:bg-blue-700', 'w-full'])
      expect(css).toContain(`.${name}`);
    expect(css).not.toContain('.bg-green-600');
  });
});
