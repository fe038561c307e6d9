import { parseSync } from 'oxc-parser';
import { beforeEach, expect, it, vi } from 'vitest';
import { mayBeDeep } from '../../../src/tools/source/limits.js';
import { preferringRawTransfer } from '../../../src/tools/source/parse.js';

const parser = vi.fn(parseSync);
let parse = preferringRawTransfer(parser);
beforeEach(() => {
  parser.mockClear();
  parse = preferringRawTransfer(parser);
});

const transfers = () => parser.mock.calls.map(([, , options]) => (options.rawTransfer ? 'raw' : 'JSON'));

it('raw transfer gives the same tree as JSON', () => {
  const text = '#!/bin/node\n// é😀\nconst a: 1 = [1n, /é/u, "\\ud800", `😀${a}`, <p b="&amp;">é</p>];';
  const { program, comments } = parse('a.tsx', text, {});
  expect(transfers()).toEqual(['raw']);
  const expected = parseSync('a.tsx', text);
  expect([program, comments]).toEqual([expected.program, expected.comments]);
});

it.each([
  ['for one tree that is too deep', new RangeError('Maximum call stack size exceeded'), 'raw'],
  ['for good if its memory is refused', new Error('Failed to allocate raw transfer buffer'), 'JSON'],
])('JSON takes its place %s', (_, error, next) => {
  parser.mockImplementationOnce(() => {
    throw error;
  });
  expect(parse('a.ts', 'a', {}).program.body).toHaveLength(1);
  parse('b.ts', 'b', {});
  expect(transfers()).toEqual(['raw', 'JSON', next]);
});

it.each([
  ['many type arguments', `class A {${'m(a: Array<T>) { return new Set<T>(a); };\n'.repeat(2000)}}`, false],
  ['the path of an icon', `<path d="${'M1.5-2.5 '.repeat(2000)}" />`, false],
  ['base64', `const a = \`${'AB+c/'.repeat(2000)}\`;`, false],
  ['tags with brackets between them', `(${'<b a={1}>{c}(d), '.repeat(2000)}`, true],
  ['a long sum between two strings', `f("a",${'a+'.repeat(2000)}"b")`, true],
])('the estimate of depth is right about %s', (_, text, isDeep) => expect(mayBeDeep(text)).toBe(isDeep));
