import * as html from 'tagwright';
import { circle } from 'tagwright/svg';
import { createWriter, createXhtmlWriter } from 'tagwright/writer';
import * as x from 'tagwright/xhtml';

export const page = x.skeleton(
  { title: 'a', head: x.link({ rel: 'stylesheet' }) },
  x.p({ 'xml-lang': 'de', class: { a: true } }, x.text('a'), x.comment('')),
);
export const rows = (names: string[]) =>
  x.ul(
    x.join(
      names.map((name) => x.li(name)),
      '\n',
    ),
  );
x.div(
  x.ruby(x.rb('a'), x.rt('b')),
  x.input({ type: 'checkbox', checked: true }),
  x.table({ border: 1 }, x.tr(x.td({ align: 'left' }))),
);
x.p(html.withAttributes(x.img, { alt: '' })({ src: 'a' }), async () => x.br());

// @ts-expect-error not in XHTML 1.1
x.section();
// @ts-expect-error body takes blocks
x.body('text');
// @ts-expect-error also in a skeleton
x.skeleton({ title: 'a' }, 'text');
// @ts-expect-error alt is required
x.img({ src: 'a' });
// @ts-expect-error and so is action
x.form();
// @ts-expect-error not a type of XHTML 1.1
x.input({ type: 'email' });
// @ts-expect-error nor an attribute
x.p({ hidden: true });
// @ts-expect-error the vocabularies do not mix
x.p(html.b());
// @ts-expect-error in either direction
html.p(x.b());
// @ts-expect-error not even where any content goes
html.template(x.b());

export const writer = createWriter({ entities: 'named' });
export const xml = createWriter({ syntax: 'xml' });
export const strict = createXhtmlWriter();
export const { ul, section, concat, element, text } = xml;
writer.p(
  writer.svg(circle()),
  html.b(),
  writer.concat('a'),
  writer.input({ type: 'checkbox', checked: true }),
);
section({ 'epub:type': 'chapter' }, xml.img({ src: 'a', alt: '' }));
xml.p(xml.input({ type: 'checkbox', checked: true, 'epub:type': 'answer' }), xml.input());
html.withAttributes(xml.input, { type: 'radio' })({ checked: true, 'epub:type': 'answer' });
strict.p(x.b());

// @ts-expect-error a writer keeps the content rules
writer.ul(writer.div());
// @ts-expect-error and the attributes
xml.p({ clas: 'a' });
// @ts-expect-error also the required ones
xml.img({ alt: '' });
// @ts-expect-error only in XML
writer.section({ 'epub:type': 'chapter' });
// @ts-expect-error on an input too
writer.input({ 'epub:type': 'answer' });
// @ts-expect-error whose attributes still depend on its type
xml.input({ type: 'checkbox', maxlength: 3, 'epub:type': 'answer' });
// @ts-expect-error XHTML's own rules
strict.body('text');
// @ts-expect-error it is always XML
createXhtmlWriter({ syntax: 'html' });
