import { describe, expect, it } from 'vitest';
import { configFor, HONO, KITA, OURS, useMigration } from './projects.js';

const { migrate, inView } = useMigration();

describe.each([
  [
    HONO,
    [
      ['<label className="a"  htmlFor={x} tabIndex={0} />', '<label class="a"  for={x} tabindex={0} />'],
      [
        '<svg viewBox="0 0 1 1"><path strokeWidth={2} /></svg>',
        '<svg viewBox="0 0 1 1"><path stroke-width={2} /></svg>',
      ],
      ['<p className={classNames("a", { x })} />', '<p class={classNames("a", { x })} />'],
      ['<x.Card className="a" onclick="b" />'],
      ['<input required="true" disabled="" />', '<input required disabled />'],
      ['<p>{raw(x)}</p>', '<p>{unsafeHtml(x)}</p>'],
      ['<p dangerouslySetInnerHTML={{ __html: x }} id="a" />', '<p id="a">{unsafeHtml(x)}</p>'],
      ['<p dangerouslySetInnerHTML={{ __html: x }}></p>', '<p>{unsafeHtml(x)}</p>'],
      ['<script dangerouslySetInnerHTML={{ __html: x }} />', '<script>{unsafeJs(x)}</script>'],
      ['<script dangerouslySetInnerHTML={{ __html: JSON.stringify(1) }} />', '<script>{json(1)}</script>'],
      ['<script>{html`f("a")`}</script>', '<script>{js`f("a")`}</script>'],
      ['<style dangerouslySetInnerHTML={{ __html: x }} />', '<style>{x}</style>'],
      ['<style>{raw(x)}</style>', '<style>{x}</style>'],
      ['<a onClick="f(&quot;`${a}&quot;)" />', '<a onclick={js`f("\\`\\${a}")`} />'],
      ['<a onclick={x ? "f()" : undefined} />', '<a onclick={x ? js`f()` : undefined} />'],
      [
        '<a hx-vals={JSON.stringify({ a: 1 })} hx-on:click="f()" />',
        '<a hx-vals={json({ a: 1 })} hx-on:click={js`f()`} />',
      ],
      [
        '<a x-data="{}" x-ref="a" {...{ "@click": "f()" }} />',
        '<a x-data={js`{}`} x-ref="a" {...{ "@click": js`f()` }} />',
      ],
      ['<>{raw("<!DOCTYPE html>")}{html`<!doctype html>`}</>', '<>{doctype()}{doctype()}</>'],
      ['<code>{"<!DOCTYPE html>"}</code>'],
      ['c.html(<p />, 404)', 'respond(c, <p />, 404)'],
      ['c.html(x ? <p /> : <b />)', 'respond(c, x ? <p /> : <b />)'],
      ['c.html("<p>")'],
    ],
  ],
  [
    KITA,
    [
      ['<p safe id="a">{x}</p>', '<p id="a">{x}</p>'],
      ['<>{"<!DOCTYPE html>"}<html /></>', '<>{doctype()}<html /></>'],
      [
        '<p>{Html.escapeHtml(x)}{x.length}{x.children}{x.map((y) => <b />)}</p>',
        '<p>{x}{x.length}{x.children}{x.map((y) => <b />)}</p>',
      ],
      ['<script>{`f("a")`}</script>', '<script>{js`f("a")`}</script>'],
      ['<Html.Fragment><b /></Html.Fragment>', '<Fragment><b /></Fragment>'],
    ],
  ],
])('under %s, without a note', (config, cases) => {
  it.each(cases)('%s', (before, after = before) =>
    expect(inView(config, before)).toEqual({ code: after, notes: [] }),
  );
});

