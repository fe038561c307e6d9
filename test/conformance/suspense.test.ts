// Browsers apply the patches of a stream: Chromium by itself, Firefox by our script, and Chromium by our script with flags.

import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import {
  b,
  body,
  button,
  div,
  ErrorBoundary,
  form,
  input,
  js,
  option,
  p,
  renderAsync,
  Suspense,
  script,
  select,
  skeleton,
  slot,
  suspenseScriptHash,
  template,
  withSettings,
} from 'tagwright';
import { send } from 'tagwright/node';
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useFirefox } from '../support/firefox.js';
import { renderInOrder, shapes } from '../support/pages.js';
import { idle, WAITING_RENDERERS } from '../support/renderers.js';
import { serve } from '../support/server.js';

const { renderToStream } = WAITING_RENDERERS;

/** Runs in the page. */
function domOf() {
  const copy = document.documentElement.cloneNode(true);
  for (const script of copy.querySelectorAll('body > script'))
    if (script.text.includes('document.currentScript')) script.remove();
  return [
    copy.outerHTML,
    ...Array.from(
      document.querySelectorAll('*'),
      (each) => each.shadowRoot?.innerHTML ?? each.selected ?? [],
    ).flat(),
    window.log,
    ...Array.from(copy.querySelectorAll('*'), ({ namespaceURI }) => namespaceURI.slice(-3)),
  ].join();
}

/** Gives a function that loads markup, sent in `pieces`, and gives its DOM. */
async function loaderFor(page, headers = {}) {
  let pieces = [];
  const address = await serve(async (request, response) => {
    // A script with the name `/60.js` takes 60 ms to load.
    const [, delay] = /^\/(\d+)\.js/.exec(request.url) ?? [];
    if (delay) {
      await setTimeout(Number(delay));
      response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-store' });
      return response.end(`(window.log ??= []).push(${delay})`);
    }
    response.writeHead(request.url === '/missing' ? 404 : 200, {
      'content-type': 'text/html; charset=utf-8',
      ...headers,
    });
    for (const piece of request.url === '/' ? pieces : []) {
      response.write(piece);
      if (pieces.length > 1) await setTimeout(8);
    }
    response.end();
  });
  return async (markup) => {
    pieces = [markup].flat();
    await page.goto(address);
    return page.evaluate(domOf);
  };
}

const slowPage = (...more) =>
  skeleton(
    { title: 'a' },
    Suspense({ fallback: p('waiting') }, () => idle().then(() => div(p('one'), p('two'), more))),
    p('end'),
  );

const slow = (...children) => Suspense({ fallback: p('waiting') }, () => idle().then(() => children));
const logs = (text) => script(js`(window.log ??= []).push(${text})`);
const shadowRoot = (...more) => template({ shadowrootmode: 'open' }, b('shadow'), slot(), more);

/** Bodies whose DOM, state and order of scripts must be those of the page in order. */
const BODIES = {
  'a script with a source, then an inline one': () =>
    slow(script({ src: '/60.js' }), logs('a'), script({ src: '/1.js' })),
  'scripts in a patch within a patch': () => slow(script({ src: '/60.js' }), slow(logs('a'))),
  'deferred scripts': () => [
    script({ src: '/80.js', defer: true }),
    slow(script({ src: '/40.js', defer: true }), script({ src: '/1.js', type: 'module' }), logs('a')),
  ],
  'scripts that never load': () =>
    slow(
      script({ src: '/missing' }),
      script({ src: '/1.js', nomodule: true }),
      script({ src: '/2.js', type: 'text/plain' }),
      logs('a'),
    ),
  'options of a select': () =>
    select(
      Suspense({ fallback: option('waiting') }, () => idle().then(() => option('slow'))),
      option('other'),
    ),
  'a shadow root as the child': () => div(slow(shadowRoot(logs('a')), 'light')),
  'a shadow root as the child of a child': () => slow(div(slow(shadowRoot()))),
  'a shadow root inside the child': () => slow(script({ src: '/60.js' }), div(shadowRoot(logs('a')))),
  'a shadow root where none can be': () => button(slow(shadowRoot())),
  'a form whose fields hide its methods': () =>
    Suspense({ fallback: form(input({ name: 'remove' })) }, () =>
      idle().then(() => form(input({ name: 'children' }), slow('a'))),
    ),
};

const withoutFeatures = (names) => () => useBrowser([`--disable-blink-features=${names}`]);
const CHROMIUM = [
  ['Chromium', () => useBrowser(), true],
  ['Chromium without patching', withoutFeatures('DocumentPatching'), false],
  ['Chromium with markers as comments', withoutFeatures('DocumentPatching,HTMLProcessingInstruction'), false],
];

