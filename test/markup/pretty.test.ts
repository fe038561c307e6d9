import fc from 'fast-check';
import { parse, serialize } from 'parse5';
import { b, div, li, p, td, tr, ul, unsafeHtml } from 'tagwright';
import { pretty } from 'tagwright/pretty';
import * as x from 'tagwright/xhtml';
import { describe, expect, it } from 'vitest';
import { check } from '../support/dom.js';
import { markupSoup } from '../support/soup.js';

const indent = (markup) => pretty(unsafeHtml(markup));

describe('pretty', () => {
  it('indents a document, in the syntax it was given', () => {
    expect(
      pretty(x.skeleton({ title: ' a ' }, x.p('b', x.br(), x.em('c')), x.hr()))
        .split('\n')
        .slice(1),
    ).toEqual([
      '<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en" lang="en" dir="ltr">',
      '  <head>',
      '    <meta http-equiv="Content-Type" content="text/html; charset=utf-8" />',
      '    <title> a </title>',
      '  </head>',
      '  <body>',
      '    <p>b<br /><em>c</em></p>',
      '    <hr />',
      '  </body>',
      '</html>',
    ]);
  });

  it.each([
    ['a lone row', String(tr(td('a'), td())), '<tr>\n  <td>a</td>\n  <td></td>\n</tr>'],
    [
      'inline runs',
      String(div('a', b('b'), p('c'), 'd ', b())),
      '<div>\n  a<b>b</b>\n  <p>c</p>\n  d <b></b>\n</div>',
    ],
    ['blocks in a link', '<div>a<a><p>b</p></a>c</div>', '<div>a<a>\n    <p>b</p>\n  </a>c</div>'],
    ['what is already indented', '\n<ul>\n\n\t<li>a</li>  </ul>', '<ul>\n  <li>a</li>\n</ul>'],
    ['an implied tbody', '<table><tr><td>a</table>', '<table>\n  <tr>\n    <td>a\n</table>'],
    ['omitted end tags', '<UL><li>a<li>b</UL>', '<UL>\n  <li>a\n  <li>b\n</UL>'],
    [
      'verbatim content',
      '<div><pre>\n <p>a</p> </pre><script> a </script><style> b </style></div>',
      '<div>\n  <pre>\n <p>a</p> </pre>\n  <script> a </script>\n  <style> b </style>\n</div>',
    ],
  ])('%s', (_, markup, expected) => expect(indent(markup)).toBe(expected));

  it.each([
    '<p>a<script></script>b<!--c-->d</p>',
    '<div>a<div hidden></div>b</div>',
    '<div>a<div style="display: inline"></div>b</div>',
    '<div style="white-space: pre"><p>a</p></div>',
    '<textarea><p>a</p></textarea>',
    '<svg><text>a<title>b</title></text></svg>',
    '<div><template shadowrootmode="open"></template><p>a</p></div>',
    '<div>a<ruby><div>b</div></ruby></div>',
    '<pre><![CDATA[> </pre><p>b</p>]]></pre>',
    'a<b>c</b>',
    '',
  ])('leaves %s alone', (markup) => expect(indent(markup)).toBe(markup));

  it('takes an indent, and refuses one that would show', () => {
    expect(
      [4, '\t', 0].map((unit) =>
        pretty(
          ul(() => li()),
          { indent: unit },
        ),
      ),
    ).toEqual(['    ', '\t', ''].map((unit) => `<ul>\n${unit}<li></li>\n</ul>`));
    for (const unit of ['--', -1, null])
      expect(() => pretty('', { indent: unit })).toThrow('option "indent"');
  });

  it('changes nothing but white space, however broken the markup, and nothing the second time', () => {
    const tree = (markup) => serialize(parse(markup)).replace(/\s/g, '');
    check(markupSoup, fc.boolean(), (soup, isDocument) => {
      const markup = `${isDocument ? '<!DOCTYPE html>' : '<div>'}${soup}`;
      const indented = indent(markup);
      expect(indented.replace(/\s/g, '')).toBe(markup.replace(/\s/g, ''));
      expect(tree(indented)).toBe(tree(markup));
      expect(indent(indented)).toBe(indented);
    });
  });

  it('refuses nesting whose indentation no string can hold', () => {
    expect(() => pretty(unsafeHtml('<div>'.repeat(100_000)))).toThrow(
      'pretty(): elements are nested 100000 deep',
    );
  });

  it('takes deep nesting', () => {
    expect(pretty(unsafeHtml('<div>'.repeat(5000)), { indent: 0 }).split('\n')).toHaveLength(5000);
  });
});
