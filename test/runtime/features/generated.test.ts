// Whatever the order of its delays, a page comes out the same. `conformance/suspense.test.ts` has Chromium judge the patches.

import fc from 'fast-check';
import { render, renderAsync } from 'tagwright';
import { expect, it } from 'vitest';
import { build, renderInOrder, shapes } from '../../support/pages.js';
import { applyPatches } from '../../support/patches.js';
import { WAITING_RENDERERS } from '../../support/renderers.js';

const { renderToStream } = WAITING_RENDERERS;
const seeds = fc.integer({ min: 1, max: 1e6 });
const check = (property) =>
  fc.assert(fc.asyncProperty(shapes, seeds, property), {
    seed: Number(process.env.SEED ?? 20261223),
    numRuns: Number(process.env.RUNS ?? 500),
  });

it('a page with boundaries is what try and catch make of it', () =>
  check(async (shape, seed) => {
    const plain = render(build(shape, { isBasic: true, isPlain: true }).page);
    expect(await renderInOrder(renderAsync, shape, seed, { isBasic: true })).toBe(plain);
  }));

it('a page does not depend on timing, and a stream patches itself into the same', async () => {
  let patched = 0;
  await check(async (shape, seed) => {
    const expected = await renderInOrder(renderAsync, shape, 0);
    expect(await renderInOrder(renderAsync, shape, seed)).toBe(expected);
    const streamed = await renderInOrder(renderToStream, shape, seed + 1);
    expect(streamed).not.toContain('secret');
    expect(applyPatches(streamed)).toBe(expected);
    if (streamed.includes('<template for')) patched++;
  });
  expect(patched).toBeGreaterThan(150);
});
