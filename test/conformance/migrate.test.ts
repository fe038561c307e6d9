// Two applications are moved by the packed command. They compile afterwards, and each page has the DOM that it had.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, serialize } from 'parse5';
import { beforeAll, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { install, manifest, packInto, run, succeed, TYPESCRIPT, tsc } from '../support/project.js';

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
  'app.tsx': `import { Hono } from 'hono';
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

const app = new Hono();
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
for (const path of ['/a', '/b', '/c', '/d']) {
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
    <Link href="/" onclick="return confirm('Sure?')">{Html.escapeHtml(text)}</Link>
    <input type="checkbox" checked tabindex="0" class={['a', false]} />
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