it.each([
  [HONO, '<a onclick={`f(${x})`} />', 'data spliced'],
  [HONO, '<a onclick={"f(" + x + ")"} />', 'data spliced'],
  [HONO, '<a onclick={() => x()} />', 'is a function'],
  [HONO, '<a hx-vals={`{"a": ${x}}`} />', 'json({'],
  [HONO, '<select value={x} />', 'selected'],
  [HONO, '<textarea value={x} />', 'as its child'],
  [HONO, '<p style={{ width: 3, opacity: 1, color: x }} />', 'If width is a number'],
  [HONO, '<p><title>a</title></p>', 'into the head'],
  [HONO, '<a href="javascript:void(0)" />', 'about:invalid'],
  [HONO, '<p dangerouslySetInnerHTML={x} />', 'unsafeHtml(markup)'],
  [HONO, 'html`<p>${raw(x)}</p>`', "Hono's html template"],
  [HONO, 'c.html(x)', 'a view or a string'],
  [HONO, '<iframe srcdoc={x} />', 'text of the frame'],
  [HONO, 'x.map(raw)', 'Use unsafeHtml'],
  [HONO, '(() => <p />)().toString()', 'becomes a string'],
  [HONO, '<x.Box style={{ width: 1 }} />', 'adds px'],
  [HONO, '<p><script async src="a.js" /></p>', 'into the head'],
  [HONO, '<style>{x}</style>', 'remove that call'],
  [KITA, '<p dangerouslySetInnerHTML={{ __html: x }} />', 'unsafeHtml(markup)'],
  [KITA, '<a href={"?a&amp;b"} />', 'entities'],
  [KITA, 'async () => `a${await <p />}`', 'becomes a string'],
  [KITA, 'new Response(<p />)', 'becomes a string'],
  [KITA, '<p>{x}</p>', 'unescaped'],
  [KITA, '<p>{"<b>a</b>"}</p>', 'unescaped'],
  [KITA, '<p>&lt;b&gt;</p>', 'unescaped'],
  [KITA, '<p>{x.map((y) => `<b>${y}</b>`).join("")}</p>', 'unescaped'],
  [KITA, '<script>{`f(${x})`}</script>', 'data spliced'],
  [KITA, '<p data-open />', 'bare for true'],
  [KITA, '<p data-open={x > 1} />', 'bare for true'],
  [KITA, '"a" + <p />', 'becomes a string'],
])('under %s, %s stays as it is, and is listed', (config, code, words) =>
  expect(inView(config, code)).toEqual({ code, notes: [expect.stringContaining(words)] }),
);

it.each([
  ["import { useContext as use } from 'hono/jsx';", 'use(x)', 'AsyncLocalStorage'],
  ["import { useRequestContext } from 'hono/jsx-renderer';", 'useRequestContext()', 'context-storage'],
  ["import { css } from 'hono/css';", '<p class={css`color: red`} />', "Hono's css"],
])('%s is listed at its use', (head, code, words) =>
  expect(inView(HONO, code, `${head}\n`).notes).toEqual([
    expect.stringMatching(new RegExp(`^a.tsx:2 .*${words}`)),
  ]),
);

it.each([
  [
    'jsxRenderer(({ children }) => <html>{children}</html>)',
    'renderer(({ children }) => <>{doctype()}<html>{children}</html></>)',
  ],
  [
    'jsxRenderer(({ children }) => <p>{children}</p>, { docType: false })',
    'renderer(({ children }) => <p>{children}</p>)',
  ],
  [
    '[jsxRenderer(x), jsxRenderer(({ Layout }) => <Layout />)]',
    '[renderer((props) => [doctype(), x(props)]), renderer(({ Layout }) => <Layout />)]',
  ],
  ['jsxRenderer(c ? x : x.a)', 'renderer((props) => [doctype(), (c ? x : x.a)(props)])'],
  ['jsxRenderer(x as any)', 'renderer((props) => [doctype(), (x as any)(props)])'],
  ['jsxRenderer(x, { stream: true })', 'renderer((props) => [doctype(), x(props)])'],
  ['jsxRenderer()', 'renderer(({ children }) => [doctype(), children])'],
])('%s', (before, code) =>
  expect(inView(HONO, before, "import { jsxRenderer } from 'hono/jsx-renderer';\n")).toEqual({
    code,
    notes: [],
  }),
);

it('imports follow the style of the file, and avoid its names', () => {
  const lines = (...texts) => `${texts.join('\r\n')}\r\n`;
  const { after } = migrate({
    'tsconfig.json': HONO,
    'a.tsx': lines(
      'import { type FC as View, memo, Fragment } from "hono/jsx"',
      '',
      'const A: View = ({ js }) => <a onclick="f()" hx-get="/" />',
      'memo(<Fragment />)',
    ),
  });
  expect(after['a.tsx']).toBe(
    lines(
      'import { memo } from "hono/jsx"',
      'import { type FC as View, js as js2 } from "tagwright"',
      'import { Fragment } from "tagwright/jsx-runtime"',
      'import "tagwright/htmx"',
      '',
      'const A: View = ({ js }) => <a onclick={js2`f()`} hx-get="/" />',
      'memo(<Fragment />)',
    ),
  );
});

it('a prop that is spread on an element is that attribute', () => {
  const { after } = migrate({
    'tsconfig.json': HONO,
    'a.tsx': "import { B } from './b.js';\n<B minLength={1} maxLength={2} />;",
    'b.tsx': 'export const B = ({ maxLength, ...rest }) => <input {...rest} size={maxLength} />;',
  });
  expect(after['a.tsx']).toContain('<B minlength={1} maxLength={2} />');
});

