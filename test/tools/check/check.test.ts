import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { body, div, p, Suspense, skeleton, td, tr } from 'tagwright';
import { assertValid, check } from 'tagwright/check';
import { describe, expect, it } from 'vitest';
import snapshot from '../../../generated/snapshot.json';
import { NU_DIFFERENCES } from '../../../src/tools/check/nu-differences.js';
import { ACCESSIBILITY_RULES, RULES } from '../../../src/tools/check/problem.js';
import { isKnownSyntax } from '../../../src/tools/check/values/syntaxes.js';
import { hostileText, check as property } from '../../support/dom.js';
import { ROOT } from '../../support/project.js';
import { idle, WAITING_RENDERERS } from '../../support/renderers.js';
import { documentOf, INVALID, VALID, WARNED } from './cases.js';

const rulesIn = (markup, options) => check(markup, options).map(({ rule }) => rule);

describe.each(Object.entries(INVALID))('the rule %s', (rule, cases) => {
  it.each(cases)('refuses %s', (markup, message) => {
    const problems = check(documentOf(markup));
    expect(problems).toContainEqual(
      expect.objectContaining({ rule, severity: 'error', message: expect.stringContaining(message) }),
    );
    expect(rulesIn(documentOf(markup), { ignore: [rule] })).not.toContain(rule);
  });
});

it.each(VALID)('takes %s', (markup) => expect(check(documentOf(markup))).toEqual([]));

it.each(WARNED)('only warns of %s', (markup) => {
  expect(check(documentOf(markup))).toMatchObject([{ severity: 'warning' }]);
  assertValid(documentOf(markup));
});

it.each(NU_DIFFERENCES)('unlike Nu: $what gives $verdict', ({ example, verdict }) => {
  expect([...new Set(check(documentOf(example)).map(({ severity }) => severity))]).toEqual(
    verdict === 'valid' ? [] : [verdict],
  );
});

