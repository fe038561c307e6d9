// Which files the plugin compiles. `conformance/bundlers.test.ts` runs it in each bundler.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import tagwright from 'tagwright/plugin';
import { describe, expect, it } from 'vitest';
import { useScratchFile } from '../../support/files.js';

const { folder } = useScratchFile();
const CALL = "import { p } from 'tagwright'; export const view = (text) => p(text);";
const JSX = 'export const view = (text) => <p>{text}</p>;';

function write(name, text) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

for (const name of ['tagwright', 'react'])
  write(`${name}/tsconfig.json`, JSON.stringify({ compilerOptions: { jsxImportSource: name } }));
write('broken/tsconfig.json', '{ "extends": "./missing.json" }');

const transform = (id, text, options) => tagwright.vite(options).transform.handler.call({}, text, id);

it.each([
  ['a.js', CALL],
  ['a.mts', CALL],
  ['broken/a.tsx', `${CALL} <p/>;`],
  ['a.jsx', `/** @jsxImportSource tagwright */ ${JSX}`],
  ['a.jsx', JSX, { jsxImportSource: 'tagwright' }],
  ['tagwright/a.tsx', JSX],
  ['tagwright/a.jsx', 'console.log(<p>a</p>);'],
  ['tagwright/a.jsx', `${JSX} // a module`],
])('compiles %s with %j', (name, text, options) => {
  expect(transform(write(name, text), text, options).code).toContain('tagwright/compiled');
});

it.each([
  ['node_modules/a/a.js', CALL],
  ['a.md', CALL],
  ['a.js', "export { render } from 'tagwright';"],
  ['a.js', `${CALL} (`],
  ['a.jsx', JSX],
  ['react/a.tsx', JSX],
  ['react/a.tsx', JSX, { jsxImportSource: 'tagwright' }],
  ['tagwright/a.tsx', JSX, { jsxImportSource: 'react' }],
  ['tagwright/a.cjs', 'console.log(<p>a</p>);'],
  ['tagwright/a.cts', CALL],
  ['tagwright/a.js', 'module.exports = <p>a</p>; /*\nimport a from "a" */'],
  ['tagwright/a.tsx', 'export = <p>a</p>;'],
])('leaves %s with %j', (name, text, options) => {
  expect(transform(write(name, text), text, options)).toBeUndefined();
});

it.each(['\0a.js', 'virtual:a.js', '/@virtual/a.js'])('leaves the virtual module %j', (id) => {
  expect(transform(id, CALL)).toBeUndefined();
});

it('reads past a query', () => expect(transform(`${write('a.js', CALL)}?v=1`, CALL)).toBeDefined());

it("keeps esbuild's choice of loader", async () => {
  const { outputFiles } = await build({
    entryPoints: [write('tagwright/loader.js', 'export const view = (a) => <><p>{a}</p></>;')],
    loader: { '.js': 'jsx' },
    plugins: [tagwright.esbuild()],
    write: false,
  });
  expect(outputFiles[0].text).toContain('tagwright/compiled');
});

it.each(Object.keys(tagwright))('%s() refuses wrong options', (name) => {
  expect(() => tagwright[name]({ include: 'a' })).toThrow(`${name}() has no option "include"`);
  expect(() => tagwright[name]({ jsxImportSource: 1 })).toThrow('option "jsxImportSource"');
  expect(() => tagwright[name](null)).toThrow(TypeError);
});

