import * as h from 'tagwright';
import * as svg from 'tagwright/svg';
import { describe, expect, it } from 'vitest';
import { first, structureOf, textOf } from '../../support/dom.js';

const { render, js, css } = h;

describe('defineTag', () => {
  it('writes a custom element under the same rules', () => {
    const avatar = h.defineTag('user-avatar');
    expect(render(avatar({ round: true, href: 'javascript:f()' }, '<'))).toBe(
      '<user-avatar round href="about:invalid#blocked">&lt;</user-avatar>',
    );
    expect(() => h.defineTag('a b')).toThrow('defineTag() got an invalid tag name');
    expect(() => h.defineTag('SCRIPT')('f()')).toThrow('takes code');
  });

  it('with void takes no children, and swallows no sibling', () => {
    expect(() => h.defineTag('x-icon', { void: true })('a')).toThrow('<x-icon> takes no children');
    for (const name of ['x-icon', 'script', 'wbr']) {
      expect(structureOf(render([h.defineTag(name, { void: true })({ id: 'a' }), h.br()]))).toEqual([
        `body>${name}[id]`,
        'body>br[]',
      ]);
    }
  });
});

describe('mergeAttributes', () => {
  it.each([
    [
      [{ id: 'a', title: 'a', lang: 'en' }, false, { id: 'b', title: undefined, lang: null }],
      ' id="b" title="a"',
    ],
    [[{ class: 'a' }, { class: ['b', { c: true }] }, { class: null }, { CLASS: 'd' }], ' CLASS="a b c d"'],
    [
      [{ style: 'top: 0;' }, { style: { fontSize: '1em' } }, { style: css`left: 0` }],
      ' style="top: 0;font-size:1em;left: 0"',
    ],
    [[{ style: { top: 0 } }, { style: { left: '0;top:1px' } }], ' style="top:0;left:0\\;top\\:1px"'],
    [[{ id: 'a' }, JSON.parse('{ "__proto__": "b" }')], ' id="a" __proto__="b"'],
  ])('%j', (sets, markup) => {
    const before = JSON.stringify(sets);
    expect(render(h.div(h.mergeAttributes(...sets)))).toBe(`<div${markup}></div>`);
    expect(JSON.stringify(sets)).toBe(before);
  });

  it('refuses what is no set', () => {
    expect(() => h.mergeAttributes({}, 'a')).toThrow(
      'mergeAttributes() takes objects of attributes, but got a string',
    );
  });
});

describe('withAttributes', () => {
  it('merges its preset with each call', () => {
    const preset = { type: 'button', class: 'a' };
    const primary = h.withAttributes(h.withAttributes(h.button, preset), { class: 'b' });
    preset.type = 'reset';
    expect(render([primary('<', 1), primary({ type: 'submit', class: 'c' }, 2), primary()])).toBe(
      '<button type="button" class="a b">&lt;1</button><button type="submit" class="a b c">2</button><button type="button" class="a b"></button>',
    );
  });

  it('is no way round a rule', () => {
    expect(() => h.withAttributes(h.div, { onclick: 'f()' })()).toThrow('takes code');
    expect(() => h.withAttributes(h.script, {})('f()')).toThrow('takes code');
    expect(() => h.withAttributes(() => h.div(), {})).toThrow('withAttributes() takes a tag function');
  });
});

describe('selector', () => {
  it.each([
    ['#main.card.wide', { id: 'main', class: 'card wide' }],
    ['.a#b', { id: 'b', class: 'a' }],
    ['.md:w-1/2.p-0\\.5.top-[0.5px]', { class: 'md:w-1/2 p-0.5 top-[0.5px]' }],
    ['', {}],
  ])('%s', (text, attributes) => expect(h.selector(text)).toStrictEqual(attributes));

  it.each(['div.a', '#a#b', '.a .b', '.a>.b', '.a[b]', '.a,.b', '.', 'a'])('refuses %s', (text) => {
    expect(() => h.selector(text)).toThrow('takes one id and any classes');
  });
});

describe('group', () => {
  it('writes one element per index', () => {
    expect(
      render(
        h.group(h.option, {
          value: [1, '"'],
          class: [['a', 'b'], null],
          title: 'c',
          children: ['<', [1, 2]],
        }),
      ),
    ).toBe(
      '<option value="1" class="a b" title="c">&lt;</option><option value="&quot;" title="c">12</option>',
    );
    expect(render(h.group(h.a, { href: ['javascript:f()', '/'], children: ['x'].values() }))).toBe(
      '<a href="about:invalid#blocked">x</a><a href="/">x</a>',
    );
    expect(render(h.group(h.li, { children: [] }))).toBe('');
  });

  it('never takes a child as attributes', () => {
    expect(() => h.group(h.a, { children: [{ href: '/' }] })).toThrow('got an object');
  });

  it('refuses unequal lengths, and no array at all', () => {
    expect(() => h.group(h.option, { value: [1, 2], children: ['a'] })).toThrow(
      'group() of <option> got arrays of unequal length: value has 2, children has 1',
    );
    expect(() => h.group(h.option, { value: 1 })).toThrow('needs an array');
  });
});

describe('startTag and endTag', () => {
  it('write half an element, under the attribute rules', () => {
    const link = h.withAttributes(h.a, { class: 'a' });
    expect(
      render([
        h.startTag(link, { href: 'javascript:f()' }),
        '<',
        h.endTag(link),
        h.startTag(svg.g),
        h.endTag(svg.g),
      ]),
    ).toBe('<a class="a" href="about:invalid#blocked">&lt;</a><g></g>');
    expect(() => h.title(h.endTag(h.b))).toThrow('takes only text');
  });

  it('keep the leading newline of pre', () => {
    for (const text of ['\na', 'a'])
      expect(textOf(first(render([h.startTag(h.pre), text, h.endTag(h.pre)]), 'pre'))).toBe(text);
  });

  it('refuse the elements that have rules for their content', () => {
    const tags = [
      h.script,
      h.style,
      h.title,
      h.textarea,
      h.br,
      h.iframe,
      h.noscript,
      svg.svg,
      svg.foreignObject,
      svg.script,
      svg.style,
      svg.title,
    ];
    for (const tag of [...tags, h.defineTag('SCRIPT'), h.withAttributes(h.script, { onload: js`` })]) {
      for (const half of [h.startTag, h.endTag]) expect(() => half(tag)).toThrow('cannot write half of');
    }
  });
});

describe('defineViews', () => {
  const views = h.defineViews({ row: ({ name }) => h.li(name), plain: () => '<' });

  it('gives SafeHtml by name', () => {
    expect([views.render('row', { name: '<' }), views.render('plain')]).toEqual([h.li('<'), h.text('<')]);
  });

  it.each(['missing', 'constructor', '__proto__', 'toString'])('does not know %s', (name) => {
    expect(() => views.render(name)).toThrow(`There is no view "${name}". The views are: row, plain`);
  });

  it('refuses a view that is no function', () => {
    expect(() => h.defineViews({ row: h.li() })).toThrow(
      'defineViews() view "row" takes a function, but got SafeHtml',
    );
  });
});

describe('createContext', () => {
  it('keeps contexts apart, and provides undefined like any value', () => {
    const [one, two] = [h.createContext(1), h.createContext(2)];
    const both = [one.use(String), two.use(String)];
    expect(render([both, one.provide(undefined, both, two.provide(3, both))])).toBe('12undefined2undefined3');
  });
});
