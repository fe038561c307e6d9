// The settings of other tools must not go on compiling the moved JSX for the old library.

import { expect, it } from 'vitest';
import { HONO, KITA, OURS, useMigration } from './projects.js';

const { migrate } = useMigration();
const VIEW = { 'package.json': '{}', 'src/a.tsx': 'export const a = <p />;' };
const withSource = (template, source) => template.replaceAll('SOURCE', source);

it.each([
  ['.swcrc', '{ "jsc": { "transform": { "react": { "runtime": "automatic", "importSource": "SOURCE" } } } }'],
  [
    '.babelrc',
    '{ // importSource: hono/jsx\n "presets": [["@babel/preset-react", { "importSource": "SOURCE" }]] }',
  ],
  [
    'babel.config.cjs',
    "module.exports = { presets: [['@babel/preset-react', { importSource: 'SOURCE' }]] };",
  ],
  [
    'vite.config.ts',
    "export default ({ mode }) => ({ esbuild: { jsxImportSource: mode ? 'hono/jsx/dom' : 'SOURCE' } });",
  ],
  [
    'package.json',
    '{ "scripts": { "build": "esbuild a.tsx --jsx-import-source=SOURCE", "b": "bun --jsx-import-source \\"SOURCE\\" a" } }',
  ],
  ['bunfig.toml', '# jsxImportSource = "hono/jsx"\njsxImportSource = "SOURCE"\n'],
  ['tsconfig.build.json', '{ "compilerOptions": { "jsxImportSource": "SOURCE" } }'],
  [
    'scripts/build.mjs',
    "run('esbuild', ['--jsx-import-source', 'SOURCE']); $`esbuild --jsx-import-source=SOURCE`;",
  ],
  ['Makefile', 'all:\n\tesbuild --jsx-import-source=SOURCE a.tsx\n'],
])('%s is rewritten', (name, template) => {
  for (const [config, source] of [
    [HONO, 'hono/jsx'],
    [KITA, '@kitajs/html'],
  ])
    for (const named of [undefined, ['src/a.tsx']]) {
      const files = { ...VIEW, 'tsconfig.json': config, [name]: withSource(template, source) };
      expect(migrate(files, named)).toEqual({
        after: { ...files, 'tsconfig.json': OURS, [name]: withSource(template, 'tagwright') },
        notes: [],
        errors: [],
      });
    }
});

it.each([
  [
    '.swcrc',
    '{ "jsc": { "transform": { "react": { "pragma": "Html.createElement" } } } }',
    '/** @jsxRuntime automatic */\n',
  ],
  [
    'vite.config.js',
    "const source = '@kitajs/html'; export default { esbuild: { jsxImportSource: source } };",
    '',
  ],
])('%s has no one right change, so it is listed and a pragma overrules it', (name, text, runtime) => {
  const { after, notes } = migrate({ ...VIEW, 'tsconfig.json': KITA, [name]: text });
  expect(after).toMatchObject({
    [name]: text,
    'src/a.tsx': `${runtime}/** @jsxImportSource tagwright */\n${VIEW['src/a.tsx']}`,
  });
  expect(notes).toEqual([expect.stringContaining(`${name}:1 This setting`)]);
});

it('a setting stays while another file needs it', () => {
  const files = {
    ...VIEW,
    'tsconfig.json': HONO,
    '.swcrc': '{ "importSource": "hono/jsx" }',
    'src/b.tsx': '<b />;',
  };
  const { after, notes } = migrate(files, ['src/a.tsx']);
  expect(after).toEqual({ ...files, 'src/a.tsx': `/** @jsxImportSource tagwright */\n${VIEW['src/a.tsx']}` });
  expect(notes).toEqual([expect.stringContaining('.swcrc:1 This setting names the old library')]);
});

const ISLANDS = "reactApiImportSource: 'hono/jsx'";

