import * as html from 'tagwright';
import { mi, mtext } from 'tagwright/mathml';
import { desc, foreignObject, a as svgA, use } from 'tagwright/svg';
import { createWriter, createXhtmlWriter } from 'tagwright/writer';
import { describe, expect, it } from 'vitest';
import { attributeOf, check, first, hostileText, normalised, textOf } from '../support/dom.js';
import { parseXml, representable } from '../support/xml.js';

const { render, renderAsync, js } = html;
const named = createWriter({ entities: 'named' });
const xml = createWriter({ syntax: 'xml' });

describe('a writer', () => {
  it('has every HTML tag, and affects no other', () => {
    const tags = Object.keys(html).filter((name) => Reflect.get(html, name)[Symbol.for('tagwright.tag')]);
    expect(Object.keys(named).sort()).toEqual([...tags, 'svg', 'math', 'element', 'text', 'concat'].sort());
    expect(
      render([
        named.p('©'),
        createWriter({ entities: 'numeric' }).p('©'),
        html.p('©'),
        createWriter().p('©'),
      ]),
    ).toBe('<p>&copy;</p><p>&#xA9;</p><p>©</p><p>©</p>');
  });

  it('reaches deferred children and contexts, but not those of other tags', async () => {
    const context = html.createContext('©');
    const read = context.use(String);
    const page = named.p(
      async () => '©',
      read,
      () => read,
      context.provide('é', read),
      html.b(() => '©', read),
      read,
    );
    expect(await renderAsync(page)).toBe('<p>&copy;&copy;&copy;&eacute;<b>©©</b>&copy;</p>');
  });

  it('works with the helpers', () => {
    const item = html.withAttributes(named.li, { title: '©' });
    expect(
      render([
        html.group(item, { children: ['é'] }),
        named.text('é').concat('©'),
        named.concat('©'),
        named.element('x-y', '©'),
      ]),
    ).toBe('<li title="&copy;">&eacute;</li>&eacute;&copy;&copy;<x-y>&copy;</x-y>');
  });

  it.each([
    [() => createWriter({ escape: String }), 'has no option "escape"'],
    [() => createWriter({ entities: true }), `option "entities" takes 'named' or 'numeric', but got true`],
    [() => createWriter({ allowUrl: /a/ }), 'option "allowUrl" takes a function'],
    [() => createXhtmlWriter({ syntax: 'html' }), 'has no option "syntax"'],
    [() => createWriter({ unsafeEscape: () => {} }).p('a'), 'The result of unsafeEscape takes a string'],
  ])('names a wrong option: %#', (build, message) => expect(build).toThrow(message));
});

describe('entities', () => {
  it('keep astral characters whole, and leave code alone', () => {
    expect(
      render([named.p({ title: '©"' }, '😀&©'), named.script(js`f("©")`), named.style('a { b: "©" }')]),
    ).toBe(
      '<p title="&copy;&quot;">&#x1F600;&amp;&copy;</p><script>f("©")</script><style>a { b: "©" }</style>',
    );
  });

  it('read back as the same text', () => {
    const numericOnly = createXhtmlWriter({ entities: 'named' });
    check(hostileText, (text) => {
      const p = first(render(named.p({ title: text }, text)), 'p');
      expect([textOf(p), attributeOf(p, 'title')]).toEqual([normalised(text), normalised(text)]);
      const [element] = parseXml(numericOnly.p({ title: `©${text}` }, `©${text}`));
      expect([element.text, element.attributes.title]).toEqual(new Array(2).fill(`©${representable(text)}`));
    });
  });
});

it('unsafeEscape owns text only', () => {
  const w = createWriter({ unsafeEscape: (text) => text.replace(/\*(\w+)\*/, '<b>$1</b>') });
  expect(
    render([
      w.a({ href: 'javascript:f()', title: '*a*"' }, '*a*', 1),
      w.iframe({ srcdoc: '<' }),
      w.style('*a*'),
    ]),
  ).toBe(
    '<a href="about:invalid#blocked" title="*a*&quot;"><b>a</b>1</a><iframe srcdoc="&amp;lt;"></iframe><style>*a*</style>',
  );
  expect(() => w.script('f()')).toThrow('takes code');
  expect(() => w.p({ onclick: 'f()' })).toThrow('takes code');
});

describe('allowUrl', () => {
  it('can only block more', () => {
    const asked = [];
    const w = createWriter({ allowUrl: (url, where) => asked.push([url, where]) && url !== '//b' });
    const page = [
      w.a({ href: '/a' }),
      w.element('A', { HREF: '//b' }),
      w.a({ href: 'javascript:f()' }),
      w.a({ href: html.unsafeUrl('//b') }),
    ];
    expect(render(page).match(/".*?"/g)).toEqual([
      '"/a"',
      '"about:invalid#blocked"',
      '"about:invalid#blocked"',
      '"//b"',
    ]);
    expect(asked).toEqual(['/a', '//b'].map((url) => [url, { tag: 'a', attribute: 'href' }]));
  });

  it('is asked about each address of a list', () => {
    const w = createWriter({ allowUrl: (url) => url.startsWith('/') });
    expect(
      render([w.img({ srcset: '/a,b 1x,c 2x, d, /e' }), w.a({ ping: ['/a', 'b'] })]).replaceAll(
        'about:invalid#',
        '',
      ),
    ).toBe('<img srcset="/a,b 1x,blocked 2x, blocked, /e"><a ping="/a blocked"></a>');
  });

  it('blocks unless it returns true, as an async function does not', () => {
    expect(render(createWriter({ allowUrl: async () => false }).a({ href: '/' }))).toContain('blocked');
  });
});

describe("syntax: 'xml'", () => {
  it('writes booleans and void elements', () => {
    expect(
      render([xml.input({ required: true, hidden: true, spellcheck: false }), xml.a({ download: true })]),
    ).toBe('<input required="required" hidden="" spellcheck="false" /><a download=""></a>');
  });

  it('reads any text in SVG and MathML back', () => {
    check(hostileText, (text) => {
      const [, , link, label, p] = parseXml(
        xml.div(xml.svg(svgA({ download: true, 'aria-label': text }, text), desc(xml.p()))),
      );
      expect([link.text, link.attributes['aria-label'], link.attributes.download]).toEqual([
        representable(text),
        representable(text),
        '',
      ]);
      expect([label.uri, p.uri]).toEqual(['http://www.w3.org/2000/svg', 'http://www.w3.org/1999/xhtml']);
    });
  });

  it('puts every element in its namespace, deferred or not', async () => {
    for (const later of [(child) => child, (child) => async () => child]) {
      const page = xml.html(
        xml.section({ 'epub:type': 'chapter' }),
        xml.svg(
          use({ 'xlink:href': '#a' }),
          foreignObject(later(xml.p(xml.br()))),
          xml.element('foreignObject', later(xml.i())),
        ),
        xml.math(later(mi('a')), mtext(xml.b())),
      );
      expect(
        parseXml(await renderAsync(page)).map(({ name, uri }) => `${name} ${uri.split('/').at(-1)}`),
      ).toEqual([
        'html xhtml',
        'section xhtml',
        'svg svg',
        'use svg',
        'foreignObject svg',
        'p xhtml',
        'br xhtml',
        'foreignObject svg',
        'i xhtml',
        'math MathML',
        'mi MathML',
        'mtext MathML',
        'b xhtml',
      ]);
    }
  });
});
