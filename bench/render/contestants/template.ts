// Compiled once for each tagged template. `!` marks markup in ghtml, and is removed for hono/html.

import { html } from 'ghtml';
import { LINKS, type Pages, type Product, SHEET, STATUSES } from '../data.js';

/** hono/html has a function of its own for this. */
const raw = (markup: string) => markup;

const classes = (list: (string | false)[]): string => list.filter(Boolean).join(' ');

const Icon = ({ name }: { name: string }) => html`<span class="icon icon-${name}" aria-hidden="true"></span>`;

const Badge = ({ tone }: { tone: string }, text: string) =>
  html`<span class="${classes(['badge', tone])}">${text}</span>`;

const Price = ({ value, struck }: { value: string; struck: boolean }) =>
  struck ? html`<del>${value}</del>` : html`<span class="price">${value}</span>`;

/** A template has no spread, so the attributes that are passed on are written one by one. */
const Button = ({ primary, ...rest }: Record<string, number | boolean>, label: string) =>
  html`<button!${Object.entries(rest).map(([name, value]) => (value === false ? '' : value === true ? html` ${name}` : html` ${name}="${value}"`))} type="button" class="${classes(['btn', primary === true && 'btn-primary'])}">${label}</button>`;

const Row = ({ product }: { product: Product }) =>
  html`<li class="${classes(['row', product.soldOut && 'sold-out'])}">!${Icon({ name: product.category })}<a href="${product.url}">${product.name}</a>!${product.soldOut ? Badge({ tone: 'warning' }, 'Sold out') : ''}!${Price({ value: product.price, struck: product.soldOut })}!${Button({ primary: !product.soldOut, 'data-id': product.id, disabled: product.soldOut }, 'Add')}</li>`;

const Sprite = (name: string) =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><use href="/icons.svg#${name}"></use></svg>`;

export const pages: Pages = {
  application: ({ title, search, schema, orders }) =>
    html`<html lang="en"><head><title>${title}</title><style>!${raw(SHEET)}</style><script type="application/ld+json">!${raw(JSON.stringify(schema))}</script></head><body><nav>!${LINKS.map((name) => html`<a href="/${name}" class="nav-link" title="${name}">!${Sprite(name)}</a>`)}</nav><form hx-get="/orders" hx-target="#orders"><label>Search<input type="search" name="q" value="${search}"></label><select name="status">!${STATUSES.map((status) => html`<option value="${status}">${status}</option>`)}</select><button type="submit">Find</button></form><table id="orders"><tbody>!${orders.map((order) => html`<tr id="order-${order.id}"><td style="color:${order.status === 'open' ? '#a00' : 'green'};font-weight:600">${order.status}</td><td>${order.item}</td><td>${order.email}</td><td style="text-align:right;width:6rem">${order.total}</td><td><button type="button" hx-post="/orders/cancel" hx-vals="${JSON.stringify({ id: order.id })}" hx-target="closest tr" hx-swap="outerHTML" aria-label="Cancel">!${Sprite('trash')}</button></td></tr>`)}</tbody></table></body></html>`,
  cards: (products) =>
    html`<div class="grid">!${products.map((product) => html`<article class="card" id="product-${product.id}" data-category="${product.category}"><a href="${product.url}" class="card-link" title="${product.name}"><img src="${product.image}" alt="${product.name}" width="320" height="240" loading="lazy"></a><h3 class="card-title">${product.name}</h3><p class="card-text">${product.summary}</p><span class="price">${product.price}</span><button type="button" class="btn btn-primary" data-id="${product.id}" aria-label="${product.name}"!${product.soldOut ? ' disabled' : ''}>Add to cart</button></article>`)}</div>`,
  table: (orders) =>
    html`<table><tbody>!${orders.map((order) => html`<tr><td>${order.id}</td><td>${order.item}</td><td>${order.email}</td><td>${order.city}</td><td>${order.status}</td><td class="amount">${order.total}</td></tr>`)}</tbody></table>`,
  prose: (chapters) =>
    html`<article>!${chapters.map((chapter) => html`<section><h2>${chapter.title}</h2>!${chapter.paragraphs.map((text) => html`<p>${text}</p>`)}</section>`)}</article>`,
  fragment: (product) =>
    html`<li id="item-${product.id}" class="cart-item"><a href="${product.url}">${product.name}</a><form hx-put="/cart/${product.id}" hx-target="closest li" hx-swap="outerHTML"><input type="number" name="count" value="${product.id}"><button type="submit">Update</button></form><span class="price">${product.price}</span></li>`,
  components: (products) => html`<ul>!${products.map((product) => Row({ product }))}</ul>`,
};
