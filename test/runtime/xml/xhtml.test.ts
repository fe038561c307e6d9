import { runInNewContext } from 'node:vm';
import { tokenize } from '@csstools/css-tokenizer';
import fc from 'fast-check';
import * as html from 'tagwright';
import * as x from 'tagwright/xhtml';
import { describe, expect, it } from 'vitest';
import { check, first, hostileText, textOf } from '../../support/dom.js';
import { parseXml, representable } from '../../support/xml.js';

const { render, renderAsync } = html;
const { js } = x;
const anyText = fc
  .array(fc.oneof(hostileText, fc.constantFrom('\x01', '\ud800', '\uffff', '--', '\x85')), { maxLength: 3 })
  .map((parts) => parts.join(''));

describe('XHTML syntax', () => {
  it.each([
    [x.p(x.br(), x.span()), '<p><br /><span></span></p>'],
    [x.input({ checked: true, disabled: false }), '<input checked="checked" />'],
    [x.html({ 'xml-lang': 'de' }), '<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="de"></html>'],
    [x.html({ xmlns: 'http://www.w3.org/1999/xhtml' }), '<html xmlns="http://www.w3.org/1999/xhtml"></html>'],
    [x.p({ title: 'a\tb\nc' }, '\u00a0\r'), '<p title="a&#9;b&#10;c">\u00a0&#13;</p>'],
    [x.pre('\na'), '<pre>\na</pre>'],
    [x.element('BR'), '<BR />'],
    [x.a({ href: 'javascript:f()' }), '<a href="about:invalid#blocked"></a>'],
    [
      x.script({ type: 'text/javascript' }, js`f(${x.json('<]]>')})`),
      '<script type="text/javascript">f("\\u003c]]\\u003e")</script>',
    ],
    [x.concat(html.startTag(x.pre), '\n', html.endTag(x.pre)), '<pre>\n</pre>'],
  ])('%s', (value, markup) => expect(render(value)).toBe(markup));

  it('has XHTML 1.1 and no more', () => {
    expect(['rtc', 'acronym', 'section', 'font', 'iframe'].filter((name) => name in x)).toEqual([
      'rtc',
      'acronym',
    ]);
  });

  it.each(['@click', ':class', '1a', 'a:b:c', 'a$'])('refuses the attribute name %s', (name) => {
    expect(() => x.p({ [name]: '' })).toThrow('<p> got an invalid XML attribute name');
  });

  it('refuses what else would not be well-formed, or would be a script', () => {
    expect(() => x.element('a$')).toThrow('invalid XML tag name');
    expect(() => x.p({ 'xml:lang': 'a', 'xml-lang': 'b' })).toThrow('got "xml:lang" twice');
    expect(() => x.doctype({ publicId: 'a' })).toThrow('only with a systemId');
    expect(() => x.element('h:script', 'f()')).toThrow('takes code');
    expect(render(x.a({ 'l:href': 'javascript:f()' }))).toContain('blocked');
  });

  it('reads any text back through an XML parser', () => {
    check(anyText, (text) => {
      const page = x.skeleton(
        { title: text },
        x.p({ title: text }, x.comment(text), x.text(text)).concat(x.pre(() => text)),
        x.div(x.join([x.concat(text)], text)),
        x.element('textarea', text),
        x.address(x.br().concat(text)),
      );
      const elements = parseXml(render(page));
      expect(elements.map(({ name }) => name).join()).toBe(
        'html,head,meta,title,body,p,pre,div,textarea,address,br',
      );
      expect([
        ...[3, 5, 6, 7, 8, 9].map((index) => elements[index].text),
        elements[5].attributes.title,
      ]).toEqual(new Array(7).fill(representable(text)));
    });
  });
});

