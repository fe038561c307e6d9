import { parse } from 'parse5';
import * as h from 'tagwright';
import * as svg from 'tagwright/svg';
import { fromArray, parseTemplate, toTree } from 'tagwright/tree';
import { describe, expect, it } from 'vitest';
import {
  attributeOf,
  check,
  first,
  hostileText,
  normalised,
  structureOf,
  textOf,
} from '../../support/dom.js';

const { js } = h;

/** The markup of `template` after `change`. */
function after(template, change) {
  const tree = parseTemplate(template);
  change(tree);
  return String(tree.toHtml());
}

const domOf = (node) => JSON.stringify(node, (key, value) => (key === 'parentNode' ? undefined : value));

describe('a tree that nobody changed', () => {
  it.each([
    '<!--a--><!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN" "b"><HTML lang=en><title>a&amp;</title><body onload="f(\'<\')"><p>&nbsp;&#13;<br></body><!--b-->',
    '<!DOCTYPE html><head><noscript><img src=a></noscript><script>if (a<b) "</div>"</script><style>a>b{c:"<d>"}</style><body><a href="javascript:f()" @click=a __proto__=b>',
    '<meta charset=utf-8><title><body></title><body class=a>b',
    '<!DOCTYPE html><pre>\n\na</pre><textarea>\n\n<b></textarea><iframe><b>&amp;</iframe><xmp><b></xmp><template><tr><td>a</template>',
    '<!DOCTYPE html><svg viewBox="0 0 1 1" xmlns:xlink="http://www.w3.org/1999/xlink"><use href=a xlink:href=b /><style>a&lt;b</style><foreignObject><p>a</p></foreignObject></svg>',
  ])('is the same document: %s', (markup) => {
    const tree = parseTemplate(markup);
    for (const same of [tree, tree.clone()]) expect(domOf(parse(String(same)))).toBe(domOf(parse(markup)));
  });

  it.each([
    '<select><!--<input>--><option title="&lt;td&gt;"><img>a</option><template><tr></tr></template></select>',
    '<select><button><selectedcontent></selectedcontent></button><option><b>a</b></option></select>',
    '<tr><td>a</td></tr>',
    '<option selected="">a</option>',
    '<li>a</li> b <!--c-->',
    '<td></td>',
    '<col>',
    '',
  ])('is the same fragment: %s', (markup) => {
    expect(String(parseTemplate(markup))).toBe(markup);
  });

  it('is what a component returned', () => {
    for (const html of [
      h.tr(h.td()),
      h.body(h.p()),
      h.head(h.title('a')),
      h.skeleton({ title: 'a' }),
      h.concat('a', h.b()),
    ]) {
      expect(toTree(html).toHtml()).toEqual(html);
    }
  });
});

describe('finding', () => {
  const tree = parseTemplate(
    '<ul id="a">x<li>1</li><li class="b" TITLE="c">2<b>3</b></li></ul><template><i>t</i></template><svg viewBox="0"><clipPath/></svg>',
  );
  const item = tree.one('.b');

  it('has every member', () => {
    expect([
      item.tagName,
      item.text,
      item.index,
      item.position,
      item.attribute('Title'),
      item.attribute('constructor'),
    ]).toEqual(['li', '23', 1, [0, 1], 'c', undefined]);
    expect([
      item.parent.attribute('id'),
      item.siblings.map(({ text }) => text),
      item.children.map(({ tagName }) => tagName),
    ]).toEqual(['a', ['1'], ['b']]);
    expect([tree.tagName, tree.parent, tree.all('p')]).toEqual([undefined, undefined, []]);
    expect(tree.all('li')[1]).toBe(item);
  });

  it('reaches templates and SVG, and takes relative selectors', () => {
    expect(
      [
        tree.one('template i'),
        tree.one('[viewBox] > clipPath'),
        item.parent.one('> li'),
        item.one(':scope > b'),
      ].map(({ tagName }) => tagName),
    ).toEqual(['i', 'clipPath', 'li', 'b']);
  });

  it('matches an element itself only at the top of a tree', () => {
    expect([toTree(h.ul(h.li())).all('ul, li').length, item.all('li').length]).toEqual([2, 0]);
  });

  it('sees changes', () => {
    expect(
      after('<p><b></b></p>', (page) => {
        expect(page.all('.a b')).toEqual([]);
        page.one('p').setAttributes({ class: 'a' });
        page.one('.a b').remove();
      }),
    ).toBe('<p class="a"></p>');
  });
});

