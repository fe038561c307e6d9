import { describe, expect, it } from 'vitest';
import { convert } from '../../../src/tools/convert/index.js';
import { INVALID, VALID } from './pages.js';

const bodyOf = (markup, keepWhitespace = false) =>
  /return (.*);\n\}\n$/s.exec(convert(markup, keepWhitespace).code)[1];

describe('convert', () => {
  it.each(VALID)('writes %j with no way out', (markup, body) => {
    expect([bodyOf(markup), convert(markup, false).reports]).toEqual([body, []]);
  });

  it.each(INVALID)('takes the narrowest way out for %j, and says where and why', (markup, body, report) => {
    expect(bodyOf(markup)).toBe(body);
    expect(
      convert(markup, false).reports.map(({ line, column, reason }) => `${line}:${column}: ${reason}`),
    ).toEqual([expect.stringContaining(report)]);
  });

  it('prints a whole module, with a helper for white space where no text goes', () => {
    expect(convert('<ul> <li><math><mi>x</mi></math></li></ul>', true).code).toBe(
      [
        "import { li, type SafeHtml, text, ul } from 'tagwright';",
        "import { math, mi } from 'tagwright/mathml';",
        '',
        'const space = (blank: string): SafeHtml => text(blank);',
        '',
        'export default function page(): SafeHtml {',
        "  return ul(space(' '), li(math(mi('x'))));",
        '}',
        '',
      ].join('\n'),
    );
  });

  it('imports the attributes of htmx and Alpine where a page has them', () => {
    const imports = (markup) => convert(markup, false).code.match(/(?<=^import ').*(?=';)/gm);
    expect(['<b hx-get=a>', '<b :id=a>', '<b hx-gte=a>'].map(imports)).toEqual([
      ['tagwright/htmx'],
      ['tagwright/alpine'],
      null,
    ]);
  });

  it('keeps the white space that shows', () => {
    expect(bodyOf('<p><b>a</b> <!--c--> <i>b</i><script></script> c</p>')).toBe(
      "p(b('a'), ' ', comment('c'), ' ', i('b'), script(), ' c')",
    );
  });

  it('keeps a charset, and warns where it would garble the page', () => {
    const [ascii, other] = ['a', 'é'].map((text) =>
      convert(`<meta http-equiv=content-type content="text/html; charset=latin1">${text}`, false),
    );
    expect(other.code).toContain('charset=latin1');
    expect(ascii.reports).toEqual([]);
    expect(other.reports).toEqual([
      { line: 1, column: 31, reason: expect.stringContaining('change it to utf-8') },
    ]);
  });

  it('reports each tag that the parser drops, and no other', () => {
    expect(convert('<div title="<b><i>">\n<td> <tr></div><table><td></table>', false).reports).toMatchObject([
      { line: 2, column: 1, reason: expect.stringContaining('drops a <td>') },
      { line: 2, column: 6, reason: expect.stringContaining('drops a <tr>') },
    ]);
  });

  it('reports a tree that only a repair can give', () => {
    expect(convert('<form><div></form><form></div>', false).reports).toMatchObject([
      {
        column: 7,
        reason: expect.stringContaining('a browser will arrange what is in this <div> differently'),
      },
      { column: 19, reason: expect.stringContaining('<form> cannot hold this <form>') },
    ]);
  });
});
