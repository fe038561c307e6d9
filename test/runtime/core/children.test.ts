import { runInNewContext } from 'node:vm';
import {
  b,
  br,
  comment,
  concat,
  div,
  element,
  iframe,
  join,
  li,
  p,
  render,
  text,
  ul,
  unsafeHtml,
  withAttributes,
} from 'tagwright';
import * as xhtml from 'tagwright/xhtml';
import { describe, expect, it } from 'vitest';

describe('a child', () => {
  it.each([
    ['a string', 'a < b & "c" > d', 'a &lt; b &amp; "c" &gt; d'],
    ['NUL', 'a\0b', 'a\uFFFDb'],
    ['newlines', 'a\r\nb', 'a\r\nb'],
    ['a selector', '#id.class', '#id.class'],
    ['zero', 0, '0'],
    ['a bigint', 10n ** 20n, '100000000000000000000'],
    ['what writes nothing', [null, undefined, true, false, ''], ''],
    ['SafeHtml', b('<'), '<b>&lt;</b>'],
    ['nested arrays', ['a', [1, [b()]]], 'a1<b></b>'],
    ['a Set', new Set(['<', 1]), '&lt;1'],
    ['an iterator', ['a', 'b'].values(), 'ab'],
    ['an iterable literal', { [Symbol.iterator]: () => ['a'].values() }, 'a'],
  ])('%s', (_, child, markup) => {
    expect(render(p(child))).toBe(`<p>${markup}</p>`);
  });

  it('is read at the call', () => {
    const items = ['a'];
    const list = p(
      items,
      (function* () {
        yield b('b');
      })(),
    );
    items.push('late');
    expect([render(list), render(list)]).toEqual(['<p>a<b>b</b></p>', '<p>a<b>b</b></p>']);
  });

  it.each([
    [{}, 'an object'],
    [new Date(), 'a Date'],
    [Symbol('s'), 'a symbol'],
    [new Uint8Array(1), 'a Uint8Array'],
    [new URL('https://example.com'), 'a URL'],
  ])('is refused with the tag and what it got: %#', (child, got) => {
    expect(() => div('a', [child])).toThrow(TypeError);
    expect(() => div('a', [child])).toThrow(new RegExp(`^<div> .* got ${got}$`));
  });

  it('is not attributes unless it is a plain object in first place', () => {
    expect(() =>
      div(
        new (class Point {
          x = 1;
        })(),
      ),
    ).toThrow('got a Point');
    expect(() => div(null, { id: 'a' })).toThrow('got an object');
    expect(render(div(Object.assign(Object.create(null), { id: 'a' })))).toBe('<div id="a"></div>');
    expect(render(div(runInNewContext('({ id: "a" })')))).toBe('<div id="a"></div>');
  });

  it('is read as a generator yields it', () => {
    function* batches() {
      const batch = [];
      for (const letter of 'ab') yield Object.assign(batch, [letter]);
    }
    expect(render(div(batches()))).toBe('<div>ab</div>');
  });

  it('may not contain itself, but may come twice', () => {
    const shared = ['a'];
    expect(render(div([shared, shared]))).toBe('<div>aa</div>');
    shared.push([shared]);
    expect(() => div(shared)).toThrow(new TypeError('<div> got an array that contains itself'));
  });

  it('may not nest without end', () => {
    function* endless() {
      yield endless();
    }
    expect(() => div(endless())).toThrow('<div> got arrays nested more than 1000 deep');
  });

  it('is the only argument that counts where a tag is given to map', () => {
    expect(render(ul(['a', 'b'].map(li)))).toBe('<ul><li>a</li><li>b</li></ul>');
    expect(render([{ id: 'a' }].map(br))).toBe('<br id="a">');
    expect(render([Number.NaN, ['c']].flatMap(withAttributes(b, { id: 'x' })))).toBe(
      '<b id="x">NaN</b><b id="x">c</b>',
    );
    expect(render([['a', 'b']].map(concat))).toBe('ab');
    expect(render([p('a', 0, ['b']), p(undefined, 1, ['b'])])).toBe('<p>a0b</p><p>1b</p>');
  });

  it('may come as `children` among the attributes of a standard element', () => {
    const props = { id: 'a', children: b('x') };
    for (const tag of [p, withAttributes(p, {}), xhtml.p, (...args) => element('p', ...args)]) {
      expect(render([tag(props), tag(props, props.children)])).toBe('<p id="a"><b>x</b></p>'.repeat(2));
      expect(render([tag(props, 'y'), tag(props, false)])).toBe('<p id="a">y</p><p id="a"></p>');
    }
    expect(render(p({ children: () => 'late' }))).toBe('<p>late</p>');
    expect(render(element('x-tree', { children: 3 }))).toBe('<x-tree children="3"></x-tree>');
    expect(() => br({ children: 'a' })).toThrow('<br> takes no children');
  });

  it.each([
    ['a function', (rows) => ul(() => rows), (page) => render(page)],
    ['a join', (rows) => ul(() => join(rows, '')), (page) => render(page)],
    ['a call', (rows) => rows, (rows) => render(ul(rows))],
  ])('that is an iterator throws if %s reads it again', (_, build, write) => {
    function* letters() {
      yield 'a';
    }
    for (const rows of [letters(), ['a'].values()]) {
      const page = build(rows);
      expect(write(page)).toBe('<ul>a</ul>');
      expect(() => write(page)).toThrow('got an iterator that was rendered before');
    }
  });

  it.each(['Paginator', 'PageIterator'])('may come again if it is a %s that starts afresh', (name) => {
    const rows = { [Symbol.toStringTag]: name, [Symbol.iterator]: () => ['a'].values() };
    expect(render([ul(rows), ul(rows)])).toBe('<ul>a</ul><ul>a</ul>');
  });

  it('may be an array of a million', () => {
    expect(render(ul(new Array(1e6).fill(li('x'))))).toHaveLength(1e7 + 9);
  });
});

describe('a void element', () => {
  it('has no end tag, and accepts what writes nothing', () => {
    expect(render([br(), br(null, false, '', []), iframe()])).toBe('<br><br><iframe></iframe>');
  });

  it('refuses children', () => {
    expect(() => br('a')).toThrow(new TypeError('<br> takes no children, but got a string'));
    expect(() => br({}, [0])).toThrow('got a number');
    expect(() => br(comment('a'))).toThrow('got SafeHtml');
  });
});

describe('concatenation', () => {
  it('escapes raw strings once', () => {
    expect(render(concat('<', b('&'), text('>')).concat('<', [unsafeHtml('<hr>')]))).toBe(
      '&lt;<b>&amp;</b>&gt;&lt;<hr>',
    );
  });

  it('with + gives a plain string, which is escaped if used again', () => {
    expect(render(p(b('a') + b('b')))).toBe('<p>&lt;b&gt;a&lt;/b&gt;&lt;b&gt;b&lt;/b&gt;</p>');
  });

  it('joins items, with no separator for those that write nothing', () => {
    expect(render(join([null, 'a', '', [], concat(), 0, [b(), 'c'], false], ' & '))).toBe(
      'a &amp; 0 &amp; <b></b>c',
    );
    expect(render(join(new Set('abc'), [br()].values()))).toBe('a<br>b<br>c');
    expect(() => join('abc', ',')).toThrow('join() takes an array or another iterable, but got a string');
  });
});
