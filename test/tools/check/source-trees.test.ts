// The trees that the reader makes, spelt as `name[attributes](children)`. `?` is a hole or an unknown value, `~` marks what may
// be missing, and `…` stands for unknown attributes.

import { describe, expect, it } from 'vitest';
import { ruleOptionsOf } from '../../../src/tools/check/options.js';
import { forEachView } from '../../../src/tools/check/source/views.js';
import { Project } from '../../../src/tools/source/project.js';
import { parseSource } from '../../../src/tools/source/source.js';

const HEADING = `/** @jsxImportSource tagwright */
import { a, b, button, classNames, comment, concat, createContext, createPortal, defineTag, div, element, ErrorBoundary, htmlDocument,
  head, body, input, join, li, mergeAttributes, once, p, region, skeleton, span, startTag, Suspense, text, ul, unsafeHtml,
  withAttributes, withId, withSettings } from 'tagwright';\n`;
const PREFIXES = { svg: 'svg:', MathML: 'math:', xhtml: '' };

function spell(node) {
  const mark = node.isOptional ? '~' : '';
  if (node.kind !== 'element') return node.kind === 'hole' ? '?' : `${mark}"${node.value ?? '?'}"`;
  const attributes = [...node.attributes].map(
    ([name, { value, isOptional }]) => `${isOptional ? '~' : ''}${name}=${value ?? '?'}`,
  );
  if (node.hasUnknownAttributes) attributes.push('…');
  const name = PREFIXES[node.namespace.split('/').at(-1)] + node.name;
  return (
    mark +
    name +
    (attributes.length ? `[${attributes}]` : '') +
    (node.children.length ? `(${node.children.map(spell).join(' ')})` : '')
  );
}

function views(code, heading = HEADING) {
  const found = [];
  forEachView(parseSource('view.tsx', heading + code), new Project(), ruleOptionsOf(''), (nodes) =>
    found.push(nodes.map(spell).join(' ')),
  );
  return found;
}

const lastViews = (title, cases) =>
  describe(title, () => it.each(cases)('%s', (code, tree) => expect(views(code).at(-1)).toBe(tree)));

describe('names', () => {
  it.each([
    ["import { div as box, var_ } from 'tagwright'; box(var_())", ['div(var)']],
    ["import * as h from 'tagwright'; h.p(h['b']()); const { ul } = h; ul()", ['p(b)', 'ul']],
    ["const { p } = require('tagwright'); p(); (await import('tagwright')).b()", ['p', 'b']],
    [
      "import { a, clipPath } from 'tagwright/svg'; a(); clipPath({ clipPathUnits: 'x' })",
      ['svg:a', 'svg:clipPath[clipPathUnits=x]'],
    ],
    ["import { annotationXml } from 'tagwright/mathml'; annotationXml()", ['math:annotation-xml']],
    ["import { div } from 'tagwright'; import { p } from 'tagwright/xhtml'; div({}, p())", ['div(?)']],
    ["import { p } from 'other'; p()", []],
    ['/** @jsxImportSource react */ <p />', []],
    ["import { p } from 'tagwright'; for (const p of x) p(); { const p = 1; } p()", ['p']],
    ...[
      '(p) => p()',
      '({ a: [p] }) => p()',
      'function f() { p(); { var p; } }',
      '{ p(); function p() {} }',
      '(function p() { p() })',
      'try {} catch (p) { p() }',
      '{ class p {} p() }',
      'x.p()',
    ].map((code) => [`import { p } from 'tagwright'; ${code}`, []]),
  ])('%s', (code, trees) => expect(views(code, '')).toEqual(trees));
});

lastViews('attributes', [
  [
    "input({ disabled: 0, hidden: false, required: true, 'aria-busy': false, title: null, size: 0 })",
    'input[required=,aria-busy=false,size=0]',
  ],
  [
    "p({ class: ['a', { b: true, c: false }], style: { fontSize: '2em' } })",
    'p[class=a b,style=font-size:2em]',
  ],
  ['<p key="k" tabIndex={-1} title="&lt;&nope;" hidden />', 'p[tabindex=-1,title=<&nope;,hidden=]'],
  [
    "p({ id: `a ${x}`, title: x, lang: 'e' + 'n', dir: x && 'ltr', role: x ? 'a' : 'b' })",
    'p[id=?,~title=?,lang=en,~dir=ltr,role=?]',
  ],
  ['<a target="x" {...rest} id="y" />', 'a[~target=?,id=y,…](?)'],
  ["p(x, 'a')", 'p[…](? "a")'],
  ['p({ children: b() })', 'p(b)'],
  ["p({ onclick: 'f()' })", 'p[onclick=?]'],
  [
    "const c = withAttributes(button, { type: 'button', class: 'a' }); c({ class: 'b', type: undefined })",
    'button[type=button,class=a b]',
  ],
  ["p(mergeAttributes({ id: 'a' }, false, { id: 'b' }))", 'p[id=b]'],
  ["<p class={classNames('a', [false, 'b'], { c: true, d: false })} />", 'p[class=a b c]'],
  ["<p class={classNames('a', x)} />", 'p[~class=?]'],
  ["const names = ['a']; classNames(names); p({ class: names })", 'p[class=a]'],
]);

