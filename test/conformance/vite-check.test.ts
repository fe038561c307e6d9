// `tagwright.vite({ check: true })` from the packed package, in Vite's own commands and in Chromium.

import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useScratchFile } from '../support/files.js';
import { install, manifest, packInto, run } from '../support/project.js';
import { startVite, viteIn } from '../support/vite.js';

const { folder } = useScratchFile();
const openTab = useBrowser();

/** An open tab would connect to the next test's server. */
async function newPage() {
  const page = await openTab();
  onTestFinished(() => page.close());
  return page;
}

const installed = join(folder, 'installed');

function writeAll(cwd, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
}

beforeAll(() => {
  const pinned = ['hono', 'htmx.org', 'vitest'].map((name) => `${name}@${manifest.devDependencies[name]}`);
  install(
    installed,
    '--ignore-scripts',
    packInto(folder),
    'vite@8.4.4',
    '@hono/vite-dev-server@0.26.1',
    ...pinned,
  );
  writeAll(join(installed, 'node_modules/kit'), {
    'package.json': '{ "name": "kit", "type": "module", "exports": "./index.js" }',
    'index.js': `import { div, span } from 'tagwright';
      export const Card = ({ children }) => div({ class: 'card' }, span({ role: 'buton' }, 'x'), children);
      export const Late = async () => span({ role: 'lnik' }, 'x');`,
  });
});

const configOf = (options) => `import devServer from '@hono/vite-dev-server';
import tagwright from 'tagwright/plugin';
function handleHotUpdate({ file, server }) {
  if (server.environments.ssr.moduleGraph.getModulesByFile(file)) server.ws.send({ type: 'full-reload' });
}
export default { cacheDir: '.cache', plugins: [devServer({ entry: 'src/app.tsx', handleHotUpdate }), tagwright.vite(${options})] };`;

const APP = `import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { doctype } from 'tagwright';
import { respond } from 'tagwright/hono';
import * as views from './views.js';
const page = (View) => (
  <>{doctype()}<html lang="en"><head><title>t</title></head><body><View /></body></html></>
);
const app = new Hono();
app.get('/last/:id', (c) => c.html('<b role="' + c.req.param('id') + '">x</b>'));
app.get('/zipped/*', compress({ threshold: 0 }));
app.all('/:kind/:name', (c) => {
  const View = views[c.req.param('name')];
  return respond(c, c.req.param('kind') === 'page' ? page(View) : <View />);
});
export default app;`;

let [count, cwd, server] = [0, '', undefined];

function project(files) {
  cwd = join(folder, `project${count++}`);
  writeAll(cwd, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "tagwright" } }',
    'vite.config.js': configOf('{ check: true }'),
    'src/app.tsx': APP,
    ...files,
  });
  symlinkSync(join(installed, 'node_modules'), join(cwd, 'node_modules'), 'junction');
}

async function serve(views, files = {}) {
  project({ 'src/views.tsx': views, ...files });
  server = await startVite(cwd);
}

afterEach(() => server?.stop());

const save = (name, text) => {
  server.clear();
  writeAll(cwd, { [name]: text });
};

/** Responses are checked in order. So once a later one is reported, all is said about those at `paths`. */
async function terminalAfter(...paths) {
  for (const path of paths) await (await fetch(server.address + path)).arrayBuffer();
  const id = `z${String(count++).replace(/\d/g, (digit) => 'abcdefghij'[digit])}`;
  await (await fetch(`${server.address}/last/${id}`)).text();
  await server.prints(`In /last/${id}`);
  const { terminal } = server;
  server.clear();
  return terminal
    .slice(0, terminal.lastIndexOf('error:'))
    .replace(/^.*(VITE|➜|\[vite\]).*\n/gm, '')
    .trim();
}

const headingsIn = (terminal) =>
  [...terminal.matchAll(/^(\S+:\d+:\d+: )?(error|warning): .* \(([a-z-]+)\)$/gm)].map(
    ([, place = '', , rule]) => place + rule,
  );

const connectionOf = (page) =>
  page.waitForEvent('console', (message) => message.text().includes('connected'));
const overlayOf = (page) => page.locator('vite-error-overlay .window');

