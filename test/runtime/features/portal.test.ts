import * as h from 'tagwright';
import * as xhtml from 'tagwright/xhtml';
import { describe, expect, it, vi } from 'vitest';
import { applyPatches } from '../../support/patches.js';
import { endless, gate, idle, streamOf, WAITING_RENDERERS } from '../../support/renderers.js';

const { b, body, div, ErrorBoundary, head, once, render, Suspense, title, withSettings } = h;
const portal = h.createPortal();
const { add } = portal;
const outlet = head(portal.outlet());
const fail = () => {
  throw new Error('secret');
};
const later =
  (child, turns = 1) =>
  async () => {
    for (let turn = 0; turn < turns; turn++) await idle();
    return child;
  };
const guarded = (child, fallback = '') =>
  withSettings(
    { onError() {} },
    ErrorBoundary({ fallback }, () => child),
  );
const waiting = (child, fallback = '') => Suspense({ fallback }, later(child));

describe.each(Object.entries({ render: async (page) => render(page), ...WAITING_RENDERERS }))(
  'in %s',
  (_, renderer) => {
    it.each([
      [
        'entries come in document order',
        [add('a'), outlet, div(() => add('b', b()), add('<'))],
        '<head>ab<b></b>&lt;</head><div></div>',
      ],
      [
        'of one key the last wins, in the place of the first',
        [outlet, add({ key: 1 }, 'a'), add('b'), add({ key: 1 }, 'c')],
        '<head>cb</head>',
      ],
      ['without an outlet they follow the page', [div(add(b('a'))), 'b'], '<div></div>b<b>a</b>'],
      ['each outlet gets them', [outlet, add('a'), outlet], '<head>a</head><head>a</head>'],
      [
        'a discarded child adds nothing',
        [outlet, guarded([add('a'), fail], add('b')), guarded(add('c'))],
        '<head>bc</head>',
      ],
      ['a discarded outlet is none', [guarded([outlet, fail]), add('a')], 'a'],
      ['an outlet may be in a boundary', guarded([outlet, add('a')]), '<head>a</head>'],
      [
        'the rules are those of the outlet',
        [h.style(portal.outlet()), h.textarea(add('a>b{}', h.css`c{}`))],
        '<style>a>b{}c{}</style><textarea></textarea>',
      ],
      ['an outlet may be in XML', [xhtml.p(portal.outlet()), add('\x01', () => b())], '<p>\uFFFD<b></b></p>'],
      ['only the first place of once adds', [outlet, once(1, add('a')), once(1, add('b'))], '<head>a</head>'],
      [
        'once writes its first place',
        [div(() => once('k', 'a')), once('k', 'b'), once('l', 'c')],
        '<div>a</div>c',
      ],
      [
        'a discarded child uses up no key',
        [guarded([once('k', 'a'), fail]), guarded(once('k', 'b')), once('k', 'c')],
        'b',
      ],
      [
        'once counts in gathered content',
        [h.noscript(once('k', 'a')), once('k', 'b'), h.noscript(once('k', 'c'))],
        '<noscript>a</noscript><noscript></noscript>',
      ],
    ])('%s', async (_, page, markup) => {
      expect([await renderer(page), await renderer(page)]).toEqual([markup, markup]);
    });

    it('an entry has the context of its add', async () => {
      const context = h.createContext('outlet');
      expect(await renderer([outlet, context.provide('add', add(context.use(String)))])).toBe(
        '<head>add</head>',
      );
    });

    it.each([
      [[title(portal.outlet()), add(b())], 'takes only text'],
      [[h.script(portal.outlet()), add('f()')], 'takes code'],
      [guarded(add(div(portal.outlet()))), 'outlet() cannot stand inside'],
      [[outlet, Suspense({}, add('a'))], 'add() stands inside Suspense'],
      [[guarded(Suspense({}, add('a'))), outlet], 'add() stands inside Suspense'],
    ])('a misplaced entry or outlet throws: %#', (page, message) =>
      expect(renderer(page)).rejects.toThrow(message),
    );
  },
);