it("Kita's classic settings and global types go", () => {
  const { after } = migrate({
    'package.json': '{ "dependencies": { "@kitajs/html": "3" } }',
    'tsconfig.json':
      '{\n  "compilerOptions": {\n    "jsx": "react", // why\n    "jsxFactory": "Html.createElement",\n    "jsxFragmentFactory": "Html.Fragment",\n    "types": ["@kitajs/html/htmx.d.ts", "node"],\n    "plugins": [{ "name": "@kitajs/ts-html-plugin" }]\n  }\n}\n',
    'a.tsx':
      "import Html from '@kitajs/html';\nexport const A = (props: Html.PropsWithChildren<JSX.HtmlAnchorTag>): JSX.Element => <a />;\n",
    'global.d.ts': 'type Page = JSX.Element;\n',
  });
  expect(after).toMatchObject({
    'tsconfig.json':
      '{\n  "compilerOptions": {\n    "jsx": "react-jsx", // why\n    "jsxImportSource": "tagwright",\n    "types": ["node"]\n  }\n}\n',
    'a.tsx':
      "import type { Child, ComponentProps, PropsWithChildren } from 'tagwright';\nexport const A = (props: PropsWithChildren<ComponentProps<'a'>>): Child => <a />;\n",
    'global.d.ts': "type Page = import('tagwright').Child;\n",
  });
});

it('code for the browser, what it imports, and a feed keep their library, and React is left alone', () => {
  const kept = {
    'client.tsx': "import { render } from 'hono/jsx/dom';\nimport { A } from './shared.js';\nrender(<A />);",
    'shared.tsx': 'export const A = () => <a className="a" onClick={() => {}} />;',
    'feed.tsx': 'export const feed = <rss><link>a</link></rss>;',
  };
  const react = '/** @jsxImportSource react */\n<a className="a" />;';
  const { after, notes } = migrate({ 'tsconfig.json': HONO, ...kept, 'react.tsx': react });
  for (const [name, text] of Object.entries(kept))
    expect(after[name]).toBe(`/** @jsxImportSource hono/jsx */\n${text}`);
  expect(after).toMatchObject({ 'tsconfig.json': OURS, 'react.tsx': react });
  expect(notes.map((note) => note.split(':')[0])).toEqual(Object.keys(kept));
});

it('where only some files are named, they get a pragma and the settings stay', () => {
  const files = { 'tsconfig.json': HONO, 'a.tsx': '<a />;', 'b.tsx': '<b />;' };
  expect(migrate(files, ['a.tsx']).after).toEqual({
    ...files,
    'a.tsx': '/** @jsxImportSource tagwright */\n<a />;',
  });
});

it("pragmas and Deno's settings change", () => {
  const { after } = migrate({
    'deno.json': configFor('jsr:@hono/hono/jsx'),
    'a.tsx': "/** @jsx jsx */\n/** @jsxFrag Fragment */\nimport { jsx } from 'hono/jsx';\n<a />;",
    'b.tsx': '// @jsxImportSource hono/jsx\n<b />;',
  });
  expect(after).toEqual({
    'deno.json': OURS,
    'a.tsx': '/** @jsxImportSource tagwright */\n<a />;',
    'b.tsx': '// @jsxImportSource tagwright\n<b />;',
  });
});

it('a file that cannot be parsed is named and left alone', () => {
  const { after, errors } = migrate({
    'tsconfig.json': HONO,
    'a.tsx': '<a className="a" />;',
    'b.tsx': '\n<b className',
  });
  expect(after).toEqual({
    'tsconfig.json': HONO,
    'a.tsx': '/** @jsxImportSource tagwright */\n<a class="a" />;',
    'b.tsx': '\n<b className',
  });
  expect(errors).toEqual([expect.stringMatching(/b\.tsx alone: .*:2:/)]);
});

it('the props of an input become a type that Omit can take', () => {
  const { after } = migrate({
    'tsconfig.json': HONO,
    'a.ts': "import type { JSX } from 'hono/jsx';\ntype A = Omit<JSX.IntrinsicElements['input'], 'id'>;",
  });
  expect(after['a.ts']).toBe(
    "import type { InputAttributes } from 'tagwright';\ntype A = Omit<InputAttributes, 'id'>;",
  );
});

it.each([
  [
    HONO,
    "import { jsxRenderer } from 'hono/jsx-renderer';",
    'jsxRenderer(({ Layout }) => <Layout />)',
    'adds no doctype',
  ],
  [HONO, '', '<a hx-vals={JSON.stringify(x)} />', 'such as NaN'],
  [KITA, "const Icon = () => '<svg></svg>';", '<p><Icon /></p>', 'may return a string'],
  [KITA, 'const Raw = ({ markup }) => markup;', '<Raw markup={x} />', 'may return a string'],
])('under %s and after %s, %s is listed', (config, head, code, words) =>
  expect(inView(config, code, `${head}\n`).notes).toEqual([expect.stringContaining(words)]),
);

it('an import that keeps only its default loses its braces', () => {
  const { after } = migrate({
    'tsconfig.json': KITA,
    'a.ts': "import Html, { type Children } from '@kitajs/html';\nHtml.compile();",
  });
  expect(after['a.ts']).toMatch(/^import Html from '@kitajs\/html';\n/);
});