describe('a save', () => {
  it('shows its errors in the terminal and the page until they are mended, and warnings in the terminal alone', async () => {
    await serve('export const Home = () => <p>Fine</p>;');
    const page = await newPage();
    const connected = connectionOf(page);
    await page.goto(`${server.address}/page/Home`);
    await connected;

    save('src/views.tsx', 'export const Home = () => <p clas="field"><div>Wrong</div></p>;');
    await page.getByText('Wrong', { exact: true }).waitFor();
    await overlayOf(page).waitFor();
    const shown = await overlayOf(page).innerText();
    expect(shown).toMatch(
      /\(unknown-attribute\)[\s\S]*src\/views\.tsx:1:30[\s\S]*1 \| export const Home[\s\S]*\(nesting\)/,
    );
    const terminal = await terminalAfter('/page/Home');
    expect(headingsIn(terminal)).toEqual([
      'src/views.tsx:1:30: unknown-attribute',
      'src/views.tsx:1:43: nesting',
    ]);
    expect(terminal).toContain('<p clas="field"><div>Wrong</div></p>;\n');

    await page.reload();
    await overlayOf(page).waitFor();

    save('src/views.tsx', 'export const Home = ({ list = [1] }) => <p>Mended{list.length && <b />}</p>;');
    await Promise.all([server.prints('warning:'), connectionOf(page)]);
    await page.getByText('Mended', { exact: true }).waitFor();
    await (await fetch(`${server.address}/part/Home`)).text();
    expect(await overlayOf(page).count()).toBe(0);

    save('src/views.tsx', 'export const Home = () => <p>Fine</p>;');
    await server.prints('no problems now in src/views.tsx');
  });

  it('checks the files that use the saved one, and closes the overlay of a page that Vite does not reload', async () => {
    await serve('export const Home = () => <p>Fine</p>;', {
      'src/item.tsx': 'export const Item = () => <li />;',
      'src/index.ts': "export * from './item.js';",
      'src/list.tsx': "import { Item } from './index.js';\nexport const List = () => <ul><Item /></ul>;",
    });
    const page = await newPage();
    await page.goto(`${server.address}/page/Home`);
    save('src/item.tsx', 'export const Item = () => <div />;');
    await server.prints('src/list.tsx:2:31: error: <ul> does not take <div>');
    await overlayOf(page).waitFor();
    save('src/item.tsx', 'export const Item = () => <li />;');
    await server.prints('no problems now in src/list.tsx');
    await overlayOf(page).waitFor({ state: 'detached' });
  });

  it('follows files that come and go, syntax errors, the settings and the baseline', async () => {
    await serve('export const Home = () => <center />;');
    await server.prints('src/views.tsx:1:27: error');
    save('tagwright-baseline.json', '{ "version": 1, "files": { "src/views.tsx": { "obsolete": 1 } } }');
    await server.prints('no problems now in src/views.tsx');
    expect(headingsIn(await terminalAfter('/page/Home'))).toEqual([]);
    save('src/new.tsx', 'export const New = () => <p>;');
    await server.prints('tagwright cannot check src/new.tsx:1:');
    save('src/new.tsx', 'export const New = () => <p herf="" />;');
    await server.prints('src/new.tsx:1:29: error');
    rmSync(join(cwd, 'src/new.tsx'));
    await server.prints('no problems now in src/new.tsx');
    save('tagwright.json', '{ "accesibility": true }');
    await server.prints('there is no setting "accesibility"');
    save('tagwright.json', '{ "exclude": ["src/old"] }');
    await server.prints('no problems now in the settings');
    save('src/old/a.tsx', 'export const a = <p herf="" />;');
    save('src/views.tsx', 'export const Home = () => <center><center /></center>;');
    await server.prints('src/views.tsx:1:35: error');
    expect(server.terminal).not.toContain('old');
  });
});

const VIEWS = `import { Card, Late } from 'kit';
import { createContext, li, Suspense, ul, unsafeHtml, withAttributes } from 'tagwright';
import { setTimeout } from 'node:timers/promises';
const text = (value) => JSON.parse(JSON.stringify(value));
export const Loop = () => <ul>{text(['a', 'b', 'c']).map((name) =>
  <li id={text('row')}>{name}</li>)}</ul>;
export const Label = () =>
  <label for={text(crypto.randomUUID())}>Name</label>;
export const Package = () => <main>
  <Card><p>Ours</p></Card></main>;
export const Calls = () => ul(
  li({ role: text('nothing') }));
export const Either = () => [
  <img alt="" src={text('a b')} />,
  <img alt="" src={text('a b')} />];
export const Unknown = () => <Late />;
export const Raw = () => <article>
  {unsafeHtml(text('<p><a href="a b">x</a></p>'))}</article>;
const CONSTANT =
  <a href={text('c d')}>x</a>;
export const Constant = () => <p>{CONSTANT}</p>;
const Slow = async ({ id }) => { await setTimeout(30); return (
  <input id={text(id)} />); };
export const Patched = () => <><label for={text('late')}>Name</label><Suspense fallback={<i id={text('late')} />}><Slow id="late" /></Suspense></>;
export const Twice = () => <>
  <b id={text('both')} /><Suspense fallback="…"><Slow id="both" /></Suspense></>;
export const Silenced = () => <p>{/* tagwright-ignore url */}
  <a href={text('e f')}>x</a></p>;
const Link = createContext('g h');
export const InContext = () => <p>
  <a href={Link.use((href) => text(href))}>x</a></p>;
const item = withAttributes(li, { class: 'item' });
export const Derived = () => ul(
  item({ role: text('none at all') }));
export const Rows = () => <tr><td>a</td></tr>;
export const OtherPage = () => <p><img alt="" src={text('a b')} /></p>;
export const Long = () => <ul>{Array.from({ length: 20000 }, (_, index) =>
  <li><a href={text('row ' + index)}>x</a></li>)}</ul>;
export const Button = () => <><script src="/htmx.txt" /><button type="button" hx-post="/part/Loop">Load</button></>;
export const Throws = () => { throw new Error('The view is broken'); };
export const Toasts = () => text([1, 2]).map((each) => <div id="toasts" hx-swap-oob="beforeend">{each}</div>);
export const Rejected = () => <input type="date" aria-invalid value={text('soon')} />;
export const Script = () => <p>{String(() => Math.max(text(1), 2))}</p>;`;

