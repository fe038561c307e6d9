// What can land in a hole. Each maker gives a new value, which logs whatever is done to it.

import { b, concat, createContext, css, js, script, text, unsafeHtml, unsafeUrl } from 'tagwright';

export const context = createContext('<fallback>');

const primitives = ['', 'a', `<&">'`, '\nline', 'javascript:go()', 'js:go()', 'data:text/csv,x', '/a?b&c'];
const TEXTS = [...primitives, 0, -0, 1, 1.5, Number.NaN, 0n, 7n, true, false, null, undefined].map(
  (value) => () => value,
);

function* generate(log) {
  yield log('<first>');
  yield log('second');
}

const SHARED = [
  ...TEXTS,
  () => [],
  () => ['a', 0, ['<', null]],
  () => Object.assign(new Array(3), { 1: '&' }),
  () => new Set(['x', '"']),
  generate,
  (log) => Object.defineProperty([], 0, { get: () => log('item') }),
  () => text('<'),
  () => concat(),
  () => b('&'),
  (log) => context.use((value) => log(value)),
  (log) => ['a', context.use((value) => log(value))],
  (log) => concat(() => log('<late>')),
];

export const CHILDREN = [
  ...SHARED,
  () => unsafeHtml('<hr>'),
  () => script(js`a < b`),
  (log) => () => log('<called>'),
  (log) => () => log(script(js`a < b`), 'late script'),
  () => () => null,
  (log) => async () => log('\n<async>'),
  (log) => b(() => log('deferred')),
  () => Promise.resolve('<promised>'),
  () => [b('x'), Promise.resolve(b('y'))],
  (log) =>
    (async function* () {
      yield log('<streamed>');
    })(),
];

export const ATTRIBUTES = [
  ...SHARED,
  () => unsafeUrl('javascript:go()'),
  () => context.use(() => 'javascript:go()'),
  () => context.use(async () => 'awaited'),
  () => js`go(${'<"'})`,
];

/** Each is refused in most places, so they are rare. */
export const OTHERS = [
  ...CHILDREN.slice(SHARED.length),
  () => js`go(${'</script>'})`,
  () => css`color: ${'red'}`,
  () => unsafeUrl('javascript:go()'),
  () => ({ color: 'red', marginTop: 0 }),
  () => ['a', { on: true, off: false }],
  () => ({ id: 'given', children: 'inside' }),
  () => Object.assign(Object.create(null), { title: '<' }),
  (log) => ({
    get title() {
      return log('getter');
    },
  }),
  () => ({ title: context.use((value) => value) }),
  (log) => ({ toString: () => log('<toString>'), valueOf: () => log('valueOf') }),
  () => Symbol('invalid'),
  () => new Date(0),
  () => new Uint8Array(1),
  () => new URL('https://example.com/?a&b'),
  () => () => {
    throw new Error('late');
  },
  () => () => Promise.reject(new Error('rejected')),
];

/** What has a `map`. */
export const LISTS = [
  () => [],
  () => ['<a>', 0, null],
  () => Object.assign(new Array(3), { 1: 'sparse' }),
  (log) => ['a', () => log('late item'), 'b'],
  () => [b('a'), script(js`a < b`)],
  () => [{ id: 'attributes' }],
  () => class extends Array {}.of('sub', 'class'),
  (log) => ({ map: (write) => [String(write(log('own map'), 0)), write('x', 1)] }),
];
