import fc from 'fast-check';
import { a, element, js, render, text, unsafeUrl } from 'tagwright';
import { describe, expect, it } from 'vitest';
import { attributeOf, check, first } from '../../support/dom.js';

const BLOCKED = 'about:invalid#blocked';
const written = (tag, name, url, others = {}) =>
  /="(.*?)"/s.exec(render(element(tag, { [name]: url, ...others })))[1];

describe('a URL attribute', () => {
  it.each([
    'a href',
    'A HREF',
    'area href',
    'form action',
    'button formaction',
    'input formAction',
    'iframe src',
    'frame src',
    'object data',
    'embed src',
    'script src',
    'base href',
    'link href',
    'img src',
    'video poster',
    'q cite',
    'use xlink:href',
    'my-link href',
    'set to',
    'ANIMATE From',
    'animate by',
    'animate values',
  ])('blocks script in %s', (place) => {
    for (const url of ['javascript:f()', ' \x01JaVa\tScr\nipt:f()', 'VBScript:f()', 'j\ravascript:f()']) {
      expect(written(...place.split(' '), url)).toBe(BLOCKED);
    }
  });

  it.each([
    '/a?b=c',
    '#top',
    '',
    'https://example.com',
    'tel:+1',
    'mailto:a@example.com',
    'slack://open',
    'java script:x',
    './javascript:x',
    'database',
  ])('passes %j', (url) => expect(written('a', 'href', url)).toBe(url));

  it.each([
    ['a href', 'data:text/html,x', false],
    ['a href', 'data:image/svg+xml,x', false],
    ['a href', 'data:,x', false],
    ['a href', 'data:image/png;base64,x', true],
    ['iframe src', 'data:image/png,x', false],
    ['object data', ' DATA:text/html,x', false],
    ['embed src', 'data:image/svg+xml,x', false],
    ['script src', 'data:text/javascript,x', false],
    ['script href', 'data:image/png,x', false],
    ['use href', 'data:image/svg+xml,x', false],
    ['form action', 'data:text/html,x', false],
    ['input formaction', 'data:text/html,x', false],
    ['set to', 'data:text/html,x', false],
    ['img src', 'data:image/svg+xml,x', true],
    ['image href', 'data:image/svg+xml,x', true],
    ['video poster', 'data:image/svg+xml,x', true],
    ['td background', 'data:image/gif,x', true],
    ['link href', 'data:,', true],
    ['link href', 'data:text/javascript,x', false],
    ['track src', 'data:text/vtt,x', true],
  ])('in %s, %s passes: %s', (place, url, passes) => {
    expect(written(...place.split(' '), url)).toBe(passes ? url : BLOCKED);
  });

  it('lets a link download data that is not a page', () => {
    expect(written('a', 'href', 'data:text/csv,1', { download: '' })).toBe('data:text/csv,1');
    const sheet = 'data:application/vnd.openxmlformats-officedocument.spreadsheetml.sheet,1';
    expect(written('a', 'href', sheet, { download: 'a.xlsx' })).toBe(sheet);
    expect(written('a', 'href', 'data:text/csv,1', { download: false })).toBe(BLOCKED);
    expect(written('a', 'href', 'data:text/html,1', { download: true })).toBe(BLOCKED);
  });

  it('checks each item of an animation, and nothing on other elements', () => {
    expect(written('animate', 'values', '#a; javascript:f();#b')).toBe(`#a;${BLOCKED};#b`);
    expect(written('mail-form', 'to', 'javascript: the good parts')).toBe('javascript: the good parts');
  });

  it('is opted out of by unsafeUrl alone', () => {
    expect(written('a', 'href', unsafeUrl('javascript:f("a")'))).toBe('javascript:f(&quot;a&quot;)');
    expect(written('a', 'href', js`javascript:f()`)).toBe(BLOCKED);
    expect(written('a', 'href', text('javascript:f()'))).toBe(BLOCKED);
  });

  it('is blocked exactly when the URL parser reads a script scheme', () => {
    const noise = fc.constantFrom(
      ...new Array(40).fill(''),
      '\t',
      '\n',
      '\r',
      ' ',
      '\x01',
      '\f',
      '\u00a0',
      '&#9;',
      'x',
    );
    const urls = fc
      .tuple(
        fc.mixedCase(fc.constantFrom('javascript:', 'vbscript:')),
        fc.array(noise, { minLength: 11, maxLength: 11 }),
      )
      .map(([scheme, noises]) => [...scheme].map((letter, index) => noises[index] + letter).join('') + 'f()');
    check(urls, (url) => {
      const runs = /^(java|vb)script:$/.test(new URL(url, 'https://example.com').protocol);
      expect(attributeOf(first(render(a({ href: url })), 'a'), 'href') === BLOCKED).toBe(runs);
    });
  });
});
