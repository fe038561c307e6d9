// Which files the plugin compiles. `conformance/bundlers.test.ts` runs it in each bundler.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import tagwright from 'tagwright/plugin';
import { expect, it } from 'vitest';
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
