// Small generated pages, rendered under every order of their delays, against the sequential model of the rules.

import fc from 'fast-check';
import * as h from 'tagwright';
import { expect, it } from 'vitest';
import {
  ASSETS,
  build,
  delaysIn,
  expectedOf,
  MOST_DELAYS,
  outcomesOf,
  PLACES,
  pagesWith,
} from '../../support/model-pages.js';
import { WAITING_RENDERERS } from '../../support/renderers.js';

const pages = pagesWith([...PLACES, ...ASSETS]);

it.each(['renderAsync', 'renderToStream'])(
  '%s follows the model under every order of delays',
  async (name) => {
    const seen = { pages: 0, orders: 0 };
    const property = async (page) => {
      fc.pre(delaysIn(page.body) <= MOST_DELAYS);
      const expected = expectedOf(page);
      const outcomes = await outcomesOf(WAITING_RENDERERS[name], page);
      expect([...new Set(outcomes)]).toEqual([expected]);
      if (expected) Object.assign(seen, { pages: seen.pages + 1, orders: seen.orders + outcomes.length });
    };
    await fc.assert(fc.asyncProperty(pages, property), {
      seed: Number(process.env.SEED ?? 20261224),
      numRuns: Number(process.env.RUNS ?? 1500),
    });
    expect(seen.pages).toBeGreaterThan(500);
    expect(seen.orders).toBeGreaterThan(2 * seen.pages);
  },
);

it('render follows the model where there is no delay', () => {
  const property = (page) => {
    fc.pre(delaysIn(page.body) === 0);
    const expected = expectedOf(page);
    const run = () => h.render(h.withSettings({ onError() {} }, build(page.head), h.body(build(page.body))));
    if (expected) expect(run()).toBe(expected);
    else expect(run).toThrow(/^(secret|add\(\) stands)/);
  };
  fc.assert(fc.property(pages, property), { seed: 20261224, numRuns: 300 });
});
