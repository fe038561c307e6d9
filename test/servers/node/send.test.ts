import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { body, div, head, li, p, Suspense, withSettings } from 'tagwright';
import { send } from 'tagwright/node';
import { describe, expect, it, vi } from 'vitest';
import { endless, gate, idle } from '../../support/renderers.js';
import { serve } from '../../support/server.js';

/** Serves `child`, and answers 500 as a framework would. `outcome` tells how `send` ended. */
async function serving(child, prepare = () => {}) {
  const outcome = gate();
  const address = await serve(
    async (_, response) => {
      prepare(response);
      const listeners = () => response.listenerCount('close') + response.listenerCount('drain');
      const before = listeners();
      const error = await send(response, child).catch((failure) => failure);
      outcome.open({ error, headers: response.getHeaderNames(), leaked: listeners() - before });
      if (error && !response.headersSent)
        response.writeHead(500).end(response.req.method === 'HEAD' ? '' : 'Sorry');
    },
    { rejectNonStandardBodyWrites: true },
  );
  return { address, outcome: outcome.promise };
}

describe('send', () => {
  const error = new Error('secret');

  it('sends a flat page whole, with its length and the status that was set', async () => {
    const { address } = await serving(p('é'), (response) => Object.assign(response, { statusCode: 404 }));
    const response = await fetch(address);
    expect([
      response.status,
      response.headers.get('content-type'),
      response.headers.get('content-length'),
      await response.text(),
    ]).toEqual([404, 'text/html; charset=utf-8', '9', '<p>é</p>']);
  });

  it.each([
    [{}, true],
    [{ 'HX-Request': 'true' }, false],
    [{ 'Turbo-Frame': 'a' }, false],
    [{ 'X-Up-Target': 'main' }, false],
  ])('for a request with %j, sends patches: %s', async (headers, hasPatches) => {
    const { address } = await serving(
      body(Suspense({ fallback: 'waiting' }, () => idle().then(() => p('a')))),
    );
    const response = await fetch(address, { headers });
    expect(response.headers.get('vary')).toBe('HX-Request, Turbo-Frame, X-Up-Target');
    expect((await response.text()) !== '<body><p>a</p></body>').toBe(hasPatches);
  });

  it.each([
    [['Cookie', 'hx-request'], 'GET', 'Cookie, hx-request, Turbo-Frame, X-Up-Target'],
    ['Cookie', 'HEAD', 'Cookie, HX-Request, Turbo-Frame, X-Up-Target'],
    ['*', 'GET', '*'],
  ])('adds to the Vary %j for %s', async (given, method, sent) => {
    const { address } = await serving(
      () => idle().then(() => p('a')),
      (response) => response.setHeader('Vary', given),
    );
    expect((await fetch(address, { method })).headers.get('vary')).toBe(sent);
  });

  it('keeps headers that were set or written', async () => {
    for (const prepare of [
      (response) => response.setHeader('content-type', 'a/b'),
      (response) => response.writeHead(200, { 'content-type': 'a/b' }),
    ]) {
      const { address } = await serving(Promise.resolve('a'), prepare);
      expect((await fetch(address)).headers.get('content-type')).toBe('a/b');
    }
  });

  it('sends the head while the body waits', async () => {
    const slow = gate();
    const { address, outcome } = await serving([head(), slow.promise]);
    const reader = (await fetch(address)).body.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toBe('<head></head>');
    slow.open('late');
    expect((await reader.read()).value).toBe('late');
    expect(await outcome).toMatchObject({ error: undefined, leaked: 0 });
  });

  it.each([
    [
      'a synchronous part',
      () =>
        div(gate().promise, () => {
          throw error;
        }),
    ],
    [
      'a promise before the first byte',
      () => async () => {
        throw error;
      },
    ],
  ])('leaves the response untouched when %s fails', async (_, build) => {
    const { address, outcome } = await serving(build());
    const response = await fetch(address);
    expect([response.status, await response.text()]).toEqual([500, 'Sorry']);
    expect(await outcome).toEqual({ error, headers: [], leaked: 0 });
  });

  it('breaks the connection on a later failure, without a word of it', async () => {
    const slow = gate();
    const { address, outcome } = await serving(div(slow.promise));
    const reader = (await fetch(address)).body.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toBe('<div>');
    slow.fail(error);
    await expect(reader.read()).rejects.toThrow('terminated');
    expect(await outcome).toMatchObject({ error, leaked: 0 });
  });

  it('waits for a slow client, and stops when it leaves', async () => {
    const rows = endless(() => li('a'.repeat(1000)));
    const { address, outcome } = await serving(rows);
    const request = get(address);
    await once(request, 'response');
    // The socket buffers fill, and then the pulls stop. Without backpressure they never would.
    for (let seen = -1; seen !== rows.pulled; ) {
      seen = rows.pulled;
      expect(seen).toBeLessThan(200_000);
      for (let turn = 0; turn < 20; turn++) await idle();
    }
    request.destroy();
    expect(await outcome).toMatchObject({ error: undefined, leaked: 0 });
    expect(rows.closed).toBe(true);
  });

  it('stops when the client leaves during a wait', async () => {
    const { address, outcome } = await serving(div(gate().promise));
    await (await fetch(address)).body.cancel();
    expect(await outcome).toMatchObject({ error: undefined, leaked: 0 });
  });

  it('stops a response that was queued behind another when the client leaves', async () => {
    const [sent, both] = [[], gate()];
    const address = await serve(
      (_, response) => sent.push(send(response, div(gate().promise))) === 2 && both.open(),
    );
    const socket = connect(Number(new URL(address).port), '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(2));
    await both.promise;
    socket.destroy();
    expect(await Promise.all(sent)).toEqual([undefined, undefined]);
  });

  it('does not render a body for HEAD', async () => {
    const rows = endless(() => li());
    const { address, outcome } = await serving(rows);
    expect((await fetch(address, { method: 'HEAD' })).headers.get('content-type')).toBe(
      'text/html; charset=utf-8',
    );
    await outcome;
    expect(rows.closed).toBe(true);
  });

  it.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])('answers %s with %i at once, and runs nothing', async (method, statusCode) => {
    const [run, rows] = [vi.fn(), endless(String)];
    const { address, outcome } = await serving([gate().promise, run, rows], (response) =>
      Object.assign(response, { statusCode }),
    );
    expect((await fetch(address, { method })).status).toBe(statusCode);
    expect(await outcome).toMatchObject({ error: undefined });
    expect([run.mock.calls.length, rows.pulled, rows.closed]).toEqual([0, 0, true]);
  });

  it('tells HEAD the length of a flat page', async () => {
    const { address } = await serving(p('é'));
    expect((await fetch(address, { method: 'HEAD' })).headers.get('content-length')).toBe('9');
  });

  it.each([
    ['before', p(), (response) => response.end('other')],
    [
      'while it waits for the first byte',
      gate().promise,
      (response) => idle().then(() => response.end('other')),
    ],
    ['just before a write', async () => p(), (response) => queueMicrotask(() => response.end('other'))],
  ])('rejects if something else ends the response %s', async (_, child, end) => {
    const { address, outcome } = await serving(child, end);
    expect(await (await fetch(address)).text()).toBe('other');
    expect((await outcome).error.message).toBe('send() got a response that something else has ended');
  });

  it('resets the connection where a close would end the body, as in HTTP/1.0', async () => {
    const slow = gate();
    const { address } = await serving(div(slow.promise));
    const socket = connect(Number(new URL(address).port), '127.0.0.1');
    socket.write('GET / HTTP/1.0\r\n\r\n');
    await once(socket, 'data');
    slow.fail(error);
    await expect(once(socket, 'end')).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  it('names arguments in the wrong order', async () => {
    await expect(send(p(), {})).rejects.toThrow(
      'send() takes a Node response in first place, but got SafeHtml',
    );
  });
});

describe.each(['GET', 'HEAD'])('%s with waitForShell', (method) => {
  const shell = (...children) => withSettings({ waitForShell: true }, body(p(), children));

  it('leaves the response untouched if a component fails', async () => {
    const error = new Error('secret');
    const { address, outcome } = await serving(shell(() => idle().then(() => Promise.reject(error))));
    expect((await fetch(address, { method })).status).toBe(500);
    expect(await outcome).toEqual({ error, headers: [], leaked: 0 });
  });

  it('sends a page that is complete by then with its length and no Vary', async () => {
    const response = await fetch((await serving(shell(() => idle().then(() => 'é')))).address, { method });
    expect([
      response.headers.get('content-length'),
      response.headers.get('vary'),
      await response.text(),
    ]).toEqual(['22', null, method === 'GET' ? '<body><p></p>é</body>' : '']);
  });

  it.each([410, 304])(
    'sends the status %i that a component sets, and closes what is not read',
    async (statusCode) => {
      const [rows, prepared] = [endless(() => 'row'), gate()];
      const setStatus = prepared.promise.then((response) =>
        idle().then(() => void Object.assign(response, { statusCode })),
      );
      const { address, outcome } = await serving(shell(setStatus, rows), prepared.open);
      const response = await fetch(address, { method });
      await response.body?.cancel();
      expect([response.status, (await outcome).error]).toEqual([statusCode, undefined]);
      await idle();
      expect(rows.closed).toBe(true);
    },
  );
});
