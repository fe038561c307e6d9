// What `respond` does with Hono's context, in the oldest Hono that the manual names and in today's.

import { body, h1, only, p, region, Suspense, withId, withSettings } from 'tagwright';
import { renderer, respond, settings } from 'tagwright/hono';
import { describe, expect, it, vi } from 'vitest';
import { applyPatches } from '../support/patches.js';
import { endless, gate, idle } from '../support/renderers.js';

const HTML = 'text/html; charset=utf-8';
const later = (make) => async () => idle().then(make);

describe.each(['hono-4.0', 'hono'])('%s', async (name) => {
  const { Hono } = await import(name);
  const { setCookie } = await import(`${name}/cookie`);
  const { cors } = await import(`${name}/cors`);
  const { HTTPException } = await import(`${name}/http-exception`);

  const answer = (middleware, handler, init) =>
    new Hono()
      .onError((error, c) => respond(c, p(error.message), error.status ?? 500))
      .get('/', ...middleware, handler)
      .request('/', init);
  const waiting = (handler, init) => answer([settings({ waitForShell: true })], handler, init);

  describe('the content type', () => {
    const typeOf = async (...args) => (await answer(...args)).headers.get('content-type');
    const setting = (type) => (c, next) => {
      c.header('Content-Type', type);
      return next();
    };

    it.each([p(), later(p)])('is HTML behind cors()', async (page) => {
      for (const method of ['GET', 'HEAD'])
        expect(await typeOf([cors()], (c) => respond(c, page), { method })).toBe(HTML);
    });

    it.each([
      ['text/csv', HTML],
      ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', HTML],
      ['text/plain; note=/html', HTML],
      ['text/vnd.turbo-stream.html; charset=utf-8'],
      ['application/xhtml+xml'],
    ])('of an error page, in a route that set %s', async (type, expected = type) => {
      expect(await typeOf([setting(type)], () => Promise.reject(new Error()))).toBe(expected);
    });

    it.each([[[]], [[cors()]]])('stays as the route set it on a page that is no error', async (before) => {
      for (const type of ['text/csv', 'text/plain; charset=utf-8'])
        expect(await typeOf([...before, setting(type)], (c) => respond(c, 'a'))).toBe(type);
    });

    it('that is given to respond always stays', async () => {
      const headers = { 'content-type': 'text/plain' };
      expect(await typeOf([cors()], (c) => respond(c, 'a', 404, headers))).toBe('text/plain');
      expect(await typeOf([], (c) => respond(c, 'a', { status: 404, headers }))).toBe('text/plain');
    });
  });

  describe.each(['GET', 'HEAD'])('%s with waitForShell', (method) => {
    it("takes a component's failure to onError", async () => {
      const missing = later(() => Promise.reject(new HTTPException(404, { message: 'No tea' })));
      const response = await waiting((c) => respond(c, body(h1(), missing)), { method });
      expect([response.status, await response.text()]).toEqual([
        404,
        method === 'GET' ? '<p>No tea</p>' : '',
      ]);
    });

    it.each([
      ['is complete', 'b', null],
      ['goes on', Suspense({}, later(later(later(() => 'b')))), 'HX-Request, Turbo-Frame, X-Up-Target'],
    ])('sends what a component sets, in a page that then %s', async (_, rest, vary) => {
      const view = (c) =>
        later(() => {
          c.status(410);
          c.header('X-A', 'b');
          setCookie(c, 'a', '1');
          return 'a';
        });
      const response = await waiting((c) => respond(c, body(view(c), rest)), { method });
      const { status, headers } = response;
      expect([
        status,
        headers.get('x-a'),
        headers.getSetCookie(),
        headers.get('vary'),
        headers.get('content-type'),
      ]).toEqual([410, 'b', ['a=1; Path=/'], vary, HTML]);
      expect(applyPatches(await response.text())).toBe(method === 'GET' ? '<body>ab</body>' : '');
    });

    it.each([204, 304])('drops the body if a component sets the status %i', async (status) => {
      const rows = endless(() => 'row');
      for (const rest of ['', rows]) {
        const response = await waiting(
          (c) =>
            respond(
              c,
              p(
                later(() => c.status(status)),
                rest,
              ),
            ),
          { method },
        );
        expect([response.status, response.body]).toEqual([status, null]);
      }
      await idle();
      expect(rows.closed).toBe(true);
    });

    it('is found around the page, inside only() too', async () => {
      const gone = (c) =>
        withSettings(
          { waitForShell: true },
          p(
            region(
              'a',
              'a',
              later(() => c.status(410)),
            ),
          ),
        );
      expect((await answer([], (c) => respond(c, gone(c)), { method })).status).toBe(410);
      expect((await answer([], (c) => respond(c, only('a', gone(c))), { method })).status).toBe(410);
    });

    it('can be switched off for one page', async () => {
      const page = withSettings({ waitForShell: false }, p(gate().promise));
      expect((await waiting((c) => respond(c, page), { method })).status).toBe(200);
    });
  });

  describe('settings', () => {
    it('applies to c.render, and joins the settings before it', async () => {
      const given = vi.fn((c) => ({ nonce: c.req.method, idPrefix: undefined }));
      const middleware = [
        settings({ idPrefix: 'i', nonce: 'a' }),
        renderer(({ children }) => body(children)),
        settings(given),
      ];
      const page = [withId((id) => id), Suspense({}, later(p))];
      const markup = await (await answer(middleware, (c) => c.render(page))).text();
      expect(markup).toMatch(/^<body>i-0.*<script nonce="GET">/);
      expect(given).toHaveBeenCalledOnce();
    });

    it('does not reach another request', async () => {
      const app = new Hono().use('/a', settings({ idPrefix: 'mine' })).get('*', (c) =>
        respond(
          c,
          withId((id) => id),
        ),
      );
      expect(await (await app.request('/a')).text()).toBe('mine-0');
      expect(await (await app.request('/b')).text()).not.toBe('mine-0');
    });

    it('refuses a wrong setting as early as it can', async () => {
      expect(() => settings({ waitForshell: true })).toThrow('settings() has no option "waitForshell"');
      const response = await answer([settings(async () => ({}))], (c) => respond(c, ''));
      expect(await response.text()).toMatch(/settings\(\) takes an object of options .* but got a Promise/);
    });
  });
});
