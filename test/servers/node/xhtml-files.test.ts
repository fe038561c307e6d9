import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { loadTemplate } from 'tagwright/node';
import { describe, expect, it } from 'vitest';
import { convert } from '../../../src/tools/convert/index.js';
import { first, textOf } from '../../support/dom.js';
import { useScratchFile } from '../../support/files.js';
import { XHTML_BODIES, xhtmlPage } from '../../support/xhtml-pages.js';

const { folder } = useScratchFile();

function load(content, name = 'page.xhtml') {
  writeFileSync(join(folder, name), content);
  return loadTemplate(pathToFileURL(join(folder, name)));
}

const converted = (markup) => convert(markup, true, { isXml: true });

const REFUSED = [
  ['<p>\n<br></p>', 'line 2, column 8 is not well-formed XML: <br> is not closed'],
  ['<p a=b/>', 'line 1, column 6 is not well-formed XML: unquoted attribute value'],
  ['<p>&nosuch;</p>', 'there is no entity &nosuch;'],
  ['<p>a & b;</p>', 'Write it as &amp;'],
  [xhtmlPage('&shop;'), 'the entity &shop; is not plain text'],
  ['<!DOCTYPE html [<!ENTITY a SYSTEM "a.txt">]><html>&a;</html>', 'the entity &a; is not plain text'],
  [
    `<!DOCTYPE html [<!ENTITY a "${'a'.repeat(1e5)}">]><html>${'&a;'.repeat(1e3)}</html>`,
    'expand to too much text',
  ],
  ['<br>a</br>', 'has text in <br>, which HTML cannot hold'],
  ['<title><b/></title>', 'has <b> in <title>'],
  ['<script><!-- f() --></script>', 'has a comment in <script>'],
  ['<p><!-->a--></p>', 'has a comment that starts with ">"'],
  ['<iframe><iframe/></iframe>', 'holds its own end tag'],
  ['<script type="text/plain">&lt;/script></script>', 'would be read as a tag'],
  ['<b>'.repeat(1001), 'nested more than 1000 deep'],
].map(([markup, cause]) => [cause, markup]);

describe('an .xhtml file', () => {
  it.each(XHTML_BODIES)('is read as XML: %j', async (body, written) => {
    expect(String((await load(xhtmlPage(body))).one('body'))).toBe(`<body>${written}</body>`);
  });

  it('may be a fragment, and keeps its doctype but not its XML declaration', async () => {
    expect(String(await load('<td/> <td/>', 'A.XHT'))).toBe('<td></td> <td></td>');
    expect(String(await load(xhtmlPage('')))).toMatch(/^<!DOCTYPE html PUBLIC "[^"]+" "[^"]+"><html /);
    expect(String(await load('<b/>a', 'page.html'))).toBe('<b>a</b>');
  });

  it('keeps the meaning of code that holds its own end tag', async () => {
    const markup = String(await load('<script>"&lt;/script>"</script>'));
    expect(runInNewContext(textOf(first(markup, 'script')))).toBe('</script>');
  });

  it('takes its encoding from the XML declaration', async () => {
    const page = (declaration) =>
      Buffer.from(`${declaration}<p><meta charset="koi8-r"/>\n\xa4</p>`, 'latin1');
    expect((await load(page('<?xml version="1.0" encoding="ISO-8859-15"?>'))).text).toBe('\n€');
    expect((await load(Buffer.from('\ufeff<p>€</p>', 'utf16le'))).text).toBe('€');
    await expect(load(page(''))).rejects.toThrow('line 2 is not valid UTF-8, and no XML declaration');
  });

  it.each(REFUSED)('is refused with %j', async (cause, markup) => {
    await expect(load(markup)).rejects.toThrow(cause);
    expect(() => converted(markup)).toThrow(cause);
  });

  it('converts, with reports at its own lines and columns', () => {
    const { code, reports } = converted(
      '<script src="a.js"/><table><tr/></table>\r\n<ul\n> <b\n  id="a" c="d"/>e</ul><noscript><br/></noscript>',
    );
    expect(code.replace(/\s/g, '')).toContain("script({src:'a.js'}),table(tr()),");
    expect(code).toContain('noscript(br())');
    expect(reports.map(({ line, column, reason }) => `${line}:${column} ${reason.split(';')[0]}`)).toEqual([
      '4:10 <b> has no attribute "c"',
      '4:17 <ul> does not take text',
    ]);
    expect(converted('<p><div/></p>').reports[0].reason).toContain('a browser will arrange');
  });
});