it('each rule has cases, and a link to its standard in the manual', () => {
  const linked = readFileSync(join(ROOT, 'docs/rules.md'), 'utf8')
    .split(/^(?=#+ )/m)
    .flatMap((section) => /^### `([\w-]+)`.*\]\(https:/s.exec(section)?.[1] ?? []);
  expect([Object.keys(INVALID), linked]).toEqual([RULES, [...RULES, ...ACCESSIBILITY_RULES]]);
});

it('each syntax of the model is known', () => {
  const names = JSON.stringify(snapshot.constraints.elements).matchAll(/(?<="(?:syntax|token)":\[?")\w+/g);
  expect([...new Set(Array.from(names, String))].filter((name) => !isKnownSyntax(name))).toEqual([]);
});

describe('a fragment', () => {
  it.each([
    '<li></li><template><td></td></template>',
    '<div></div><hx-partial hx-target="#a"><tr><td></td></tr></hx-partial>',
    '<script></script><thead></thead><tr><td></td></tr>',
    '<header role="banner"></header>',
    '<body></body><div hx-swap-oob="true" id="a"></div>',
    '<tr><td></td></tr><div hx-swap-oob="true" id="a"></div><tr><td></td></tr>',
    '<label for="a">a</label><p itemprop="a" aria-describedby="b">',
    '<h4>a</h4><div role="option"></div><area><style></style>',
    '<dt></dt><option></option><source src="a">',
    '<head><title>a</title></head>',
    '<body><p></body>',
    '<div x-data @click="a" data-hx-get="/"><img :src="a" alt=""></div>',
    '',
  ])('has no surroundings: %s', (markup) => expect(check(markup)).toEqual([]));

  it.each([
    '<div>a</div><tr><td></td></tr>',
    '<li></li><td></td>',
    '<td></td><tr><td></td></tr>',
    '<tr><td></td></tr><tbody></tbody>',
  ])('loses the parts of a table that its first element rules out: %s', (markup) =>
    expect(check(markup)).toMatchObject([
      { rule: 'nesting', severity: 'error', message: expect.stringContaining('Put it in a <template>') },
    ]),
  );

  it('is still checked inside', () => {
    expect(rulesIn('<div></div><tr><td id="a"></td><td id="a" hx-gett="/"></td></tr>')).toEqual([
      'nesting',
      'duplicate-id',
      'unknown-attribute',
    ]);
    expect(rulesIn(body(p(div())))).toEqual(['nesting']);
    expect(rulesIn(tr(td()))).toEqual([]);
  });
});

describe('a problem', () => {
  it('has the line and column of its attribute, its tag or the end of its parent', () => {
    expect(
      check('\uFEFF<dl>\r\n  <dt\r    lang="_"><blink></blink></dt>\n</dl>').map(({ line, column }) => [
        line,
        column,
      ]),
    ).toEqual([
      [3, 5],
      [3, 14],
      [4, 1],
    ]);
  });

  it('is silenced by a comment on the line before', () => {
    expect(
      rulesIn('<!-- tagwright-ignore url, id -->\n<a href="a b" id="" lang="_"></a>\n<p id="">'),
    ).toEqual(['language', 'id']);
  });

  it('is silenced anywhere in a start tag, and by comments that are stacked', () => {
    const comments = '<!-- tagwright-ignore url -->\n<!-- why -->\n  <!-- tagwright-ignore id syntax -->\n';
    expect(rulesIn(`${comments}<a\n href="a b"\n id="" id="" lang="_"\n>\n<b id=""></b></a>`)).toEqual([
      'language',
      'id',
    ]);
    expect(rulesIn('<!-- tagwright-ignore id -->\n<b></b><!-- a -->\n<b id=""></b>')).toEqual(['id']);
  });

  it('is shown by assertValid', () => {
    expect(() => assertValid('<p>\n  <a href="a b"></a>')).toThrow(
      'The HTML has an error:\n\n2:6 href="a b" is not valid on <a>: write a space as %20 (url)\n  <a href="a b"></a>\n     ^',
    );
  });
});

it('a streamed page passes', async () => {
  const page = skeleton(
    { title: 'a' },
    Suspense({ fallback: p() }, () => idle().then(() => div())),
  );
  expect(check(await WAITING_RENDERERS.renderToStream(page))).toEqual([]);
});

it('bad input is refused', () => {
  expect(() => check(null)).toThrow('check() takes a string of markup or SafeHtml, but got null');
  expect(() => check('', { ignore: ['urls'] })).toThrow('has no rule "urls"');
  expect(() => check('<div>'.repeat(2000))).toThrow('nested more than 1000 deep');
  expect(check('<div>'.repeat(999) + '</div>'.repeat(999))).toEqual([]);
});

it('any markup gives problems that stand in it', () => {
  const elements = Object.values(snapshot.elements).filter(({ vocabulary }) => vocabulary !== 'xhtml');
  const tag = fc
    .tuple(fc.constantFrom(...elements), fc.nat(), hostileText)
    .map(([{ name, attributes }, choice, value]) => {
      const names = [...Object.keys(attributes), 'role', 'id', 'lang', 'constructor'];
      return `<${name} ${names[choice % names.length]}="${value.replaceAll('"', '')}">`;
    });
  const piece = fc.oneof(
    tag,
    tag,
    hostileText,
    fc.constantFrom('<!DOCTYPE html>', '<table>', '<tr>', '</p>', '</b>', '<select>', '<constructor>'),
  );
  property(fc.array(piece, { maxLength: 8 }), (pieces) => {
    const lines = pieces.join('').split(/\r\n?|\n/);
    for (const { line, column, message } of check(pieces.join(''))) {
      expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
      expect(message).not.toMatch(/undefined|NaN|\[object/);
    }
  });
});

it.each([
  ['<p className="a">', '<p> has no attribute "className": write "class"'],
  ['<LABEL htmlFor="a"></LABEL>', '<LABEL> has no attribute "htmlFor": write "for"'],
  ['<a herf="/"></a>', 'Did you mean "href"?'],
  ['<p hx-gte="/">', 'Did you mean "hx-get"?'],
  ['<svg strokeWidth="1"></svg>', 'write "stroke-width"'],
  ['<textarea value="a"></textarea>', 'put its text between its tags'],
  ['<buton></buton>', 'Did you mean <button>?'],
  ['<p role="buton">', 'Did you mean "button"?'],
  ['<input type="chekbox">', 'Did you mean "checkbox"?'],
  ['<details><summary>a</summary><summary>b</summary></details>', '<details> takes only one <summary>'],
  ['<p><a href="/a>a</a> <b class="c">b</b></p>', 'This quote is not closed'],
  ['<p><img src="a.png alt="b"></p>', 'This quote is not closed'],
  ["<p title='a>b</p>", "write ' at the end of the value"],
])('%s has one problem, which says: %s', (markup, message) => {
  expect(check(markup).map((problem) => problem.message)).toEqual([expect.stringContaining(message)]);
});

it('what follows a quote that is not closed is still checked, at its own place', () => {
  expect(check('<p class="a><b id="">b</b></p>').map(({ rule, column }) => [rule, column])).toEqual([
    ['syntax', 10],
    ['id', 16],
  ]);
});

it("a library's attributes may be allowed, by name or pattern", () => {
  const attributes = { 'up-*': 'text', _: 'code', 'v-*:*': 'code' };
  expect(rulesIn('<p up-target="a" _="b" v-on:click="c" down="d">', { attributes })).toEqual([
    'unknown-attribute',
  ]);
  expect(() => check('', { attributes: { a: true } })).toThrow('takes "text" or "code" for "a"');
  expect(() => check('', { accessibility: 1 })).toThrow('option "accessibility" takes a boolean');
});

it('a comment may silence some rules, or all, in a whole file', () => {
  const page = '<p id="" lang="_">';
  expect([' id', ''].map((rules) => rulesIn(`${page}<!-- tagwright-ignore-file${rules} -->`))).toEqual([
    ['language'],
    [],
  ]);
});

it.each([
  ['-file id: the language is wrong too', ['language']],
  ['-file id -- language', ['language']],
  ['-file id\n--\nlanguage', ['language']],
  ['-file id, language:why', []],
  ['-file -- generated, like its id', []],
  ['-file: generated', []],
  ['-file: id', ['id', 'language']],
  ['-file язык', ['id', 'language']],
  [' id: language', ['language']],
  [' id -- the language is wrong too', ['language']],
  [' -- id', ['id', 'language']],
])('a reason names no rule: tagwright-ignore%j', (comment, left) => {
  expect(rulesIn(`<!-- tagwright-ignore${comment} -->\n<p id="" lang="_">`)).toEqual(left);
});

it("does not suggest Alpine's spelling for an attribute that the element lacks", () =>
  expect(
    check('<a href="/" disabled>a</a><button type="button" href="/">b</button>').map(
      ({ message }) => message,
    ),
  ).toEqual([
    '<a> has no attribute "disabled". For data of your own, use data-*',
    '<button> has no attribute "href". For data of your own, use data-*',
  ]));
