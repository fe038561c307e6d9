// A package of components may bring its own copy of tagwright. These tests mix today's source with real builds of the releases.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import * as own from 'tagwright';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { delaysIn, expectedOf, MOST_DELAYS, outcomesOf, PLACES, pagesWith } from '../support/model-pages.js';
import { applyPatches } from '../support/patches.js';
import { buildRelease } from '../support/releases.js';
import { idle, streamOf } from '../support/renderers.js';

const VERSIONS = ['0.1.0', '0.2.0', '0.3.0'];
const scratch = mkdtempSync(join(tmpdir(), 'tagwright-'));
const copies = { today: own };

beforeAll(() => {
  for (const version of VERSIONS) copies[version] = buildRelease(version, scratch)('tagwright');
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const later = (child) => () => idle().then(() => child);
const streamWith = (copy) => (page) => new Response(copy.renderToStream(page)).text();
/** Whether a style stands in `noscript`. After a late failure, 0.3.0 wrongly writes it outside. */
const hidesStyle = (nodes = [], isHidden = false) =>
  nodes.some(
    ({ kind, children, fallback }) =>
      (isHidden && kind === 'style') ||
      hidesStyle([...children, ...(fallback ?? [])], isHidden || kind === 'noscript'),
  );
const fail = () => {
  throw new Error('failed');
};

describe.each(
  VERSIONS.flatMap((version) => [
    [version, 'today'],
    ['today', version],
  ]),
)('elements of %s, rendered by %s', (maker, renderer) => {
  it('keep their deferred children and contexts', async () => {
    const h = copies[maker];
    const name = h.createContext('nobody');
    const page = () =>
      name.provide(
        '<ann>',
        h.body(
          h.style(later('a{}')),
          h.noscript(later(h.b())),
          streamOf(
            h.i(),
            name.use((value) => value),
          ),
        ),
      );
    const expected = '<body><style>a{}</style><noscript><b></b></noscript><i></i>&lt;ann&gt;</body>';
    expect(await copies[renderer].renderAsync(page())).toBe(expected);
    expect(await streamWith(copies[renderer])(page())).toBe(expected);
  });
});

it("the elements of 0.1.0 wait for today's features inside them", async () => {
  const page = copies['0.1.0'].noscript(own.once('k', later('a')), own.once('k', 'a'));
  expect(await own.renderAsync(page)).toBe('<noscript>a</noscript>');
});

describe('the features of 0.2.0', () => {
  const pageOf = (h) => [h.once('k', 'a'), h.once('k', 'a'), h.createPortal().add('c'), 'b'];

  it('work under render', () => expect(own.render(pageOf(copies['0.2.0']))).toBe('abc'));

  it('say that they cannot be rendered over time', () =>
    expect(own.renderAsync(pageOf(copies['0.2.0']))).rejects.toThrow(/version of tagwright/));
});

describe('the features of 0.3.0', () => {
  it.each([
    ['0.3.0', 'today'],
    ['today', '0.3.0'],
  ])('work when made by %s and streamed by %s', async (maker, renderer) => {
    const h = copies[maker];
    const head = h.createPortal();
    const page = [
      own.head(head.outlet()),
      own.body(
        h.ErrorBoundary({ fallback: 'Sorry' }, () => [
          h.once('k', h.style('a{}')),
          h.Suspense({ fallback: 'Loading' }, later(fail)),
        ]),
        h.once('k', h.style('a{}')),
        later(head.add(h.title('t'))),
        h.withId((id) => id[0]),
        h.only('r', [later(own.region('r', 'r')), 'skipped']),
      ),
    ];
    const markup = await streamWith(copies[renderer])(
      own.withSettings({ idPrefix: 'i', onError() {} }, page),
    );
    expect(applyPatches(markup)).toBe('<head><title>t</title></head><body><style>a{}</style>Sorryir</body>');
  });

  it.each(['today', '0.3.0'])(
    "follow the model in any mix with today's, streamed by %s",
    async (renderer) => {
      let patched = 0;
      const stream = async (page) => {
        const markup = await streamWith(copies[renderer])(page);
        if (markup.includes('<template for')) patched++;
        return markup;
      };
      const property = async (page, isOld) => {
        fc.pre(delaysIn(page.body) <= MOST_DELAYS && !hidesStyle(page.body));
        const outcomes = await outcomesOf(stream, page, (node) => (isOld(node) ? copies['0.3.0'] : own));
        expect([...new Set(outcomes)]).toEqual([expectedOf(page)]);
      };
      await fc.assert(fc.asyncProperty(pagesWith(PLACES), fc.func(fc.boolean()), property), {
        seed: 20261224,
        numRuns: 1500,
      });
      expect(patched).toBeGreaterThan(200);
    },
  );
});
