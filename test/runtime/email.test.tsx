// The recipes of docs/email.md, and what the checker says of an email. test/types/email has the types.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import * as tagwright from 'tagwright';
import { a, css, div, element, p, render, style, td } from 'tagwright';
import { check as checkMarkup } from 'tagwright/check';
import { createWriter } from 'tagwright/writer';
import * as xhtml from 'tagwright/xhtml';
import { describe, expect, it } from 'vitest';
import {
  attributeOf,
  check,
  first,
  hostileText,
  nodesOf,
  normalised,
  structureOf,
  textOf,
} from '../support/dom.js';
import { ROOT } from '../support/project.js';

const page = readFileSync(join(ROOT, 'docs/email.md'), 'utf8');

/** The helpers as the page has them, so that what users copy is what is tested. */
function recipes(index, names, scope) {
  const code = names.map((name) => page.match(new RegExp(`^const ${name} = .*?;$`, 'gms'))[index]).join('\n');
  const body = `${transformSync(code, { loader: 'ts' }).code} return { ${names} };`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

const { comment, concat, endTag, startTag, table, tr } = tagwright;
const { mso, notMso, ghostTable } = recipes(0, ['mso', 'notMso', 'ghostTable'], {
  comment,
  concat,
  render,
  endTag,
  startTag,
  table,
  tr,
  td,
});
const inXml = recipes(1, ['mso'], { comment: xhtml.comment, render });

const userText = fc
  .array(
    fc.oneof(hostileText, fc.constantFrom('<![endif]-->', '<![endif]>', '<!--[if mso]>', '--!>', '--', '-')),
    { maxLength: 3 },
  )
  .map((pieces) => pieces.join(''));

/** What is left for a reader that meets `mso`, and obeys a marker wherever it stands. */
const asMso = (markup) =>
  markup.replace(/<!--\[if !mso\]>.*?<!\[endif\]-->/gs, '').replace(/<!--\[if mso\]>|<!\[endif\](--)?>/g, '');

describe('in conditional comments', () => {
  const view = (text) =>
    render(
      div(
        ghostTable(
          600,
          mso(text, <v:rect title={text}>{text}</v:rect>),
          notMso(a({ title: text }, text), text),
        ),
      ),
    );

  it.each([
    ['a browser', String, 'a'],
    ['a reader of the inside', asMso, 'v:rect'],
  ])('text stays text for %s', (_, read, name) => {
    const structure = structureOf(read(view('a')));
    check(userText, (text) => {
      const markup = read(view(text));
      expect(structureOf(markup)).toEqual(structure);
      expect(attributeOf(first(markup, name), 'title')).toBe(normalised(text));
      expect(textOf(first(markup, 'div'))).toBe(normalised(text) + normalised(text));
    });
  });

  it('a ghost table holds its content for that reader alone', () => {
    const markup = render(ghostTable(600, p('a')));
    expect([markup, asMso(markup)].map((each) => first(each, 'p').parentNode.nodeName)).toEqual([
      'body',
      'td',
    ]);
  });

  it('data in a style sheet ends neither the comment nor the condition', () => {
    check(userText, (text) => {
      const markup = render(mso(style(css`a{color:${text};content:"${text}"}`)));
      expect(nodesOf(markup).map(({ nodeName }) => nodeName)).toEqual(['#comment']);
      expect(markup.match(/<!\[endif/gi)).toHaveLength(1);
    });
  });

  it('the recipe for XML is well-formed, and keeps hyphens', () => {
    const xml = createWriter({ syntax: 'xml' });
    check(userText, (text) => {
      const markup = render(xml.div(inXml.mso(xml.p({ title: text }, text)), notMso(xml.br())));
      new SaxesParser().write(markup).close();
      expect(structureOf(asMso(markup))).toEqual(['body>div[]', 'div>p[title]']);
      expect(textOf(first(asMso(markup), 'p'))).toBe(textOf(first(render(xml.p(text)), 'p')));
    });
  });
});

describe('the checker', () => {
  const errors = (markup, ignore) =>
    checkMarkup(markup, { ignore }).flatMap(({ rule, severity }) => (severity === 'error' ? rule : []));

  it('refuses an email under one rule', () => {
    const mail = (
      <html
        lang="en"
        xmlns:o="urn:schemas-microsoft-com:office:office"
        xmlns:w="urn:schemas-microsoft-com:office:word"
      >
        <head>
          <title>a</title>
          {mso(element('xml', element('o:AllowPNG')))}
        </head>
        <body>
          {ghostTable(600, notMso(<img src="cid:a" alt="" width="33.3%" height="auto" />), <o:p />)}
        </body>
      </html>
    );
    expect(errors(`<!DOCTYPE html>${mail}`, [])).toEqual(Array(5).fill('obsolete'));
  });

  it.each([
    ['<img src="a" alt="" width="600px">', 'number-range'],
    ['<canvas width="100%"></canvas>', 'number-range'],
    ['<p xmlns:vml="a"></p>', 'unknown-attribute'],
    ['<x:rect></x:rect>', 'unknown-element'],
    ['<![if !mso]>', 'syntax'],
  ])('still refuses %s where that rule is ignored', (markup, rule) => {
    expect(errors(markup, ['obsolete'])).toEqual([rule]);
  });
});
