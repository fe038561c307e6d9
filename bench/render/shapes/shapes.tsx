// Each kind of child, attribute and special element. This file is compiled once for each renderer, with its own `spelling`.

import { dataOf, type Order } from './data.js';
import { cssText, handler, inScript, inStyle, jsonText, markup, sheetWith } from './spelling.js';

const orders = (dataOf({ page: 'table', scale: 1, alphabet: 'Unicode' }) as Order[]).slice(0, 300);
const rows = orders.slice(0, 200);
const flat = (lines: string[]): string => JSON.parse(JSON.stringify(lines.join('\n')));

const SHEET = flat(
  rows.map(({ id }) => `.card-${id} { color: #123; &:hover { color: red } & > a { margin: 0 } }`),
);
const CODE = flat(rows.map(({ id }) => `if (count < ${id} && ready) show("<b>" + ${id} + "</b>");`));
const ICON = '<svg viewBox="0 0 16 16"><path d="M3 1h10v14l-5-4-5 4z"></path></svg>';

const each = (item: (order: Order) => unknown) => () => <div>{rows.map(item)}</div>;
const Item = ({ text }: { text: string }) => <b>{text}</b>;

/** The shapes in which the safety rules do most of their work. */
export const guarded = {
  'a constant style sheet': () => inStyle(SHEET),
  'a constant script': () => inScript(CODE),
  '`json` of 300 records': () => inScript(jsonText(orders), 'application/json'),
  'style objects': each(({ id, status }) => (
    <p
      style={{
        width: `${id}px`,
        color: status === 'paid' ? 'green' : '#a00',
        marginTop: '1rem',
        fontWeight: 600,
      }}
    />
  )),
  'handlers from `js`': each(({ id, city }) => <p onclick={handler(id, city)} />),
  '`hx-vals` from `json`': each(({ id, city }) => <p hx-vals={jsonText({ id, city })} />),
};

export const others = {
  text: each(({ email }) => <p>{email}</p>),
  'text with signs': each(({ item }) => <p>{`<${item}> & "${item}"`}</p>),
  numbers: each(({ id }) => <p>{id}</p>),
  'children that write nothing': each(({ id }) => (
    <p>
      {null}
      {id < 0}
      {undefined}
    </p>
  )),
  'nested lists': each(({ city }) => <p>{[[city], [city, [city]]]}</p>),
  fragments: each(({ city }) => (
    <>
      {city}
      <br />
    </>
  )),
  components: each(({ city }) => <Item text={city} />),
  'trusted markup': each(() => markup(ICON)),
  'text attributes': each(({ item, city }) => <p title={item} data-city={city} />),
  'number and boolean attributes': each(({ id }) => <textarea rows={id} disabled={id > 9} required />),
  addresses: each(({ id }) => <a href={`/orders/${id}?a=1&b=2`} />),
  'addresses that start with d, j or v': each(({ id }) => <a href={`docs/${id}`} />),
  'data addresses': each(() => <img alt="" src={`data:image/png;base64,${'QUJD'.repeat(250)}`} />),
  'URL objects': each(() => <a href={HOME} />),
  'class lists': each(({ id, status }) => <p class={classes(['row', status, id > 9 && 'late'])} />),
  'style strings': each(({ id }) => <p style={`width:${id}px;color:red`} />),
  'styles with functions and quotes': each(({ id }) => (
    <p
      style={{
        width: `calc(var(--w) + ${id}px)`,
        color: 'rgb(1 2 3 / 50%)',
        fontFamily: "'Open Sans', serif",
        background: 'url(/a.png)',
      }}
    />
  )),
  'styles from `css`': each(({ id }) => <p style={cssText(id)} />),
  "htmx's addresses": each(({ id }) => <p hx-get={`/orders/${id}`} hx-target="#list" hx-swap="outerHTML" />),
  "htmx's other settings": each(() => <p hx-boost="true" hx-confirm="Delete this order?" />),
  "htmx's handlers": each(({ id, city }) => <p hx-on-click={handler(id, city)} />),
  "Alpine's data": each(({ id, city }) => <p x-data={jsonText({ id, city })} />),
  spreads: each((order) => <p {...{ id: order.city, title: order.item }} />),
  'void elements': each(({ city }) => <input name={city} />),
  'custom elements': each(({ city }) => <my-card city={city} />),
  svg: each(({ id }) => (
    <svg viewBox="0 0 9 9">
      <circle r={id} />
      <path d="M0 0h9" />
    </svg>
  )),
  math: each(({ id }) => (
    <math>
      <mn>{id}</mn>
    </math>
  )),
  pre: each(({ email }) => <pre>{email}</pre>),
  textarea: each(({ email }) => <textarea>{email}</textarea>),
  noscript: each(({ email }) => (
    <noscript>
      <p>{email}</p>
    </noscript>
  )),
  template: each(({ email }) => (
    <template>
      <p>{email}</p>
    </template>
  )),
  srcdoc: each(({ email }) => <iframe srcdoc={email} />),
  'small scripts with data': each(({ id, city }) => inScript(handler(id, city))),
  'small style sheets': each(({ id }) => inStyle(`.a${id} { color: red }`)),
  'a style sheet that differs each time': () => inStyle(`${SHEET} .a { top: ${++count}px }`),
  'a script that differs each time': () => inScript(`${CODE} show(${++count});`),
  'a long sheet from `css` with a value': () => inStyle(sheetWith('teal')),
  '`json` with addresses and dates': () => inScript(jsonText(linked), 'application/json'),
};

let count = 0;
const HOME = new URL('https://shop.example/');
const linked = orders.map(({ id }) => ({
  id,
  url: `https://shop.example/orders/${id}`,
  at: new Date(id * 1e9),
}));
const classes = (list: (string | false)[]): string => list.filter(Boolean).join(' ');