it.each([
  ['honox()', `honox({ islandComponents: { ${ISLANDS} } })`],
  ['honox({ client })', `honox({ islandComponents: { ${ISLANDS} }, client })`],
  ['honox({ islandComponents: { islandDir } })', `honox({ islandComponents: { ${ISLANDS}, islandDir } })`],
  [`honox({ islandComponents: { ${ISLANDS} } })`],
  ['honox(options)', undefined, 'HonoX does not load'],
])('%s', (before, after = before, words = undefined) => {
  const config = (call) => `import honox from 'honox/vite';\nexport default { plugins: [${call}] };`;
  const moved = migrate({ ...VIEW, 'tsconfig.json': HONO, 'vite.config.ts': config(before) });
  expect(moved.after['vite.config.ts']).toBe(config(after));
  expect(moved.notes).toEqual(words ? [expect.stringContaining(words)] : []);
});

it.each([
  ['"module": "CommonJS"', 1],
  ['"module": "esnext"', 1],
  ['"module": "esnext", "moduleResolution": "node"', 1],
  ['"module": "esnext", "moduleResolution": "bundler"', 0],
  ['"module": "nodenext"', 0],
  ['"module": "preserve"', 0],
])('with %s, also from a base, there are %i notes on finding tagwright', (options, count) => {
  const inherited = {
    'base.json': `{ "compilerOptions": { ${options} } }`,
    'tsconfig.json': HONO.replace('{', '{ "extends": "./base.json",'),
  };
  for (const files of [{ 'tsconfig.json': HONO.replace('"jsx"', `${options}, "jsx"`) }, inherited])
    expect(migrate({ ...VIEW, ...files }).notes).toEqual(
      Array(count).fill(expect.stringContaining('cannot find tagwright')),
    );
});

it("Kita's router stays", () => {
  const settings = (config, plugins) =>
    config.replace('"jsx"', `"types": ["@kitajs/runtime"], "plugins": [${plugins}], "jsx"`);
  const router = '{ "name": "@kitajs/ts-plugin" }';
  const route =
    '/// <reference types="@kitajs/runtime" />\nimport { Kita } from "@kitajs/runtime";\nimport type { Query } from "@kitajs/runtime";\nexport * from "@kitajs/runtime";\nKita();\n';
  const { after, notes } = migrate({
    ...VIEW,
    'tsconfig.json': settings(KITA, `${router}, { "name": "@kitajs/ts-html-plugin" }`),
    'route.ts': route,
  });
  expect(after).toMatchObject({ 'tsconfig.json': settings(OURS, router), 'route.ts': route });
  expect(notes).toEqual([]);
});

it.each([
  [
    HONO,
    "import { useState } from 'hono/jsx';\nimport { B } from './b.js';\nexport const A = () => <B onClick={useState} />;",
    {
      'a.tsx': /^\/\*\* @jsxImportSource hono\/jsx .*onClick/s,
      'b.tsx': /^\/\*\* @jsxImportSource hono\/jsx .*className/s,
    },
    'runs in the browser',
  ],
  [
    KITA,
    'export const A = (x) => <p safe>{x}<b>{x}</b></p>;',
    { 'a.tsx': /^export .*<p>/, 'b.tsx': /class=/ },
    'unescaped',
  ],
])('under %s, a file that is mended and moved later is still known', (config, text, expected, words) => {
  const files = {
    'tsconfig.json': config,
    'b.tsx': 'export const B = () => <b className="b" />;',
    'c.tsx': '<i />;',
  };
  const first = migrate({ ...files, 'a.tsx': `${text}\n<` });
  expect(first.errors).toHaveLength(1);
  const { after, notes } = migrate({ ...first.after, 'a.tsx': text });
  expect(after['tsconfig.json']).toBe(OURS);
  for (const [name, pattern] of Object.entries(expected)) expect(after[name]).toMatch(pattern);
  expect(notes).toContainEqual(expect.stringMatching(new RegExp(`^a.tsx.*${words}`)));
});
