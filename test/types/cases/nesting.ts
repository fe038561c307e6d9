// What is exported here must also be nameable under `declaration: true`.

import type { AAttributes, Child, ChildOf, Flow, Phrasing, SafeHtml } from 'tagwright';
import {
  a,
  area,
  article,
  aside,
  b,
  body,
  br,
  button,
  caption,
  center,
  comment,
  concat,
  dd,
  details,
  div,
  dl,
  doctype,
  dt,
  font,
  footer,
  form,
  h1,
  h2,
  h3,
  h4,
  h5,
  h6,
  head,
  header,
  htmlDocument,
  img,
  input,
  ins,
  join,
  label,
  li,
  link,
  main,
  map,
  meta,
  nav,
  noscript,
  object,
  ol,
  optgroup,
  option,
  p,
  rt,
  ruby,
  section,
  select,
  selectedcontent,
  skeleton,
  source,
  span,
  style,
  summary,
  table,
  td,
  template,
  text,
  textarea,
  title,
  tr,
  ul,
  unsafeHtml,
  video,
} from 'tagwright';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';

interface Item {
  url: string;
  label: string;
  items?: Item[];
}
declare const items: Item[];
declare const flag: boolean;
declare const name: string;
declare const count: number;
declare const found: Item | undefined;
declare const unknown: SafeHtml;
declare const child: Child;
const parsed = JSON.parse('');

// Conforming HTML.
dl(div(dt(), dd()), comment(''));
table(tr(td(table())));
template(tr(), li(), 'text');
div(a({ href: '' }, div(h2())), ins(p()));
p(
  a(ins(b())),
  object({ data: '' }, 'fallback'),
  video({ controls: true }, source({ src: '' }), a({ href: '' })),
);
a(
  { href: '' },
  input({ type: 'hidden' }),
  video(),
  img({ src: '', alt: '' }),
  template(a({ href: '' }, 'a')),
);
button(a('no address'));
form(template(form()));
select(button(selectedcontent()), div(optgroup(option(span()))));
details(summary(h2(), 'a'), 'b');
ruby(ruby('a', rt()), rt());
head(
  title('a', 1, text('b')),
  noscript(link({ rel: 'icon', href: '' }), style('')),
  meta({ charset: 'utf-8' }),
);
body(
  div(main()),
  map({ name: 'a' }, p(area())),
  link({ rel: 'stylesheet', href: '' }),
  meta({ itemprop: 'a', content: '' }),
);
td(center(font('email')));
p(
  svg.svg(svg.a(svg.circle()), svg.text(svg.a('a')), svg.foreignObject(div())),
  mathml.math(mathml.mfrac(mathml.mi('a'), mathml.mtext(b()))),
);
br({}, null, false, '');
htmlDocument({ lang: 'de' }, head(title('a')), body(p()));

// Everyday code.
ul(
  flag && li(),
  name && li(),
  found && li(found.label),
  found?.items?.map(() => li()),
  null,
);
ul(name && li());
ul(
  concat(li(), flag ? li() : null),
  li().concat(li()),
  join(
    items.map(() => li()),
    '\n',
  ),
  new Set([li()]),
);
ul(unknown, child, [child], parsed, unsafeHtml(''), concat(child), div() as SafeHtml);
a(span(unknown, child, parsed), span(parsed));

export const List = (...children: Child[]) => ul({ class: 'list' }, ...children);
export const Items = (children: Child) => ol(children);
export const Menu = (entries: Item[]): SafeHtml<'ul'> =>
  ul(entries.map((entry) => li(a({ href: entry.url }, entry.label), entry.items && Menu(entry.items))));
export const Row = (...children: Child<Flow>[]): SafeHtml<'li'> => li(...children);
export const Caption = (content: Child<Phrasing>): SafeHtml<Phrasing> => span(content);
export const Numbered = (...children: ChildOf<'ol'>[]) => ol(children);
export const Page = (content: Child) => skeleton({ title: name }, content);
export const Pair = () => concat(dt('a'), dd(a({ href: '' })));
ul(Row(p(), 'a', child), Row(Caption([b(), 'a', unknown])));

export const heading = [h1, h2, h3, h4, h5, h6][count] ?? h6;
export const control = flag ? input : textarea;
heading('a', b());
heading({ id: 'a' }, 'a');
control({ name: 'a' });
(flag ? ul : ol)(li(), li());
(flag ? a : button)({ class: 'a' }, 'a');
declare const box: 'div' | 'section' | 'article' | 'aside' | 'nav' | 'p' | 'span' | 'header';
({ div, section, article, aside, nav, p, span, header })[box]('a', b());
body(flag ? p() : div());

