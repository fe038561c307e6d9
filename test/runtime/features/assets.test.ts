// After a late failure, a boundary writes the styles, scripts and links of `once` again. `model.test.ts` tries every timing.

import * as h from 'tagwright';
import { describe, expect, it } from 'vitest';
import { applyPatches } from '../../support/patches.js';
import { idle, WAITING_RENDERERS } from '../../support/renderers.js';

const later = (child) => () => idle().then(() => child);
const fail = () => {
  throw new Error('failed');
};
const sheet = () => h.style('a{}');

const CASES = [
  ['a deferred style', () => h.style(async () => 'a{}'), '<style>a{}</style>'],
  ['a style before other content', () => [sheet(), h.div('part')], '<style>a{}</style>'],
  [
    'a link inside other content',
    () => h.div(h.link({ rel: 'stylesheet', href: '/a' }), 'part'),
    '<link rel="stylesheet" href="/a">',
  ],
  [
    'a script that mentions tags',
    () => [h.b(), h.script(h.js`f('<style>', '<link>')`)],
    "<script>f('<style>', '<link>')</script>",
  ],
  [
    'trusted markup',
    () => h.unsafeHtml('<!--<link>--><i title="><link>"></i><STYLE>a{}</STYLE ><textarea><link></textarea>'),
    '<STYLE>a{}</STYLE >',
  ],
  ['a template', () => [h.template(h.template(), later(h.style('b{}'))), sheet()], '<style>a{}</style>'],
  [
    'SVG',
    () => [h.unsafeHtml('<svg/><svg><style>b{}</style><script/><script>&lt;</script></svg>'), sheet()],
    '<style>b{}</style><style>a{}</style>',
  ],
];

const pageOf = (content, after) =>
  h.withSettings(
    { onError() {} },
    h.body(
      h.ErrorBoundary({ fallback: 'Sorry' }, () => [content(), h.Suspense({}, later(later(later(fail))))]),
      after,
    ),
  );

describe.each(Object.entries(WAITING_RENDERERS))('under %s', (_, renderer) => {
  it.each(CASES)('only the assets of %s are written again', async (_, content, assets) => {
    const use = () => h.once('k', content());
    expect(applyPatches(await renderer(pageOf(use, use())))).toBe(`<body>${assets}Sorry</body>`);
  });

  it.each(['noscript', 'template'])('a once inside %s does not come out of it', async (name) => {
    const page = pageOf(() => h.element(name, h.once('k', sheet())));
    expect(applyPatches(await renderer(page))).toBe('<body>Sorry</body>');
  });
});
