// Markup and source are both judged by parse5: does it build the tree that was written?

import { parse, parseFragment } from 'parse5';
import { check } from 'tagwright/check';
import { describe, expect, it } from 'vitest';
import { specialElements } from '../../../generated/special-elements.js';
import { empty } from '../../../src/runtime/core/elements/syntaxes.js';
import { elementNamesIn } from '../../../src/standard/model.js';
import { HTML_NAMESPACE } from '../../../src/standard/parsing.js';
import { useScratchFile } from '../../support/files.js';
import { marksIn, problemsIn } from '../../support/marks.js';

const ON = { rules: { 'repaired-nesting': 'error' } };
const ALONE = { ...ON, ignore: ['nesting'] };
const pragma = (library = 'tagwright') => `/** @jsxImportSource ${library} */\n`;

// A chain is a list of names, each the parent of the next. `x` is text.
const isVoid = (name) => specialElements.get(name) === empty;
const markupOf = ([name, ...rest], isJsx = false) => {
  if (name === undefined || name === 'x') return name ?? '';
  return isVoid(name) && !isJsx ? `<${name}>` : `<${name}>${markupOf(rest, isJsx)}</${name}>`;
};

function isRepaired(chain) {
  const isDocument = /^(html|head|body)$/.test(chain[0]);
  const options = { scriptingEnabled: false };
  const root = isDocument
    ? parse(`<!DOCTYPE html>${markupOf(chain)}`, options).childNodes[1]
    : parseFragment(markupOf(chain), options);
  const holds = (node, [name, ...rest]) =>
    name === undefined ||
    ((node.content ?? node).childNodes ?? []).some(
      (child) => (child.value ?? child.nodeName) === name && holds(child, rest),
    );
  return !holds(root, chain[0] === 'html' ? chain.slice(1) : chain);
}

const isNesting = ({ rule }) => rule.endsWith('nesting');
const asNesting = (problem) =>
  isNesting(problem) ? { ...problem, rule: 'nesting', severity: 'any' } : problem;

/** For each chain, its problems. */
const READERS = {
  markup: (chains, settings) => chains.map((chain) => check(markupOf(chain), settings)),
  source(chains, settings) {
    const text = pragma() + chains.map((chain) => `${markupOf(chain, true)};`).join('\n');
    const found = chains.map(() => []);
    for (const problem of problemsIn('view.jsx', text, settings)) found[problem.line - 2].push(problem);
    return found;
  },
};

// parse5 predates the `select` that keeps its children, so that has cases of its own.
const NAMES = [...new Set([...elementNamesIn(HTML_NAMESPACE), 'svg', 'math', 'my-card'])].filter(
  (name) => name !== 'select',
);
const PAIRS = NAMES.filter((name) => !isVoid(name)).flatMap((parent) =>
  [...NAMES, 'select', 'x'].map((child) => [parent, child]),
);
const FEW = 'p span a button form div h1 li dd option ruby rt table td object svg template'.split(' ');
const TRIPLES = FEW.flatMap((a) => FEW.flatMap((b) => [...FEW, 'x'].map((c) => [a, b, c])));

describe.each(Object.entries(READERS))('in %s', (reader, read) => {
  it.each([
    ['pairs', PAIRS],
    ['chains of three', TRIPLES],
  ])(
    'agrees with parse5 on %s, and only renames reports',
    (_, all) => {
      // Markup may leave out the tags of `body` and `tbody`, so a parser that supplies them repairs no nesting.
      const chains = all.filter(
        (chain) => reader === 'source' || !/^html |table t[dh]/.test(chain.join(' ')),
      );
      const [before, after] = [read(chains, {}), read(chains, ON)];
      expect(after.map((problems) => problems.map(asNesting))).toEqual(
        before.map((problems) => problems.map(asNesting)),
      );
      const reported = chains.flatMap((chain, index) =>
        before[index].some(isNesting) ? [{ chain, problems: after[index] }] : [],
      );
      const wrong = reported.filter(
        ({ chain, problems }) =>
          problems.some(({ rule }) => rule === 'repaired-nesting') !== isRepaired(chain),
      );
      expect(wrong.map(({ chain }) => chain.join(' > ')).join(', ')).toBe('');
      expect(reported.length).toBeGreaterThan(chains.length / 4);
    },
    120_000,
  );

  it.each([
    ['p span em div', 'repaired-nesting'],
    ['a span em a', 'repaired-nesting'],
    ['form div p form', 'repaired-nesting'],
    ['ul li div li', 'repaired-nesting'],
    ['table tbody tr x', 'repaired-nesting'],
    ['table tbody tr div', 'repaired-nesting'],
    ['svg g div', 'repaired-nesting'],
    ['math mrow p', 'repaired-nesting'],
    ['svg foreignObject p div', 'repaired-nesting'],
    ['select input', 'repaired-nesting'],
    ['select select', 'repaired-nesting'],
    ['select p', 'nesting'],
    ['p button div', 'nesting'],
    ['h1 span h2', 'nesting'],
    ['a table tbody tr td a', 'nesting'],
    ['p svg foreignObject span div', 'nesting'],
  ])('%s is for %s', (names, rule) => {
    const rulesWith = (settings) =>
      read([names.split(' ')], settings)[0]
        .filter(isNesting)
        .map((problem) => problem.rule);
    expect(rulesWith(ON)).toEqual([rule]);
    const alone = rule === 'nesting' ? [] : [rule];
    expect(rulesWith(ALONE)).toEqual(alone);
    expect(rulesWith({ rules: { ...ON.rules, nesting: 'off' } })).toEqual(alone);
  });
});

it('takes the part of a table that a fragment loses', () =>
  expect(check('<div></div><tr></tr>', ALONE).map(({ rule }) => rule)).toEqual(['repaired-nesting']));

describe('in source', () => {
  const expectMarks = marksIn(useScratchFile().folder);

  it.each(['tagwright', 'react', 'preact', 'hono/jsx', '@kitajs/html'])('reads the JSX of %s', (library) =>
    expectMarks(
      { 'view.tsx': `${pragma(library)}<p><b>»<div /></b><button><div /></button></p>` },
      { ...ALONE, allJsx: true },
    ),
  );

  it.each([
    "import { div, p, span } from 'tagwright'; p(span(»div())); span(div())",
    '<p>{items.map(() => »<div />)}{a ? »<ul /> : <b />}</p>',
    '<p>»<div><span><div /></span></div></p>',
    '<g>»<div /></g>',
    '<table><input type="hidden" /><input type={type} />»<input /></table>',
    '<p><Unknown><span><div /></span></Unknown></p>',
    'const Bad = () => <p>»<div /></p>; <main><Bad /><Bad /></main>',
    'const Card = () => <div />; <p>»<Card /></p>; <span><Card /></span>',
    'const Tag = () => <span><div /></span>; const Line = () => <p>»<Tag /></p>; <main><Line /><Tag /></main>',
  ])('finds %s', (code) => expectMarks({ 'view.tsx': code }, ALONE));

  it("reports a component's own fault at a use only if that says more", () => {
    const files = (own, use) => ({
      'tag.tsx': `export const Tag = () => <span>${own}<div /></span>;`,
      'view.tsx': `import { Tag } from './tag'; <p>${use}<Tag /></p>`,
    });
    expectMarks(files('»', ''), ON);
    expectMarks(files('', '»'), { rules: { ...ON.rules, nesting: 'warning' } });
  });
});
