// The recipes of the manual, against the real packages.

import { once } from 'node:events';
import { h1, p, Suspense } from 'tagwright';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { newsPage } from '../../examples/servers/pages.js';
import { gate, idle } from '../support/renderers.js';

vi.mock('../../examples/servers/pages.js', async (original) => ({
  ...(await original()),
  newsPage: vi.fn(),
}));
vi.stubEnv('PORT', '0');

const secret = new Error('secret');

describe.each(['http', 'express', 'fastify', 'hono'])('%s', (name) => {
  let server = null;
  let address = '';
  beforeAll(async () => {
    ({ server } = await import(`../../examples/servers/${name}.ts`));
    if (!server.listening) await once(server, 'listening');
    address = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}).mockRestore);
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  /** Starts a page whose second half waits for `story`, and reads its first half. */
  async function begin(story) {
    newsPage.mockReturnValue([h1('News'), Suspense({}, story.promise)]);
    const response = await fetch(address);
    expect([response.status, response.headers.get('content-type')]).toEqual([
      200,
      'text/html; charset=utf-8',
    ]);
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toBe('<h1>News</h1>');
    return reader;
  }

  it('sends the start of a page before its end is ready', async () => {
    const story = gate();
    const reader = await begin(story);
    story.open(p('é'));
    expect([await reader.read(), (await reader.read()).done]).toMatchObject([{ value: '<p>é</p>' }, true]);
  });

  if (name === 'hono')
    it('keeps the headers that are set on the context', async () => {
      newsPage.mockReturnValue(async () => p());
      expect((await fetch(address)).headers.get('cache-control')).toBe('no-cache');
    });

  it('sends a status code', async () => {
    const response = await fetch(`${address}/nowhere`);
    expect([response.status, await response.text()]).toEqual([
      404,
      expect.stringContaining('<h1>Not found</h1>'),
    ]);
  });

  it('answers 500 to a failure before the first byte', async () => {
    newsPage.mockReturnValue(
      p(() => {
        throw secret;
      }),
    );
    const response = await fetch(address);
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringContaining('<h1>Something went wrong</h1>'),
    ]);
    expect(console.error).toHaveBeenCalledWith(secret);
  });

  if (name !== 'fastify')
    it('answers 500 to an async failure in the shell', async () => {
      newsPage.mockReturnValue(p(() => idle().then(() => Promise.reject(secret))));
      expect((await fetch(address)).status).toBe(500);
    });

  it('breaks the connection at a later failure, and goes on serving', async () => {
    const story = gate();
    const reader = await begin(story);
    story.fail(secret);
    await expect(reader.read()).rejects.toThrow('terminated');
    expect((await fetch(`${address}/nowhere`)).status).toBe(404);
  });
});

it('the recipe for fetched pages writes them in order, and only them', async () => {
  const { respond: respondTo } = await import('../../examples/servers/fetched.js');
  const { body } = await import('tagwright');
  const answerTo = (headers) =>
    respondTo(
      new Request('http://localhost/', { headers }),
      body(Suspense({ fallback: 'waiting' }, () => new Promise((done) => setTimeout(done, 5, 'a')))),
    );
  expect(await answerTo({ 'Turbo-Frame': 'f' }).text()).toBe('<body>a</body>');
  expect(await answerTo({}).text()).toContain('waiting');
  expect(answerTo({}).headers.get('vary')).toContain('Turbo-Frame');
});

it('Elysia sends a view as HTML, with the status that is set', async () => {
  const { app } = await import('../../examples/servers/elysia.js');
  newsPage.mockReturnValue(h1(async () => 'News'));
  const answers = await Promise.all(
    ['/', '/gone'].map((path) => app.handle(new Request(`http://localhost${path}`))),
  );
  expect(answers.map(({ status, headers }) => [status, headers.get('content-type')])).toEqual([
    [200, 'text/html; charset=utf-8'],
    [410, 'text/html; charset=utf-8'],
  ]);
  expect(await answers[0].text()).toBe('<h1>News</h1>');
});
