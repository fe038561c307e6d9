import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import {
  b,
  concat,
  div,
  head,
  js,
  li,
  p,
  preRender,
  render,
  renderAsync,
  renderToStream,
  script,
  title,
  toResponse,
  ul,
} from 'tagwright';
import { svg } from 'tagwright/svg';
import { describe, expect, it, vi } from 'vitest';
import { endless, gate, idle, streamOf } from '../../support/renderers.js';

const decoder = new TextDecoder('utf-8', { fatal: true });
const next = async (reader) => decoder.decode((await reader.read()).value);

describe('a function child', () => {
  it('runs at each render, not before, and preRender runs it once', () => {
    let runs = 0;
    const page = p(() => ++runs);
    expect(runs).toBe(0);
    const flat = preRender(page);
    expect([render(page), String(page), render(flat), render(flat)]).toEqual([
      '<p>2</p>',
      '<p>3</p>',
      '<p>1</p>',
      '<p>1</p>',
    ]);
  });

  it('leaves preRender with what a parent needs to know', () => {
    expect(() => title(preRender(() => b()))).toThrow('takes only text');
    expect(() => svg(preRender(div(script(() => js`a < b`))))).toThrow('got an HTML <script>');
    expect(render(title(preRender(() => '<')))).toBe('<title>&lt;</title>');
  });
});

describe('a second render', () => {
  it.each([
    ['a generator', () => streamOf('a')],
    ['a Node stream', () => Readable.from(['a'])],
    ['a web stream', () => new Response('a').body.pipeThrough(new TextDecoderStream())],
  ])('of %s throws', async (_, source) => {
    const page = ul(source());
    expect(await renderAsync(page)).toBe('<ul>a</ul>');
    await expect(renderAsync(page)).rejects.toThrow('<ul> got an async iterable that was rendered before');
  });

  it('of what can be read again gives the same', async () => {
    const page = ul(
      { [Symbol.asyncIterator]: () => streamOf('a') },
      () => streamOf('b'),
      Promise.resolve(['c'].values()),
    );
    expect([await renderAsync(page), await renderAsync(page)]).toEqual(['<ul>abc</ul>', '<ul>abc</ul>']);
  });

  it('of a promise of an iterator gives the same', async () => {
    const promise = Promise.resolve(['a'].values());
    expect([await renderAsync(promise), await renderAsync(promise)]).toEqual(['a', 'a']);
  });

  it('is not spoilt by a refused synchronous one', async () => {
    const page = ul(streamOf('a'));
    expect(() => render(page)).toThrow('renderAsync');
    expect(await renderAsync(page)).toBe('<ul>a</ul>');
  });
});

it('a promise may be rejected before the render begins', async () => {
  const error = new Error('early');
  const pages = [p(Promise.reject(error)), script(Promise.reject(error))];
  await idle();
  for (const page of pages) await expect(renderAsync(page)).rejects.toBe(error);
});

describe('a stream', () => {
  it('sends what is ready before it waits', async () => {
    const [first, second] = [gate(), gate()];
    const reader = renderToStream([head(), div(() => 'now', first.promise, second.promise)]).getReader();
    expect(await next(reader)).toBe('<head></head><div>now');
    first.open('one');
    expect(await next(reader)).toBe('one');
    second.open('two');
    expect(await next(reader)).toBe('two</div>');
    expect((await reader.read()).done).toBe(true);
  });

  it('gathers small pieces, and splits no character', async () => {
    const pieces = '😀'.repeat(50_000).split('');
    const chunks = [];
    for await (const chunk of renderToStream([
      'a',
      (async function* () {
        yield* pieces;
      })(),
    ]))
      chunks.push(decoder.decode(chunk));
    expect(chunks.join('')).toBe(`a${pieces.join('')}`);
    expect(chunks.length).toBeLessThan(10);
  });

  it('pulls an async iterable only as it is read', async () => {
    const rows = endless(() => li('a'.repeat(991)));
    const reader = renderToStream(ul(rows)).getReader();
    await idle();
    expect(rows.pulled).toBe(0);
    await reader.read();
    await reader.read();
    await idle();
    expect(rows.pulled).toBe(17);
    await reader.cancel();
  });

  it('holds a later async iterable at its first item', async () => {
    const rows = endless(() => 'a');
    const reader = renderToStream([gate().promise, rows]).getReader();
    reader.read();
    await idle();
    expect(rows.pulled).toBe(1);
    await reader.cancel();
  });

  it('errors for a synchronous failure too', async () => {
    await expect(
      renderToStream(() => concat({}))
        .getReader()
        .read(),
    ).rejects.toThrow('got an object');
  });
});

