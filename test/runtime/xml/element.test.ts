import fc from 'fast-check';
import * as html from 'tagwright';
import { concat, createContext, ErrorBoundary, render, renderAsync, unsafeHtml } from 'tagwright';
import { circle, svg } from 'tagwright/svg';
import * as xhtml from 'tagwright/xhtml';
import { element, xmlDocument } from 'tagwright/xml';
import { describe, expect, it } from 'vitest';
import { parseXml } from '../../support/xml.js';
import { expectedOf, generatedXml, written } from '../../support/xml-documents.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const context = createContext('<fallback>');

async function* items(...children) {
  yield* children;
}

describe('an element', () => {
  it.each([
    [element('link', 'https://a.example/?a&b'), '<link>https://a.example/?a&amp;b</link>'],
    [element('script', 'a < b'), '<script>a &lt; b</script>'],
    [element('pre', '\na'), '<pre>\na</pre>'],
    [element('svg', element('title', element('b'))), '<svg><title><b /></title></svg>'],
    [
      element('guid', { isPermaLink: false, hidden: true }, 1),
      '<guid isPermaLink="false" hidden="true">1</guid>',
    ],
    [element('a', { a: 0, b: 2n, c: '', d: null, e: undefined }), '<a a="0" b="2" c="" />'],
    [
      element('a', { href: 'javascript:a', onclick: 'b', children: 'c' }),
      '<a href="javascript:a" onclick="b" children="c" />',
    ],
    [element('a', { href: new URL('https://a.example/?"') }), '<a href="https://a.example/?%22" />'],
    [element('a', undefined, false, null, ['b', [0]]), '<a>b0</a>'],
    [element('Größe', { 'xml:lang': 'de' }, '\0\ud83d', '\ude00'), '<Größe xml:lang="de">\uFFFD😀</Größe>'],
    [element('a').concat('\x01<', element('b')), '<a />\uFFFD&lt;<b />'],
  ])('is written as XML: %s', (given, markup) => expect(render(given)).toBe(markup));

  it.each(['', '1a', 'a b', 'a>', 'a:b:c', ':a', 'a:', '-a', 'a\n', 'xmlns:a'])(
    'refuses the name %j',
    (name) => {
      expect(() => element(name)).toThrow('invalid XML tag name');
      if (name !== 'xmlns:a') expect(() => element('a', { [name]: 1 })).toThrow('invalid XML attribute name');
    },
  );

  it.each([
    [() => element(1), 'element() takes a string, but got a number'],
    [
      () => element('a', { b: new Date(0) }),
      '<a> attribute "b" takes a string, a number, a boolean or a URL, but got a Date',
    ],
    [() => element('a', { b: ['c'] }), 'but got an array'],
    [() => element('a', { b: html.p() }), 'but got SafeHtml'],
    [() => element('a', new Date(0)), 'but got a Date'],
    [() => element('a', 'b', { c: 1 }), 'but got an object'],
    [() => element('a', { 'xmlns:b': '' }), 'empty or reserved namespace'],
    [() => element('a', { 'xmlns:xml': 'urn:b' }), 'empty or reserved namespace'],
    [() => element('a', { xmlns: 'http://www.w3.org/2000/xmlns/' }), 'empty or reserved namespace'],
  ])('refuses %s', (make, message) => expect(make).toThrow(message));

  it('waits for its children, and closes itself if they write nothing', async () => {
    const page = element('a', element('b', Promise.resolve()), () => '\x01', items('<', element('c')));
    expect(await renderAsync(page)).toBe('<a><b />\uFFFD&lt;<c /></a>');
  });

  it('reads context in text and in attributes', () => {
    const text = () => context.use((value) => value);
    const page = element('a', element('b', { c: text(), d: context.use(() => undefined) }, text()));
    expect(render(context.provide('"\x01\n', page))).toBe('<a><b c="&quot;\uFFFD&#10;">"\uFFFD\n</b></a>');
  });

  it('holds a boundary', () => {
    const failing = ErrorBoundary({ fallback: element('html') }, () => element('1'));
    expect(render(html.withSettings({ onError() {} }, element('a', failing)))).toBe('<a><html /></a>');
  });

  it('reads back the same, whatever the data', () =>
    fc.assert(
      fc.asyncProperty(generatedXml, async (tree) => {
        const read = parseXml(await renderAsync(xmlDocument(written(tree))));
        expect(read.map(({ uri, ...rest }) => rest)).toEqual(expectedOf(tree));
      }),
      { seed: 18, numRuns: 300 },
    ));
});

