// What the checker sees through the user's own components. `»` stands before each place where an error must be reported.

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withSharedFaultsOnce } from '../../../src/tools/check/source/shared-faults.js';
import { useScratchFile } from '../../support/files.js';
import { marksIn, OURS, problemsIn, projectIn } from '../../support/marks.js';

const { folder } = useScratchFile();
const expectMarks = marksIn(folder);
const TAGS = "import { dd, div, dl, dt, li, p, ul } from 'tagwright';\n";
const REACT = JSON.stringify({ compilerOptions: { jsxImportSource: 'react' } });

const ours = (title, cases) =>
  describe(title, () =>
    it.each(cases)('%s', (code) => expectMarks({ 'a.tsx': TAGS + code }, { accessibility: true })),
  );
const inReact = (code, more = {}) =>
  expectMarks(
    {
      'tsconfig.json': REACT,
      'a.tsx': `import React, { createContext, createElement, lazy } from 'react';\n${code}`,
      ...more,
    },
    { allJsx: true, accessibility: true },
  );

const USE = '<p>»<Box x={x} /></p>';
const SILENT = '<p><Box x={x} /></p>';

ours('a branch that writes nothing excuses no other', [
  `function Box({ x }) { if (!x) return null; return <div />; } ${USE}`,
  `function Box({ x }) { if (!x) return <></>; if (x.gone) return ''; return <div />; } ${USE}`,
  `const Box = ({ x }) => x && <div />; ${USE}`,
  `const Box = ({ x }) => <span>{x.a ? <b /> : null}</span>; ${SILENT}`,
  `function Box({ x }) { const body = x && <div />; if (x.gone) return null; return body; } ${USE}`,
  'const Row = ({ x }) => <span>{x && <button type="button">a</button>}</span>; <a href="/">»<Row x={x} /></a>; <a href="/">a<Row /></a>',
  'const Guard = ({ x, children }) => (x ? <div>{children}</div> : null); <Guard x={x}><b id="a" /><i »id="a" /></Guard>',
  'const Guard = ({ x, children }) => (x ? <div>{children}</div> : null); <Guard x={x}><main />»<main /></Guard>',
  '<div>{x ? <main /> : <main />}</div>',
  '<div><b id="a" />{x && <i »id="a" />}{x ? <b id="b" /> : <i id="b" />}</div>',
  'function f(c) { const x = c && <div />; return c ? <section>{x}</section> : <p>{x}</p>; }',
]);

ours('branches with content are reported if all are wrong', [
  `const Box = ({ x }) => (x ? <div /> : <ul />); ${USE}`,
  `const Box = ({ x }) => (x ? <div /> : <span />); ${SILENT}`,
  `const Box = ({ x }) => (x ? <div /> : <Other />); ${SILENT}`,
  `const Box = ({ x }) => (x ? <div /> : x.text); ${SILENT}`,
  `function Box({ x }) { switch (x) { case 1: return <div />; case 2: return <hr />; default: return null; } } ${USE}`,
  `function Box({ x }) { switch (x) { case 1: return <div />; case 2: return <hr />; default: return 'a'; } } ${SILENT}`,
  `const In = ({ x }) => (x ? <div /> : <hr />); const Box = ({ x }) => (x.a ? <In x={x} /> : <ul />); ${USE}`,
  `const In = ({ x }) => (x ? <div /> : <br />); const Box = ({ x }) => (x.a ? <In x={x} /> : <ul />); ${SILENT}`,
  `const Box = ({ x }) => { const Tag = x ? 'h2' : 'h3'; return <Tag>a</Tag>; }; ${USE}`,
  `const Box = ({ x }) => { const Tag = x ? 'b' : 'div'; return <Tag>a</Tag>; }; ${SILENT}`,
  'const Box = ({ x, children }) => (x ? <b>{children}</b> : <i>{children}</i>); <Box x={x}>»<div /></Box>',
  'const Box = ({ x, children }) => (x ? <b>{children}</b> : <div>{children}</div>); <Box x={x}><ul>»<div /></ul></Box>',
  'const Box = ({ x, children }) => (x ? <b>a</b> : <div>{children}</div>); <div><Box x={x}>»<img src="a" /></Box></div>',
  'const Icon = ({ x }) => (x ? <svg /> : <i />); »<button type="button"><Icon x={x} /></button>',
  'const Icon = ({ x }) => (x ? <svg /> : <i>a</i>); <button type="button"><Icon x={x} /></button>',
  'const Box = ({ x }) => (x ? <b id="a" /> : <b id="b" />); <p><Box x={x} /><Box x={!x} /></p>',
]);