describe.each([...CHROMIUM, ['Firefox', useFirefox]])('in %s', (_, use) => {
  const newPage = use();

  it.each([600, 900])(
    'a list that is sent before it is finished, and fails at row %i of 700',
    async (last) => {
      async function* rows() {
        for (let index = 0; index < 700; index++) {
          if (index === last) throw new Error();
          yield div('x'.repeat(1000), index % 300 === 0 && slow(b(index)));
        }
      }
      const list = ErrorBoundary({ fallback: 'Sorry' }, () => Suspense({ fallback: 'waiting' }, div(rows)));
      const page = withSettings({ onError() {} }, skeleton({ title: 'a' }, list, slow('end')));
      const load = await loaderFor(await newPage());
      const pieces = (await renderToStream(page)).match(/.{1,50000}/gs);
      expect(await load(pieces)).toBe(await load(await renderAsync(page)));
    },
  );

  it.each(Object.entries(BODIES))('%s', async (_, content) => {
    const load = await loaderFor(await newPage());
    const page = () => skeleton({ title: 'a' }, content());
    const expected = await load(await renderAsync(page()));
    const streamed = await renderToStream(page());
    expect(await load(streamed)).toBe(expected);
    // The patches arrive a few bytes at a time.
    const [shell, patches = ''] = streamed.split(/(?=<template for)(.*)/s);
    expect(await load([shell, ...(patches.match(/.{1,12}/gs) ?? [])])).toBe(expected);
  });

  it.each([
    ['appends a banner to the body', "document.body.append(document.createElement('aside'))"],
    ['writes the body anew', "document.body.innerHTML += '<aside></aside>'"],
  ])('content appears though a script %s', async (_, interfere) => {
    const page = await newPage();
    const [shell, patches] = (await renderToStream(slowPage())).split(/(?<=<\/script>)/);
    const interference = `<script>${interfere}</script>`;
    await (await loaderFor(page))([shell, interference, patches]);
    expect(await page.$$eval('p, aside, template', (all) => all.map((each) => each.textContent))).toEqual([
      'one',
      'two',
      'end',
      '',
    ]);
  });

  it('the DOM of each generated page is that of renderAsync', async () => {
    const load = await loaderFor(await newPage());
    const counts = { patched: 0, failedLate: 0 };
    for (const [index, shape] of fc.sample(shapes, { seed: 20261223, numRuns: 1500 }).entries()) {
      const streamed = await renderInOrder(renderToStream, shape, index + 1);
      const failedLate = streamed.includes('"><?end></template>');
      if (!streamed.includes('<template for') || (!failedLate && counts.patched >= 60)) continue;
      counts[failedLate ? 'failedLate' : 'patched']++;
      expect(await load(streamed), streamed).toBe(await load(await renderInOrder(renderAsync, shape, 0)));
    }
    expect(Math.min(counts.patched, counts.failedLate)).toBeGreaterThan(10);
  });

  it('a patch may arrive in pieces', async () => {
    const load = await loaderFor(await newPage());
    const [shell, patches] = (await renderToStream(slowPage())).split(/(?<=<\/script>)/);
    expect(await load([shell, ...patches.match(/.{1,5}/gs)])).toBe(await load(await renderAsync(slowPage())));
  });

  it.each([
    ['its hash', `'${suspenseScriptHash}'`, {}],
    ['a nonce', "'nonce-abc'", { nonce: 'abc' }],
  ])('the script runs under a policy with only %s', async (_, source, settings) => {
    const page = await newPage();
    const violations = [];
    page.on('console', (message) => violations.push(message.text()));
    const load = await loaderFor(page, { 'content-security-policy': `script-src ${source}` });
    expect(await load(await renderToStream(withSettings(settings, slowPage())))).toBe(
      await load(await renderAsync(slowPage())),
    );
    expect(violations).toEqual([]);
  });

  it('a script in a patch runs once', async () => {
    const page = await newPage();
    await (await loaderFor(page))(await renderToStream(slowPage(script(js`document.title += 'b'`))));
    expect(await page.title()).toBe('ab');
  });
});

describe.each(CHROMIUM)('in %s', (_, use, isNative) => {
  const newPage = use();

  it(`a page without JavaScript ${isNative ? 'completes' : 'keeps its fallback'}`, async () => {
    const page = await newPage({ javaScriptEnabled: false });
    await (await loaderFor(page))(await renderToStream(slowPage()));
    expect(await page.locator('p').allTextContents()).toEqual(
      isNative ? ['one', 'two', 'end'] : ['waiting', 'end'],
    );
  });
});

describe('a part of a page that htmx selects', () => {
  const newPage = useBrowser(['--disable-blink-features=DocumentPatching']);

  it.each(['htmx-2', 'htmx.org'])('has its slow content, with %s', async (name) => {
    const asks = div({ 'hx-get': '/other', 'hx-trigger': 'load', 'hx-select': '#part' });
    const address = await serve((request, response) => {
      if (request.url === '/htmx.js') response.end(readFileSync(`node_modules/${name}/dist/htmx.js`));
      else if (request.url === '/other') send(response, body(div({ id: 'part' }, slow(p('slow')))));
      else send(response, skeleton({ title: 'a' }, script({ src: '/htmx.js' }), asks));
    });
    const page = await newPage();
    await page.goto(address);
    expect(await page.locator('#part').textContent()).toBe('slow');
  });
});