describe('markup from other entries', () => {
  it.each([
    [html.p({ title: 'a\nb' }, '<'), '<p title="a&#10;b">&lt;</p>'],
    [xhtml.p(xhtml.br()), '<p><br /></p>'],
    [svg(circle({ r: 1 })), '<svg xmlns="http://www.w3.org/2000/svg"><circle r="1" /></svg>'],
    [unsafeHtml('<![CDATA[<]]>'), '<![CDATA[<]]>'],
    [html.p('\x01'), '<p>\uFFFD</p>'],
    [html.join(['\x01', '\r'], '<'), '\uFFFD&lt;&#13;'],
    [concat('\r', element('b')), '&#13;<b />'],
    [concat('\r', () => ['\r', html.p(() => 1)]), '&#13;&#13;<p>1</p>'],
    [html.join([() => '\x01', () => element('b')], '\x01'), '\uFFFD\uFFFD<b />'],
    [html.p(() => 'late'), '<p>late</p>'],
    [String(html.p(html.br(), '<')), '&lt;p&gt;&lt;br&gt;&amp;lt;&lt;/p&gt;'],
  ])('goes in: %s', (child, markup) => expect(render(element('a', child))).toBe(`<a>${markup}</a>`));

  it.each([
    ['a void element', html.br()],
    ['a bare attribute', html.p({ hidden: true })],
    ['an entity of HTML', unsafeHtml('&nbsp;')],
    ['half an element', html.startTag(xhtml.p)],
    ['an XHTML document', xhtml.skeleton({ title: 'a' })],
    ['an XML document', xmlDocument(element('b'))],
    ['a bad comment', html.comment('a--b')],
  ])('is refused with %s, now or later', async (_, child) => {
    expect(() => element('a', child)).toThrow('not well-formed');
    await expect(renderAsync(element('a', items(child)))).rejects.toThrow('not well-formed');
    expect(() =>
      render(
        element(
          'a',
          concat(() => child),
        ),
      ),
    ).toThrow('not well-formed');
  });
});

it('names the attribute that XML cannot spell', () => {
  expect(() => element('a', html.p({ id: 'b c', hidden: true }))).toThrow('"hidden" has no value');
});

describe('a document', () => {
  it.each([
    [xmlDocument(element('a')), '<a />'],
    [xmlDocument(undefined, async () => element('a')), '<a />'],
    [xmlDocument(context.provide(1, element('a', context.use(String)))), '<a>1</a>'],
    [xmlDocument(svg()), '<svg xmlns="http://www.w3.org/2000/svg" />'],
    [xmlDocument(concat(xhtml.comment('a'), '\n', element('b'))), '<!--a-->\n<b />'],
    [
      xmlDocument({ stylesheet: '/a.CSS?b' }, element('a')),
      '<?xml-stylesheet type="text/css" href="/a.CSS?b"?><a />',
    ],
    [
      xmlDocument({ stylesheet: '"?>&' }, element('a')),
      '<?xml-stylesheet type="text/xsl" href="&quot;?&gt;&amp;"?><a />',
    ],
    [
      xmlDocument({ stylesheet: 'data:text/xsl,' }, element('a')),
      '<?xml-stylesheet type="text/xsl" href="about:invalid#blocked"?><a />',
    ],
  ])('starts with the declaration: %#', async (given, markup) =>
    expect(await renderAsync(given)).toBe(DECLARATION + markup),
  );

  it('takes an XHTML page with its doctype', () => {
    expect(parseXml(xmlDocument(xhtml.skeleton({ title: 'a' })))[0].name).toBe('html');
  });

  it.each([
    [[]],
    [['a']],
    [[{}]],
    [[concat()]],
    [[html.text('a')]],
    [[element('a'), element('b')]],
    [[[element('a')]]],
    [[element('a').concat(element('b'))]],
    [[element('a').concat('b')]],
    [[concat(element('a'), xhtml.doctype())]],
    [[() => undefined]],
    [[concat(() => undefined)]],
    [[items(element('a'))]],
  ])('needs exactly one root: %#', (args) =>
    expect(async () => renderAsync(xmlDocument(...args))).rejects.toThrow('exactly one element'),
  );

  it.each([{ stylesheet: '' }, { stylesheet: 1 }, { styleSheet: 'a' }])('refuses the options %j', (options) =>
    expect(() => xmlDocument(options, element('a'))).toThrow(/stylesheet/),
  );

  describe.each([
    ['a tag', () => element('p:a')],
    ['an attribute', () => element('a', { 'p:b': 1 })],
    ['a late attribute', () => element('a', { 'p:b': context.use(String) })],
    ['a descendant', () => element('a', element('b', element('p:c')))],
    ['a late child', () => element('a', items(element('b', () => element('p:c'))))],
    ['other markup', () => unsafeHtml('<a xmlns:p="urn:p"/><p:b/>')],
    [
      'an element beside a late one',
      () =>
        concat(
          element('p:a', () => 1),
          () => 1,
        ),
    ],
    ['a wrapped element', () => concat(async () => element('p:a'))],
    ['a sibling of its declaration', () => [element('a', { 'xmlns:p': 'urn:p' }), element('p:b')]],
  ])('with a prefix in %s', (_, make) => {
    const page = async (attributes) => renderAsync(xmlDocument(element('root', attributes, make())));

    it('needs its declaration', () =>
      expect(page({})).rejects.toThrow('Give the root an "xmlns:p" attribute'));

    it('is written once it has it', async () =>
      expect(parseXml(await page({ 'xmlns:p': 'urn:p' })).length).toBeGreaterThan(1));

    it('is written as a fragment', async () =>
      expect(await renderAsync(element('root', make()))).toContain('p:'));
  });
});
