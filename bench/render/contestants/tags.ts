import {
  a,
  article,
  type ButtonAttributes,
  body,
  button,
  del,
  div,
  form,
  h2,
  h3,
  head,
  html,
  img,
  input,
  json,
  label,
  li,
  nav,
  option,
  p,
  script,
  section,
  select,
  span,
  style,
  table,
  tbody,
  td,
  title,
  tr,
  ul,
} from 'tagwright';
import 'tagwright/htmx';
import { svg, use } from 'tagwright/svg';
import { LINKS, type Pages, type Product, SHEET, STATUSES } from '../data.js';

export { render as finish } from 'tagwright';

const Icon = ({ name }: { name: string }) => span({ class: `icon icon-${name}`, 'aria-hidden': 'true' });

const Badge = ({ tone }: { tone: string }, text: string) => span({ class: ['badge', tone] }, text);

const Price = ({ value, struck }: { value: string; struck: boolean }) =>
  struck ? del(value) : span({ class: 'price' }, value);

const Button = ({ primary, ...rest }: { primary: boolean } & ButtonAttributes, text: string) =>
  button({ type: 'button', class: ['btn', primary && 'btn-primary'], ...rest }, text);

const Row = ({ product }: { product: Product }) =>
  li(
    { class: ['row', product.soldOut && 'sold-out'] },
    Icon({ name: product.category }),
    a({ href: product.url }, product.name),
    product.soldOut ? Badge({ tone: 'warning' }, 'Sold out') : null,
    Price({ value: product.price, struck: product.soldOut }),
    Button({ primary: !product.soldOut, 'data-id': product.id, disabled: product.soldOut }, 'Add'),
  );

const Sprite = ({ name }: { name: string }) =>
  svg({ class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' }, use({ href: `/icons.svg#${name}` }));

export const pages: Pages = {
  application: (data) =>
    html(
      { lang: 'en' },
      head(title(data.title), style(SHEET), script({ type: 'application/ld+json' }, json(data.schema))),
      body(
        nav(LINKS.map((name) => a({ href: `/${name}`, class: 'nav-link', title: name }, Sprite({ name })))),
        form(
          { 'hx-get': '/orders', 'hx-target': '#orders' },
          label('Search', input({ type: 'search', name: 'q', value: data.search })),
          select(
            { name: 'status' },
            STATUSES.map((status) => option({ value: status }, status)),
          ),
          button({ type: 'submit' }, 'Find'),
        ),
        table(
          { id: 'orders' },
          tbody(
            data.orders.map((order) =>
              tr(
                { id: `order-${order.id}` },
                td(
                  { style: { color: order.status === 'open' ? '#a00' : 'green', fontWeight: '600' } },
                  order.status,
                ),
                td(order.item),
                td(order.email),
                td({ style: { textAlign: 'right', width: '6rem' } }, order.total),
                td(
                  button(
                    {
                      type: 'button',
                      'hx-post': '/orders/cancel',
                      'hx-vals': json({ id: order.id }),
                      'hx-target': 'closest tr',
                      'hx-swap': 'outerHTML',
                      'aria-label': 'Cancel',
                    },
                    Sprite({ name: 'trash' }),
                  ),
                ),
              ),
            ),
          ),
        ),
      ),
    ),
  cards: (products) =>
    div(
      { class: 'grid' },
      products.map((product) =>
        article(
          { class: 'card', id: `product-${product.id}`, 'data-category': product.category },
          a(
            { href: product.url, class: 'card-link', title: product.name },
            img({ src: product.image, alt: product.name, width: 320, height: 240, loading: 'lazy' }),
          ),
          h3({ class: 'card-title' }, product.name),
          p({ class: 'card-text' }, product.summary),
          span({ class: 'price' }, product.price),
          button(
            {
              type: 'button',
              class: 'btn btn-primary',
              'data-id': product.id,
              'aria-label': product.name,
              disabled: product.soldOut,
            },
            'Add to cart',
          ),
        ),
      ),
    ),
  table: (orders) =>
    table(
      tbody(
        orders.map((order) =>
          tr(
            td(order.id),
            td(order.item),
            td(order.email),
            td(order.city),
            td(order.status),
            td({ class: 'amount' }, order.total),
          ),
        ),
      ),
    ),
  prose: (chapters) =>
    article(
      chapters.map((chapter) =>
        section(
          h2(chapter.title),
          chapter.paragraphs.map((text) => p(text)),
        ),
      ),
    ),
  fragment: (product) =>
    li(
      { id: `item-${product.id}`, class: 'cart-item' },
      a({ href: product.url }, product.name),
      form(
        { 'hx-put': `/cart/${product.id}`, 'hx-target': 'closest li', 'hx-swap': 'outerHTML' },
        input({ type: 'number', name: 'count', value: product.id }),
        button({ type: 'submit' }, 'Update'),
      ),
      span({ class: 'price' }, product.price),
    ),
  components: (products) => ul(products.map((product) => Row({ product }))),
};
