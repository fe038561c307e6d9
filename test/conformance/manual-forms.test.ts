// The manual's flash message, file upload and fields, in Chromium.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useScratchFile } from '../support/files.js';
import { appOf, blocksIn, htmx, openApp, section } from '../support/manual.js';

const newPage = useBrowser();
const { folder } = useScratchFile();

async function openWithHtmx(app, version) {
  const page = await openApp(newPage, app, htmx(version));
  await page.addScriptTag({ url: '/htmx.js' });
  await page.evaluate('htmx.process(document.body)');
  return page;
}

describe('the flash message', () => {
  const [code] = blocksIn(section('recipes', 'Show a message after a redirect'));
  const SAVED = ['Your changes are saved.'];
  const shown = (page) => page.getByRole('status').allTextContents();
  const save = (page) => Promise.all([page.waitForEvent('load'), page.click('button')]);
  const SLOW = '(async () => { await new Promise((done) => setTimeout(done, 20)); return <Flash c={c} />; })';
  const late = code.replace('<Flash c={c} />', SLOW);

  it.each([
    ['once', code, []],
    ['once from an async component', late, []],
    [
      'again from an async component without waitForShell',
      late.replace('Shell: true', 'Shell: false'),
      SAVED,
    ],
    [
      'again from Suspense',
      late
        .replace('{ skeleton }', '{ Suspense, skeleton }')
        .replace(SLOW, `Suspense({ fallback: '' }, ${SLOW})`),
      SAVED,
    ],
  ])('is shown %s', async (_, source, afterReload) => {
    const page = await openApp(newPage, await appOf(source));
    expect(await shown(page)).toEqual([]);
    await save(page);
    expect(await shown(page)).toEqual(SAVED);
    await page.reload();
    expect(await shown(page)).toEqual(afterReload);
  });

  it('does not come back with the Back button', async () => {
    const page = await openApp(newPage, await appOf(code));
    await save(page);
    await page.goto(`${page.url()}?other`);
    await page.goBack();
    expect(await shown(page)).toEqual([]);
  });

  it.each([2, 4])('is shown once when htmx %i sends the form', async (version) => {
    const page = await openWithHtmx(await appOf(code.replace('method="post" action=', 'hx-post=')), version);
    await save(page);
    expect([await shown(page), await page.locator('form').count()]).toEqual([SAVED, 1]);
    await page.reload();
    expect(await shown(page)).toEqual([]);
  });

  it.each([
    { Cookie: 'flash=saved', 'HX-Request': 'true' },
    { Cookie: 'flash=constructor' },
    { Cookie: 'flash=Call us' },
  ])('is neither shown nor used up for %o', async (headers) => {
    const response = await (await appOf(code)).request('/', { headers });
    expect([response.status, response.headers.get('Set-Cookie')]).toEqual([200, null]);
    expect(await response.text()).not.toContain('role="status"');
  });
});

describe('the upload', () => {
  const stored = () => readdirSync(join(folder, 'photos'));
  let app = null;
  beforeAll(async () => {
    app = await appOf(
      blocksIn(section('recipes', 'Accept a file'))[0].replace("'uploads'", JSON.stringify(folder)),
    );
  });

  async function upload(page, name, buffer) {
    await page.setInputFiles('input', { name, mimeType: 'image/png', buffer });
    const [response] = await Promise.all([page.waitForNavigation(), page.click('button')]);
    return response;
  }

  it.each([
    ['png', 'png'],
    ['jpeg', 'jpg'],
  ])('stores a %s image under a name of its own', async (type, extension) => {
    const page = await openApp(newPage, app);
    const image = await page.screenshot({ type });
    const response = await upload(page, '../index.html', image);
    const name = page.url().split('/photos/')[1];
    expect(name).toMatch(new RegExp(`^[\\da-f-]{36}\\.${extension}$`));
    expect(readFileSync(join(folder, 'photos', name)).equals(image)).toBe(true);
    expect(response.headers()).toMatchObject({
      'content-type': `image/${type}`,
      'x-content-type-options': 'nosniff',
    });
    expect(await page.evaluate('document.images[0].naturalWidth')).toBe(page.viewportSize().width);
  });

  it.each([
    [
      'an SVG that claims to be a PNG',
      Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'),
      422,
      'PNG or JPEG',
    ],
    ['an empty file', Buffer.alloc(0), 422, 'PNG or JPEG'],
    ['a large image', Buffer.alloc(3_000_000, '89504e470d0a1a0a', 'hex'), 413, 'under 2 MB'],
  ])('refuses %s, and says why', async (_, buffer, status, reason) => {
    const before = stored();
    const page = await openApp(newPage, app);
    expect((await upload(page, 'cup.png', buffer)).status()).toBe(status);
    expect(await page.getByRole('alert').textContent()).toContain(reason);
    expect(stored()).toEqual(before);
  });

  it('refuses text in place of a file, and a large body of unstated length', async () => {
    const post = async (body) => (await app.request('/photos', { method: 'POST', body })).status;
    const large = new FormData();
    large.set('photo', new Blob([Buffer.alloc(2_000_001, 'ffd8ff', 'hex')]));
    expect([await post(new URLSearchParams({ photo: 'cup.png' })), await post(large)]).toEqual([422, 413]);
  });
});

describe.each([
  ['made from its name', 0, true],
  ['from withId', 1, false],
])('a field with an id %s', (_, index, isStable) => {
  const code = `${blocksIn(section('applications', 'Ids'))[index]}
    import { Hono } from 'hono';
    import { etag } from 'hono/etag';
    import { respond } from 'tagwright/hono';
    const form = (state) => (
      <form class={state} hx-post="/" hx-trigger="input" hx-swap="outerHTML">
        <Field form="billing" name="town" caption="Town" />
      </form>
    );
    const app = new Hono().use(etag());
    app.get('/', (c) => respond(c, form('first'))).post('/', (c) => respond(c, form('swapped')));`;

  it.each([2, 4])(`${isStable ? 'keeps' : 'loses'} the focus when htmx %i swaps it`, async (version) => {
    const page = await openWithHtmx(await appOf(code), version);
    await page.getByLabel('Town').press('a');
    await page.waitForSelector('.swapped:not(.htmx-added, .htmx-settling)');
    expect(await page.evaluate('document.activeElement.localName')).toBe(isStable ? 'input' : 'body');
  });

  it(`${isStable ? 'matches' : 'misses'} its ETag`, async () => {
    const app = await appOf(code);
    const headers = { 'If-None-Match': (await app.request('/')).headers.get('ETag') };
    expect((await app.request('/', { headers })).status).toBe(isStable ? 304 : 200);
  });
});
