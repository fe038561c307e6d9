import { Hono } from 'hono';
import { contextStorage, getContext } from 'hono/context-storage';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { html, raw } from 'hono/html';
import { toSSG } from 'hono/ssg';
import { body, doctype, only, p, region, render, Suspense } from 'tagwright';
import { renderer, respond } from 'tagwright/hono';
import { element, xmlDocument } from 'tagwright/xml';
import { describe, expect, it, vi } from 'vitest';
import { applyPatches } from '../support/patches.js';
import { endless, gate, idle } from '../support/renderers.js';

const later = (child) => () => idle().then(() => child);
const fail = () => {
  throw new Error('failed');
};
const answer = (handler, init, ...middleware) =>
  new Hono()
    .onError((error, c) => respond(c, p(error.message), 500))
    .get('/', ...middleware, handler)
    .request('/', init);

describe('respond', () => {
  it.each([p('é'), later(p('é'))])('keeps the status, headers and cookies of the context', async (page) => {
    const response = await answer((c) => {
      c.status(404);
      c.header('Cache-Control', 'no-store');
      setCookie(c, 'a', '1');
      setCookie(c, 'b', '2');
      return respond(c, page, undefined, { 'X-A': 'b' });
    });
    expect([response.status, await response.text(), response.headers.getSetCookie()]).toEqual([
      404,
      '<p>é</p>',
      ['a=1; Path=/', 'b=2; Path=/'],
    ]);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'cache-control': 'no-store',
      'content-type': 'text/html; charset=utf-8',
      'x-a': 'b',
    });
  });

  it('takes a status, or what `c.html` takes in its place', async () => {
    expect((await answer((c) => respond(c, p(), 422))).status).toBe(422);
    const response = await answer((c) =>
      respond(c, p(), { status: 201, headers: { 'Content-Type': 'a/b' } }),
    );
    expect([response.status, response.headers.get('content-type')]).toEqual([201, 'a/b']);
  });

  it('gives XML its type', async () => {
    expect(
      (await answer((c) => respond(c, xmlDocument(element('a'))))).headers.get('content-type'),
    ).toContain('application/xml');
  });

  it('sends what is ready before the rest', async () => {
    const slow = gate();
    const reader = (await answer((c) => respond(c, [p('a'), slow.promise]))).body
      .pipeThrough(new TextDecoderStream())
      .getReader();
    expect((await reader.read()).value).toBe('<p>a</p>');
    slow.open('b');
    expect((await reader.read()).value).toBe('b');
  });

  it.each([fail, later(fail)])('hands a failure before the first byte to onError', async (page) => {
    const response = await answer((c) => respond(c, page, 201, { 'X-A': 'b' }));
    expect([response.status, response.headers.get('x-a'), await response.text()]).toEqual([
      500,
      null,
      '<p>failed</p>',
    ]);
  });

  it('breaks the body at a later failure', async () => {
    await expect((await answer((c) => respond(c, p('a', later(fail))))).text()).rejects.toThrow('failed');
  });

  it.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])('runs no function for %s with the status %i', async (method, status) => {
    const view = vi.fn();
    const response = await answer(
      (c) => {
        c.status(status);
        return respond(c, p(view));
      },
      { method },
    );
    expect([response.status, response.body, view.mock.calls]).toEqual([status, null, []]);
  });

  it('gives the length of a flat page for HEAD', async () => {
    expect((await answer((c) => respond(c, p('é')), { method: 'HEAD' })).headers.get('content-length')).toBe(
      '9',
    );
  });

  it.each([
    [{}, true],
    [{ 'HX-Request': 'true' }, false],
  ])('for a request with %j, sends patches: %s', async (headers, hasPatches) => {
    const response = await answer(
      (c) => respond(c, body(Suspense({}, later('a')))),
      { headers },
      cors({ origin: 'https://example.com' }),
    );
    expect((await response.text()) !== '<body>a</body>').toBe(hasPatches);
    expect(response.headers.get('vary').split(', ').sort()).toEqual([
      'HX-Request',
      'Origin',
      'Turbo-Frame',
      'X-Up-Target',
    ]);
  });

  it('stops the render if the client leaves, before the first byte or after it', async () => {
    const [controller, slow, view] = [new AbortController(), gate(), vi.fn()];
    const response = answer((c) => respond(c, slow.promise), { signal: controller.signal });
    await idle();
    controller.abort();
    expect((await response).status).toBe(200);
    slow.open(view);
    const rows = endless();
    await (await answer((c) => respond(c, rows))).body.cancel();
    await idle();
    expect([view.mock.calls, rows.closed]).toEqual([[], true]);
  });

  it('gives toSSG the finished page', async () => {
    const app = new Hono().get('/', (c) => respond(c, body(Suspense({ fallback: 'Loading' }, later('a')))));
    const writeFile = vi.fn();
    await toSSG(app, { writeFile, mkdir() {} });
    expect(writeFile.mock.calls).toEqual([['static/index.html', '<body>a</body>']]);
  });

  it('refuses what is no context', () => expect(() => respond(p(), p())).toThrow("takes Hono's context"));
});

describe('renderer', () => {
  const Outer = ({ title, children }) => (
    <>
      {doctype()}
      <body title={title}>{children}</body>
    </>
  );
  const Inner = async ({ Layout, title, children }, c) => (
    <Layout title={`${title}!`}>
      <main id={c.req.method}>{children}</main>
    </Layout>
  );

  it.each([
    [[undefined], '<p>a</p>'],
    [[Outer], '<!DOCTYPE html><body title="t"><p>a</p></body>'],
    [[Inner], '<main id="GET"><p>a</p></main>'],
    [[Outer, Inner], '<!DOCTYPE html><body title="t!"><main id="GET"><p>a</p></main></body>'],
  ])('puts the page into its layouts (%#)', async (layouts, page) => {
    const response = await answer(
      (c) => c.render(<p>{later('a')}</p>, { title: 't' }),
      {},
      ...layouts.map(renderer),
    );
    expect(await response.text()).toBe(page);
  });
});

it("each request's values reach streams, Suspense and regions, whoever reads", async () => {
  const User = () => getContext().req.query('user');
  async function* rows() {
    for (let count = 0; count < 2; count++) yield await idle().then(User);
  }
  const page = () => body(region('a', later(User), Suspense({}, later(User)), rows));
  const app = new Hono()
    .use(contextStorage())
    .get('/', (c) => respond(c, c.req.query('part') ? only('a', page) : page));
  const responses = await Promise.all(
    ['/?user=a', '/?user=b', '/?user=c&part=1'].map((path) => app.request(path)),
  );
  const pages = await Promise.all(responses.map(async (response) => applyPatches(await response.text())));
  expect(pages).toEqual(['<body>aaaa</body>', '<body>bbbb</body>', 'cccc']);
});

it("a view goes into Hono's own templates through `raw`, and is escaped without it", () => {
  expect(String(html`<div>${raw(render(p('<')))}</div>`)).toBe('<div><p>&lt;</p></div>');
  expect(String(html`<a title="${p({ id: 'a' })}">`)).toBe(
    '<a title="&lt;p id=&quot;a&quot;&gt;&lt;/p&gt;">',
  );
});
