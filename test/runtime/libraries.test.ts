// The types of htmx and Alpine, and the run-time rules, say the same.

import { a, button, div, js, json, render } from 'tagwright';
import 'tagwright/alpine';
import 'tagwright/htmx';
import { expect, it } from 'vitest';
import snapshot from '../../generated/snapshot.json';

const refusesString = (name) => {
  try {
    return !div({ [name]: 'a' });
  } catch {
    return true;
  }
};

it.each(['Htmx', 'Alpine'])(
  'in %s, what is typed as code refuses a string, with data- too, and no text does',
  (group) => {
    for (const [pattern, { accepts }] of Object.entries(snapshot.groups[group].attributes)) {
      const name = pattern.replace('*', 'a');
      const names = /^\w/.test(name) ? [name, `data-${name}`, name.toUpperCase()] : [name];
      if (accepts.includes('code')) expect(names.filter(refusesString)).toEqual(names);
      if (accepts.includes('format')) expect(names.filter(refusesString)).toEqual([]);
    }
  },
);

it.each([
  'x-init-',
  'x-text^a',
  'x-mask:function',
  'x-mask.a:dynamic',
  'x-sort:group-a',
  'hx-vals:append',
  'hx-headers:inherited:append',
])('%s is evaluated too', (name) => expect(refusesString(name)).toBe(true));

it('writes a boolean as htmx reads it', () => {
  const attributes = {
    'hx-boost:inherited': true,
    'hx-push-url': false,
    'hx-preserve': true,
    'hx-ignore': false,
  };
  expect(render(a(attributes))).toBe('<a hx-boost:inherited="true" hx-push-url="false" hx-preserve></a>');
});

it('writes false, in both spellings, only where the library reads that word', () => {
  const written = ['Htmx', 'Alpine']
    .flatMap((group) => Object.entries(snapshot.groups[group].attributes))
    .filter(
      ([name, { accepts }]) =>
        /^h?x-[\w-]+$/.test(name) && accepts.some((kind) => /boolean|true-false/.test(kind)),
    )
    .flatMap(([name]) => [name, `data-${name}`])
    .filter((name) => render(div({ [name]: false })) !== '<div></div>');
  const readsFalse = [
    'hx-boost',
    'hx-browser-indicator',
    'hx-history',
    'hx-push-url',
    'hx-replace-url',
    'hx-validate',
  ];
  expect(written.sort()).toEqual([...readsFalse.map((name) => `data-${name}`), ...readsFalse]);
  expect(
    render(
      div({
        'hx-swap-oob': true,
        'data-hx-preserve': true,
        'data-x-transition': true,
        'hx-ignore': 0,
        'data-x-axis': false,
      }),
    ),
  ).toBe('<div hx-swap-oob="true" data-hx-preserve="true" data-x-transition data-x-axis="false"></div>');
});

it('writes data as JSON for htmx and as a literal for Alpine', () => {
  expect(render(div({ 'hx-vals': json({ a: '"' }), 'x-data': js`{ a: ${'<'} }` }))).toBe(
    '<div hx-vals="{&quot;a&quot;:&quot;\\&quot;&quot;}" x-data="{ a: &quot;\\u003c&quot; }"></div>',
  );
});

it('blocks the js: address that htmx would run', () => {
  expect(render(button({ formaction: 'js:f()' }))).toBe(
    '<button formaction="about:invalid#blocked"></button>',
  );
});

it.each(['permanent', 'preload', 'stream', 'suppress-warning', 'temporary'])(
  "Turbo's flag %s is there or not",
  (flag) => {
    const name = `data-turbo-${flag}`;
    expect([true, false, 0].map((value) => String(div({ [name]: value })))).toEqual([
      `<div ${name}></div>`,
      '<div></div>',
      '<div></div>',
    ]);
  },
);

it('Turbo reads the word "false" in its other attributes', () => {
  expect(String(div({ 'data-turbo': false, 'data-turbo-prefetch': false }))).toBe(
    '<div data-turbo="false" data-turbo-prefetch="false"></div>',
  );
});

it("the flags of htmx's extensions are there or not", () => {
  const flags = (value) =>
    render(div({ preload: value, 'ws-send': value, 'data-ws-send': value, 'data-loading-disable': value }));
  expect([flags(true), flags(false)]).toEqual([
    '<div preload ws-send data-ws-send data-loading-disable></div>',
    '<div></div>',
  ]);
  expect(render(div({ 'preload-images': true }))).toBe('<div preload-images="true"></div>');
});
