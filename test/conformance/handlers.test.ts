// The event handlers that the types and the checker take, against those that Chromium has.

import { check } from 'tagwright/check';
import { expect, it } from 'vitest';
import snapshot from '../../generated/snapshot.json';
import { useBrowser } from '../support/chromium.js';

const newPage = useBrowser();
const handlersIn = ({ attributes }) => Object.keys(attributes).filter((name) => name.startsWith('on'));

it('Chromium has every handler, and runs the global ones from markup', async () => {
  const page = await newPage({ hasTouch: true });
  const result = await page.evaluate(
    ([global, ofBody]) => {
      const runs = (name) => {
        const element = document.createElement('div');
        element.setAttribute(name, 'this.hasRun = true');
        element.dispatchEvent(new Event(name.slice(2)));
        return element.hasRun || typeof element[name] === 'function';
      };
      return {
        idle: global.filter((name) => !runs(name)),
        lacking: ofBody.filter((name) => !(name in document.body || name in window)),
      };
    },
    [handlersIn(snapshot.groups.Event), handlersIn(snapshot.elements.body)],
  );
  expect(result).toEqual({ idle: [], lacking: [] });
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
