// Two applications are moved by the packed command. They compile afterwards, and each page has the DOM that it had.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, serialize } from 'parse5';
import { beforeAll, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { install, manifest, packInto, ROOT, run, succeed, TYPESCRIPT, tsc } from '../support/project.js';

const { folder } = useScratchFile();
const host = join(folder, 'host');
const migrate = (cwd, ...args) =>
  run(join(host, 'node_modules/.bin/tagwright'), ['migrate', ...args], { cwd });

beforeAll(() => {
  install(
    host,
    packInto(folder),
    ...['hono', '@kitajs/html', 'tsx'].map((name) => `${name}@${manifest.devDependencies[name]}`),
  );
});

function project(name, jsxImportSource, files) {
  const cwd = join(host, name);
  mkdirSync(cwd);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    jsxImportSource,
  };
  for (const [file, text] of Object.entries({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  }))
    writeFileSync(join(cwd, file), text);
  return cwd;
}

const HONO = {
  'layout.tsx': `import type { FC, PropsWithChildren, JSX } from 'hono/jsx';
import { html } from 'hono/html';

export const Field = (props: JSX.IntrinsicElements['textarea']) => <textarea {...props} />;

export const Page: FC<PropsWithChildren<{ title: string }>> = ({ title, children }) => (
  <html lang="en">
    <head>
      <meta charSet="utf-8" />
      <title>{title}</title>
      <style dangerouslySetInnerHTML={{ __html: 'a > b { content: "x" }' }} />
      <script>{html\`if (1 < 2) console.log("a\\\\n")\`}</script>
    </head>
    <body hx-boost="true" x-data="{ open: false }" _="on load log 'a'">{children}</body>
  </html>
);
`,
  'app.tsx': `import { type Context, Hono } from 'hono';
import { raw } from 'hono/html';
import { Fragment } from 'hono/jsx';
import { jsxRenderer } from 'hono/jsx-renderer';
import { Field, Page } from './layout.js';

declare module 'hono' {
  interface ContextRenderer {
    (content: string | Promise<string>, props: { title: string }): Response | Promise<Response>;
  }
}

const text = '"><b>&amp;';
const Slow = async () => <i className="slow">{await Promise.resolve(text)}</i>;
const rows = (names: string[]) => <ul>{names.map((name) => <li key={name}>{name}</li>)}</ul>;

const Late = async ({ c, fails }: { c: Context; fails?: boolean }) => {
  await new Promise((resolve) => setTimeout(resolve, 5));
  if (fails) throw new Error('down');
  c.header('X-Kind', 'late');
  return <i>late</i>;
};
const apart = (c: Context) => c.html(<p><Late c={c} fails /></p>);

const app = new Hono();
app.onError((error, c) => c.text(error.message, 500));
app.get('/e', (c) => c.html(<p><Late c={c} /></p>));
app.get('/f', apart);
app.route('/g', new Hono().get((c) => c.html(<p><Late c={c} /></p>)));
app.use(jsxRenderer(({ children, title }) => {
  return <Page title={title}>{children}</Page>;
}));
app.use('/b', jsxRenderer(({ children, Layout, title }) => <Layout title={title}><main>{children}</main></Layout>));
app.get('/a', (c) => c.render(
  <Fragment>
    <label htmlFor="a" className={text} data-open>Name</label>
    <Field id="a" maxLength={3} required />
    <button type="button" onclick="alert('a\\b')" hx-vals='{"a": 1}' hx-headers={JSON.stringify({ a: 1 })}>Go</button>
    <svg viewBox="0 0 1 1"><path strokeWidth={2} d="M0 0" /></svg>
    <div dangerouslySetInnerHTML={{ __html: '<b>bold</b>' }} />
    {raw('<hr>')}
  </Fragment>,
  { title: text },
));
app.get('/g/h', (c) => c.render(<Late c={c} fails />, { title: 'H' }));
app.get('/b', (c) => c.render(<Slow />, { title: 'B' }));
app.get('/c', (c) => c.html(rows([text]), 404, { 'X-Kind': 'rows' }));
app.get('/d', (c) => c.html(
  <feed xmlns="http://www.w3.org/2005/Atom">
    {/* a comment */}
    <id>urn:{text} b</id>
    {[1, 2].map((n) => <entry key={n}><link href={\`/\${n}\`} /></entry>)}
  </feed>,
));

const pages = [];
for (const path of ['/a', '/b', '/c', '/d', '/e', '/f', '/g', '/g/h']) {
  const response = await app.request(path);
  pages.push([await response.text(), response.status, response.headers.get('X-Kind')]);
}
console.log(JSON.stringify(pages));
`,
};

const KITA = {
  'app.tsx': `import Html, { type Component } from '@kitajs/html';

const text = '"><b>&amp;';
const Link = ({ children, ...rest }: Html.PropsWithChildren<JSX.HtmlAnchorTag>) => <a {...rest}>{children}</a>;
const Page: Component<{ aside: JSX.Element }> = ({ aside, children }) => (
  <>
    {'<!DOCTYPE html>'}
    <html lang="en">
      <head>
        <title safe>{text}</title>
        <style>{'a > b { color: red }'}</style>
        <script>{\`if (1 < 2) console.log("a")\`}</script>
      </head>
      <body>{aside}{children}</body>
    </html>
  </>
);

const page = (
  <Page aside={<p safe>{text}</p>}>
    <Link href="/" title={text.slice(0, 5)} onclick="return confirm('Sure?')">{Html.escapeHtml(text)}</Link>
    <input type="checkbox" checked tabindex="0" class={['a', false]} value={Html.escapeHtml(text)} />
  </Page>
);
console.log(JSON.stringify([[String(page)]]));
export {};
`,
};

