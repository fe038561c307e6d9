// The value of a context, inside `js` and `json`.

import {
  b,
  button,
  createContext,
  div,
  js,
  json,
  only,
  region,
  render,
  renderAsync,
  script,
} from 'tagwright';
import { svg, script as svgScript } from 'tagwright/svg';
import * as xhtml from 'tagwright/xhtml';
import { describe, expect, it } from 'vitest';
import { check, hostileText } from '../../support/dom.js';
import { WAITING_RENDERERS } from '../../support/renderers.js';

const context = createContext('en');
const late = context.use((value) => value);

const PLACES = {
  'a header of htmx': (value) => div({ 'hx-headers': json({ token: value }) }),
  'a handler': (value) => button({ onclick: js`f(${value}, ${[1, { value }]})` }),
  'a handler in JSX': (value) => <button type="button" hx-on:click={js`f(${value})`} />,
  'a script': (value) => script(js`f(${js`g(${json(value)})`});`, js`h(${value})`),
  'a script of data': (value) => script({ type: 'application/json' }, json([value, value])),
  'a script that waits': (value) => script(async () => js`f(${value})`),
  'a script in SVG': (value) => svg(svgScript(js`f(${value})`)),
  XHTML: (value) =>
    xhtml.p({ onclick: js`f(${value})` }, xhtml.script({ type: 'text/javascript' }, js`f(${value})`)),
  'a region': (value) => only('a', div(region('a', div({ 'data-a': json(value) })))),
};

describe.each(Object.entries(PLACES))('in %s', (_, view) => {
  it.each(Object.entries(WAITING_RENDERERS))('%s writes it as it writes a string', async (_, renderer) => {
    const page = view(late);
    for (const value of ['de', '</script>"&\'$&'])
      expect(await renderer(context.provide(value, page))).toBe(await renderer(view(value)));
    expect(await renderer(page)).toBe(await renderer(view('en')));
  });
});

it('any text arrives as a string would', () => {
  check(hostileText, (text) => {
    const view = PLACES['a script'];
    expect(render(context.provide(text, view(late)))).toBe(render(view(text)));
  });
});

it('outside a render it has the fallback', () => {
  expect([String(js`f(${late})`), JSON.stringify(json({ late }))]).toEqual([
    'f("en")',
    '"{\\"late\\":\\"en\\"}"',
  ]);
});

it('the fallback is not read where a value is provided', () => {
  const user = createContext(null);
  const page = script(json({ name: user.use(({ name }) => name) }));
  expect(render(user.provide({ name: 'Ada' }, page))).toBe('<script>{"name":"Ada"}</script>');
});

it('markup that holds it is written as markup, and the other data is read at once', () => {
  const data = { html: b(late), count: 1 };
  const page = div({ 'data-a': json(data) });
  data.count = 2;
  expect(render(context.provide('&', page))).toBe(
    render(div({ 'data-a': json({ html: '<b>&amp;</b>', count: 1 }) })),
  );
});

it('data that contains itself is still refused', () => {
  const data = { late };
  data.self = data;
  expect(() => json(data)).toThrow('contains itself');
});

describe.each([true, false, null, 0, 5, -1.5, '', ['a', '<b>'], [], [[1], null]].map((value) => [value]))(
  '%j',
  (value) => {
    it.each(Object.entries(PLACES))('keeps its type in %s', async (_, view) => {
      expect(await renderAsync(context.provide(value, view(late)))).toBe(await renderAsync(view(value)));
    });

    it('keeps its type behind a function or another use()', () => {
      for (const read of [(given) => () => given, () => late])
        expect(render(context.provide(value, script(json(context.use(read)))))).toBe(
          render(script(json(value))),
        );
    });
  },
);

it('undefined is left out of an object, is null in an array, and is itself in code', () => {
  const shapes = [
    (a) => ({ a }),
    (a) => ({ a, b: a, c: 1 }),
    (a) => ({ '<"': ',', '</': a, c: { a }, d: a }),
    (a) => [a, { a }, a],
  ];
  for (const shape of shapes)
    expect(render(context.provide(undefined, script(json(shape(late)))))).toBe(
      render(script(json(shape(undefined)))),
    );
  expect(render(context.provide(undefined, script(js`f(${late})`)))).toBe('<script>f(undefined)</script>');
});

it.each([undefined, Number.NaN, 1n, new Set(['a'])])('json refuses %s, which it cannot hold', (value) => {
  expect(() => render(context.provide(value, script(json(late))))).toThrow(
    'json() takes values that JSON can hold',
  );
});