const grown = [];
for (const item of items) grown.push(flag ? li(item.label) : li(a({ href: item.url })));
const annotated: SafeHtml[] = [li()];
annotated.push(li(button()));
const started = [li('a')];
started.push(li(b()), unknown);
let gathered = concat();
gathered = gathered.concat(li());
ul(grown, annotated, started, gathered);

// Generic components.
export const Label = <Text extends string>(value: Text): SafeHtml => p(a(span(value), concat(value)));
export const Wrap = <Content extends Child>(content: Content): SafeHtml => a(span(content), div({}, content));
export const Inline = <Kind extends Phrasing>(content: SafeHtml<Kind>): SafeHtml =>
  p(span(content), a({}, content));
export const Linked = <Given extends AAttributes>(attributes: Given): SafeHtml => p(a(attributes, 'a'));
export const Spread = <Children extends Child[]>(...children: Children): SafeHtml =>
  div(ul(...children), p({}, ...children));
export const Table = <Data extends Item>(rows: Data[], key: keyof Data) =>
  table(rows.map((row) => tr(td(row.label, String(row[key])))));

const Unannotated = () => div(p(a({ href: '' })));

// @ts-expect-error a list takes li
ul(div());
// @ts-expect-error not text
ul('a');
// @ts-expect-error in any place
ul({}, li(), name);
// @ts-expect-error a number would print 0
ul(count && li());
// @ts-expect-error through map
ul(items.map((item) => a(item.label)));
// @ts-expect-error through nested arrays
ul([li(), [div()]]);
// @ts-expect-error through a conditional
span(flag ? b() : div());
// @ts-expect-error through concat
ul(concat(li(), 'a'));
// @ts-expect-error through the method
ul(li().concat(div()));
// @ts-expect-error through a separator
ul(join([li()], ', '));
// @ts-expect-error through a component
p(Unannotated());
// @ts-expect-error beside what is not known
ul(unknown, div());
// @ts-expect-error transparent
p(a(ins(div())));
// @ts-expect-error a term outside a list
body(div(dt()));
// @ts-expect-error a link in a link
a({ href: '' }, Unannotated());
// @ts-expect-error at any depth, in any branch
a(span(flag ? b() : b(unknown, [concat(button())])));
// @ts-expect-error a link in a button
button(span(a({ href: name })));
// @ts-expect-error a control in a link
a(input());
// @ts-expect-error controls make it interactive
a(video({ controls: true }));
// @ts-expect-error so does tabindex
button(span({ tabindex: 0 }));
// @ts-expect-error a form in a form
form(div(items.map(() => section(form()))));
// @ts-expect-error a label in a label
label(span(label()));
// @ts-expect-error a footer in a header
header(div(footer()));
// @ts-expect-error a table in a caption
caption(div(table()));
// @ts-expect-error main in an article
article(div(main()));
// @ts-expect-error an area without a map
body(p(area()));
// @ts-expect-error belongs in head
div(meta({ name: 'viewport', content: '' }));
// @ts-expect-error belongs in head
div(link({ rel: 'icon', href: '' }));
// @ts-expect-error does not belong in head
head(noscript(p()));
// @ts-expect-error text only
title(b());
// @ts-expect-error not even a comment
textarea(comment(''));
// @ts-expect-error void
br('a');
// @ts-expect-error void, whatever it is
br({}, unknown);
// @ts-expect-error a doctype in an element
div(doctype());
// @ts-expect-error SVG outside svg
div(svg.circle());
// @ts-expect-error HTML outside foreignObject
svg.svg(div());
// @ts-expect-error HTML's a is not SVG's
svg.svg(a());
// @ts-expect-error text outside text
svg.svg(svg.a('a'));
// @ts-expect-error MathML outside math
p(mathml.mi('a'));
// @ts-expect-error text outside a token element
mathml.math('a');
// @ts-expect-error the attributes of a union of tags are checked
heading({ clas: 'a' });
// @ts-expect-error not what the component takes
Caption(div());
// @ts-expect-error not what the component says it returns
export const Wrong = (): SafeHtml<'li'> => div();
// @ts-expect-error body takes no li
skeleton({ title: 'a' }, li());
// @ts-expect-error head comes first
htmlDocument(body(), head());