describe('a response', () => {
  it('is reported at the line that wrote the element, once', async () => {
    await serve(VIEWS);
    await terminalAfter();
    const at = (line, column, rule) => `src/views.tsx:${line}:${column}: ${rule}`;
    const terminals = {};
    for (const [name, expected] of Object.entries({
      Loop: [at(6, 3, 'duplicate-id')],
      Label: [at(8, 3, 'id-reference')],
      Package: [at(10, 3, 'role')],
      Calls: [at(12, 3, 'role')],
      Either: [at(14, 3, 'url')],
      OtherPage: [at(36, 35, 'url')],
      Unknown: ['role'],
      Raw: [at(18, 4, 'url')],
      Constant: [at(20, 3, 'url')],
      Patched: [],
      Twice: [at(23, 3, 'duplicate-id')],
      Silenced: [],
      InContext: [at(31, 3, 'url')],
      Derived: [at(34, 3, 'role')],
      Long: [at(38, 7, 'url')],
      Throws: [],
      Rejected: [],
    })) {
      terminals[name] = await terminalAfter(`/page/${name}`, `/page/${name}`, `/page/${name}?again`);
      expect([...new Set(headingsIn(terminals[name]))], name).toEqual(expected);
      expect(headingsIn(await terminalAfter(`/page/${name}`)), name).toEqual([]);
    }
    expect(
      terminals.Loop,
    ).toBe(`src/views.tsx:6:3: error: The id "row" is taken already, by <li> in src/views.tsx:6:3 (duplicate-id)
  <li id={text('row')}>{name}</li>)}</ul>;
  ^
In /page/Loop: <li id="row">, and 1 more like it`);
    expect(terminals.Either).toContain('It could also come from src/views.tsx:15:3');
    expect(terminals.OtherPage).not.toContain('could also');
    expect(terminals.Package).toContain('In /page/Package: <span role="buton">');
    expect(terminals.Unknown).toContain('In /page/Unknown: <span role="lnik">');
    expect(terminals.Twice).toContain('by <b> in src/views.tsx:26:3');
    expect(terminals.Long).toContain('and 19999 more like it');
  });

  it('may be a fragment, or compressed', async () => {
    await serve(VIEWS, {
      'vite.config.js': configOf('{ check: true }').replace('entry', 'injectClientScript: false, entry'),
    });
    await terminalAfter();
    expect(await terminalAfter('/part/Rows', '/part/Label')).toBe('');
    expect(headingsIn(await terminalAfter('/zipped/Loop'))).toEqual(['src/views.tsx:6:3: duplicate-id']);
  });

  it('shows its errors in its own page, and those of a fragment too', async () => {
    await serve(VIEWS, {
      'public/htmx.txt': readFileSync(join(installed, 'node_modules/htmx.org/dist/htmx.js')),
    });
    const page = await newPage();
    await page.goto(`${server.address}/page/Label`);
    expect(await overlayOf(page).innerText()).toMatch(/id-reference[\s\S]*src\/views\.tsx:8:3/);
    const connected = connectionOf(page);
    await page.goto(`${server.address}/page/Button`);
    await connected;
    expect(await overlayOf(page).count()).toBe(0);
    await page.getByRole('button').click();
    expect(await overlayOf(page).innerText()).toContain('In POST /part/Loop: <li id="row">');
    save('src/views.tsx', VIEWS.replace("text('row')", 'name'));
    await overlayOf(page).waitFor({ state: 'detached' });
    expect(await terminalAfter('/page/Loop')).toBe('');
  });

  it('has the bytes that it has without the check', async () => {
    const names = ['Loop', 'Package', 'Calls', 'Raw', 'Patched', 'InContext', 'Derived', 'Script'];
    const withoutRandomNames = (text) => text.replace(/"\w{8}-0"/g, '');
    const bodies = () =>
      Promise.all(
        names.map(async (name) =>
          withoutRandomNames(await (await fetch(`${server.address}/page/${name}`)).text()),
        ),
      );
    await serve(VIEWS);
    const checked = await bodies();
    await server.stop();
    await serve(VIEWS, { 'vite.config.js': configOf('') });
    expect(checked).toEqual(await bodies());
    expect(checked[0]).toContain('<li id="row">a</li>');
  });

  it('keeps its lines after a syntax error is undone, and may append twice to one id', async () => {
    await serve(VIEWS);
    await terminalAfter('/page/Calls');
    for (const [text, expected] of [
      [`${VIEWS}<`, 'cannot check'],
      [VIEWS, 'no problems now'],
    ]) {
      save('src/views.tsx', text);
      await server.prints(expected);
      await (await fetch(`${server.address}/part/Rows`)).text();
    }
    expect(headingsIn(await terminalAfter('/page/Loop', '/part/Toasts'))).toEqual([
      'src/views.tsx:6:3: duplicate-id',
    ]);
  });

  it('is not held back', async () => {
    await serve(`import { Suspense } from 'tagwright';
      const gate = Promise.withResolvers?.() ?? {};
      gate.promise ??= new Promise((resolve) => (gate.resolve = resolve));
      export const Open = () => void gate.resolve('Second');
      export const Home = () => <p>First<Suspense fallback="">{gate.promise}</Suspense></p>;`);
    const reader = (await fetch(`${server.address}/page/Home`)).body
      .pipeThrough(new TextDecoderStream())
      .getReader();
    expect((await reader.read()).value).toContain('First');
    await fetch(`${server.address}/part/Open`);
    expect((await reader.read()).value).toContain('Second');
  });

  it("is not blamed for what Vite adds to index.html, nor are Vite's own pages checked", async () => {
    await serve('', {
      'vite.config.js': `import tagwright from 'tagwright/plugin';
        const last = (request, response) => response.writeHead(200, ['Content-Type', 'text/html']).end('<b role="no">x</b>');
        const routes = { name: 'routes', configureServer({ middlewares }) {
          middlewares.use('/last', last).use('/fails', (request, response, next) => next(new Error('No')));
        } };
        export default { html: { cspNonce: 'n' }, server: { cors: false }, plugins: [routes, tagwright.vite({ check: true })] };`,
      'index.html':
        '<!DOCTYPE html><html lang="en"><head><title>t</title></head><body><center></center></body></html>',
      '.env': '',
    });
    expect(headingsIn(await terminalAfter('/', '/fails', '/.env'))).toEqual(['index.html:1:67: obsolete']);
  });
});

