// Every parent/child pair and every element/attribute pair of HTML, put to Nu and to the compiler.

import { beforeAll, describe, expect, it } from 'vitest';
import { attributeCases, ELEMENTS, nestingCases } from './pairs/cases.js';
import { NU_IS_BEHIND, NU_IS_LAX } from './pairs/differences.js';
import { compilerErrors, nuErrors } from './pairs/judges.js';

const cases = [...nestingCases(), ...attributeCases()];
const listed = (differences, pair) => differences.some(([pattern]) => pattern.test(pair));

beforeAll(() => {
  const documents = cases.map(({ document }) => document);
  const [nu, compiler] = [nuErrors(documents), compilerErrors(documents)];
  for (const [index, item] of cases.entries())
    Object.assign(item, { nu: nu[index], compiler: compiler[index] });
});

describe.each([
  ['parent/child', ' > '],
  ['element/attribute', ' @'],
])('of the %s pairs', (name, separator) => {
  const pairs = cases.filter(({ pair }) => pair.includes(separator));

  it('at least 97% of those that Nu rejects fail to compile', () => {
    const all = pairs.filter(({ nu }) => nu);
    const rejected = all.filter(({ pair }) => !listed(NU_IS_BEHIND, pair));
    const caught = rejected.filter(({ compiler }) => compiler).length;
    const lax = pairs.filter(({ nu, compiler }) => !nu && compiler).length;
    console.log(
      `${name}: ${pairs.length} pairs; ${caught} of the ${rejected.length} that Nu rejects fail to compile. ` +
        `Listed differences: ${all.length - rejected.length} that Nu rejects, ${lax} that it accepts.`,
    );
    expect(caught / rejected.length).toBeGreaterThanOrEqual(0.97);
  });

  it('none that Nu accepts fails to compile', () => {
    expect(
      pairs
        .filter(({ pair, nu, compiler }) => !nu && compiler && !listed(NU_IS_LAX, pair))
        .map(({ pair }) => pair),
    ).toEqual([]);
  });
});

it('the setting of every element is valid', () => {
  const valid = new Set(cases.filter(({ nu, compiler }) => !nu && !compiler).map(({ pair }) => pair));
  expect(ELEMENTS.filter((name) => !valid.has(`${name} @class`))).toEqual([]);
});

it('every listed difference is still one', () => {
  const idle = (differences, differs) =>
    differences.filter(([pattern]) => !cases.some((item) => pattern.test(item.pair) && differs(item)));
  expect(idle(NU_IS_LAX, ({ nu, compiler }) => !nu && compiler)).toEqual([]);
  expect(idle(NU_IS_BEHIND, ({ nu, compiler }) => nu && !compiler)).toEqual([]);
});
