// A long list neither holds up other requests nor runs ahead of its reader.

import * as h from 'tagwright';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { applyPatches } from '../../support/patches.js';
import { endless, gate, idle, WAITING_RENDERERS } from '../../support/renderers.js';

const ROW = 'x'.repeat(1000);
const stream = WAITING_RENDERERS.renderToStream;

async function* rows(count, row = () => ROW) {
  for (let index = 0; index < count; index++) yield row(index);
}

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await idle();
}

describe('the event loop gets turns', () => {
  it.each([
    ['in the page', (list) => list],
    ['in Suspense', (list) => h.body(h.Suspense({}, list))],
    ['in a boundary', (list) => h.ErrorBoundary({ fallback: '' }, () => list)],
  ])('between ready rows %s, even empty ones', async (_, place) => {
    for (const row of ['', h.li('row')]) {
      let [made, next, longestRun] = [0, idle(), 0];
      const count = () => {
        next ??= idle();
        next.then(() => {
          [made, next] = [0, undefined];
        });
        longestRun = Math.max(longestRun, ++made);
        return row;
      };
      await stream(place(rows(10_000, count)));
      expect(longestRun).toBeLessThan(2500);
    }
  });

  it('under fake timers too', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    expect(await stream(rows(200))).toHaveLength(200_000);
  });
});

describe('a long list in Suspense', () => {
  it.each([
    ['alone', (list) => h.Suspense({}, list)],
    ['in another', (list) => h.Suspense({}, async () => h.Suspense({}, list))],
    ['in a boundary', (list) => h.ErrorBoundary({ fallback: '' }, () => h.Suspense({}, list))],
    ['with a fallback that never comes', (list) => h.Suspense({ fallback: gate().promise }, list)],
    ['that is written in order', (list) => h.pre(h.Suspense({}, list))],
  ])('waits for its reader, %s', async (_, place) => {
    const list = endless(() => ROW);
    const reader = h.renderToStream(h.body(place(list))).getReader();
    let length = (await reader.read()).value.length;
    for (const wanted of [0, 2_000_000]) {
      while (length < wanted) length += (await reader.read()).value.length;
      await turns(50);
      expect(list.pulled * ROW.length - length).toBeLessThan(400_000);
    }
    await reader.cancel();
    await idle();
    expect(list.closed).toBe(true);
  });

  it('comes out whole, with the patches beside it and inside it', async () => {
    const slow = (index) =>
      h.Suspense({ fallback: 'Loading' }, () => turns(index % 7).then(() => h.b(index)));
    const row = (index) => h.li(ROW, h.once('k', 'first'), index % 100 === 0 && slow(index));
    const page = h.body(
      slow(6),
      [1, 2].map(() =>
        h.Suspense(
          {},
          h.ul(() => rows(700, row)),
        ),
      ),
      slow(5),
    );
    expect(applyPatches(await stream(page))).toBe(await h.renderAsync(page));
  });

  it('ends its patch when the list is all that the child holds', async () => {
    expect(applyPatches(await stream(h.body(h.Suspense({}, rows(700)))))).toBe(
      `<body>${ROW.repeat(700)}</body>`,
    );
  });

  it.each([100, 600])('is replaced by the fallback of its boundary if it fails at row %i', async (last) => {
    const row = (index) => (index < last ? ROW : Promise.reject(new Error()));
    const page = h.body(
      h.ErrorBoundary({ fallback: 'Sorry' }, () =>
        h.Suspense(
          {},
          h.textarea(() => rows(700, row)),
        ),
      ),
      'End',
    );
    const markup = await stream(h.withSettings({ onError() {} }, page));
    expect(applyPatches(markup)).toBe('<body>SorryEnd</body>');
    expect(markup.match(/<textarea>/g)?.length).toBe(markup.match(/<\/textarea>/g)?.length);
  });
});
