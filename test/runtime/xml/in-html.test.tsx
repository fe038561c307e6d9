// Elements of `tagwright/xml` have none of HTML's rules, so they must never be read as HTML.

import * as html from 'tagwright';
import {
  concat,
  createContext,
  createPortal,
  div,
  ErrorBoundary,
  join,
  renderAsync,
  renderToStream,
  Suspense,
  toResponse,
} from 'tagwright';
import { send } from 'tagwright/node';
import { pretty } from 'tagwright/pretty';
import { svg } from 'tagwright/svg';
import { fromArray, parseTemplate, toTree } from 'tagwright/tree';
import { createWriter } from 'tagwright/writer';
import * as xhtml from 'tagwright/xhtml';
import { element, xmlDocument } from 'tagwright/xml';
import { describe, expect, it } from 'vitest';
import { serve } from '../../support/server.js';

const REFUSAL = 'takes nothing from tagwright/xml';
const script = element('script', 'run()');
const context = createContext(0);

const PARENTS = {
  tag: (child) => div(child),
  JSX: (child) => <p>{child}</p>,
  'element()': (child) => html.element('x-y', child),
  svg: (child) => svg(child),
  noscript: (child) => html.noscript(child),
  srcdoc: (child) => html.iframe({ srcdoc: concat(child) }),
  XHTML: (child) => xhtml.div(child),
  'a writer': (child) => createWriter({ entities: 'named' }).div(child),
  'a page': (child) => html.skeleton({ title: 'a' }, child),
  'HTML in XML': (child) => element('content', div(child)),
};

const WRAPPED = {
  'an array': () => [script],
  'another XML element': () => element('p', script),
  concat: () => concat(script),
  '.concat': () => html.p().concat(script),
  'a separator': () => join(['a', () => 'b'], script),
  'a function': () => () => script,
  'a promise in concat': () => concat(Promise.resolve(script)),
  'an async iterable': () =>
    concat(async function* () {
      yield script;
    }),
  provide: () => context.provide(1, script),
  use: () => context.use(() => script),
  preRender: () => html.preRender(() => script),
  'a boundary': () => ErrorBoundary({ fallback: () => script }, () => script),
  Suspense: () => Suspense({}, new Promise((give) => setImmediate(give, script))),
  'a region': () =>
    html.only(
      'a',
      html.region('a', () => script),
    ),
  once: () => html.once('a', script),
  withId: () => html.withId(() => script),
};

describe.each(Object.entries(PARENTS))('%s', (_, parent) => {
  it('refuses XML at the call', () => expect(() => parent(script)).toThrow(REFUSAL));

  it.each(Object.entries(WRAPPED))('refuses XML in %s', async (_name, wrapped) => {
    const page = () => html.withSettings({ onError() {} }, parent(wrapped()));
    await expect(async () => renderAsync(page())).rejects.toThrow(REFUSAL);
    await expect(async () => new Response(renderToStream(page())).text()).rejects.toThrow(REFUSAL);
  });
});

it.each([
  () => pretty(() => script),
  () => toTree(concat(() => script)),
  () => fromArray(['p', script]),
  () => parseTemplate('<p></p>').append(script),
  (portal = createPortal()) => html.render([div(portal.outlet()), portal.add(() => script)]),
])('%s is refused', (make) => expect(make).toThrow(REFUSAL));

describe.each([
  ['after a page', () => [html.skeleton({ title: 'a' }), script]],
  ['between halves', () => concat(html.startTag(div), () => script, html.endTag(div))],
  ['before late HTML', () => [script, () => div()]],
  ['in a portal without an outlet', () => div(createPortal().add(script))],
])('XML %s', (_, page) => {
  it('is refused by every renderer', async () => {
    expect(() => html.render(page())).toThrow(REFUSAL);
    await expect(renderAsync(page())).rejects.toThrow(REFUSAL);
    await expect(async () => toResponse(page()).text()).rejects.toThrow(REFUSAL);
  });
});

it('goes into HTML as text', () => {
  expect(String(html.code(String(script)))).toBe('<code>&lt;script&gt;run()&lt;/script&gt;</code>');
});

describe.each([
  ['toResponse', async (page, headers) => toResponse(page, { headers })],
  [
    'send',
    async (page, headers) =>
      fetch(
        await serve((_, response) => {
          response.setHeaders(new Headers(headers));
          send(response, page).catch(() => {});
        }),
      ),
  ],
])('%s', (_, answer) => {
  const late = () => new Promise((give) => setTimeout(give, 5, script));
  const PAGES = [() => xmlDocument(script), () => () => script, () => xmlDocument(element('a', late))];

  it.each(PAGES)('sends %s as XML', async (page) => {
    const response = await answer(page(), {});
    expect(response.headers.get('content-type')).toBe('application/xml; charset=utf-8');
    expect(await response.text()).toContain('<script>run()</script>');
  });

  it.each([...PAGES, () => late])('keeps a given content type for %s', async (page) => {
    const response = await answer(page(), { 'Content-Type': 'application/rss+xml' });
    expect(response.headers.get('content-type')).toBe('application/rss+xml');
    expect(await response.text()).toContain('<script>run()</script>');
  });

  it('fails rather than send XML after it has chosen HTML', async () => {
    await expect(async () => (await answer(['a', late], {})).text()).rejects.toThrow();
  });
});

it.each([
  ['an element', (items) => items],
  [
    'concat',
    (items) =>
      concat(
        element('first', () => 'a'),
        items,
      ),
  ],
  ['a fragment', (items) => <>{items}</>],
  ['a component', (Items) => <Items />],
  [
    'a context',
    (items) =>
      context.provide(
        1,
        context.use(() => items),
      ),
  ],
])('streams in %s: an item is made only when the reader asks', async (_, wrap) => {
  let made = 0;
  async function* addresses() {
    for (; made < 50_000; made++)
      yield element(
        'url',
        element('p:loc', () => made),
      );
  }
  const page = xmlDocument(element('urlset', { 'xmlns:p': 'urn:p' }, wrap(addresses)));
  const reader = renderToStream(page).getReader();
  for (let count = 0; count < 3; count++) await reader.read();
  await reader.cancel();
  expect(made).toBeGreaterThan(0);
  expect(made).toBeLessThan(2000);
});
