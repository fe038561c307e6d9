// With `waitForShell`, a stream sends nothing until the promises outside `Suspense` have settled.

import fc from 'fast-check';
import * as h from 'tagwright';
import { expect, it } from 'vitest';
import { renderInOrder, shapes } from '../../support/pages.js';
import { applyPatches } from '../../support/patches.js';
import { gate, idle, WAITING_RENDERERS } from '../../support/renderers.js';

const shell = (...children) => h.withSettings({ waitForShell: true }, children);
const never = () => gate().promise;

/** Reads the first chunk. `sent()` gives it, or `undefined` if it has not come. */
function reading(page) {
  const first = h
    .renderToStream(page)
    .getReader()
    .read()
    .then(({ value }) => new TextDecoder().decode(value));
  return () => Promise.race([first, idle()]);
}

it('waits for promises at any depth, in boundaries and in entries', async () => {
  const [outer, inner, guarded, entry] = [gate(), gate(), gate(), gate()];
  const sent = reading(
    shell(
      h.p(
        outer.promise,
        h.ErrorBoundary({ fallback: '' }, () => guarded.promise),
        h.createPortal().add(entry.promise),
      ),
    ),
  );
  for (const [each, value] of [
    [outer, h.b(inner.promise)],
    [guarded, 'b'],
    [inner, 'a'],
    [entry, 'c'],
  ]) {
    expect(await sent()).toBeUndefined();
    each.open(value);
  }
  expect(await sent()).toBe('<p><b>a</b>b</p>c');
});

it.each([
  ['Suspense', () => h.Suspense({ fallback: 'Loading' }, never), /^<body>a.*Loading/],
  ['an async iterable', () => ({ [Symbol.asyncIterator]: () => ({ next: never }) }), /^<body>a$/],
  [
    'what an async iterable yields',
    async function* () {
      yield h.p(never);
    },
    /^<body>a(<p>)?$/,
  ],
  ['what only skips', () => h.only('r', [never(), async () => h.region('r', 'r')]), /^<body>ar<\/body>$/],
])('does not wait for %s', async (_, rest, expected) => {
  expect(await reading(shell(h.body(async () => 'a', rest)))()).toMatch(expected);
});

it('writes no fallback for a child that is ready with the shell', async () => {
  const slow = gate();
  const sent = reading(
    shell(
      h.body(
        h.Suspense({ fallback: 'Loading' }, async () => 'a'),
        slow.promise,
      ),
    ),
  );
  await idle();
  slow.open('b');
  expect(await sent()).toBe('<body>ab</body>');
});

it('counts around the page that an async layout gives, and not inside an element', async () => {
  expect(await reading(async () => shell(h.p(never)))()).toBeUndefined();
  expect(await reading(h.p(shell(never)))()).toBe('<p>');
});

it('changes nothing in the page', () =>
  fc.assert(
    fc.asyncProperty(shapes, fc.integer({ min: 1, max: 1e6 }), async (shape, seed) => {
      const streamed = await renderInOrder((page) => WAITING_RENDERERS.toResponse(shell(page)), shape, seed);
      expect(applyPatches(streamed)).toBe(await renderInOrder(h.renderAsync, shape, 0));
    }),
    { seed: 20261224, numRuns: 200 },
  ));
