import { createHash } from 'node:crypto';
import * as h from 'tagwright';
import { svg, text } from 'tagwright/svg';
import { describe, expect, it, vi } from 'vitest';
import { first, textOf } from '../../support/dom.js';
import { applyPatches } from '../../support/patches.js';
import { endless, gate, idle, WAITING_RENDERERS } from '../../support/renderers.js';

const { body, div, ErrorBoundary, p, Suspense, withSettings } = h;
const { renderToStream: streamed } = WAITING_RENDERERS;
const error = new Error('secret');
const waiting = (child, fallback = '…') => Suspense({ fallback }, child);
const slow = (child) => waiting(() => idle().then(() => child));
const LAST = '<?marker name="-"></template><template for="-"></template>';

function open(page, options = {}) {
  const reader = h.renderToStream(withSettings({ idPrefix: 'i' }, page), options).getReader();
  const next = async () =>
    new TextDecoder().decode((await reader.read()).value).replace(/<script>.*<\/script>/, '<script/>');
  return { reader, next };
}

describe('Suspense', () => {
  it('sends the page at once, and each child when it is ready', async () => {
    const [one, two] = [gate(), gate()];
    const { next } = open(body(div(waiting(one.promise), waiting(two.promise)), p('end')));
    expect(await next()).toBe(
      '<body><div><?start name="i-0">…<?end><?start name="i-2">…<?end></div><p>end</p><script/>',
    );
    two.open('two');
    expect(await next()).toBe(`<template for="i-2">two${LAST}`);
    one.open('one');
    expect(await next()).toBe(`<template for="i-0">one${LAST}</body>`);
  });

  it('sends a parent without waiting for the Suspense inside it', async () => {
    const [outer, inner] = [gate(), gate()];
    const { next } = open(body(waiting(p(outer.promise, waiting(inner.promise)))));
    await next();
    outer.open('a');
    expect(await next()).toBe(`<template for="i-0"><p>a<?start name="i-0-1">…<?end></p>${LAST}`);
    inner.open('b');
    expect(await next()).toBe(`<template for="i-0-1">b${LAST}</body>`);
  });

  it.each([
    ['outside a body', div(slow('a'))],
    ['in head', h.html(h.head(slow(h.title('a'))), body())],
    ['under inOrder', withSettings({ inOrder: true }, body(slow('a')))],
    ['for a child that is ready', body(waiting(() => 'a'))],
    ['in gathered content', body(h.noscript(slow('a')))],
    ['in a join', body(h.join([slow(''), slow('a')], ','))],
    ['at the start of pre', body(h.pre(slow('\na')))],
    ['in svg', body(svg(slow(text('a'))))],
    ['in textarea', body(h.textarea('a', slow('a')))],
    ['in template', body(h.template(div(slow('a'))))],
    ['in select', body(h.select(h.optgroup({ label: 'a' }, slow(h.option('a')))))],
    ['in video', body(h.video(slow(h.source({ src: 'a' }))))],
    ['directly in table', body(h.table(slow(h.tr())))],
    ['under a boundary that cannot be patched', ErrorBoundary({ fallback: '' }, () => body(slow('a')))],
  ])('waits in order %s', async (_, page) => {
    const markup = await streamed(page);
    expect(markup).toBe(await h.renderAsync(page));
    expect(markup).not.toContain('…');
  });

  it('runs no fallback that it does not show', async () => {
    const fallback = vi.fn();
    expect(h.render(body(waiting('a', fallback)))).toBe('<body>a</body>');
    await h.renderAsync(body(waiting(idle(), fallback)));
    expect(fallback).not.toHaveBeenCalled();
  });

  it('is not held up by a fallback that never comes', async () => {
    expect(
      applyPatches(
        await streamed(
          body(
            waiting(
              idle().then(() => 'a'),
              p(gate().promise),
            ),
          ),
        ),
      ),
    ).toBe('<body>a</body>');
  });

  it('fails the stream if no boundary is around it', async () => {
    const child = gate();
    const { next } = open(body(waiting(child.promise)));
    await next();
    child.fail(error);
    await expect(next()).rejects.toBe(error);
  });

  it('does not hold up a boundary around it, whose whole range a late failure replaces', async () => {
    const [child, onError] = [gate(), vi.fn()];
    const { next } = open(
      withSettings(
        { onError },
        body(
          ErrorBoundary({ fallback: 'sorry' }, () => p('part', waiting(child.promise))),
          'end',
        ),
      ),
    );
    const shell = await next();
    expect(shell).toMatch(/part.*….*end/);
    child.fail(error);
    expect(
      applyPatches(shell.replace('<script/>', '<script>{let d=document</script>') + (await next())),
    ).toBe('<body>sorryend</body>');
    expect(onError.mock.calls).toEqual([[error]]);
  });

  it.each([
    ['cancelling', ({ reader }) => reader.cancel()],
    ['an abort', (_, controller) => controller.abort()],
  ])('closes its sources on %s', async (_, stop) => {
    const controller = new AbortController();
    const iterator = { next: () => gate().promise, return: vi.fn() };
    const stream = open(body(waiting({ [Symbol.asyncIterator]: () => iterator })), {
      signal: controller.signal,
    });
    await stream.next();
    await stop(stream, controller);
    await idle();
    expect(iterator.return).toHaveBeenCalledOnce();
  });

  it('leaves the backpressure on what stands beside it, and on its child where it waits in order', async () => {
    for (const wrap of [(rows) => body(waiting(gate().promise), rows), (rows) => div(waiting(rows))]) {
      const rows = endless(() => 'a'.repeat(1000));
      const { reader, next } = open(wrap(rows));
      await next();
      await next();
      await idle();
      expect(rows.pulled).toBeLessThan(20);
      await reader.cancel();
    }
  });

  it('writes one script, whose hash is exported, with the nonce', async () => {
    const markup = await streamed(withSettings({ nonce: 'a"' }, body(slow('a'), slow('b'))));
    expect(markup.match(/<script.*?>/g)).toEqual(['<script nonce="a&quot;">']);
    // Users copy this value into their policies. If it changes, the changelog must say so.
    expect(h.suspenseScriptHash).toBe('sha256-txtbBYpHxJaomWfFNd00yL30GVsO5W77Je1q6Igjadg=');
    expect(h.suspenseScriptHash).toBe(
      `sha256-${createHash('sha256')
        .update(textOf(first(markup, 'script')))
        .digest('base64')}`,
    );
  });
});