describe.each(Object.entries(WAITING_RENDERERS))('in %s', (_, renderer) => {
  it.each([
    ['an outlet waits for promises', [outlet, later(add('a'), 3), later(add(later('b')))], '<head>ab</head>'],
    [
      'a failing entry goes to the boundary of its add',
      [outlet, guarded([add('a'), add(later(fail))], 'sorry')],
      '<head></head>sorry',
    ],
    [
      'an iterable that fails takes the entries of its boundary',
      [outlet, guarded([add('a'), streamOf(later(''), fail)])],
      '<head></head>',
    ],
    [
      'an outlet inside Suspense gets what is added inside and outside',
      body(waiting([outlet, add('a')]), later(add('b'), 3)),
      '<body><head>ab</head></body>',
    ],
    [
      'a fallback of Suspense adds nothing',
      [outlet, body(waiting('a', add('b')))],
      '<head></head><body>a</body>',
    ],
    [
      'entries from Suspense and iterables may follow the page',
      body(waiting(add('a')), () => streamOf(add('b'))),
      '<body></body>ab',
    ],
    [
      'entries stay after a late failure',
      [outlet, body(guarded([add('a'), waiting(fail)], 'sorry'))],
      '<head>a</head><body>sorry</body>',
    ],
    ['once goes by position', [later(once('k', 'a'), 3), once('k', 'b')], 'a'],
    [
      'once counts in an iterable',
      [() => streamOf(later(once('k', 'a')), once('k', 'b')), once('k', 'c')],
      'a',
    ],
    [
      'once prefers a place outside Suspense',
      body(waiting(once('k', 'a')), later(once('k', 'b'), 3)),
      '<body>b</body>',
    ],
    [
      'once is otherwise in each Suspense',
      body(waiting([once('k', 'a'), once('k', 'b')]), waiting(once('k', 'c'))),
      '<body>ac</body>',
    ],
    ['a fallback uses up no key', body(waiting('a', once('k', 'b')), once('k', 'c')), '<body>ac</body>'],
    [
      'a style that others rely on stays after a late failure',
      body(guarded([once('k', h.style('a{}')), 'part', waiting(fail)], 'sorry'), once('k', h.style('a{}'))),
      '<body><style>a{}</style>sorry</body>',
    ],
  ])('%s', async (_, page, markup) => expect(applyPatches(await renderer(page))).toBe(markup));

  it('an add inside an iterable throws, even if that never ends', async () => {
    const rows = endless(() => add('a'));
    await expect(renderer([outlet, rows])).rejects.toThrow(
      'add() stands inside Suspense or an async iterable',
    );
    expect(rows.closed).toBe(true);
  });

  it('two renders at once share nothing', async () => {
    const page = (name) => [outlet, later([add(name), once('k', name)])];
    expect(await Promise.all([renderer(page('a')), renderer(page('b'))])).toEqual([
      '<head>a</head>a',
      '<head>b</head>b',
    ]);
  });
});

it('an outlet waits for neither Suspense nor an async iterable', async () => {
  const stalled = () => ({ [Symbol.asyncIterator]: () => ({ next: () => gate().promise }) });
  const page = [
    outlet,
    body(Suspense({}, gate().promise), add('a'), stalled(), guarded([once('k', ''), stalled()])),
  ];
  const reader = h.renderToStream(page).pipeThrough(new TextDecoderStream()).getReader();
  expect((await reader.read()).value).toMatch(/^<head>a<\/head><body>/);
  await reader.cancel();
});

it('once does not run what it will not write', () => {
  const child = vi.fn(() => 'a');
  expect(render([once('k', child), once('k', child)])).toBe('a');
  expect(child).toHaveBeenCalledOnce();
});

it.each([
  ['add()', add('a')],
  ['outlet()', outlet],
  ['once()', guarded(once('k', 'a'))],
  ['withId()', h.withId(String)],
])('preRender cannot keep %s', (name, child) =>
  expect(() => h.preRender(child)).toThrow(`preRender() cannot keep ${name}`),
);

it('bad arguments are refused at the call', () => {
  expect(() => add({ id: 1 })).toThrow('add() has no option "id"');
  expect(() => add('a', new Date())).toThrow('add() takes text');
  expect(() => once(b())).toThrow('once() takes a string or a number as its key');
  expect(() => withSettings({ idPrefix: 'a"' })).toThrow('option "idPrefix" takes');
  expect(() => withSettings({ onError: true })).toThrow('option "onError" takes a function');
});

it('once stops a place that began before an earlier one was known', async () => {
  const [rows, rest] = [endless(String), gate()];
  const page = WAITING_RENDERERS.renderToStream([later(once('k', 'a')), once('k', rows), rest.promise]);
  await later('', 5)();
  expect(rows.closed).toBe(true);
  rest.open('b');
  expect(await page).toBe('ab');
});

it('entries keep the order of the document at any depth', async () => {
  const chain = (name, depth) => async () =>
    depth < 40 && [add(`${name}${depth} `), chain(name, depth + 1), add(`${depth}${name} `)];
  const depths = [...Array(40).keys()];
  const expected = (name) => [
    ...depths.map((depth) => `${name}${depth} `),
    ...depths.map((depth) => `${39 - depth}${name} `),
  ];
  expect(await h.renderAsync([portal.outlet(), chain('a', 0), chain('b', 0)])).toBe(
    ['a', 'b'].flatMap(expected).join(''),
  );
});

describe.each(Object.entries(WAITING_RENDERERS))('in %s, whichever comes first,', (_, renderer) => {
  const asset = add(once('k', b()));
  it.each([
    [1, 4],
    [4, 1],
  ])(
    'an entry of once outlives a late failure after %i turns, beside one after %i',
    async (failure, other) => {
      const page = body(guarded([asset, Suspense({}, later(fail, failure))], 'sorry'), later(asset, other));
      expect(applyPatches(await renderer([outlet, page]))).toBe('<head><b></b></head><body>sorry</body>');
      expect(applyPatches(await renderer(page))).toBe('<body>sorry</body><b></b>');
    },
  );
});

it('a chain of 20,000 Suspense, each with a key of its own, is written whole', async () => {
  const chain = (left) => Suspense({}, async () => left > 0 && [once(left, 'a'), chain(left - 1)]);
  expect(await h.renderAsync(chain(20_000))).toBe('a'.repeat(20_000));
});