lastViews('children', [
  [
    'ul(x ? li() : null, y && li(), items.map(li), items.map((item) => <li>{item}</li>))',
    'ul(~li ~li ~li[…](?) ~li(?))',
  ],
  [
    'p(() => b(), async () => { await x; return span(); }, [0, true, comment("")], text("a"))',
    'p(b span "0" "a")',
  ],
  ["p(concat(b(), <>a</>), join([b(), b()], ','))", 'p(b "a" b b ~",")'],
  [
    "p(once('k', b()), region('r', b()), withSettings({}, b()), withId((id) => b({ id })))",
    'p(~b b b b[id=?])',
  ],
  [
    'p(Suspense({ fallback: b() }, span()), <ErrorBoundary fallback={() => b()}>{() => span()}</ErrorBoundary>)',
    'p(~span ~b ~span ~b)',
  ],
  ['const c = createContext(1); p(c.provide(2, b(), c.use((n) => span({}, n))))', 'p(b span(?))'],
  ["const x = defineTag('x-y'); element('P', x())", 'p(x-y)'],
  [
    '<svg viewBox="0"><a><foreignObject><a /></foreignObject></a></svg>',
    'svg:svg[viewBox=0](svg:a(svg:foreignObject(a)))',
  ],
  ['<a><path /></a>', 'svg:a(svg:path)'],
  ['htmlDocument(head(), body())', 'html[lang=en,dir=ltr](head body)'],
  [
    "skeleton({ title: 'T', lang: 'de' }, p())",
    'html[lang=de,dir=ltr](head(meta[charset=utf-8] meta[name=viewport,content=width=device-width, initial-scale=1] title("T")) body(p))',
  ],
]);

it.each([
  ['const portal = createPortal(); p({}, portal.add(div()))', ['p(?)', 'div']],
  ['<p><Unknown><div /></Unknown></p>', ['p(?)', 'div']],
  ['div(startTag(ul), li())', ['div(?)', 'li']],
  ["div(unsafeHtml('<ul>'), li())", ['div(?)', 'li']],
])('what has an unknown parent is a view of its own: %s', (code, trees) =>
  expect(views(code)).toEqual(trees),
);

const BOX = 'const Box = ({ inline = false, children }) => (inline ? span(children) : div(children));';
lastViews('components', [
  [`${BOX} <p><Box inline>a</Box><Box /></p>`, 'p(span("a") div)'],
  [`${BOX} <p><Box inline={x} /><Box {...x} /></p>`, 'p(? ?)'],
  [
    'const T = ({ as: Tag = \'div\', ...rest }) => <Tag {...rest} />; <p><T as="b" id="i">a</T><T /><T as={x} /></p>',
    'p(b[id=i]("a") div ?)',
  ],
  [
    'function f(n) { if (n > 1) return div(); else if (n === 1) { return b(); } } p(f(2), f(1), f(0), f(x))',
    'p(div b ?)',
  ],
  [
    "function f(k) { switch (k) { case 'a': case 'b': return b(); case 'c': break; default: return div(); } return span(); } p(f('a'), f('c'), f('z'), f(x))",
    'p(b span div ?)',
  ],
  ['const f = () => { if (x) return b(); return div(); }; p(f())', 'p(~b ~div)'],
  ['const f = (...all) => div(b(), ...all); p(f(a(), span()))', 'p(div(b a span))'],
  ['const ui = { Card: () => <div /> }; <p><ui.Card /></p>', 'p(div)'],
  ['const List = ({ row }) => ul(xs.map((x) => row(x))); <b><List row={p} /></b>', 'b(ul(~p[…](?)))'],
  ['const f = (c) => { const x = c ? b() : div(); return c ? p({}, x) : null; }', 'p(?)'],
  ['const f = (c) => { const x = c ? b() : div(); if (!c) return; return p({}, x); }', 'p(?)'],
  ['const f = (c) => { const x = c ? b() : div(); return p({}, x); }', 'p(~b ~div)'],
]);

lastViews('variables that change', [
  ['let x = div(); p({}, x)', 'p(div)'],
  ...[
    'let x = div(); x = b();',
    'let x = div(); [x] = y;',
    'const x = [div()]; x.pop();',
    'const x = []; x[0] = b();',
    'const x = []; fill(x);',
    'const x = []; const y = x; y.push(b());',
    'const x = []; const add = (to) => to.push(1); add(x);',
    'export const x = [];',
  ].map((code) => [`${code} p({}, x)`, 'p(?)']),
  ["const x = { id: 'a' }; x.id = 'b'; p(x)", 'p[…](?)'],
  ["const x = { id: 'a' }; format(x.id); const f = (y) => b(y); f(x); p(x)", 'p[id=a]'],
]);

describe('limits', () => {
  const doubling = (line) => Array.from({ length: 60 }, (_, index) => line(index + 1, index)).join('\n');
  it.each([
    ['recursion', 'const f = (x) => div(f(x), f(x));'],
    ['variables in a circle', 'const x = div(y), y = div(x);'],
    [
      'components that double',
      `const f0 = () => b(); ${doubling((n, m) => `const f${n} = () => div(f${m}(), f${m}());`)}`,
    ],
    ['arguments that double', `const f = (x) => [x, x]; p(${'f('.repeat(60)}b()${')'.repeat(60)})`],
    ['strings that double', `const f = (x) => x + x; p(${'f('.repeat(60)}'a'${')'.repeat(60)})`],
    ['deep nesting', `${'div('.repeat(1500)}${')'.repeat(1500)}`],
  ])('end %s with holes', (_, code) => expect(views(code).join()).toContain('?'));

  it('do not cut a long view short', () => {
    expect(views(`const f = () => li(); ul(${'f(),'.repeat(20_000)})`).at(-1)).toBe(
      `ul(${Array(20_000).fill('li').join(' ')})`,
    );
  });
});
