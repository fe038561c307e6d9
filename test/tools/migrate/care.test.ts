// What the command touches keeps its meaning and its comments.

import { expect, it } from 'vitest';
import { HONO, KITA, useMigration } from './projects.js';

const { migrate, inView } = useMigration();
const moved = (config, text) => migrate({ 'tsconfig.json': config, 'a.tsx': text }).after['a.tsx'];

it.each([
  [
    HONO,
    '<p dangerouslySetInnerHTML={{ /* a */ __html: x /* b */ }} />',
    '<p>{/* a */ unsafeHtml(x) /* b */}</p>',
  ],
  [
    HONO,
    '<p dangerouslySetInnerHTML={{\n  // trusted\n  __html: x, // b\n}} />',
    '<p>{// trusted\n  unsafeHtml(x) // b\n}</p>',
  ],
  [HONO, '<p dangerouslySetInnerHTML={{ __html: (0, x) }} />', '<p>{unsafeHtml((0, x))}</p>'],
  [HONO, '<style dangerouslySetInnerHTML={{ __html: (0, x) }} />', '<style>{(0, x)}</style>'],
  [HONO, '<p>{raw(/* a */ x // b\n)}</p>', '<p>{unsafeHtml(/* a */ x // b\n)}</p>'],
  [HONO, 'c!.html(<p />)', 'respond(c!, <p />)'],
  [HONO, '<p>{raw((0, x))}</p>', '<p>{unsafeHtml((0, x))}</p>'],
  [HONO, '<style>{c && raw(/* a */ x ? "a" : "b")}</style>', '<style>{c && /* a */ (x ? "a" : "b")}</style>'],
  [HONO, '<>{raw(// a\n"<!DOCTYPE html>")}</>', '<>{/* a */ doctype()}</>'],
  [HONO, '<a hx-vals={JSON.stringify(/* a */ { a: 1 })} />', '<a hx-vals={json(/* a */ { a: 1 })} />'],
  [
    HONO,
    '<script>{raw(/* a */ JSON.stringify(1 /* b */))}</script>',
    '<script>{/* a */ json(1 /* b */)}</script>',
  ],
  [
    HONO,
    '<svg {...{ strokeWidth: "2", className: x }} />',
    '<svg {...{ \'stroke-width\': "2", class: x }} />',
  ],
  [
    HONO,
    '({ fillRule }) => <path {...(x ? { fillRule } : {})} />',
    "({ fillRule }) => <path {...(x ? { 'fill-rule': fillRule } : {})} />",
  ],
  [KITA, '<p>{c && Html.escapeHtml(x || c)}{Html.e`a${x}`}</p>', '<p>{c && (x || c)}{`a${x}`}</p>'],
  [KITA, '<p id={Html.escapeHtml(x)} class={`a ${Html.escapeHtml(x)}`} />', '<p id={x} class={`a ${x}`} />'],
  [KITA, '<p hx-vals={Html.escapeHtml(JSON.stringify({ a: 1 }))} />', '<p hx-vals={json({ a: 1 })} />'],
  [
    KITA,
    '<p style={{ fontSize: "14px;", width: `${x}px; ` }} />',
    '<p style={{ fontSize: "14px", width: `${x}px` }} />',
  ],
  [KITA, '<p>{"&#128511; &amp;"}{x * 2}</p>', "<p>{'🗿 &'}{x * 2}</p>"],
  [KITA, '({ n, on }: { n: number; on?: 1 | 2 }) => <p aria-busy={on}>{n}</p>'],
])('under %s, %s', (config, before, code = before) =>
  expect(inView(config, before)).toEqual({ code, notes: [] }),
);

it.each([
  [HONO, '<select defaultValue={x} />', 'Put selected'],
  [HONO, '<textarea defaultValue="a" />', 'as its child'],
  [HONO, '{ const more = { strokeWidth: 2 }; return <svg {...more} /> }', '"strokeWidth"'],
  [HONO, '<p class={x > 1 && "a"} />', 'Hono writes "true" and "false"'],
  [HONO, '<p style={{ fontSize: "14px;" }} />', 'has a semicolon'],
  [KITA, '<p style={{ color: "red; top: 0" }} />', 'has a semicolon'],
  [KITA, '<p data-active={x} />', 'If this is a boolean'],
  [KITA, '<p {...{ "aria-hidden": x.hidden }} />', 'If this is a boolean'],
  [KITA, '<p data-id={x.id} title={x} />', 'did not escape &'],
  [KITA, 'Html.escapeHtml(x)', 'escapes twice'],
  [KITA, 'x.html(<p />)', 'becomes a string'],
])('under %s, %s stays, and is listed', (config, code, words) =>
  expect(inView(config, code)).toEqual({ code, notes: [expect.stringContaining(words)] }),
);

it.each([
  ['function Post({ text }) { const markup = marked(text); return markup; }', 1],
  ['const Post = async () => await load();', 1],
  ['const wrap = (text) => `<b>${text}</b>`; const Post = () => wrap(1);', 1],
  [
    'const inner = () => <b />; const Post = ({ x, children }) => (x ? inner() : x === 0 ? null : children);',
    0,
  ],
  ['const Post = () => [1, 2].map(() => <b />);', 0],
])('under Kita, %s is listed %i times for two uses', (head, count) =>
  expect(inView(KITA, '<p><Post /><Post /></p>', `${head}\n`).notes).toEqual(
    Array(count).fill(expect.stringContaining('may return a string (line 1)')),
  ),
);

