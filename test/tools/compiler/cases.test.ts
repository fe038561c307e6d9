import { SourceMap } from 'node:module';
import { transformSync } from 'esbuild';
import { compile } from 'tagwright/compiler';
import { describe, expect, it } from 'vitest';
import { compiled, evaluate, load, observe } from './run.js';

const IMPORTS = `import { a, br, classNames, div, li, p, script, ul } from 'tagwright';\n`;
const moduleOf = (body) => `${IMPORTS}export default async (log) => { const x = '<x>'; ${body} };`;

/** Gives what was seen, once compiled and uncompiled code agree on it. */
async function agreed(source) {
  const seen = await observe(load(source));
  expect(await observe(load(compiled(source)))).toEqual(seen);
  return seen;
}

async function expectCompiledTo(source, markup) {
  expect(compiled(source)).toContain('tagwright/compiled');
  expect(await agreed(source)).toContain(markup);
}

describe('a compiled view', () => {
  it.each([
    [
      'an array that a later sibling changes',
      `const s = ['a']; return div(p(s), p(s.push('b')))`,
      '<div><p>a</p><p>2</p></div>',
    ],
    ['an array that a later argument changes', `const s = ['a']; return p(s, s.push('b'))`, '<p>ab2</p>'],
    [
      'a class list that a child changes',
      `const s = ['a']; return p({ class: s }, s.push('b'))`,
      '<p class="a b">2</p>',
    ],
    [
      'the result of classNames',
      `const s = ['a']; return div(p({ class: classNames(s, { [x]: true }) }, s.push('b')), <p class={classNames()} />)`,
      '<div><p class="a &lt;x&gt;">2</p><p class=""></p></div>',
    ],
    [
      'a list that its callback changes',
      'const s = [1, 2]; return ul(s.map((n) => li(n, s.pop())))',
      '<ul><li>12</li></ul>',
    ],
    [
      'getters',
      'let n = 0; const o = { get n() { return log(++n) } }; return div({ id: o.n }, p(o.n), o.n)',
      '<div id="1"><p>2</p>3</div>',
    ],
    [
      'a getter among the attributes',
      `return div(p({ get id() { return log('a') } }, log('b')))`,
      '<div><p id="a">b</p></div>',
    ],
    [
      'await',
      'return div(p(await log(1)), <p id={await log(2)}>{await log(3)}</p>)',
      '<div><p>1</p><p id="2">3</p></div>',
    ],
    [
      'yield',
      'const g = (function* () { return div(p(yield), yield log(1)) })(); g.next(); g.next(2); return g.next(3).value',
      '<div><p>2</p>3</div>',
    ],
    [
      'attributes in a variable',
      `const o = { id: 'a', children: 'b' }; return div(p(o), p(o, x))`,
      '<div><p id="a">b</p><p id="a">&lt;x&gt;</p></div>',
    ],
    [
      'arguments as from map',
      `const s = ['a']; return ul(s.map((v, i, all) => li(v, i, all)), li('a', 0, s))`,
      '<ul><li>a</li><li>a</li></ul>',
    ],
    ['minus zero before an index', 'const s = [0]; return div(li(-0, 0, s))', '<div><li>000</li></div>'],
    [
      'download beside href',
      `const u = 'data:text/csv,x'; return p(a({ href: u, download: true }), a({ href: 'data:text/csv,x', download: !!x }))`,
      `<p>${'<a href="data:text/csv,x" download></a>'.repeat(2)}</p>`,
    ],
    ['a shadowed import', `return div(((p) => p('a'))((s) => s + s))`, '<div>aa</div>'],
    [
      'an import that a later function shadows',
      `return div(p()); function p() { return 'own' }`,
      '<div>own</div>',
    ],
    [
      'an import shadowed around another tag',
      `const String = 0, undefined = 'u'; return div(p(undefined))`,
      '<div><p>u</p></div>',
    ],
    ['names like its own', `const $tw0 = 1, $twa0 = 2; return p($tw0, $twa0)`, '<p>12</p>'],
    [
      'comments',
      'return div(/* ) */ { id: /* , */ x /* } */ }, // (\n 1, x // )\n,)',
      '<div id="&lt;x&gt;">1&lt;x&gt;</div>',
    ],
    [
      'parentheses',
      'return (div)(({ id: (log(1), 2) }), (log(3), 4), ((p((5)))))',
      '<div id="2">4<p>5</p></div>',
    ],
    ['a keyword right before parentheses', 'return(p)(1)', '<p>1</p>'],
    ['a keyword right before JSX', 'return<p/>', '<p></p>'],
    [
      'comparisons that could be read as type arguments',
      'const n = 1; return <p>{n < n}{n > (n)}{p((n < n), (n > (n)))}</p>',
      '<p><p></p></p>',
    ],
    [
      'types',
      `return div({ id: 'a' } as {}, p(x!)! as unknown, p<never>(1 satisfies number))`,
      '<div id="a"><p>&lt;x&gt;</p><p>1</p></div>',
    ],
    ['new', 'return new (p(1), Object)(p(2))', '<p>2</p>'],
    ['lines without semicolons', 'let v = log\np(1)\nv = p(\n2\n)\nreturn p(\nv\n)', '<p><p>2</p></p>'],
    [
      'an optional map',
      'const s = null; return ul(s?.map((n) => li(n)), s?.a.map((n) => li(n)))',
      '<ul></ul>',
    ],
    ['a map of a map', 'return ul([1].map((n) => li(n)).map((n) => li(n)))', '<ul><li><li>1</li></li></ul>'],
    ['signs of replacement patterns', "return p('$&$`', '${x}\\\\', 1)", '<p>$&amp;$`${x}\\1</p>'],
    ['white space in JSX', 'return <p>\n  a  b\n  c {1} <br/>\n {2}{" "}\n</p>', '<p>a  b c 1 <br>2 </p>'],
    ['tabs in JSX', 'return <div><p>\n\ta\tb\n\t</p></div>', '<div><p>a\tb</p></div>'],
    [
      'entities',
      'return <p title="&quot;&amp;lt;\\n">&lt;&amp;amp;&#x41;&#66;&none;</p>',
      '<p title="&quot;&amp;lt;\\n">&lt;&amp;amp;AB&amp;none;</p>',
    ],
    [
      'viewBox',
      'return <svg viewBox="0 0 1 1"><linearGradient gradientUnits={1} /></svg>',
      '<svg viewBox="0 0 1 1"><linearGradient gradientUnits="1" /></svg>',
    ],
    [
      'booleans',
      'return <input disabled checked={false} aria-busy={false} required={0} />',
      '<input disabled aria-busy="false">',
    ],
    [
      'spreads',
      `const o = { id: 'b', lang: 'b' }; return div(<p id="a" {...o} lang="c" />, p({ ...o, id: 'd' }, ...[1]))`,
      '<div><p id="b" lang="c"></p><p id="d" lang="b">1</p></div>',
    ],
    [
      'keys',
      'let n = 0; return <ul key={n++}><li id={n++} key={n++}>{n++}</li><li key={n++} />{n}</ul>',
      '<ul><li id="0">1</li><li></li>4</ul>',
    ],
    [
      'JSX in and around components',
      'const C = (o) => [o.b, o.children]; return <p><C b=<b/>><i>{1}</i></C><><u/></></p>',
      '<p><b></b><i>1</i><u></u></p>',
    ],
  ])('keeps the meaning of %s', (_, body, markup) => expectCompiledTo(moduleOf(body), markup));

  it.each([
    `import { p as q } from 'tagwright'; export default () => q(1);`,
    `import * as h from 'tagwright'; export default () => h.p(1);`,
    `import * as h from 'tagwright'; export default () => h['p'](1);`,
    `export default () => p(1); import { p } from 'tagwright'`,
    `const early = view(); import { p } from 'tagwright'; function view() { return p(1) } export default () => early // end`,
    `@((c) => c) export class A {}\nexport default () => <p>1</p>`,
  ])('finds the tag in %s', (source) => expectCompiledTo(source, '<p>1</p>'));

  it('has no call of a tag and no JSX left', () => {
    const [, view] = compiled(moduleOf('return div({ id: x }, p(x), <li>{x}</li>)')).split('\n');
    expect(view).not.toMatch(/\b(div|p)\(|<li/);
  });

  it.each(['null', '{}', '{ map: 1 }'])('throws a TypeError for a map of %s', async (list) => {
    const seen = await observe(load(compiled(moduleOf(`return ul((${list}).map((n) => li(n)))`))));
    expect(seen).toEqual([expect.stringMatching(/^TypeError/)]);
  });
});

describe('a class list of literals', () => {
  it.each([
    [`p({ class: ['a', log(0) && 'b', log(1) ? '<c' : 'd'] })`, '<p class="a &lt;c"></p>'],
    [`p({ class: { a: log(0), x } })`, '<p class="x"></p>'],
    [`p({ class: [log(0) && 'a'] as const })`, '<p></p>'],
    [`p({ class: ['a', li(x) && 'b'], ...{ id: 1 } })`, '<p class="a b" id="1"></p>'],
    [`p({ class: ['a', x && 'b'], ...{ class: 'c' } })`, '<p class="c"></p>'],
    [`<p {...{ id: 1 }} class={[x && 'a', { b: await log(1) }]} />`, '<p id="1" class="a b"></p>'],
  ])('is joined ahead in %s', async (view, markup) => {
    const source = moduleOf(`return ${view}`);
    expect(compiled(source).split('\n')[1]).not.toMatch(/class(: |=\{)[[{]/);
    expect(await agreed(source)).toContain(markup);
  });

  it.each([
    `<Card class={['a', x && 'b']} />`,
    `Card({ class: ['a', x && 'b'] })`,
    `p({ class: ['a', x && 'b'], get id() { return this.class.length } })`,
  ])('stays a list in %s', (view) => {
    const source = moduleOf(`return ${view}`);
    expect(compiled(source)).toBe(source);
  });
});

describe('what stays as it is', () => {
  it.each([`br('a')`, `p({ onclick: 'go()' })`, `p({ 'a b': 1 })`, `script('a')`, 'p(1, {})', '<br>a</br>'])(
    'is the constant %s, which throws',
    async (view) => {
      const source = moduleOf(`log('before'); return ${view}`);
      expect(compiled(source)).toBe(source);
      expect(await agreed(source)).toEqual(['before', expect.stringMatching(/Error: /)]);
    },
  );

  it.each([
    ['view.ts', `import { p } from 'other'; p(1)`],
    ['view.ts', `import { p } from 'tagwright/xhtml'; p(1)`],
    ['view.ts', `${IMPORTS}new p(1); p?.(1); p.call(0, 1); p\`a\``],
    ['view.tsx', '/** @jsxImportSource react */ export default <p />'],
    ['view.tsx', '/** @jsxRuntime classic */ export default <p />'],
    ['view.cjs', 'module.exports = <p />'],
    ['view.jsx', 'module.exports = <p />'],
    ['view.ts', ''],
  ])('is %s with %s', (filename, source) => expect(compiled(source, filename)).toBe(source));
});

describe('the module', () => {
  it.each([`#!/usr/bin/env node\n`, `'use server'\n"use strict";`, '/** @jsxImportSource tagwright */\n'])(
    'still starts with %j',
    (heading) => {
      const code = compiled(`${heading}<p />; export default () => <><p>1</p></>`);
      expect(code.startsWith(heading)).toBe(true);
      expect(String(load(code)())).toBe('<p>1</p>');
    },
  );

  it.each([
    ['calls', 'div(', ')'],
    ['JSX', '<div>', '</div>'],
    ['arrays', '[', ']'],
  ])('may nest %s 5,000 deep', (_, open, close) => {
    const code = compiled(`${IMPORTS}export default p(${open.repeat(5000)}1${close.repeat(5000)})`);
    expect(code).toContain('tagwright/compiled');
  });

  it('gives the same where deep nesting is compiled in parts', () =>
    expectCompiledTo(
      moduleOf(`return ${'<div>'.repeat(250)}{log(1)}${'</div>'.repeat(250)}`),
      `${'<div>'.repeat(250)}1${'</div>'.repeat(250)}`,
    ));
});

describe('compile()', () => {
  it.each([
    [[''], /compile\(\)/],
    [['', {}], /filename/],
    [['', { filename: 1 }], /filename/],
    [['', { filename: 'a.ts', jsx: true }], /jsx/],
    [['', { filename: 'a.ts', jsxImportSource: 1 }], /jsxImportSource/],
    [[1, { filename: 'a.ts' }], /compile\(\)/],
    [['p(', { filename: 'a.ts' }], /^a\.ts:1:/],
  ])('refuses %j', (args, message) => expect(() => compile(...args)).toThrow(message));

  it.each([
    ['an argument', 'fail()'],
    ['a child that is refused', 'p(1, Symbol())'],
    ['an attribute that is refused', 'p({ onclick: fail.name })'],
  ])("maps a stack trace to the user's line for %s", (_, line) => {
    const source = `${IMPORTS}export default (fail) =>\n  div(\n    p('a'),\n    ${line},\n  );`;
    const { code, map } = compile(source, { filename: 'view.js' });
    const inline = `//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;
    const built = transformSync(`${code}\n${inline}`, { format: 'cjs', sourcemap: true });
    const view = evaluate(built.code);
    let stack = '';
    try {
      view(function fail() {
        throw new Error('failed');
      });
    } catch (error) {
      stack = error.stack;
    }
    const lookUp = new SourceMap(JSON.parse(built.map));
    const lines = [...stack.matchAll(/built\.js:(\d+):(\d+)/g)].map(
      ([, row, column]) => lookUp.findEntry(row - 1, column - 1).originalLine + 1,
    );
    expect(lines.at(-1)).toBe(5);
  });
});

it('keeps the lines of a file, for tools that drop the source map', () => {
  const views =
    "div(\n  { id: 'a' },\n  p('b'),\n  first,\n);\n<p\n  id='c'\n>\n  d\n  {second}\n</p>;\nthird;";
  const source = `import { div, p } from 'tagwright';\n${views}`;
  const { code } = compile(source, { filename: 'view.jsx', jsxImportSource: 'tagwright' });
  const linesIn = (text) =>
    ['first', 'second', 'third'].map((name) => text.split('\n').findIndex((line) => line.includes(name)));
  expect(code).not.toContain("p('b')");
  expect(linesIn(code)).toEqual(linesIn(source));
});