describe('changing', () => {
  it.each([
    [(p) => p.setContent('<', h.i(), toTree(h.u()), 0), '<p id="a">&lt;<i></i><u></u>0</p>'],
    [(p) => p.append('>').prepend(h.i(() => 1)), '<p id="a"><i>1</i>b<b></b>&gt;</p>'],
    [(p) => p.append(p), '<p id="a">b<b></b><p id="a">b<b></b></p></p>'],
    [
      (p) => p.wrapContent(h.withAttributes(h.a, { href: '/' })).wrapContent('em'),
      '<p id="a"><em><a href="/">b<b></b></a></em></p>',
    ],
    [(p) => p.replaceWith('<', h.hr()), '&lt;<hr>'],
    [(p) => p.remove(), ''],
    [
      (p) =>
        p.setAttributes({
          ID: null,
          class: ['a', { b: true }],
          hidden: true,
          style: { top: 0 },
          'aria-busy': false,
        }),
      '<p class="a b" hidden="" style="top:0" aria-busy="false">b<b></b></p>',
    ],
    [(p) => p.clone().setContent('c'), '<p id="a">b<b></b></p>'],
  ])('%#', (change, markup) => {
    expect(after('<p id="a">b<b></b></p>', (tree) => change(tree.one('p')))).toBe(markup);
  });

  it('keeps found nodes alive when their content is wrapped', () => {
    expect(
      after('<p><b></b></p>', (tree) => {
        const bold = tree.one('b');
        tree.one('p').wrapContent(h.i);
        bold.setContent('a');
      }),
    ).toBe('<p><i><b>a</b></i></p>');
  });

  it('puts rows into tables and shapes into SVG', () => {
    const markup = after('<table><tbody></tbody></table><svg></svg>', (tree) => {
      tree.one('tbody').append(h.tr(h.td('a')));
      tree.one('svg').append(svg.circle(), svg.style('a<b'));
    });
    expect(markup).toBe(
      '<table><tbody><tr><td>a</td></tr></tbody></table><svg><circle></circle><style>a&lt;b</style></svg>',
    );
  });

  it('keeps every part of a table', () => {
    expect(
      after('<table></table>', (tree) => tree.one('table').setContent(h.tr(), h.tfoot({ id: 'a' }))),
    ).toBe('<table><tbody><tr></tr></tbody><tfoot id="a"></tfoot></table>');
  });

  it('maps an attribute, and keeps what the template had where it comes back unchanged', () => {
    const moved = (src, element) => (element.tagName === 'img' ? `https://cdn.example.com${src}` : src);
    expect(
      after('<img src="/a"><iframe src="javascript:f()"></iframe><img>', (tree) =>
        tree.mapAttribute('src', moved),
      ),
    ).toBe('<img src="https://cdn.example.com/a"><iframe src="javascript:f()"></iframe><img>');
  });
});

describe('data in a tree', () => {
  it.each(['p', 'pre', 'textarea', 'title'])('reads back from %s', (name) => {
    check(hostileText, hostileText, (one, two) => {
      const markup = after(`<${name}></${name}>`, (tree) =>
        tree.one(name).setContent(one).append(h.text(two)).setAttributes({ title: one }),
      );
      expect([textOf(first(markup, name)), attributeOf(first(markup, name), 'title')]).toEqual([
        normalised(one) + normalised(two),
        normalised(one),
      ]);
    });
  });

  it('never changes the structure', () => {
    const template =
      '<style></style><script></script><noscript></noscript><iframe></iframe><svg><style></style><script></script><title></title><g></g></svg><hr>';
    check(hostileText, hostileText, (one, two) => {
      const markup = after(template, (tree) => {
        for (const target of tree.all('style, noscript, iframe, title, g')) target.append(one).append(two);
        for (const script of tree.all('script')) script.append(js`f(${one});`).prepend(h.json(two));
      });
      expect(structureOf(markup)).toEqual(structureOf(template));
    });
  });

  it('meets the attribute rules', () => {
    const link = parseTemplate('<a download></a>').one('a');
    expect(link.setAttributes({ href: 'javascript:f()' }).attribute('href')).toBe('about:invalid#blocked');
    expect(link.mapAttribute('href', () => ' JavaScript:f()').attribute('href')).toBe(
      'about:invalid#blocked',
    );
    expect(
      link.setAttributes({ href: 'data:text/csv,1', onclick: js`f(${'"'})`, srcdoc: '<' }).toArray()[1],
    ).toEqual({
      download: '',
      href: 'data:text/csv,1',
      onclick: h.unsafeJs('f("\\"")'),
      srcdoc: h.unsafeHtml('&lt;'),
    });
  });

  it('meets them again when a link stops being a download', () => {
    const link = toTree(h.a({ href: 'data:image/svg+xml,a', download: true }));
    expect(link.setAttributes({ download: false }).attribute('href')).toBe('about:invalid#blocked');
  });

  it('leaves the flags that a parent needs', () => {
    expect(() => h.title(parseTemplate('<b></b>').toHtml())).toThrow('takes only text');
    expect(() => svg.svg(parseTemplate('<script>a<b</script>').toHtml())).toThrow('got an HTML <script>');
  });
});