describe('stopping', () => {
  const reason = new Error('stop');

  it.each([
    [
      'cancel',
      (page, { signal }) => {
        const reader = renderToStream(page, { signal }).getReader();
        reader.read();
        return () => reader.cancel();
      },
    ],
    [
      'an abort of a stream',
      (page, controller) => {
        const read = renderToStream(page, { signal: controller.signal }).getReader().read();
        return () => {
          controller.abort(reason);
          return expect(read).rejects.toBe(reason);
        };
      },
    ],
    [
      'an abort of renderAsync',
      (page, controller) => {
        const result = renderAsync(page, { signal: controller.signal });
        return () => {
          controller.abort(reason);
          return expect(result).rejects.toBe(reason);
        };
      },
    ],
    [
      'a failure',
      (page, { signal }) => {
        const failing = gate();
        const result = renderAsync([page, failing.promise], { signal });
        return () => {
          failing.fail(reason);
          return expect(result).rejects.toBe(reason);
        };
      },
    ],
  ])('by %s stops the work, closes iterators and removes the listener', async (_, start) => {
    const [pending, controller, late] = [gate(), new AbortController(), vi.fn()];
    const rows = {
      [Symbol.asyncIterator]: () => rows,
      next: vi.fn(() => pending.promise.then(() => ({ value: late }))),
      return: vi.fn(() => Promise.reject(new Error('ignored'))),
    };
    const stop = start([pending.promise, rows], controller);
    await idle();
    await stop();
    pending.open(late);
    await idle();
    expect([rows.next, rows.return, late].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  it('closes streams, read or not, and those that arrive too late', async () => {
    const [late, cancel] = [gate(), vi.fn()];
    const streams = [new Readable({ read() {} }), new Readable({ read() {} })];
    const reader = renderToStream([new ReadableStream({ cancel }), streams[0], late.promise]).getReader();
    reader.read();
    await idle();
    await reader.cancel();
    late.open(streams[1]);
    await idle();
    expect([cancel.mock.calls.length, ...streams.map(({ destroyed }) => destroyed)]).toEqual([1, true, true]);
  });

  it('leaves no rejection unhandled among what arrives too late', async () => {
    const late = gate();
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    await renderToStream(late.promise.then(() => [[Promise.reject(reason)]])).cancel();
    late.open();
    await idle();
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('by a failure errors a stream that nobody is reading', async () => {
    const source = new Readable({ read() {} });
    const { closed } = renderToStream(source).getReader();
    source.destroy(reason);
    await expect(closed).rejects.toBe(reason);
  });

  it('before the start runs nothing', async () => {
    const child = vi.fn();
    await expect(renderAsync(child, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    expect(child).not.toHaveBeenCalled();
  });

  it('is not needed: a finished render removes its listener', async () => {
    const { signal } = new AbortController();
    await renderAsync(Promise.resolve('a'), { signal });
    await new Response(renderToStream(Promise.resolve('a'), { signal })).text();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('needs a real signal', async () => {
    await expect(renderAsync('a', { signal: new AbortController() })).rejects.toThrow(
      'takes an AbortSignal, but got an AbortController',
    );
  });
});

describe('toResponse', () => {
  it('sets the content type unless it is given, and keeps the rest', () => {
    const response = toResponse(p(), { status: 404, headers: { 'hx-trigger': 'a' } });
    expect([response.status, ...response.headers]).toEqual([
      404,
      ['content-type', 'text/html; charset=utf-8'],
      ['hx-trigger', 'a'],
    ]);
    expect(
      toResponse(p(), { headers: [['Content-Type', 'image/svg+xml']] }).headers.get('content-type'),
    ).toBe('image/svg+xml');
    expect(toResponse(null, { status: 204 }).body).toBeNull();
  });

  it('takes the status and headers of a Response', () => {
    const response = toResponse(
      p(),
      new Response(null, { status: 404, statusText: 'Gone', headers: { a: 'b' } }),
    );
    expect([response.status, response.statusText, response.headers.get('a')]).toEqual([404, 'Gone', 'b']);
  });

  it('throws for a synchronous part, even after one that waits, and closes what it had opened', () => {
    const rows = endless(String);
    expect(() => toResponse([rows, () => JSON.parse('')])).toThrow(SyntaxError);
    expect(rows).toMatchObject({ pulled: 0, closed: true });
  });
});
