// One table of cases, through every renderer and every way of deferring a child.

import fc from 'fast-check';
import * as h from 'tagwright';
import { circle, foreignObject, g, svg } from 'tagwright/svg';
import { describe, expect, it } from 'vitest';
import { hostileText } from '../../support/dom.js';
import { gate, idle, SYNCHRONOUS_RENDERERS, streamOf, WAITING_RENDERERS } from '../../support/renderers.js';

const { js } = h;
const theme = h.createContext('plain');

const SYNCHRONOUS = { 'a function': (child) => () => child, 'a context': (child) => theme.use(() => child) };
const WAITING = {
  'a promise': (child) => Promise.resolve(child),
  'an async function': (child) => () => idle().then(() => child),
  'an async iterable': (child) => streamOf(null, child),
  'a thenable': (child) => ({ then: (resolve) => resolve(child) }),
};

const unfit = h.script(js`a < b`);

const CASES = {
  text: [(later) => h.p('a', later('<'), later([0, null, later(h.b())])), '<p>a&lt;0<b></b></p>'],
  'the whole page': [(later) => later('<'), '&lt;'],
  nothing: [(later) => later(null), ''],
  'the newline of pre': [
    (later) => h.pre(later(''), h.concat(later('\na')), later('\n')),
    '<pre>\n\na\n</pre>',
  ],
  'a newline that does not lead': [(later) => h.pre(h.b(later('\n'))), '<pre><b>\n</b></pre>'],
  textarea: [(later) => h.textarea(later(null), '\n<'), '<textarea>\n\n&lt;</textarea>'],
  script: [
    (later) => h.script(later(js`a</scr`), later(js`ipt>/`), js`;`),
    '<script>a</\\u0073cript>/;</script>',
  ],
  style: [(later) => h.style(later('a > b <'), later(later('/style>'))), '<style>a > b < /style></style>'],
  srcdoc: [
    (later) => h.iframe({ srcdoc: h.p(later('<')), id: 'a' }),
    '<iframe srcdoc="&lt;p&gt;&amp;lt;&lt;/p&gt;" id="a"></iframe>',
  ],
  'SafeHtml in a URL': [
    (later) => h.a({ href: h.concat(later('javascript:f')) }, later('a')),
    '<a href="about:invalid#blocked">a</a>',
  ],
  'self-closing': [
    (later) => svg(g(circle(later(null))), g(later('a'))),
    '<svg><g><circle /></g><g>a</g></svg>',
  ],
  foreignObject: [
    (later) => svg(foreignObject(later(unfit))),
    '<svg><foreignObject><script>a < b</script></foreignObject></svg>',
  ],
  join: [(later) => h.join([later(null), 'a', later(''), later('b'), later([])], later('<')), 'a&lt;b'],
  'a character split over children': [(later) => h.p('\ud83d', later('\ude00')), '<p>😀</p>'],
  context: [
    (later) => {
      const builtFirst = h.b(later(theme.use((name) => name)));
      return [
        theme.provide(
          'dark',
          builtFirst,
          later(theme.provide('light', builtFirst)),
          h.title(later(builtFirst && theme.use(String))),
        ),
        theme.use(String),
      ];
    },
    '<b>dark</b><b>light</b><title>dark</title>plain',
  ],
};

const REFUSED = {
  'an object': [(later) => h.li(later({})), 'as a child, but got an object'],
  'markup in title': [(later) => h.title(h.concat(later(h.b()))), '<title> takes only text'],
  'a string in script': [(later) => h.script(later('f()')), '<script> takes code'],
  'deferred markup in script': [(later) => h.script(h.b(later(js`f()`))), '<script> takes code'],
  'a separator in script': [
    (later) => h.script(h.join([later(js`a`), later(js`b`)], ';')),
    '<script> takes code',
  ],
  'markup in style': [(later) => h.style(later(h.text('a'))), '<style> takes a string'],
  'a script in svg': [(later) => svg(g(later(unfit))), '<svg> got an HTML <script>'],
  'deferred code in svg': [(later) => svg(h.script(later(js`a < b`))), '<svg> got an HTML <script>'],
  'a child of a void element': [(later) => h.br(later('a')), '<br> takes no children'],
};

const pairs = (renderers, ways) =>
  Object.entries(renderers).flatMap((renderer) =>
    Object.entries(ways).map((way) => [renderer[0], way[0], renderer[1], way[1]]),
  );

describe.each([
  ...pairs(SYNCHRONOUS_RENDERERS, SYNCHRONOUS),
  ...pairs(WAITING_RENDERERS, { ...SYNCHRONOUS, ...WAITING }),
])('%s, with %s', (_, way, run, later) => {
  // The context case renders one part twice, which an async iterable refuses.
  const cases = Object.entries(CASES).filter(
    ([name]) => !(name === 'context' && way === 'an async iterable'),
  );

  it.each(cases)('%s', async (_name, [build, markup]) => {
    expect(await run(build(later))).toBe(markup);
  });

  it.each(Object.entries(REFUSED))('refuses %s', async (_name, [build, message]) => {
    await expect((async () => run(build(later)))()).rejects.toThrow(message);
  });
});