describe('vite build', () => {
  const build = (out = 'dist') =>
    run(process.execPath, [viteIn(cwd), 'build', '--ssr', 'src/views.tsx', '--outDir', out], { cwd });

  it('fails on an error in source, and writes nothing', () => {
    project({ 'src/views.tsx': 'export const Home = () => <p><div /></p>;' });
    const { status, output } = build();
    expect(output).toContain('src/views.tsx:1:30: error: <p> does not take <div>');
    expect(output.match(/does not take/g)).toHaveLength(1);
    expect([status, existsSync(join(cwd, 'dist'))]).toEqual([1, false]);
  });

  it('passes with a warning, reads no earlier output, and writes what it writes without the check', () => {
    project({
      'src/views.tsx': 'export const Home = ({ list }) => <p>{list.length && <b />}</p>;',
      'out/old.html': '<center></center>',
    });
    const { status, output } = build('out');
    expect([status, headingsIn(output).length]).toEqual([0, 1]);
    const checked = readFileSync(join(cwd, 'out/views.js'), 'utf8');
    writeAll(cwd, { 'vite.config.js': configOf('') });
    build('out');
    expect(checked).toBe(readFileSync(join(cwd, 'out/views.js'), 'utf8'));
  });
});

it('does nothing under vitest', () => {
  project({
    'src/views.tsx': 'export const Home = () => <p><div /></p>;',
    'a.test.ts': `import { Home } from './src/views.js';
      test('is compiled', () => expect([String(Home()), /Note/.test(Home)]).toEqual(['<p><div></div></p>', false]));`,
  });
  const { status, output } = run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--globals'], {
    cwd,
  });
  expect([status, headingsIn(output)]).toEqual([0, []]);
});