describe("JSX that may be React's", () => {
  const options = (jsxImportSource, more) =>
    JSON.stringify({ compilerOptions: { jsxImportSource }, ...more });
  write('part/tsconfig.json', options('tagwright', { include: ['server'] }));
  write('claimed/tsconfig.json', options('tagwright', { references: [{ path: './client.json' }] }));
  write('claimed/client.json', options('react', { include: ['client'] }));
  write('solution/tsconfig.json', JSON.stringify({ files: [], references: [{ path: './app.json' }] }));
  write('solution/app.json', options('tagwright', { include: ['app'] }));
  write(
    'classic/tsconfig.json',
    JSON.stringify({ compilerOptions: { jsx: 'react', jsxImportSource: 'tagwright' } }),
  );

  it.each([
    ['part/client/a.tsx', JSX, false],
    ['part/server/a.tsx', JSX, true],
    ['claimed/client/a.tsx', JSX, false],
    ['claimed/server/a.tsx', JSX, true],
    ['solution/app/a.tsx', JSX, true],
    ['classic/a.tsx', JSX, false],
    ['tagwright/a.tsx', `'use client';\n/** @jsxImportSource react */\n${JSX}`, false],
    ['tagwright/a.tsx', `import 'a';\n// @jsx h\n${JSX}`, false],
    ['tagwright/a.tsx', `import 'a';\n// @jsxImportSource tagwright\n${JSX}`, true],
    ['react/a.tsx', `import 'a';\n// @jsxImportSource tagwright\n${JSX}`, false],
  ])('in %s with %j is compiled for Vite: %s', (name, text, isCompiled) => {
    expect(transform(write(name, text), text) !== undefined).toBe(isCompiled);
  });

  it("is left alone where Vite's own settings name React", () => {
    const plugin = tagwright.vite();
    plugin.configResolved({ oxc: { jsx: { importSource: 'react' } } });
    expect(plugin.transform.handler.call({}, JSX, write('tagwright/a.tsx', JSX))).toBeUndefined();
  });

  it.each([
    ['tagwright', { tsconfig: join(folder, 'react/tsconfig.json') }, false],
    ['react', { tsconfig: join(folder, 'tagwright/tsconfig.json') }, true],
    ['tagwright', { tsconfigRaw: options('react') }, false],
    ['tagwright', { tsconfigRaw: {} }, false],
    ['react', { tsconfigRaw: JSON.parse(options('tagwright')) }, true],
    ['tagwright', { jsxImportSource: 'react' }, false],
    ['solution/app', {}, false],
  ])('in %s under the options %j is compiled for esbuild: %s', async (name, given, isCompiled) => {
    const entryPoints = [write(`${name}/options.tsx`, JSX)];
    const { outputFiles } = await build({
      entryPoints,
      plugins: [tagwright.esbuild()],
      write: false,
      ...given,
    });
    expect(outputFiles[0].text.includes('tagwright/compiled')).toBe(isCompiled);
  });
});

const asText = {
  name: 'as-text',
  setup(build) {
    build.onResolve({ filter: /^text:/ }, ({ path }) => ({
      path: join(folder, path.slice(5)),
      namespace: 'text',
    }));
    build.onLoad({ filter: /./, namespace: 'text' }, () => ({ contents: CALL, loader: 'text' }));
  },
};

it.each([
  ["'./a.sample.js' with { type: 'text' }", {}],
  ["'./a.sample.js'", { '.sample.js': 'text' }],
  ["'text:a.sample.js'", {}],
])('esbuild gets the very text of an import from %s with the loaders %j', async (from, loader) => {
  write('a.sample.js', CALL);
  const { outputFiles } = await build({
    entryPoints: [write('text.js', `export { default } from ${from};`)],
    plugins: [tagwright.esbuild(), asText],
    loader,
    bundle: true,
    format: 'esm',
    write: false,
  });
  expect((await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).default).toBe(
    CALL,
  );
});

it.each([
  ['namespace A { export const p = String; } namespace A { p(text); }', false],
  ['namespace A.B { p(text); } namespace A { export namespace B { export function p() {} } }', false],
  ['namespace A { export const p = String; } namespace A.B { p(text); }', false],
  ['namespace A { export const p = String; } namespace B { p(text); }', true],
])('in %s, the tag is ours: %s', (code, isOurs) => {
  const text = `import { p } from 'tagwright'; ${code}`;
  expect(transform(write('merged.ts', text), text) !== undefined).toBe(isOurs);
});

it('takes `check` for Vite alone, and only as a boolean', () => {
  expect(() => tagwright.vite({ check: 'yes' })).toThrow('vite() option "check" takes a boolean');
  expect(() => tagwright.rollup({ check: true })).toThrow('"check"');
});
