// The guards take short cuts for common input. Those must give the bytes and the errors of the code that had none.

import fc from 'fast-check';
import * as today from 'tagwright';
import { beforeAll, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { buildRelease } from '../support/releases.js';

const { folder } = useScratchFile();
let before: unknown;
beforeAll(() => {
  before = buildRelease('before the short cuts', folder)('tagwright');
});

const RUNS = Number(process.env.RUNS ?? 20_000);

function outcome(view, library) {
  try {
    return library.render(view(library));
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** Each view runs twice, so that what is remembered is compared too. */
function expectSame(input, viewOf) {
  const kinds = new Set();
  const agrees = (given) => {
    const expected = outcome((library) => viewOf(library, given), before);
    kinds.add(expected.startsWith('<'));
    for (const _ of [1, 2]) expect(outcome((library) => viewOf(library, given), today)).toBe(expected);
  };
  fc.assert(fc.property(input, agrees), { seed: 35, numRuns: RUNS });
  expect(kinds).toContain(true);
}

const soupOf = (words, most = 8) =>
  fc.array(fc.constantFrom(...words), { maxLength: most }).map((all) => all.join(''));
const mayBeLong = (soup) =>
  fc.tuple(fc.constantFrom('', '', ' '.repeat(300)), soup).map((parts) => parts.join(''));

const CSS = [
  ...'a 1 - . , # % + / * ( ) ( ) [ ] { } ; : @ \' " \' " \\ \\3c url( URL( var( /* */ < & &# &amp lt; <!-- </style> !important é'.split(
    ' ',
  ),
  ...[' ', ' ', '\n', '\0', ''],
];
const PLAIN_CSS = 'a 1 - , + / ( ) ( ) url( uRl( f( \' " \'a\' "b"'.split(' ').concat(' ');
const SCRIPT = [
  '<',
  '/',
  '</script',
  '<script',
  '<ScRiPt',
  '>',
  ' ',
  '<!--',
  '-->',
  'a',
  '&',
  '"',
  '//',
  '\n',
];
const TEXT = [
  ...'a js: data: text: class class. " \\ < > & / , ; { } \' __proto__ é 😀'.split(' '),
  ' ',
  '\n',
  '\0',
  '\u2028',
  '\ud800',
];
const HTMX =
  'onclick x-data title hx-vals hx-vals:append hx-headers:inherited hx-on hx-on:click hx-trigger hx-config data-hx-boost hx-confirm hx-get hx-live'.split(
    ' ',
  );

const templateOf = (parts) => Object.defineProperty([...parts], 'raw', { value: parts });

it('for a style sheet', () =>
  expectSame(fc.array(mayBeLong(soupOf(CSS)), { maxLength: 2 }), ({ style }, parts) => style(...parts)));

it('for a value in a style object', () =>
  expectSame(fc.oneof(soupOf(CSS), soupOf(PLAIN_CSS, 12), fc.double()), ({ p }, top) =>
    p({ style: { top, left: 0 } }),
  ));

it('for css with values', () => {
  const text = fc.oneof(soupOf(CSS, 4), soupOf(['a', ':', ' ', '.', '{', '(', '#', ';'], 4));
  const parts = fc.tuple(mayBeLong(text), text, text);
  const value = fc.oneof(text, fc.constantFrom('!important', 1.5), fc.tuple(text, text, text));
  expectSame(fc.tuple(parts, value, value, fc.boolean()), ({ css, p, style }, [all, one, other, isSheet]) => {
    const given = [one, other].map((each) =>
      Array.isArray(each) ? css(templateOf(each.slice(1)), each[0]) : each,
    );
    const code = css(templateOf(all), ...given);
    return isSheet ? style(all[1], code) : p({ style: { top: code } });
  });
});

it('for a script', () =>
  expectSame(
    fc.tuple(
      fc.array(mayBeLong(soupOf(SCRIPT)), { maxLength: 2 }),
      fc.constantFrom({}, { TYPE: 'text/x' }, { type: null }, { type: 'importmap' }, { type: true }),
    ),
    ({ script, unsafeJs }, [parts, attributes]) => script(attributes, ...parts.map((part) => unsafeJs(part))),
  ));

/** Each makes a new value. `count` differs with each reading, so the order and the number of readings show. */
const ODD = [
  ...[undefined, Number.NaN, -0, -1, 1e21, 1n, Symbol.iterator, null, true].map((value) => () => value),
  () => () => {},
  () => new Date(0),
  () => new Date(Number.NaN),
  () => Object.assign(new Date(0), { toJSON: () => new Map() }),
  () => new Map(),
  () => new URL('https://a.example/'),
  () => Object('a'),
  () => Array(2),
  () => Object.create(null),
  () => Object.create({ inherited: 1 }),
  () => JSON.parse('{ "__proto__": 1 }'),
  () => ({ [Symbol.toStringTag]: 'Set' }),
  ({ js }) => js`f()`,
  ({ p }) => p('a'),
  ({ createContext }) => createContext('<').use((value) => value),
  (_, count) => ({ toJSON: count }),
  (_, count) => Object.defineProperty({}, 'toJSON', { value: () => (count() ? Number.NaN : 1) }),
  (_, count) => Object.defineProperty({ b: 1 }, 'a', { enumerable: true, get: count }),
  (_, count) => Object.defineProperty([0], 0, { get: () => (count() % 2 ? new Set() : 1) }),
  () => {
    const loop = [];
    return loop.push(loop, loop) && loop;
  },
  () => Array.from({ length: 70 }).reduce((inner) => [inner], 1),
];

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    mayBeLong(soupOf(TEXT, 4)),
    fc.integer(),
    fc.nat(ODD.length - 1).map((odd) => ({ odd })),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.array(fc.tuple(soupOf(TEXT, 2), tie('data')), { maxLength: 3 }).map((entries) => ({ entries })),
  ),
}));

function made(library, recipe) {
  let readings = 0;
  const make = (each) => {
    if (typeof each !== 'object') return each;
    if (Array.isArray(each)) return each.map(make);
    return each.entries
      ? Object.fromEntries(each.entries.map(([key, value]) => [key, make(value)]))
      : ODD[each.odd](library, () => readings++);
  };
  return make(recipe);
}

const placed = ({ p, script }, name, code) => (name ? p({ [name]: code }) : script(code));
const place = fc.constantFrom('', '', ...HTMX);

it('for json', () =>
  expectSame(fc.tuple(data, place), (library, [recipe, name]) =>
    placed(library, name, library.json(made(library, recipe))),
  ));

it('for js with values', () => {
  const text = soupOf(
    ['f(', ')', '{', ',', ':', '.a', '[', '() =>', ' ', '"', '//', 'click from:', 'class'],
    3,
  );
  expectSame(fc.tuple(fc.tuple(text, text, text), data, data, place), (library, [parts, one, other, name]) =>
    placed(library, name, library.js(templateOf(parts), ...made(library, [one, other]))),
  );
});

it('for a string or a list in an attribute', () =>
  expectSame(
    fc.tuple(fc.constantFrom('class', ...HTMX), fc.oneof(soupOf(TEXT, 12), data)),
    (library, [name, recipe]) => library.p({ [name]: made(library, recipe) }),
  ));
