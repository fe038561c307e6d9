// What is refused for htmx's sake. `conformance/htmx-data.test.ts` has the library judge what is written.

import { a, div, form, js, json } from 'tagwright';
import { describe, expect, it } from 'vitest';

describe('htmx', () => {
  it.each([
    ['hx-boost', 'confirm:"js:g()"'],
    ['data-hx-boost:inherited', '{"confirm":"\\u006as:g()"}'],
    ['hx-status:404', 'text:"<b>"'],
    ['hx-status:404', 'swap:innerHTML\ntext:"<b>"'],
    ['hx-status:404:append', 'swap:innerHTML\tte{}xt:"<b>"'],
    ['hx-boost', 'confirm:<js:g()/>'],
    ['hx-config', 'action: data:text/html'],
    ['hx-config', json({ action: 'data:text/html,a' })],
    ['hx-get', ' DATA:text/html,a'],
    ['hx-confirm:append', '{js}:g()'],
    ['hx-boost', "confirm:'javascript:g()'"],
    ['hx-boost', "confirm:'Sure?' action:'DATA:text/html,a'"],
    ['hx-boost', "a:'confirm:'action:DATA:text/html,a"],
    ['hx-boost', "a:'confirm:'text:b"],
  ])('could run %s=%s, which is refused', (name, value) => {
    expect(() => div({ [name]: value })).toThrow(`<div> attribute "${name}"`);
  });

  it.each([
    ['hx-boost', 'swap:outerHTML target:#main'],
    ['hx-confirm', 'Data: delete it?'],
    ['hx-confirm', 'JavaScript: a guide. Delete it?'],
    ['hx-confirm:inherited', 'JS: the good parts'],
    ['hx-prompt', 'Javascript: why?'],
    ['hx-boost', "confirm:'JavaScript: a guide. Leave it?'"],
    ['hx-boost', "confirm:'Data: leave it?'"],
    ['hx-trigger', 'data:loaded from:body'],
    ['hx-sse:close', 'data:end'],
    ['hx-vals', 'data:1'],
    ['hx-target', 'data:first-child'],
    ['hx-boost', "confirm:'Your data: delete it?'"],
    ['hx-status:422', 'target:#form-data:first-child'],
    ['hx-status:422', 'target:.help-text:empty'],
    ['hx-get', '/find?q=js:a'],
    ['hx-swap', 'innerHTML swap:1s'],
  ])('takes %s=%s as it is', (name, value) => {
    expect(String(a({ [name]: value }))).toBe(`<a ${name}="${value}"></a>`);
  });

  it.each([
    ['hx-confirm', 'javascript: a guide', 'javascript:'],
    ['hx-vals', ' js:{a: 1}', 'js:'],
    ['hx-get', 'Data:text/html,a', 'Data:'],
    ['hx-status:404', 'swap:none text:a', 'text:'],
    ['hx-config', json({ action: 'data:text/html,a' }), 'data:'],
  ])('names the prefix for which it refuses %s=%s', (name, value, prefix) => {
    expect(() => div({ [name]: value })).toThrow(`"${prefix}"`);
  });

  it('gets plain JSON wherever it reads that back', () => {
    for (const name of ['hx-vals', 'hx-vals:inherited', 'hx-headers:append'])
      expect(String(div({ [name]: json({ a: 'b c', n: 1 }) })).replaceAll('&quot;', '"')).toBe(
        `<div ${name}="{"a":"b c","n":1}"></div>`,
      );
  });

  it('cannot be given what it would misread', () => {
    expect(() => div({ 'hx-vals:append': json({ 'a"': 1 }) })).toThrow('got a key that htmx cannot read');
    expect(() => div({ 'hx-vals:append': json({ a: { b: 1 } }) })).toThrow('got an object inside an object');
    expect(() => div({ 'hx-trigger': js`click from:${'a, b'}` })).toThrow('got a value for a modifier');
  });

  it('would swap in the data: address of a boosted form', () => {
    expect(String(form({ action: 'data:image/png,<b>' }))).toBe(
      '<form action="about:invalid#blocked"></form>',
    );
  });
});
