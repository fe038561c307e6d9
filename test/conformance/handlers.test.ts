// The event handlers that the types and the checker take, against those that Chromium has.

import { div, input, js, p } from 'tagwright';
import { check } from 'tagwright/check';
import { expect, it } from 'vitest';
import snapshot from '../../generated/snapshot.json';
import { useChromium } from '../support/chromium.js';

const open = useChromium();
const handlersIn = ({ attributes }) => Object.keys(attributes).filter((name) => name.startsWith('on'));

it('Chromium has every handler, but for those of touch, which it hides on a desktop', async () => {
  const page = await open('<!doctype html>');
  const lacking = await page.evaluate(
    (names) => names.filter((name) => !(name in document.body || name in window)),
    [snapshot.groups.Event, snapshot.elements.body].flatMap(handlersIn),
  );
  expect(lacking.filter((name) => !name.startsWith('ontouch'))).toEqual([]);
});

it('Chromium runs the handlers of a selection', async () => {
  const mark = js`this.dataset.ran = ''`;
  const page = await open(
    String(div(p({ onselectstart: mark }, 'words'), input({ onselectionchange: mark }))),
  );
  await page.dblclick('p', { position: { x: 5, y: 5 } });
  await page.locator('input').pressSequentially('a');
  await expect.poll(() => page.locator('[data-ran]').count(), { timeout: 10_000 }).toBe(2);
});

it.each([
  ['<p onselectstart="a()"><input onselectionchange="a()"></p>', []],
  ['<svg onselectstart="a()"></svg><math onselectstart="a()"></math>', []],
  [
    '<!doctype html><html lang="en"><title>a</title><body ongamepadconnected="a()" ongamepaddisconnected="a()">',
    [],
  ],
  ['<p ongamepadconnected="a()"></p>', ['unknown-attribute']],
  ['<p onfullscreenchange="a()"></p>', ['unknown-attribute']],
  ['<p onsnapchanged="a()"></p>', ['unknown-attribute']],
])('the checker gives %s the errors %j', (markup, rules) => {
  expect(
    check(markup)
      .filter(({ severity }) => severity === 'error')
      .map(({ rule }) => rule),
  ).toEqual(rules);
});