it.each([
  ['hono/jsx', HONO],
  ['@kitajs/html', KITA],
])('an application with %s', (source, files) => {
  const cwd = project(source.replace(/\W/g, ''), source, files);
  const texts = () =>
    ['tsconfig.json', ...Object.keys(files)].map((name) => readFileSync(join(cwd, name), 'utf8'));
  const pages = () =>
    JSON.parse(succeed(join(host, 'node_modules/.bin/tsx'), ['app.tsx'], { cwd })).map(
      ([markup, ...rest]) => [serialize(parse(markup)), ...rest],
    );
  const [before, original] = [pages(), texts()];

  expect(migrate(cwd)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\+ import .* from 'tagwright';$/m),
  });
  expect(texts()).toEqual(original);
  expect(migrate(cwd, '--write').status).toBe(0);
  const moved = texts();
  expect(moved.join()).not.toMatch(/hono\/(jsx|html)|kitajs/);
  expect(tsc(TYPESCRIPT, ['-p', cwd]).output).toBe('');
  expect(pages()).toEqual(before);
  expect(migrate(cwd, '--write').output).toContain('Changed 0 files');
  expect(texts()).toEqual(moved);
});

it("the manual's fromHono gives what Hono wrote", () => {
  const [bridge] = /^\/\/ from-hono\.ts\n.*?(?=```)/ms.exec(
    readFileSync(join(ROOT, 'docs/moving.md'), 'utf8'),
  );
  const use = (imports, wrap, write) => `${imports}
import * as kit from './kit.js';
const [Card, Icon] = [${wrap}(kit.Card), ${wrap}(kit.Icon)];
const text = '"><b>&amp;';
console.log(await ${write}(<div><Card title={text}><i>{text}</i><Icon /></Card></div>));`;
  const cwd = project('bridge', 'tagwright', {
    'from-hono.ts': bridge,
    'kit.tsx': `/** @jsxImportSource hono/jsx */
import type { FC, PropsWithChildren } from 'hono/jsx';
export const Icon: FC = () => <svg><path strokeWidth="2" /></svg>;
export const Card = async ({ title, children }: PropsWithChildren<{ title: string }>) => <p title={title}>{await title}{children}</p>;`,
    'before.tsx': use(
      '/** @jsxImportSource hono/jsx */\nconst write = async (view: object) => String(await view.toString());',
      '',
      'write',
    ),
    'after.tsx': use(
      "import { renderAsync } from 'tagwright';\nimport { fromHono } from './from-hono.js';",
      'fromHono',
      'renderAsync',
    ),
  });
  const [before, after] = ['before.tsx', 'after.tsx'].map((name) =>
    serialize(parse(succeed(join(host, 'node_modules/.bin/tsx'), [name], { cwd }))),
  );
  expect(after).toBe(before);
  expect(after).toContain('<i>"&gt;&lt;b&gt;&amp;amp;</i><svg><path stroke-width="2">');
  expect(tsc(TYPESCRIPT, ['-p', cwd]).output).toBe('');
});

it('moves more files than their trees would fit, and refuses more than their texts would', () => {
  const view = `export const a = <ul>${'<li className="a"><b>{1 + 2}</b></li>'.repeat(20)}</ul>;`;
  const cwd = project(
    'many',
    'hono/jsx',
    Object.fromEntries(Array.from({ length: 2500 }, (_, index) => [`v${index}.tsx`, view])),
  );
  const under = (megabytes) =>
    run(join(host, 'node_modules/.bin/tagwright'), ['migrate', '--write'], {
      cwd,
      env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${megabytes}` },
    });
  expect(under(56)).toMatchObject({
    status: 1,
    output: expect.stringMatching(/needs more memory.*\nNothing was changed/),
  });
  expect(under(200)).toMatchObject({ status: 0, output: expect.stringContaining('Changed 2501 files') });
});

it.each([
  ['UTF-8', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a file in %s keeps its bytes, and a note gives its new line', (name, encode) => {
  const cwd = project(name, 'hono/jsx', {
    'a.tsx': encode('<a title="é😀" onclick="f()" />;\r\n<select value="a" />;'),
  });
  expect(migrate(cwd, '--write').stdout).toContain('a.tsx:4:9: A browser ignores value');
  expect(readFileSync(join(cwd, 'a.tsx'))).toEqual(
    encode(
      'import { js } from \'tagwright\';\r\n\r\n<a title="é😀" onclick={js`f()`} />;\r\n<select value="a" />;',
    ),
  );
});

it('fails on a file in another encoding, a missing path and a project with nothing to move', () => {
  const bytes = Buffer.from('<a className="é" />;', 'latin1');
  const cwd = project('bad', 'hono/jsx', { 'a.tsx': bytes, 'b.tsx': '<b />;' });
  expect(migrate(cwd, '--write')).toMatchObject({
    status: 1,
    output: expect.stringContaining('leaves a.tsx alone'),
  });
  expect(readFileSync(join(cwd, 'a.tsx'))).toEqual(bytes);
  expect(migrate(cwd, 'nowhere')).toMatchObject({ status: 1, output: expect.stringContaining('nowhere') });
  expect(migrate(project('react', 'react', { 'a.tsx': '<a />;' }))).toMatchObject({
    status: 1,
    output: expect.stringContaining('no JSX of Hono or Kita'),
  });
});
