// Compiled once for each tagged template. `!` marks markup in ghtml, and is removed for hono/html.

import { html } from 'ghtml';
import type { Pages } from '../data.js';

export const pages: Pages = {
  cards: (products) =>
    html`<div class="grid">!${products.map((product) => html`<article class="card" id="product-${product.id}" data-category="${product.category}"><a href="${product.url}" class="card-link" title="${product.name}"><img src="${product.image}" alt="${product.name}" width="320" height="240" loading="lazy"></a><h3 class="card-title">${product.name}</h3><p class="card-text">${product.summary}</p><span class="price">${product.price}</span><button type="button" class="btn btn-primary" data-id="${product.id}" aria-label="${product.name}"!${product.soldOut ? ' disabled' : ''}>Add to cart</button></article>`)}</div>`,
  table: (orders) =>
    html`<table><tbody>!${orders.map((order) => html`<tr><td>${order.id}</td><td>${order.item}</td><td>${order.email}</td><td>${order.city}</td><td>${order.status}</td><td class="amount">${order.total}</td></tr>`)}</tbody></table>`,
  prose: (chapters) =>
    html`<article>!${chapters.map((chapter) => html`<section><h2>${chapter.title}</h2>!${chapter.paragraphs.map((text) => html`<p>${text}</p>`)}</section>`)}</article>`,
  fragment: (product) =>
    html`<li id="item-${product.id}" class="cart-item"><a href="${product.url}">${product.name}</a><form hx-put="/cart/${product.id}" hx-target="closest li" hx-swap="outerHTML"><input type="number" name="count" value="${product.id}"><button type="submit">Update</button></form><span class="price">${product.price}</span></li>`,
};