it('lists a view that only its type tells of, and Elysia once', () => {
  const { notes } = migrate({
    'tsconfig.json': KITA,
    'a.ts':
      'export async function send(make: () => JSX.Element) {\n  const page = await make();\n  return new Response(page);\n}',
    'b.tsx': "import { Elysia } from 'elysia';\nnew Elysia().use(new Elysia()).get('/', () => <p />);",
  });
  expect(notes).toEqual([
    expect.stringMatching(/^a.ts:3 .*renderAsync/),
    expect.stringMatching(/^b.tsx:2 Elysia/),
  ]);
});

it.each([
  [
    "import {\n  // why\n  raw, // trusted\n  /* more */\n} from 'hono/html'; // end\nraw(x);\n",
    ['// why', '// trusted', '/* more */', '// end'],
  ],
  [
    "import { /* a */ type FC /* b */, memo, /* c */ Fragment } from 'hono/jsx';\nmemo(<Fragment /> as FC);\n",
    ['/* a */', '/* b */', '/* c */'],
  ],
])('an import keeps its comments: %j', (text, comments) => {
  const after = moved(HONO, text);
  for (const comment of comments)
    expect(after).toMatch(new RegExp(`/[/*] ${comment.replace(/[/* ]/g, '')}\\b`));
});

it.each([
  '/* Copyright 2026 Acme */\n',
  '// SPDX-License-Identifier: MIT\n// See the file.\n',
  '#!/usr/bin/env bun\n/*! kit */\n',
  '/**\n * @license MIT\n */\n',
])('a new import and a pragma go below %j', (header) => {
  const code = '/** A link. */\nexport const a = <a onclick="f()" />;\n';
  const files = { 'tsconfig.json': HONO, 'a.tsx': header + code, 'b.tsx': '<b />;' };
  expect(migrate(files, ['a.tsx']).after['a.tsx']).toBe(
    `${header}/** @jsxImportSource tagwright */\nimport { js } from 'tagwright';\n\n${code.replace('"f()"', '{js`f()`}')}`,
  );
  expect(moved(HONO, `${header}export const a = <a onclick="f()" />;`).startsWith(`${header}import`)).toBe(
    true,
  );
});

it.each([
  "interface Props extends JSX.IntrinsicElements['input'] {}",
  'interface Props extends ComponentProps<"input"> {}',
  'interface Props extends JSX.HtmlInputTag {}',
])('%s', (code) =>
  expect(moved(HONO, `import type { JSX, ComponentProps } from 'hono/jsx';\n${code}`)).toContain(
    'interface Props extends InputAttributes {}',
  ),
);

it('a comment or a string decides nothing', () => {
  const { after } = migrate({
    'tsconfig.json': HONO,
    'a.tsx': 'import { B } from \'./b.js\';\n<B className="a" hx-get="/" />;',
    'b.tsx':
      "// Takes className: string, as props.className. See import 'tagwright/htmx'\nexport const B = (props) => <p {...props} />;",
  });
  expect(after['a.tsx']).toMatch(/import 'tagwright\/htmx';\n<B class="a"/);
});

it.each(['npm:hono@4/jsx', 'jsr:@hono/hono@^4/jsx', 'https://esm.sh/hono@4/jsx'])('knows %s', (specifier) =>
  expect(moved(HONO, `import type { FC } from '${specifier}';\nlet a: FC;`)).toBe(
    "import type { FC } from 'tagwright';\nlet a: FC;",
  ),
);

it('says that a name had no effect in Hono 3', () => {
  const files = { 'tsconfig.json': HONO, 'a.tsx': '<label className="a" htmlFor="a" />;' };
  expect(migrate({ ...files, 'package.json': '{ "dependencies": { "hono": "^3.12.0" } }' }).notes).toEqual([
    expect.stringContaining('htmlFor had no effect in Hono 3'),
  ]);
});

it.each([' /* c */\n', ' // c\n', '; '])('a new import is not lost behind a removed one and %j', (end) =>
  expect(moved(HONO, `import { raw } from 'hono/html'${end}export const a = raw('<b>');`)).toMatch(
    /^import \{ unsafeHtml \}.*export/ms,
  ),
);

it('takes a name that starts with $ for an island', () =>
  expect(migrate({ 'tsconfig.json': HONO, '$like.tsx': '<a onClick={f} />;' }).after['$like.tsx']).toMatch(
    /hono\/jsx.*onClick/s,
  ));

it.each([
  [HONO, '', '({ html }) => html(<p />)', 'becomes a string'],
  [KITA, "import fastify from 'fastify';\n", 'fastify().get("/", () => <p />)', 'Fastify refuses'],
])('under %s and after %j, %s is listed', (config, head, code, words) =>
  expect(inView(config, code, head).notes).toEqual([expect.stringContaining(words)]),
);