ours('typeof decides a branch', [
  "const f = (x) => (typeof x === 'object' ? <div /> : <b />); <p>{»f({})}{»f([])}{»f(<i />)}{f(`a${y}`)}{f(y)}</p>",
]);

ours('the parts of a component', [
  'const Card = () => <b />; Card.Body = () => <div />; <p><Card />»<Card.Body /></p>',
  'function Card() {} Card.Body = function () { return <div />; }; const { Body } = Card; <p>»<Body /></p>',
  'const Body = () => <div />; const Card = Object.assign(() => <hr />, { Body }); <p>»<Card />»<Card.Body /></p>',
  'const Body = () => <div />; const Card = wrap(1); Object.assign(Card, { Body }); <p>»<Card.Body /></p>',
  'const Card = () => 1; Card.Body = () => <div />; Card.Body = () => <b />; <p><Card.Body /></p>',
  'const Card = () => 1; Card.Body = () => <div />; Object.assign(Card, more); <p><Card.Body /></p>',
  'const Card = () => 1; if (x) Card.Body = () => <div />; <p><Card.Body /></p>',
  "const field = load(); const view = <input aria-label='a' type={field.type} />; field.type = 'none';",
  'const rows = load(); rows.total = 1; <ul>{rows.map(() => »<div />)}</ul>',
  'const Card = () => 1; Card.Body = Card.Body; <p><Card.Body /></p>',
]);

it('finds the parts of a component in another file', () =>
  expectMarks({
    'card.tsx':
      'export function Card() {} Card.Body = () => <div />; export default Object.assign(Card, { Rule: () => <hr /> });',
    'a.tsx': "import Whole, { Card } from './card'; <p>»<Card.Body />»<Whole.Body />»<Whole.Rule /></p>",
  }));

const boxWith = (statements) => `function Box({ x }) { ${statements} return v; }`;
ours('a variable that is assigned in branches', [
  ...[
    'let v; if (x) v = <div />; else v = <ul />;',
    'let v = null; if (x) { v = <div />; }',
    'let v = <b />; if (x) v = <div />; else return null;',
    'let v = <b />; switch (x) { case 1: v = <hr />; break; default: v = <div />; }',
    'let v = <div />; if (x) v = <section>{v}</section>;',
  ].map((statements) => `${boxWith(statements)} ${USE}`),
  ...[
    'let v = <b />; if (x) v = <div />;',
    'let v = <div />; if (x) v = <hr />; v = <b />;',
    'let v = <div />; if (x) v = <hr />; for (const y of x) v = <b />;',
    'let v = <div />; if (x) v = <hr />; x.forEach(() => { v = <b />; });',
    'let v = <div />; if (x) v = <hr />; x.a && (v = <b />);',
    'let v = <div />; if (x) v = <hr />; [v] = x;',
    'let v = <div />; try { if (x) v = <b />; } finally {}',
    'let v = <div />; a: { if (x) { v = <b />; break a; } v = <hr />; }',
  ].map((statements) => `${boxWith(statements)} ${SILENT}`),
  "function Box({ x }) { let Tag = 'b'; if (x) Tag = 'div'; return <Tag />; } <p><Box />»<Box x /></p>",
  'function f(x) { let v; if (x) v = <div />; else v = <hr />; return <p>{»v}</p>; }',
  'function f(x) { let v = <b />; const early = <p>{v}</p>; if (x) v = <div />; else v = <hr />; return early; }',
  'function f(x) { let v = <div />; const later = () => <p>{v}</p>; if (x) v = <b />; else v = <i />; return later(); }',
  'function f(x) { let v = null; if (x) v = <div />; return x ? <section>{v}</section> : <p>{v}</p>; }',
]);

