// In these sources, `»` stands before each place where an error must be reported.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkMarkup } from '../../../src/tools/check/markup/check-markup.js';
import { ruleOptionsOf } from '../../../src/tools/check/options.js';
import { convert } from '../../../src/tools/convert/index.js';
import { useScratchFile } from '../../support/files.js';
import { marksIn, OURS, problemsIn } from '../../support/marks.js';
import { ROOT } from '../../support/project.js';

const { folder } = useScratchFile();
const IMPORTS = `import { a, button, createPortal, details, div, h1, img, input, label, li, main, meta, p, skeleton, span, summary,
  table, tbody, thead, ul, withId } from 'tagwright';\n`;

const expectMarks = marksIn(folder);

const LINK = 'const Link = ({ children, ...rest }) => <a href="/" {...rest}>{children}</a>;';

it.each([
  '<p>»<div /></p>',
  'p(»div())',
  '<p>{»div()}</p>',
  'p(»<div />)',
  '<span »aria-label="x" />',
  "span({ »'aria-label': 'x' })",
  '<div »aria-lable="x" />',
  "div({ »'aria-lable': x })",
  "»meta({ name: 'description' })",
  '»<meta name="description" />',
  'table(tbody(), »thead())',
  '<table>{tbody()}»<thead /></table>',
  '<ul>\n  »text\n</ul>',
  '<ul>{x ? <li /> : »<div />}{y && »p()}</ul>',
  '<ul>{items.map((item) => »<div>{item}</div>)}</ul>',
  '<ul><>{async () => »div()}</></ul>',
  'const card = div(); ul(»card)',
  'const Card = () => <div />; <ul>»<Card /></ul>',
  'const Card = () => <div />; const Outer = () => Card(); ul(»Outer())',
  `${LINK} <Link>»<button type="button" /></Link>`,
  `${LINK} Link({ children: span(»button({ type: 'button' })) })`,
  `${LINK} <Link »aria-lable="x" />`,
  'const Box = ({ inline }) => (inline ? span() : div()); <p><Box inline />»<Box /></p>',
  'const Field = ({ type }) => <input type={type} />; <p>»<Field type="nope" /></p>',
  'const Bad = () => <p>»<div /></p>; <main><Bad /><Bad /></main>',
  'const Card = () => <div />; const List = () => <ul>»<Card /></ul>; <main><List /></main>',
  "const One = () => <p id='a' />; <div><One />»<One /></div>",
  "skeleton({ title: 'T' }, »li())",
])('finds %s', (code) => expectMarks({ 'view.tsx': IMPORTS + code }));

it.each([
  '<meta name="description" {...rest} />',
  '<img {...rest} />',
  'img(attributes)',
  '<a {...rest} target="_blank" />',
  '<ul><Unknown><div /></Unknown>{children}</ul>',
  '<details>{heading}<p /></details>',
  'details(x ? summary("a") : summary("b"), p())',
  'table(x ? [thead(), tbody()] : [thead(), tbody()])',
  "div(x ? p({ id: 'a' }) : span({ id: 'a' }))",
  "div(x ? div(p({ id: 'a' })) : div(span({ id: 'a' })))",
  'div(x ? main() : main())',
  '<div><h1>a</h1>{x}<h3>b</h3></div>',
  '<div><h1>a</h1>{x && <h2>b</h2>}<h3>b</h3></div>',
  '<div>{x ? <h3>a</h3> : <h1>a</h1>}<h4>b</h4></div>',
  '<li />; <td />; <path d="M0 0" />; <option>a</option>',
  'a({ href: `${base}/a` }); input({ type: "te" + x }); <time>2020-{x}</time>',
  '<input type={type} checked />',
  '<input type={x ? "checkbox" : undefined} checked={x} placeholder={x ? undefined : "a"} />',
  '<a href={x ? "/" : undefined} target={x ? "_blank" : undefined} />',
  '<span role={role} aria-label="x" />',
  'const Box = ({ inline }) => (inline ? span() : div()); <p><Box inline={x} /></p>',
  "const Text = ({ as: Tag = 'div' }) => <Tag />; <p><Text as='b' /><Text as={x} /></p>",
  'const items = [div()]; items[0] = li(); ul(items)',
  'const portal = createPortal(); p(portal.add(div()))',
  "const field = () => withId((id) => [label({ for: id }, 'a'), input({ id })]); skeleton({ title: 'T' }, field(), field())",
  "skeleton({ title: 'T' }, label({ for: 'a' }, 'a'), rest)",
  "skeleton({ title: 'T' }, label({ for: 'a' }, 'a'), input({ id }))",
  'skeleton(options, h1(x))',
])('is silent on %s', (code) => expectMarks({ 'view.tsx': IMPORTS + code }));