describe('a call that throws', () => {
  const TEMPLATE =
    '<p id="a">a</p><script id="b">f()</script><br id="c"><title>t</title><svg><g></g></svg><ul><li>1</li><li>2</li><li>3</li></ul><input name="a"><input name="b">';

  it.each([
    [(tree) => tree.one('#x'), 'one(): nothing matches "#x"'],
    [(tree) => tree.all('p['), 'all(): "p[" is not a valid selector'],
    [(tree) => tree.one(''), 'is not a valid selector'],
    [(tree) => tree.one('#c').append('a'), 'append() on "#c": <br> takes no children'],
    [(tree) => tree.one('#b').setContent('g()'), 'setContent() on "#b": <script> takes code'],
    [(tree) => tree.one('#b').prepend(js`a = "`), 'inside a JavaScript string'],
    [(tree) => tree.one('p').append(h.b(h.td())), 'the HTML parser would drop <td>'],
    [(tree) => tree.one('title').append(h.b()), '<title> takes only text'],
    [(tree) => tree.one('g').append(h.script(js`a<b`)), 'got an HTML <script>'],
    [(tree) => tree.one('p').wrapContent(h.script), 'takes code'],
    [(tree) => tree.one('p').wrapContent(h.br), 'takes no children'],
    [(tree) => tree.one('p').setContent(Promise.resolve('a')), 'renderAsync'],
    [(tree) => tree.one('p').setContent('b', {}), 'got an object'],
    [
      (tree) => tree.one('p').setAttributes({ id: 'z', onclick: 'f()' }),
      'setAttributes() on "p": <p> attribute "onclick" takes code',
    ],
    [(tree) => tree.one('p').setAttributes({ 'a b': 1 }), 'invalid attribute name'],
    [(tree) => tree.setAttributes({}), 'needs an element'],
    [(tree) => tree.mapAttribute('id', (id) => (id === 'c' ? {} : 'z')), 'got an object'],
    [(tree) => tree.fill({ a: 'z', b: 'g()' }), 'fill(), key "b": <script> takes code'],
    [(tree) => tree.fill({}, { missing: 'drop' }), 'option "missing"'],
    [(tree) => tree.fillForm({ a: 'z', b: new Date() }), 'fillForm(), name "b" takes text'],
    [
      (tree) => tree.repeat('li', [1, 2], (copy, item) => item === 2 && copy.one('i')),
      'one() on "li": nothing matches',
    ],
    [(tree) => tree.repeat('li', [], () => {}, { size: 2 }), '"li" matches 3 samples'],
    [(tree) => tree.repeat('li, p', [], () => {}), 'more than one parent'],
    [(tree) => tree.repeat('li', [1], async () => {}), 'a callback that finishes at once'],
    [(tree) => tree.keepOnly('li', '#x'), 'keepOnly(): nothing matches "#x"'],
    [(tree) => tree.choose({ p: false, '#x': true }), 'choose(): nothing matches "#x"'],
    [(tree) => tree.keepFirst('li', -1), 'a whole number from 0'],
  ])('names the cause, and leaves the tree as it was: %#', (change, message) => {
    expect(after(TEMPLATE, (tree) => expect(() => change(tree)).toThrow(message))).toBe(TEMPLATE);
  });
});

describe('arrays', () => {
  it('go both ways', () => {
    const array = [
      'ul',
      { id: 'x' },
      ['li', '<', ['b']],
      ['#comment', 'c'],
      ['svg', { viewBox: '0' }, ['clipPath'], ['style', h.css`a<b`]],
    ];
    const tree = fromArray(array);
    expect(String(tree)).toBe(
      '<ul id="x"><li>&lt;<b></b></li><!--c--><svg viewBox="0"><clipPath></clipPath><style>a&lt;b</style></svg></ul>',
    );
    expect(tree.toArray()).toEqual(array);
  });

  it("bring a template's own code back in, but not once it has been JSON", () => {
    const tree = parseTemplate(
      '<!DOCTYPE html SYSTEM "a"><script>a<b</script><noscript><b></b></noscript><a href="javascript:f()" onclick="f()"></a>',
    );
    expect(String(fromArray(tree.toArray()))).toBe(String(tree));
    expect(() => fromArray(JSON.parse(JSON.stringify(tree.toArray())))).toThrow('takes code');
  });

  it.each([
    [['SCRIPT', 'f()'], 'takes code'],
    [['a b'], 'invalid tag name'],
    [['br', 'a'], 'takes no children'],
    [['title', ['b']], 'takes no elements'],
    [['ul', [['li']]], 'arrays that start with a tag name'],
    ['ul', 'takes an array'],
  ])('refuse %j', (array, message) => expect(() => fromArray(array)).toThrow(message));
});

describe('the limits', () => {
  it('allow 1,000 levels, by any way in, and no more', () => {
    const deep = parseTemplate('<div>'.repeat(1000));
    expect(String(fromArray(deep.clone().toArray()))).toHaveLength(11_000);
    const cyclic = ['div'];
    cyclic.push(cyclic);
    for (const tooDeep of [
      () => parseTemplate('<div>'.repeat(1e6)),
      () => parseTemplate('<!DOCTYPE html>' + '<template>'.repeat(1001)),
      () => deep.all('div').at(-1).append(h.b()),
      () => deep.wrapContent(h.div),
      () => fromArray(cyclic),
    ])
      expect(tooDeep).toThrow('nested more than 1000 deep');
    expect(String(deep.prune())).toBe('');
  });

  it('refuse more than 32 million characters', () => {
    expect(() => parseTemplate('a'.repeat(32_000_001))).toThrow('longer than the limit');
  });
});
