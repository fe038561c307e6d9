import { AsyncLocalStorage } from 'node:async_hooks';
import { div, noscript, renderAsync, renderToStream, toResponse } from 'tagwright';
import { describe, expect, it } from 'vitest';
import { gate, idle } from '../../support/renderers.js';

const storage = new AsyncLocalStorage();
const store = () => storage.getStore();

describe.each([
  ['renderToStream', renderToStream],
  ['toResponse', (page) => toResponse(page).body],
])('%s', (_, streamOf) => {
  it('runs all deferred work in the context in which it began', async () => {
    async function* items() {
      yield store();
      await idle();
      yield ['-'.repeat(20_000), store];
      yield store();
    }
    const outside = gate();
    // Query builders start their work in `then`.
    const lazy = { then: (give) => give(store()) };
    const page = div(items, noscript(items), outside.promise, lazy);
    const stream = storage.run('a', () => streamOf(page));
    const text = await storage.run('b', () => {
      outside.open([store, items]);
      return new Response(stream).text();
    });
    expect(text.replaceAll('-', '')).toBe('<div>aaa<noscript>aaa</noscript>aaaaa</div>');
  });

  it('closes a generator in that context too', async () => {
    const closed = gate();
    async function* items() {
      try {
        for (;;) yield '-'.repeat(20_000);
      } finally {
        closed.open(store());
      }
    }
    const reader = storage.run('a', () => streamOf(items)).getReader();
    await storage.run('b', () => reader.read().then(() => reader.cancel()));
    expect(await closed.promise).toBe('a');
  });
});

it('an abort from another context closes an iterator in that of the render', async () => {
  const [closed, controller] = [gate(), new AbortController()];
  const iterator = { next: () => gate().promise, return: () => closed.open(store()) };
  const source = { [Symbol.asyncIterator]: () => iterator };
  const result = storage.run('a', () => renderAsync(source, { signal: controller.signal }));
  storage.run('b', () => controller.abort());
  await expect(result).rejects.toThrow('aborted');
  expect(await closed.promise).toBe('a');
});
