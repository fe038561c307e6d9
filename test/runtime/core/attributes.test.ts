import { a, b, css, div, element, iframe, img, input, js, render, td } from 'tagwright';
import { jsx } from 'tagwright/jsx-runtime';
import { afterEach, describe, expect, it } from 'vitest';

describe('an attribute', () => {
  it.each([
    [{ title: '"a" <b> & \0' }, ' title="&quot;a&quot; &lt;b&gt; &amp; \uFFFD"'],
    [{ title: '', id: null, lang: undefined }, ' title=""'],
    [{ inert: true, autofocus: false, hidden: 'until-found' }, ' inert hidden="until-found"'],
    [
      { 'aria-hidden': true, 'data-on': false, draggable: false, spellcheck: true },
      ' aria-hidden="true" data-on="false" draggable="false" spellcheck="true"',
    ],
    [{ ContentEditable: false, 'ARIA-BUSY': false }, ' ContentEditable="false" ARIA-BUSY="false"'],
    [{ tabindex: 0, 'data-id': 5n }, ' tabindex="0" data-id="5"'],
    [{ class: ['a', false, 0, ['b', { c: true, d: 0 }], null, { 'e"': 'yes' }] }, ' class="a b c e&quot;"'],
    [{ class: [false, { a: false }], style: { color: undefined } }, ''],
    [{ style: 'color: "red"' }, ' style="color: &quot;red&quot;"'],
    [{ style: css`color: ${'red'}` }, ' style="color: red"'],
    [
      {
        style: {
          fontSize: '1em',
          'line-height': 2,
          '--myGap': 0,
          WebkitLineClamp: 3,
          msFlex: 1,
          top: null,
          left: false,
        },
      },
      ' style="font-size:1em;line-height:2;--myGap:0;-webkit-line-clamp:3;-ms-flex:1"',
    ],
    [{ title: b('x') }, ' title="&lt;b&gt;x&lt;/b&gt;"'],
    [{ title: js`f(${'x'})` }, ' title="f(&quot;x&quot;)"'],
    [
      { '@click.once': js`f()`, ':class': js`c`, 'hx-on:click': js`g()` },
      ' @click.once="f()" :class="c" hx-on:click="g()"',
    ],
    [JSON.parse('{ "__proto__": "a", "constructor": "b" }'), ' __proto__="a" constructor="b"'],
  ])('%o', (attributes, markup) => {
    expect(render(div(attributes))).toBe(`<div${markup}></div>`);
  });

  it('joins token lists, and keeps an empty sandbox', () => {
    expect(render(a({ rel: ['noopener', false, 'noreferrer'] }))).toBe('<a rel="noopener noreferrer"></a>');
    expect(render(iframe({ sandbox: [] }))).toBe('<iframe sandbox=""></iframe>');
  });

  it('leaves out an empty list, unless that means something', () => {
    expect(render(a({ 'aria-describedby': [undefined, false], rel: [], typeof: [] }))).toBe(
      '<a typeof=""></a>',
    );
  });

  it('is off for 0 where any value would be on', () => {
    const attributes = { checked: 0, disabled: Number.NaN, hidden: 0n, value: 0 };
    for (const markup of [input(attributes), element('INPUT', attributes), jsx('input', attributes)])
      expect(render(markup).toLowerCase()).toBe('<input value="0">');
    expect(render(element('x-tabs', { selected: 0, hidden: 0 }))).toBe('<x-tabs selected="0"></x-tabs>');
    expect(render(iframe({ sandbox: 0 }))).toBe('<iframe sandbox="0"></iframe>');
  });

  it('is text if its name is a plain word that starts with "on"', () => {
    expect(render(element('x-a', { on: 'a', once: 'b', ONLY: 'c', online: 'd', 'on-label': 'e' }))).toBe(
      '<x-a on="a" once="b" ONLY="c" online="d" on-label="e"></x-a>',
    );
    for (const name of ['ononline', 'onload', 'oncellchange', 'on:click'])
      expect(() => element('x-a', { [name]: 'f()' })).toThrow('takes code');
  });

  it('takes a URL, under the rule for URLs', () => {
    expect(render(a({ href: new URL('https://example.com/?a&b') }))).toBe(
      '<a href="https://example.com/?a&amp;b"></a>',
    );
    expect(render(a({ href: new URL('javascript:f()') }))).toBe('<a href="about:invalid#blocked"></a>');
    for (const name of ['onclick', 'hx-get'])
      expect(() => a({ [name]: new URL('javascript:f()') })).toThrow('takes code');
  });

  it.each([
    [() => td({ title: new Date() }), '<td> attribute "title"', 'a Date'],
    [() => input({ value: {} }), '<input> attribute "value"', 'an object'],
    [() => img({ alt: Symbol() }), '<img> attribute "alt"', 'a symbol'],
    [() => a({ href: ['javascript:f()'] }), '<a> attribute "href"', 'an array'],
    [() => a({ onclick: () => 1 }), '<a> attribute "onclick"', 'a function'],
    [() => a({ class: [new Date()] }), '<a> attribute "class"', 'a Date'],
    [() => a({ rel: [{}] }), '<a> attribute "rel"', 'an object'],
    [() => a({ style: ['a'] }), '<a> attribute "style"', 'an array'],
    [() => a({ style: { color: {} } }), '<a> attribute "style" (color)', 'an object'],
  ])('is refused with the tag, its name and what it got: %#', (build, place, got) => {
    expect(build).toThrow(TypeError);
    expect(build).toThrow(`${place} takes`);
    expect(build).toThrow(`got ${got}`);
  });

  it('may not contain itself', () => {
    const classes = ['a'];
    classes.push(classes);
    expect(() => div({ class: classes })).toThrow(
      '<div> attribute "class" got an array that contains itself',
    );
  });

  it.each(['', 'a b', 'a=b', 'a>', 'a/b', 'a"', "a'", 'a\n', 'a\0', '<a'])('may not be named %j', (name) => {
    expect(() => div({ [name]: 'x' })).toThrow('<div> got an invalid attribute name');
  });

  it('refuses a style property that is more than a name', () => {
    expect(() => div({ style: { 'color:red;top': 0 } })).toThrow(
      'invalid CSS property name: "color:red;top"',
    );
  });

  it('keeps its rule after many other names have passed', () => {
    for (let index = 0; index < 3000; index++) element(`x-${index}`, { [`data-${index}`]: index });
    expect(render(element('a', { href: 'javascript:f()' }))).toBe('<a href="about:invalid#blocked"></a>');
  });
});

describe('an inherited property', () => {
  afterEach(() => delete Object.prototype.polluted);

  it('is ignored', () => {
    expect(render(div(Object.assign(Object.create({ title: 'a' }), { id: 'b' })))).toBe('<div id="b"></div>');
    Object.assign(Object.prototype, { polluted: 'x' });
    expect(render(div({ class: { a: true }, style: { top: 0 } }))).toBe(
      '<div class="a" style="top:0"></div>',
    );
  });
});