describe.each(pairs({ ...SYNCHRONOUS_RENDERERS, String: async (child) => String(child) }, WAITING))(
  '%s, with %s',
  (_, _way, run, later) => {
    it('names renderAsync', async () => {
      await expect(run(h.div(h.p(later('a'))))).rejects.toThrow(
        '<p> got a promise or an async iterable, so this needs renderAsync',
      );
    });
  },
);

describe.each(Object.entries({ ...SYNCHRONOUS_RENDERERS, ...WAITING_RENDERERS }))('%s', (_, run) => {
  it.each([
    ['elements', (child) => h.i(child)],
    ['functions', (child) => h.i(() => child)],
    ['providers', (child) => h.i(theme.provide('a', child))],
  ])('renders 20,000 levels of %s around a deferred child', async (_name, wrap) => {
    let page = () => 'a';
    for (let level = 0; level < 20_000; level++) page = wrap(page);
    expect(await run(page)).toBe(`${'<i>'.repeat(20_000)}a${'</i>'.repeat(20_000)}`);
  });

  it('refuses a function that returns itself', async () => {
    const forever = () => forever;
    const inCode = () => h.script(inCode);
    for (const child of [h.p(forever), inCode])
      await expect(run(child)).rejects.toThrow('more than 100000 deep. Does a function return itself?');
  });
});

describe.each(Object.entries(WAITING_RENDERERS))('%s', (_, run) => {
  it('starts siblings together, at any depth, and keeps their order', async () => {
    const gates = [gate(), gate(), gate(), gate()];
    // Each child opens the gate of the one before it, so the first can finish only if all have started.
    const step = async (index) => {
      if (index < 3) await gates[index].promise;
      gates[index - 1]?.open();
      return index;
    };
    async function* third() {
      yield await step(2);
    }
    expect(
      await run([
        () => step(0),
        h.b(async () => h.style(() => step(1))),
        third(),
        Promise.resolve(() => step(3)),
      ]),
    ).toBe('0<b><style>1</style></b>23');
  });

  it('fails with the error of a later child while an earlier one is pending', async () => {
    const error = new Error('secret');
    await expect(
      run(
        h.div(
          gate().promise,
          async () => Promise.reject(error),
          Promise.reject(new Error('another'))
            .catch(idle)
            .then(() => Promise.reject(error)),
        ),
      ),
    ).rejects.toBe(error);
  });

  it('refuses an async function that returns itself', async () => {
    const forever = async () => forever;
    await expect(run(forever)).rejects.toThrow('Does a function return itself?');
  });

  it('keeps the contexts of two renders apart', async () => {
    const [first, second] = [gate(), gate()];
    const shared = h.p(async () => {
      await first.promise;
      return theme.use(String);
    });
    const pages = [run(theme.provide('one', shared)), run(theme.provide('two', () => second.open(), shared))];
    await second.promise;
    first.open();
    expect(await Promise.all(pages)).toEqual(['<p>one</p>', '<p>two</p>']);
  });
});

it('any tree gives the same bytes with children deferred at random', async () => {
  const ways = [(child) => child, (child) => child, ...Object.values({ ...SYNCHRONOUS, ...WAITING })];
  const PARENTS = [
    h.div,
    h.pre,
    h.textarea,
    h.style,
    svg,
    g,
    foreignObject,
    h.concat,
    (items) => h.join(items, '\n'),
    (items) => h.iframe({ srcdoc: h.concat(items) }),
    (items) => items,
  ];
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record({
      way: fc.nat(ways.length - 1),
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(hostileText, fc.constantFrom(null, '', 0, '\n', unfit)),
        tie('parent'),
        tie('parent'),
      ),
    }),
    parent: fc.record({ tag: fc.nat(PARENTS.length - 1), children: fc.array(tie('tree'), { maxLength: 3 }) }),
  }));
  const build = ({ way, value }, defer) => {
    const child = value?.children
      ? PARENTS[value.tag](value.children.map((inner) => build(inner, defer)))
      : value;
    return defer ? ways[way](child) : child;
  };
  let compared = 0;
  const property = fc.asyncProperty(tree, async (page) => {
    const plain = await (async () => h.render(build(page, false)))().catch(() => null);
    fc.pre(plain !== null);
    compared++;
    expect(await h.renderAsync(build(page, true))).toBe(plain);
    expect(await new Response(h.renderToStream(build(page, true))).arrayBuffer()).toEqual(
      new TextEncoder().encode(plain).buffer,
    );
  });
  await fc.assert(property, { seed: 20261221, numRuns: 1500 });
  expect(compared).toBe(1500);
});
