// Concatenation by hand, with a fast escape and no checks.

import { LINKS, type Pages, SHEET, STATUSES } from '../data.js';

const SPECIAL = /[&<>"]/g;

function escaped(text: string): string {
  let result = '';
  let copied = 0;
  while (SPECIAL.test(text)) {
    const code = text.charCodeAt(SPECIAL.lastIndex - 1);
    result +=
      text.slice(copied, SPECIAL.lastIndex - 1) +
      (code === 38 ? '&amp;' : code === 60 ? '&lt;' : code === 62 ? '&gt;' : '&quot;');
    copied = SPECIAL.lastIndex;
  }
  return copied === 0 ? text : result + text.slice(copied);
}

const sprite = (name: string) =>
  `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><use href="/icons.svg#${escaped(name)}"></use></svg>`;

function each<Item>(items: Item[], write: (item: Item) => string): string {
  let markup = '';
  for (const item of items) markup += write(item);
  return markup;
}

export const pages: Pages = {
  application: ({ title, search, schema, orders }) =>
    `<html lang="en"><head><title>${escaped(title)}</title><style>${SHEET}</style><script type="application/ld+json">${JSON.stringify(schema)}</script></head><body><nav>${each(LINKS, (name) => `<a href="/${escaped(name)}" class="nav-link" title="${escaped(name)}">${sprite(name)}</a>`)}</nav><form hx-get="/orders" hx-target="#orders"><label>Search<input type="search" name="q" value="${escaped(search)}"></label><select name="status">${each(STATUSES, (status) => `<option value="${escaped(status)}">${escaped(status)}</option>`)}</select><button type="submit">Find</button></form><table id="orders"><tbody>${each(orders, (order) => `<tr id="order-${order.id}"><td style="color:${order.status === 'open' ? '#a00' : 'green'};font-weight:600">${escaped(order.status)}</td><td>${escaped(order.item)}</td><td>${escaped(order.email)}</td><td style="text-align:right;width:6rem">${escaped(order.total)}</td><td><button type="button" hx-post="/orders/cancel" hx-vals="${escaped(JSON.stringify({ id: order.id }))}" hx-target="closest tr" hx-swap="outerHTML" aria-label="Cancel">${sprite('trash')}</button></td></tr>`)}</tbody></table></body></html>`,
  cards(products) {
    let markup = '<div class="grid">';
    for (const product of products)
      markup += `<article class="card" id="product-${product.id}" data-category="${escaped(product.category)}"><a href="${escaped(product.url)}" class="card-link" title="${escaped(product.name)}"><img src="${escaped(product.image)}" alt="${escaped(product.name)}" width="320" height="240" loading="lazy"></a><h3 class="card-title">${escaped(product.name)}</h3><p class="card-text">${escaped(product.summary)}</p><span class="price">${escaped(product.price)}</span><button type="button" class="btn btn-primary" data-id="${product.id}" aria-label="${escaped(product.name)}"${product.soldOut ? ' disabled' : ''}>Add to cart</button></article>`;
    return markup + '</div>';
  },
  table(orders) {
    let markup = '<table><tbody>';
    for (const order of orders)
      markup += `<tr><td>${order.id}</td><td>${escaped(order.item)}</td><td>${escaped(order.email)}</td><td>${escaped(order.city)}</td><td>${escaped(order.status)}</td><td class="amount">${escaped(order.total)}</td></tr>`;
    return markup + '</tbody></table>';
  },
  prose(chapters) {
    let markup = '<article>';
    for (const chapter of chapters) {
      markup += `<section><h2>${escaped(chapter.title)}</h2>`;
      for (const text of chapter.paragraphs) markup += `<p>${escaped(text)}</p>`;
      markup += '</section>';
    }
    return markup + '</article>';
  },
  fragment: (product) =>
    `<li id="item-${product.id}" class="cart-item"><a href="${escaped(product.url)}">${escaped(product.name)}</a><form hx-put="/cart/${product.id}" hx-target="closest li" hx-swap="outerHTML"><input type="number" name="count" value="${product.id}"><button type="submit">Update</button></form><span class="price">${escaped(product.price)}</span></li>`,
  components(products) {
    let markup = '<ul>';
    for (const { id, category, url, name, price, soldOut } of products)
      markup += `<li class="row${soldOut ? ' sold-out' : ''}"><span class="icon icon-${escaped(category)}" aria-hidden="true"></span><a href="${escaped(url)}">${escaped(name)}</a>${soldOut ? `<span class="badge warning">Sold out</span><del>${escaped(price)}</del>` : `<span class="price">${escaped(price)}</span>`}<button data-id="${id}"${soldOut ? ' disabled' : ''} type="button" class="btn${soldOut ? '' : ' btn-primary'}">Add</button></li>`;
    return markup + '</ul>';
  },
};
