// The setting `rules`, the rule `unused-ignore`, and what each problem underlines.

import { join } from 'node:path';
import { assertValid, check } from 'tagwright/check';
import { describe, expect, it } from 'vitest';
import { checkMarkup } from '../../../src/tools/check/markup/check-markup.js';
import { ruleOptionsOf } from '../../../src/tools/check/options.js';
import { useScratchFile } from '../../support/files.js';
import { OURS, problemsIn, projectIn } from '../../support/marks.js';

const { folder } = useScratchFile();
const told = (problems) => problems.map(({ rule, severity }) => `${rule} ${severity}`);
const inJsx = (code, settings) =>
  problemsIn(join(folder, 'view.jsx'), `/** @jsxImportSource tagwright */\n${code}`, settings);

describe.each([
  ['markup', check],
  ['source', inJsx],
])('in %s, the setting rules', (_, run) => {
  const page = '<ul><div><button></button><table cellpadding="1"></table></div></ul>';

  it.each([
    [{}, ['nesting error', 'obsolete warning']],
    [{ rules: { nesting: 'warning', obsolete: 'error' } }, ['nesting warning', 'obsolete error']],
    [
      { rules: { nesting: 'off', obsolete: 'off', 'accessible-name': 'warning' } },
      ['accessible-name warning'],
    ],
    [{ accessibility: true, rules: { 'accessible-name': 'off' } }, ['nesting error', 'obsolete warning']],
    [
      { ignore: ['nesting', 'accessible-name'], rules: { nesting: 'error', 'accessible-name': 'error' } },
      ['obsolete warning'],
    ],
  ])('as %j gives %j', (settings, expected) => expect(told(run(page, settings))).toEqual(expected));
});

it('assertValid heeds the levels', () => {
  assertValid('<ul><div></div></ul>', { rules: { nesting: 'warning' } });
  expect(() => assertValid('<table cellpadding="1"></table>', { rules: { obsolete: 'error' } })).toThrow(
    '(obsolete)',
  );
});

it.each([
  [{ rules: { nestin: 'off' } }, 'has no rule "nestin"'],
  [{ rules: { nesting: 'warn' } }, 'takes "off", "warning" or "error" for "nesting", not "warn"'],
  [{ rules: ['nesting'] }, 'takes an object'],
  [{ htmx: '4' }, 'takes the number 2 or 4, not "4"'],
  [{ rules: { 'htmx-version': 'error' } }, '"htmx" has to say which version'],
])('%j is refused', (options, message) => expect(() => check('', options)).toThrow(message));

describe('unused-ignore', () => {
  const settings = { rules: { 'unused-ignore': 'warning' } };

  describe.each([
    ['markup', (comment, next) => check(`<div>\n<!-- ${comment} -->\n${next}</div>`, settings)],
    [
      'source',
      (comment, next) => inJsx(`export const a = <div>\n{/* ${comment} */}\n${next}</div>`, settings),
    ],
  ])('in %s', (_, run) => {
    it.each([
      ['tagwright-ignore obsolete', '<center></center>', false],
      ['tagwright-ignore obsolete, id: one is enough', '<center></center>', false],
      ['tagwright-ignore-file', '\n<center></center>', false],
      ['tagwright-ignore accessible-name', '<p></p>', false],
      ['tagwright-ignore obsolete', '<p></p>', true],
      ['tagwright-ignore obsolte', '<p></p>', true],
      ['tagwright-ignore-file obsolete', '<p></p>', true],
      ['tagwright-ignore-file', '<p></p>', true],
    ])('%j above %j is reported: %s', (comment, next, isReported) => {
      expect(told(run(comment, next))).toEqual(isReported ? ['unused-ignore warning'] : []);
    });
  });

  it('is off by default, and can be silenced itself', () => {
    expect(check('<!-- tagwright-ignore id -->')).toEqual([]);
    expect(check('<!-- tagwright-ignore unused-ignore -->\n<!-- tagwright-ignore id -->', settings)).toEqual(
      [],
    );
  });

  it.each([
    ['<ul><Item /></ul>', []],
    ['<div><Item /></div>', ['unused-ignore warning']],
  ])('asks the files that use a component, such as %s', (use, expected) => {
    const root = projectIn(folder, {
      'tsconfig.json': OURS,
      'tagwright.json': '{}',
      'parts/item.tsx': '// tagwright-ignore nesting\nexport const Item = () => <div />;',
      'parts/index.ts': "export * from './item.js';",
      'page.tsx': `import { Item } from './parts';\nexport const page = ${use};`,
    });
    expect(told(problemsIn(join(root, 'parts/item.tsx'), undefined, settings))).toEqual(expected);
  });
});

describe('a problem underlines', () => {
  const parts = (text, problems) =>
    problems.map(({ line, column, endColumn }) =>
      text.split('\n')[line - 1].slice(column - 1, endColumn - 1),
    );

  it.each([
    ['<ul><div title="a>b">a</div></ul>', '<div title="a>b">'],
    ['<ul><div\n title="a"></div></ul>', '<div'],
    ['<p clas="a b" id="a"></p>', 'clas="a b"'],
    ['<ul>two words\n<li></li></ul>', 'two words'],
  ])('in %j: %s', (text, part) => {
    expect(parts(text, checkMarkup(text, ruleOptionsOf(''), false))).toEqual([part]);
    expect(parts(`\n${text}`, inJsx(text))).toEqual([part]);
  });
});
