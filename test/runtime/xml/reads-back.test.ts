// An XML parser reads what an HTML parser would have.

import fc from 'fast-check';
import * as html from 'tagwright';
import { createWriter, createXhtmlWriter } from 'tagwright/writer';
import * as x from 'tagwright/xhtml';
import { element, xmlDocument } from 'tagwright/xml';
import { describe, expect, it } from 'vitest';
import { attributeOf, check, first, textOf } from '../../support/dom.js';
import { streamOf } from '../../support/renderers.js';
import { parseXml, representable } from '../../support/xml.js';

describe('HTML inside an XML parent', () => {
  const spaced = fc.array(fc.constantFrom(...'\n\n\t a<"'), { maxLength: 5 }).map((parts) => parts.join(''));

  it('keeps its white space', () => {
    check(
      fc.constantFrom('textarea', 'pre', 'PRE', 'p'),
      spaced,
      spaced,
      fc.boolean(),
      (name, text, title, isLate) => {
        const child = html.element(name, { title }, isLate ? () => text : text);
        const asHtml = first(String(child), name.toLowerCase());
        expect([textOf(asHtml), attributeOf(asHtml, 'title')]).toEqual([text, title]);
        expect(parseXml(x.div(child))[1]).toMatchObject({ text, attributes: { title } });
      },
    );
  });

  it('leaves the white space of XML inside it alone', () => {
    check(spaced, fc.boolean(), (text, isLate) => {
      expect(parseXml(x.div(html.div(x.pre(isLate ? () => text : text))))[2].text).toBe(text);
    });
  });
});

describe('a prefix', () => {
  it.each([
    ['svg:set', { attributeName: 'href', to: 'javascript:f()' }],
    ['S:ANIMATE', { attributeName: 'href', values: 'javascript:f()' }],
    ['h:iframe', { src: 'data:image/png,a' }],
    ['s:use', { 'l:href': 'data:image/png,a' }],
    ['h:a', { href: 'javascript:f()' }],
  ])('does not get %s past the URL rule', (name, attributes) => {
    expect(String(x.element(name, attributes))).toContain('="about:invalid#blocked"');
  });
});

describe('the halves of a surrogate pair', () => {
  const fromHtml = (markup) => textOf(first(markup, 'p'));
  const fromXml = (markup) => parseXml(markup)[0].text;
  const WRITERS = [
    ['XHTML', x, fromXml],
    ['XHTML with entities', createXhtmlWriter({ entities: 'numeric' }), fromXml],
    ['HTML with entities', createWriter({ entities: 'named' }), fromHtml],
  ];
  const WRAPPERS = [
    (text) => text,
    (text) => [text, null],
    (text) => () => text,
    async (text) => text,
    streamOf,
  ];

  it.each(WRITERS)('are one character in %s', (_, { p }, read) => {
    expect(read(String(p('a\ud83d', '\ude00b')))).toBe('a😀b');
  });

  it.each(WRITERS)('meet across any kind of child in %s', (_, { p }, read) => {
    const child = fc.tuple(
      fc.constantFrom('\ud83d', '\ude00', '\ude00\ud83d', 'a', '', '😀'),
      fc.constantFrom(...WRAPPERS),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(child, { maxLength: 5 }), async (children) => {
        const page = p(children.map(([text, wrap]) => wrap(text)));
        expect(read(await new Response(html.renderToStream(page)).text())).toBe(
          representable(children.map(([text]) => text).join('')),
        );
      }),
      { seed: 20261223, numRuns: 300 },
    );
  });
});

describe('an attribute under two prefixes', () => {
  const both = () => element('c', { 'a:x': 1, 'b:x': 2 });
  const pages = {
    'declared on its element': (b) => element('c', { 'xmlns:a': 'urn:&', 'xmlns:b': b, 'a:x': 1, 'b:x': 2 }),
    'declared on the root': (b) => element('r', { 'xmlns:a': 'urn:&', 'xmlns:b': b }, element('m', both())),
    'declared at two levels': (b) =>
      element('r', { 'xmlns:a': 'urn:&', 'xmlns:b': 'urn:z' }, element('m', { 'xmlns:b': b }, both())),
    'in a late child': (b) =>
      element(
        'r',
        { 'xmlns:a': 'urn:&' },
        element('m', { 'xmlns:b': b }, async () => both()),
      ),
    'in finished markup': (b) =>
      element('r', { 'xmlns:b': b }, html.unsafeHtml('<m xmlns:a="urn:&amp;"><c a:x="1" b:x="2"/></m>')),
  };

  it.each(Object.entries(pages))('%s is refused only if they are one namespace', async (_, page) => {
    const written = async (namespace) => html.renderAsync(xmlDocument(page(namespace)));
    await expect(written('urn:&')).rejects.toThrow(/"[ab]:x" and "[ab]:x" are one attribute/);
    expect(await written('urn:b')).toContain('a:x="1" b:x="2"');
  });
});