it('a chain of 20,000 Suspense, each inside the last, is sent whole, and can be stopped', async () => {
  const chain = (left, last) => waiting(async () => (left ? ['a', chain(left - 1, last)] : last));
  expect(await h.renderAsync(chain(20_000, 'z'))).toBe(`${'a'.repeat(20_000)}z`);
  const [controller, rows] = [new AbortController(), endless(() => controller.abort(error))];
  await expect(h.renderAsync(chain(20_000, rows), { signal: controller.signal })).rejects.toBe(error);
  await idle();
  expect(rows.closed).toBe(true);
});

it.each([
  ['a boundary', (fallback) => ErrorBoundary({ fallback }, async () => 'a')],
  ['Suspense in gathered content', (fallback) => h.noscript(waiting('a', fallback))],
])('%s closes the source in a fallback that is not needed', async (_, page) => {
  const rows = endless(String);
  await streamed(page(p(rows)));
  await idle();
  expect([rows.pulled, rows.closed]).toEqual([0, true]);
});

it('a boundary with no Suspense in it leaves no marker and no script', async () => {
  const guarded = (child) => ErrorBoundary({ fallback: 'sorry' }, () => idle().then(() => child));
  expect(await streamed(body(guarded('a'), guarded(guarded('b')), guarded(h.noscript(guarded('c')))))).toBe(
    '<body>ab<noscript>c</noscript></body>',
  );
});

it('no part of a patch is sent if it fails while it is read', async () => {
  const fail = () => Promise.reject(error);
  const inner = ErrorBoundary({ fallback: () => JSON.parse('') }, () => waiting(fail));
  const outer = ErrorBoundary({ fallback: 'sorry' }, () => waiting(['part', inner, idle()]));
  const markup = await streamed(withSettings({ onError() {} }, body(outer)));
  expect([applyPatches(markup), markup.includes('part')]).toEqual(['<body>sorry</body>', false]);
});

it('a boundary gives its fallback if Suspense fails before the rest of the child is ready', async () => {
  const child = () => [waiting(async () => Promise.reject(error)), idle().then(() => 'part')];
  const page = withSettings({ onError() {} }, body(ErrorBoundary({ fallback: 'sorry' }, child)));
  expect([await h.renderAsync(page), applyPatches(await streamed(page))]).toEqual(
    Array(2).fill('<body>sorry</body>'),
  );
});

it.each([
  ['before', 1, 4, [[error]]],
  ['after', 4, 1, []],
])(
  'a fallback that fails %s the child is ready leaves the page whole',
  async (_, failure, child, reported) => {
    const after = (turns) => (turns === 0 ? Promise.resolve() : idle().then(() => after(turns - 1)));
    const fallback = p(() => after(failure).then(() => Promise.reject(error)));
    const onError = vi.fn();
    const page = withSettings({ onError }, body(waiting(() => after(child).then(() => 'a'), fallback)));
    expect(applyPatches(await streamed(page))).toBe('<body>a</body>');
    expect(onError.mock.calls).toEqual(reported);
  },
);