describe('code means the same as XML and as HTML', () => {
  const bothReadings = (value) => [
    parseXml(value)[0].text,
    textOf(first(render(value), String(value).slice(1, 6) === 'style' ? 'style' : 'script')),
  ];

  it('in a script', () => {
    check(anyText, (text) => {
      const code = x.unsafeJs(
        `const a = [1]; [a[a[0]]>0, 0<1 && /]]>/.test("]]>"), ${JSON.stringify(text)}] // ]]>`,
      );
      for (const read of bothReadings(x.script(code)))
        expect([...runInNewContext(read)]).toEqual([false, true, text]);
    });
  });

  it('or is refused where a `]]>` could be either code or text', () => {
    expect(() => x.script(x.unsafeJs('x = {} / a[b[0]]>1'))).toThrow('may be code or text');
  });

  it('in JSON', () => {
    for (const code of [x.json('<&]]>'), x.unsafeJs('"<&]]>"')]) {
      expect(
        bothReadings(x.script({ type: 'application/json' }, code)).map((read) => JSON.parse(read)),
      ).toEqual(['<&]]>', '<&]]>']);
    }
    expect(() => x.script({ type: 'text/template' }, js`<b>`)).toThrow('in XML it cannot hold');
  });

  it('in a style', () => {
    const tokensOf = (css) =>
      tokenize({ css })
        .filter(([type]) => type !== 'comment')
        .map(([type, , , , data]) => [type, data?.value]);
    const code = 'a > b { content: "]]> & </style>"; &:hover { top: 0 } } @media (1px<width) {}';
    expect(bothReadings(x.style(code)).map(tokensOf)).toEqual([tokensOf(code), tokensOf(code)]);
  });
});

describe('an XML parent', () => {
  it.each([
    [html.br(), '<br> is not closed'],
    [html.span(html.br()), '<br> is not closed'],
    [html.button({ disabled: true }), '<button> is not an XML tag'],
    [html.b({ '@click': '' }), '<b> is not an XML tag'],
    [html.script(js`"&amp;"`), 'an HTML <script> holds'],
    [x.unsafeHtml('<?xml version="1.0"?><a/>'), '<?xml> is not an XML tag'],
    [x.unsafeHtml('<a\u00a0b=""/>'), 'is not an XML tag'],
    [html.comment('a--b'), 'a comment holds "--"'],
    [html.text('\x01'), 'a character that XML forbids'],
    [html.doctype(), 'is not an XML tag'],
    [x.unsafeHtml('&nbsp;'), 'an "&" starts no reference'],
    [x.unsafeHtml('&#1;'), 'an "&" starts no reference'],
    [x.unsafeHtml('</b>'), '</b> closes nothing'],
    [x.unsafeHtml('a < b'), 'is not an XML tag'],
    [html.span(x.br(), html.br()), '<br> is not closed'],
  ])('refuses %s, also deferred', async (child, problem) => {
    expect(() => x.p(child)).toThrow('<p> is XML, but got a child that is not well-formed: ');
    expect(() => x.p(child)).toThrow(problem);
    for (const deferred of [() => child, html.concat(Promise.resolve(child))])
      await expect(renderAsync(x.p(deferred))).rejects.toThrow('not well-formed');
  });

  it('does not let two children make a `]]>`', () => {
    expect(parseXml(x.p(']]', x.unsafeHtml('>')))[0].text).toBe(']]>');
  });

  it('takes HTML that is well-formed', async () => {
    expect(
      await renderAsync(
        x.p(
          html.b({ id: 'a' }, '<'),
          html.i(async () => 'a'),
          x.unsafeHtml("<a b='&#160;'/><![CDATA[<]]>"),
        ),
      ),
    ).toBe(`<p><b id="a">&lt;</b><i>a</i><a b='&#160;'/><![CDATA[<]]></p>`);
  });

  it('never takes what an XML parser would refuse', () => {
    const pieces = fc.constantFrom(
      '<a',
      '<a>',
      '</a>',
      '<a/>',
      '>',
      '/>',
      ' b="',
      ' b="1"',
      '"',
      '<',
      '&',
      '&amp;',
      '&#x41;',
      '<!--',
      '-->',
      '-',
      '<![CDATA[',
      ']]>',
      '<?p ',
      '?>',
      ' ',
      'a',
    );
    let taken = 0;
    check(fc.array(pieces, { maxLength: 5 }), (parts) => {
      let markup = '';
      try {
        markup = render(x.p(x.unsafeHtml(parts.join(''))));
      } catch {
        return;
      }
      taken++;
      expect(parseXml(markup)[0].name).toBe('p');
    });
    expect(taken).toBeGreaterThan(200);
  });
});