describe('a list that may be changed', () => {
  const PARTS = 'const parts = { terms: [] };';
  const LIST = "dl(parts.terms, dd('b'))";
  ours(
    'is not reported',
    [
      "const { terms } = parts; terms.push(dt('a'));",
      "const { terms: [] = [], ...rest } = parts; rest.terms.push(dt('a'));",
      "const [terms] = [parts.terms]; terms.push(dt('a'));",
      "const holder = { parts }; holder.parts.terms.push(dt('a'));",
      "const copy = { ...parts }; copy.terms.push(dt('a'));",
      "(x ? parts.terms : []).push(dt('a'));",
      "const terms = parts.terms ?? []; terms.push(dt('a'));",
      "const get = () => parts.terms; get().push(dt('a'));",
      "function get() { return parts; } get().terms.push(dt('a'));",
      "const same = (y) => y; same(parts).terms.push(dt('a'));",
      "const add = ({ terms }) => terms.push(dt('a')); add(parts);",
      "const add = (to = parts.terms) => to.push(dt('a')); add();",
      "const add = (a, ...all) => all[0].push(dt('a')); add(...[1, parts.terms]);",
      "function add() { arguments[0].push(dt('a')); } add(parts.terms);",
      "const Add = ({ to }) => void to.push(dt('a')); <Add to={parts.terms} />;",
      "const { terms } = parts; [terms].map((each) => each.push(dt('a')));",
      "parts.terms[method](dt('a'));",
      "parts.terms.push.call(parts.terms, dt('a'));",
      'fill({ parts });',
      'fill`${parts}`;',
      'class Filler { terms = parts.terms; }',
    ].map((code) => `${PARTS} ${code} ${LIST}`),
  );
  ours(
    'is still read where every use is safe',
    [
      '',
      'const { terms } = parts; if (terms.length > 0 && !parts.other) log(`${terms}`, terms.length);',
      'const Log = ({ all }) => log(all.other); <Log all={parts} />;',
      'const holder = { parts, other }; log(holder.other);',
      'const { all = parts } = x; log(all.other);',
      'parts.terms.map(String); for (const each of parts.terms) log(each);',
      'const show = ({ terms }) => ul(terms); show(parts); <Other all={parts} {...parts} />;',
    ].map((code) => `${PARTS} ${code} dl(parts.terms, »dd('b'))`),
  );
  ours('by a method of its own', [
    `const parts = { terms: [], add(y) { this.terms.push(y); } }; parts.add(dt('a')); ${LIST}`,
    'const ui = { Card: () => <div /> }; ui.Card(); <p>»<ui.Card /></p>',
  ]);
});

describe("React's own components", () => {
  it.each([
    'const C = createContext(1); const Box = () => <C.Provider value={2}><div /></C.Provider>; <p>»<Box /></p>',
    'const C = React.createContext(1); <p><C value={2}>»<div /></C><C.Consumer>{() => <b />}</C.Consumer></p>',
    'class Box extends React.Component { render() { return <div />; } } <p>»<Box /></p>',
    'class Box extends React.PureComponent { row = () => <b>{this.props.children}</b>; all() { return this.row(); } render() { return this.all(); } } <Box>»<div /></Box>',
    'class Box extends React.Component { state = { a: true }; render() { return this.state.a ? <div /> : <b />; } } <p><Box /></p>',
    "class Box extends React.Component { static defaultProps = { as: 'b' }; render() { const { as: T = 'div' } = this.props; return <T />; } } <p><Box />»<Box as=\"hr\" /></p>",
    'const Box = ({ inline }) => (inline ? <b /> : <div />); Box.defaultProps = { inline: true }; <p><Box /></p>',
    'class Box extends Other { render() { return <div />; } } <p><Box /></p>',
    'const Box = () => React.useMemo(() => <div />, []); <p>»<Box /></p>',
    'const Box = ({ children }) => { React.useEffect(f, [children]); return <b>{children}</b>; }; <Box>a»<div /></Box>',
    'const Box = ({ as = \'div\', ...rest }) => createElement(as, rest); <p>»<Box /><Box as="b">»<hr /></Box></p>',
    "createElement('ul', null, »React.createElement('div', { className: 'a' }, 'a'))",
  ])('%s', (code) => inReact(code));

  it('lazy', () =>
    inReact(
      `const A = lazy(() => import('./box')), B = lazy(() => import('./box').then((all) => ({ default: all.Rule })));
      const C = lazy(async () => ({ default: (await import('./box')).Bold })); <p>»<A />»<B /><C /></p>`,
      { 'box.tsx': 'export default () => <div />; export const Rule = () => <hr />, Bold = () => <b />;' },
    ));
});

