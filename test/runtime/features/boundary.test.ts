import {
  b,
  createContext,
  div,
  ErrorBoundary,
  js,
  li,
  p,
  preRender,
  render,
  renderAsync,
  renderToStream,
  Suspense,
  script,
  textarea,
  ul,
  withSettings,
} from 'tagwright';
import { jsx } from 'tagwright/jsx-runtime';
import * as xhtml from 'tagwright/xhtml';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  endless,
  gate,
  idle,
  SYNCHRONOUS_RENDERERS,
  streamOf,
  WAITING_RENDERERS,
} from '../../support/renderers.js';

const error = new Error('secret');
const fail = () => {
  throw error;
};
const guarded = (child, fallback = 'sorry') => ErrorBoundary({ fallback }, () => child);

/** The markup, and what was caught. */
async function outcome(renderer, ...children) {
  const caught = [];
  return [await renderer(withSettings({ onError: (each) => caught.push(each) }, children)), ...caught];
}

describe.each(Object.entries({ ...SYNCHRONOUS_RENDERERS, ...WAITING_RENDERERS }))(
  'in %s, a boundary',
  (_, renderer) => {
    it('gives its child whole, or else its fallback', async () => {
      expect(await outcome(renderer, div(guarded(p(() => 'a')), guarded([p('part'), p(fail)])))).toEqual([
        '<div><p>a</p>sorry</div>',
        error,
      ]);
    });

    it('keeps the context for its child and its fallback', async () => {
      const context = createContext('none');
      const read = context.use(String);
      expect(
        await outcome(
          renderer,
          context.provide('a', guarded(read), guarded(context.provide('b', fail), read)),
        ),
      ).toEqual(['aa', error]);
    });

    it('gives the error to a fallback that asks, and a failing fallback to the next boundary', async () => {
      const other = new Error('<other>');
      const inner = guarded(fail, () => {
        throw other;
      });
      expect(
        await outcome(
          renderer,
          guarded(inner, ({ message }) => message),
        ),
      ).toEqual(['&lt;other&gt;', error, other]);
    });

    it('lets out what onError throws, past every boundary', async () => {
      const redirect = new Error('redirect');
      const onError = vi.fn(() => {
        throw redirect;
      });
      const later = vi.fn();
      await expect(renderer(withSettings({ onError }, guarded([guarded(fail), later]), later))).rejects.toBe(
        redirect,
      );
      expect([onError.mock.calls.length, later.mock.calls.length]).toEqual([1, 0]);
    });

    it('obeys the rules of its place', async () => {
      const [markup, ...caught] = await outcome(
        renderer,
        textarea(guarded(b(), '\n<')),
        script(guarded([js`a`, fail], js`b`)),
        xhtml.p(guarded('\x01')),
      );
      expect(markup).toBe('<textarea>\n\n&lt;</textarea><script>b</script><p>\uFFFD</p>');
      expect(caught.map(({ message }) => message)).toEqual([
        expect.stringContaining('takes only text'),
        'secret',
      ]);
    });
  },
);

describe.each(Object.entries(WAITING_RENDERERS))('in %s, a boundary', (_, renderer) => {
  it('catches a promise and an async iterable that fail', async () => {
    const page = [guarded(p('part', idle().then(fail))), ul(guarded(streamOf(li('part'), fail), li('none')))];
    expect(await outcome(renderer, page)).toEqual(['sorry<ul><li>none</li></ul>', error, error]);
  });

  it('stops what it discards, and only that', async () => {
    const [slow, late] = [gate(), vi.fn()];
    const iterator = { next: () => gate().promise, return: vi.fn() };
    const unread = endless(String);
    const page = [
      guarded([slow.promise, { [Symbol.asyncIterator]: () => iterator }, idle().then(() => [fail, unread])]),
      async () => {
        await vi.waitFor(() => expect(iterator.return).toHaveBeenCalledOnce(), { interval: 1 });
        slow.open(late);
        return idle().then(() => '!');
      },
    ];
    expect(await outcome(renderer, page)).toEqual(['sorry!', error]);
    expect([late.mock.calls.length, unread.pulled, unread.closed]).toEqual([0, 0, true]);
  });
});

describe('a boundary', () => {
  it('reports to the console by default', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    expect(render(jsx(ErrorBoundary, { fallback: 'sorry', children: fail }))).toBe('sorry');
    expect(log.mock.calls).toEqual([[error]]);
  });

  it('does not catch an abort', async () => {
    const [controller, onError] = [new AbortController(), vi.fn()];
    const result = renderAsync(withSettings({ onError }, guarded(gate().promise)), {
      signal: controller.signal,
    });
    controller.abort(error);
    await expect(result).rejects.toBe(error);
    expect(onError).not.toHaveBeenCalled();
  });

  it('does not hide that a promise needs another renderer', () => {
    for (const renderer of [render, preRender])
      expect(() => renderer(guarded(Promise.resolve()))).toThrow('needs renderAsync');
  });

  it('lets a stream send what stands before it', async () => {
    const reader = renderToStream(div(guarded(p('part', gate().promise))))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    expect((await reader.read()).value).toBe('<div>');
    await reader.cancel();
  });

  it('takes only a function', () => {
    expect(() => ErrorBoundary({ fallback: '' }, p())).toThrow(
      'ErrorBoundary takes one function as its child',
    );
    expect(() => ErrorBoundary({ falback: '' }, p)).toThrow('has no option "falback"');
  });

  it('may stand 500 deep, and stops a function that returns itself', async () => {
    const nest = (depth) => (depth === 0 ? 'a' : ErrorBoundary({ fallback: 'sorry' }, () => nest(depth - 1)));
    expect(render(nest(500))).toBe('a');
    const nestLater = (depth) =>
      depth === 0
        ? 'a'
        : ErrorBoundary({ fallback: 'sorry' }, async () => () => Suspense({}, () => nestLater(depth - 1)));
    for (const renderer of Object.values(WAITING_RENDERERS)) expect(await renderer(nestLater(500))).toBe('a');
    expect(await outcome(render, nest(501))).toEqual([
      'sorry',
      new RangeError('ErrorBoundary is nested more than 500 deep'),
    ]);
    expect(await outcome(render, nest(Number.POSITIVE_INFINITY))).toEqual([
      'sorry',
      expect.objectContaining({ message: expect.stringContaining('deep') }),
    ]);
  });
});

it('logs the rejection of an onError that comes after render has returned', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const onError = () => Promise.reject(error);
  expect(
    render(
      withSettings(
        { onError },
        ErrorBoundary({ fallback: 'sorry' }, () => JSON.parse('')),
      ),
    ),
  ).toBe('sorry');
  await idle();
  expect(log.mock.calls).toEqual([[error]]);
});