describe('a project', () => {
  it('has its imports followed, and each fault reported once', () =>
    expectMarks({
      'tsconfig.json':
        '{ "extends": "./base", "compilerOptions": { "paths": { "@/*": ["./ui/*"] } } } // note',
      'base.json': OURS,
      'ui/card.tsx': 'export default function Card() { return <div><p>»<div /></p></div>; }',
      'ui/link.jsx': `${LINK} export { Link as Anchor }; export const logo = <div />;`,
      'ui/index.ts':
        "export { default as Card } from './card.js'; export * from './link'; export * from './index.js'; export * from 'tagwright';",
      'page.tsx': `import { Card, Anchor, logo, missing, p } from './ui'; import * as ui from '@/index.js'; import Gone from './gone.js';
        <ul>»<Card />»<ui.Card />{»logo}{missing()}<Gone />{»p()}</ul>; <Anchor>»<button type="button" /></Anchor>; <main><Card /></main>`,
    }));

  it('may have JSX that is not ours', () =>
    expectMarks({
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "include": ["app"], "compilerOptions": { "jsxImportSource": "tagwright" } }',
      'react.tsx': 'export const Card = () => <p><div /></p>',
      'pragma.tsx': '/** @jsxImportSource tagwright */ <p>»<div /></p>',
      'app/ours.tsx': "import { Card } from '../react.js'; <ul><Card />»<div /></ul>",
      'app/preact.tsx': '/* @jsxImportSource preact */ <p><div /></p>',
    }));

  it('names a configuration that cannot be used', () =>
    expect(() => expectMarks({ 'tsconfig.json': '{ "extends": "./gone" }', 'a.tsx': '<p />' })).toThrow(
      /tsconfig.json cannot be used: .*gone/,
    ));
});

describe('a rule is silenced', () => {
  const code = `${IMPORTS}p(div())`;
  const [{ rule }] = problemsIn('a.ts', code);

  it('by name', () => expect(problemsIn('a.ts', code, { ignore: [rule] })).toEqual([]));

  it('on the line after a comment that names it', () =>
    expectMarks({
      'view.tsx': `${IMPORTS}// tagwright-ignore other, ${rule}
        p(div());
        p(»div());
        <p>
          {/* tagwright-ignore ${rule} */}
          <div />
          {/* tagwright-ignore other */}
          »<div />
        </p>`,
    }));
});

it('finds nothing in the examples', () => {
  const files = readdirSync(join(ROOT, 'examples'), { recursive: true }).filter((name) =>
    /\.tsx?$/.test(name),
  );
  expect(files.length).toBeGreaterThan(10);
  expect(
    files.flatMap((name) =>
      problemsIn(join(ROOT, 'examples', name)).map((problem) => ({ name, ...problem })),
    ),
  ).toEqual([]);
});

it('finds in a converted page what it finds in the page', () => {
  const page = (
    content,
  ) => `<!DOCTYPE html><html lang="en"><title>T</title><h1>A</h1><svg viewBox="0 0 1 1"><a href="/"><title>a</title></a></svg>
    <label for="a">A</label><input id="a" type="checkBox" checked="checked"><x-y z>b</x-y>${content}`;
  const rulesIn = (markup) => problemsIn('a.ts', convert(markup, false).code).map(({ rule }) => rule);
  const invalid = page('<h3 id="a">B</h3><ul><div></div></ul>');
  expect(rulesIn(page(''))).toEqual([]);
  expect(rulesIn(invalid).sort()).toEqual(
    checkMarkup(invalid, ruleOptionsOf(''), false)
      .map(({ rule }) => rule)
      .sort(),
  );
  expect(rulesIn(invalid)).toHaveLength(3);
});

it('comments stack, and cover a start tag that spans lines', () => {
  expectMarks({
    'view.tsx': `${IMPORTS}<div>
      {/* tagwright-ignore url */}
      {/* tagwright-ignore id */}
      <a
        href="a b"
        id=""
        »lang="_"
      >
        <b »id="" />
      </a>
    </div>;
    // tagwright-ignore url
    // tagwright-ignore id
    a({
      href: 'a b',
      id: '',
    });`,
  });
});

it('a fragment loses a row that follows another element, unless htmx reads it as a template', () => {
  expectMarks({
    'view.tsx': `<><div />»<tr><td /></tr></>;
      <><div /><hx-partial><tr><td /></tr></hx-partial></>;
      <>{x ? <div /> : <tr><td /></tr>}</>;
      <svg><filter><feDropShadow /></filter></svg>;`,
  });
});

it('JSX in a file that our configuration does not include is not ours', () => {
  expectMarks({
    'tsconfig.json': '{ "compilerOptions": { "jsxImportSource": "tagwright" }, "include": ["server"] }',
    'server/a.tsx': '<p »className="a" />',
    'server/b.tsx': '"use client";\n/** @jsxImportSource react */\n<p className="a" />',
    'client/a.tsx': '<p className="a" />',
  });
});

it('the last of many uses of a large constant is still checked against its place', () => {
  const large = `const large = div(${'p(span("a")), '.repeat(1000)});`;
  expectMarks({ 'a.ts': `${IMPORTS}${large}\n${'main(large);\n'.repeat(100)}ul(»large);` });
});
