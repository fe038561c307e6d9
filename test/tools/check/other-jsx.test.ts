// The JSX of React, Preact, Hono and Kita. `»` stands before each place where an error must be reported.

import { describe, expect, it } from 'vitest';
import { useScratchFile } from '../../support/files.js';
import { marksIn, problemsIn } from '../../support/marks.js';

const expectMarks = marksIn(useScratchFile().folder);
const config = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });
const inLibrary = (jsxImportSource, code) =>
  expectMarks({ 'tsconfig.json': config({ jsxImportSource }), 'a.tsx': code }, { allJsx: true });

describe.each(['react', 'preact', 'hono/jsx'])('%s', (library) => {
  it.each([
    '<label className="a" htmlFor="b" tabIndex={0} ref={r} onDoubleClick={f} style={{ top: 1 }} spellCheck={false} />',
    '<svg viewBox="0 0 1 1" xmlnsXlink="http://www.w3.org/1999/xlink"><path strokeWidth={2} fillRule="evenodd" d="" /></svg>',
    '<select value={v} defaultValue="a"><option>a</option></select>; <textarea value="a" />; <input type="radio" defaultChecked />',
    '<details dangerouslySetInnerHTML={{ __html }} />; <a href="javascript:void(0)" data-a={{}} onclick="f()">a</a>',
    '<html lang="en"><body /></html>; <html><head><meta charSet="utf-8" /></head><body /></html>',
    '<rss><channel><link>{url}</link></channel></rss>; <item><title /></item>',
    '<mesh><boxGeometry args={[1]} /></mesh>',
    '<form>»<form /></form>; <p id="a"><b »id="a" /></p>; <div »clasName="a" />; <button »type="sumbit" />',
    `import React, { Fragment, memo } from '${library}';
      const Card = memo(React.forwardRef((props, ref) => <div ref={ref} {...props} />));
      <ul><Fragment>»<Card /></Fragment></ul>`,
  ])('%s', (code) => inLibrary(library, code));
});

it.each([
  [
    'react',
    '<div><p /><title>a</title><link rel="icon" href="a" /><style jsx>{css}</style><input required="true" isActive /></div>',
  ],
  ['preact', '<div f-client-nav><p />»<title>a</title></div>'],
  ['@kitajs/html', '<p safe class={["a"]} »className="b" onclick="f()">{text}</p>; <select »value="a" />'],
  [
    '@kitajs/html',
    "<>{'<!doctype html>'}<ul>{'<li>a</li>'}{`<li>${a}</li>`}</ul><ul safe>{»'<li>'}</ul><tag of=\"a\" /></>",
  ],
  ['solid-js', '<p classList={{}}><div /></p>'],
])('%s has ways of its own: %s', inLibrary);

it('none is read without the setting', () => {
  expectMarks({ 'tsconfig.json': config({ jsxImportSource: 'react' }), 'a.tsx': '<p><div /></p>' });
});

it.each([
  [
    { 'tsconfig.json': config({ jsx: 'preserve' }, { extends: 'not-installed' }) },
    '<p className="a">»<div /></p>',
  ],
  [
    {
      'tsconfig.json': config({ jsx: 'react' }),
      'package.json': '{ "dependencies": { "@kitajs/html": "4" } }',
    },
    '<p safe »className="a" />',
  ],
  [{ 'tsconfig.json': '{}', 'package.json': '{ "dependencies": { "vue": "3" } }' }, '<p><div /></p>'],
  [
    { 'tsconfig.json': '{}', 'deno.json': config({ jsxImportSource: 'npm:preact@10' }) },
    '<p f-partial="a">»<div /></p>',
  ],
])('the library is found in %j', (files, code) => expectMarks({ ...files, 'a.tsx': code }, { allJsx: true }));

it('imports lead through `#`, a workspace and an import map', () => {
  const CARD = 'export const Card = () => <div />;';
  const use = (from) => `import { Card } from '${from}'; <ul>»<Card /></ul>`;
  expectMarks({
    'package.json': '{ "workspaces": ["packages/*"], "imports": { "#parts/*": "./parts/*.js" } }',
    'deno.json': '{ "imports": { "$/": "./parts/" } }',
    'parts/card.tsx': CARD,
    'packages/ui/package.json': '{ "name": "@my/ui", "exports": { "./card": "./src/card.tsx" } }',
    'packages/ui/src/card.tsx': CARD,
    'a.tsx': use('#parts/card'),
    'b.tsx': use('@my/ui/card'),
    'c.tsx': use('$/card.tsx'),
  });
});

it('a fault at a use gives its line inside the component', () => {
  const [{ message, line }] = problemsIn('a.tsx', 'const Card = () => (\n<div />);\n<ul><Card /></ul>', {
    allJsx: true,
  });
  expect([line, message]).toEqual([3, expect.stringMatching(/\[written in line 2\]$/)]);
});