describe('an element that is given to a component', () => {
  it.each([
    '<Button render={<a href="/docs" />}>Docs</Button>',
    '<Trans components={{ link: <a href="/terms" /> }} />; <Trans components={[<img src="a" />]} />',
    '<Trigger asChild><button type="button" /></Trigger>',
    'const link = <a href="/" />; <Trans components={{ link }} />',
    'const Link = (props) => <a {...props} />; <Button render={<Link href="/" />} />',
    "React.cloneElement(<a target=\"_blank\" />, { href: '/' }, 'a')",
    '<Button render={<a »hraf="/" />} footer={<p>»<a href="/" />»<div /></p>} />',
    '<Other>»<a href="/" /></Other>',
    'const Box = ({ link }) => <p>{link}</p>; <Box link={»<a href="/" />} />',
  ])('%s', (code) => inReact(code));
});

describe('where a fault is reported', () => {
  function reported(files, checked = Object.keys(files), allowed = 0) {
    const root = projectIn(folder, { 'tsconfig.json': OURS, ...files });
    const found = checked.map((name) => ({ file: join(root, name), problems: problemsIn(join(root, name)) }));
    return withSharedFaultsOnce(found, (_, key) => (key === 'nesting/shared' ? allowed : 0)).flatMap(
      (problems, index) =>
        problems.map(
          ({ line, message }) =>
            `${checked[index]}:${line} ${message.replace(join(root, '/'), '').replace(/: it takes[^[]*/, ' ')}`,
        ),
    );
  }
  const using = (code) => `import { Box } from './box';\n${code}`;
  const BUTTON = "export const Box = ({ as: Tag = 'span' }) => <Tag>\n<div /></Tag>;";
  const BLOCK = 'export const Box = () =>\n<div />;';

  it('says in which file the other element is', () =>
    expect(
      reported({
        'box.tsx': '\n\nexport const Box = (props) => <span {...props} />;',
        'a.tsx': using('<Box><p /></Box>'),
      }),
    ).toEqual(['a.tsx:2 <span> does not take <p> [<span> is in box.tsx:3]']));

  it('is in the component, if several uses meet the same fault in it', () =>
    expect(
      reported({
        'a.tsx': using('<Box />'),
        'box.tsx': BUTTON,
        'b.tsx': using('<Box />;\n<Box as="div" />'),
      }),
    ).toEqual(['box.tsx:2 <span> does not take <div> [2 uses, the first in a.tsx:2]']));

  it('is in the component, if many parents want other content from it', () => {
    const uses = ['<p><Box /></p>', '<b><Box /></b>', '<ul><Box /></ul>', '<i><Box /></i>'];
    expect(reported({ 'box.tsx': BLOCK, 'a.tsx': using(uses.join(';\n')) })).toEqual([
      'box.tsx:2 <p> does not take <div> [<p> is in a.tsx:2] [3 uses, the first in a.tsx:2]',
      'a.tsx:4 <ul> does not take <div> [written in box.tsx:2]',
    ]);
    expect(reported({ 'box.tsx': BLOCK, 'a.tsx': using(uses.slice(0, 2).join(';\n')) })).toHaveLength(2);
  });

  it('is at the first use, if the component is not checked', () =>
    expect(reported({ 'box.tsx': BUTTON, 'a.tsx': using('<Box />;\n<Box />') }, ['a.tsx'])).toEqual([
      'a.tsx:2 <span> does not take <div> [<span> is in box.tsx:1] [written in box.tsx:2] [the first of 2 uses]',
    ]));

  it('stays in the component while the baseline holds it there', () => {
    const files = { 'box.tsx': BLOCK, 'a.tsx': using('<p><Box /></p>') };
    expect(reported(files, ['a.tsx'], 1)).toEqual([]);
    expect(reported(files, undefined, 1)).toEqual([expect.stringMatching(/^box.tsx:2 .*used in a.tsx:2/)]);
  });

  it('is not excused by a shared fault that the baseline holds for another element', () => {
    const files = {
      'box.tsx': `${BUTTON}\nexport const Rule = () => <hr />;`,
      'a.tsx': using("import { Rule } from './box'; <b><Rule /></b>; <Box />; <Box />"),
    };
    expect(reported(files, ['a.tsx'], 1)).toEqual([expect.stringContaining('<b> does not take <hr>')]);
  });
});
