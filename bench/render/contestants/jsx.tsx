// Compiled once for each JSX renderer. `safe` switches escaping on in @kitajs/html, and is removed for the others.

import { LINKS, type Pages, type Product, SHEET, STATUSES } from '../data.js';

/** For the renderers that take no list. */
const classes = (list: (string | false)[]): string => list.filter(Boolean).join(' ');

const Icon = ({ name }: { name: string }) => <span class={`icon icon-${name}`} aria-hidden="true"></span>;

const Badge = ({ tone, children }: { tone: string; children: string }) => (
  <span class={classes(['badge', tone])} safe>
    {children}
  </span>
);

const Price = ({ value, struck }: { value: string; struck: boolean }) =>
  struck ? (
    <del safe>{value}</del>
  ) : (
    <span class="price" safe>
      {value}
    </span>
  );

const Button = ({
  primary,
  children,
  ...rest
}: {
  primary: boolean;
  disabled: boolean;
  children: string;
}) => (
  <button type="button" class={classes(['btn', primary && 'btn-primary'])} {...rest} safe>
    {children}
  </button>
);

const Row = ({ product }: { product: Product }) => (
  <li class={classes(['row', product.soldOut && 'sold-out'])}>
    <Icon name={product.category} />
    <a href={product.url} safe>
      {product.name}
    </a>
    {product.soldOut ? <Badge tone="warning">Sold out</Badge> : null}
    <Price value={product.price} struck={product.soldOut} />
    <Button primary={!product.soldOut} data-id={product.id} disabled={product.soldOut}>
      Add
    </Button>
  </li>
);

const Sprite = ({ name }: { name: string }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <use href={`/icons.svg#${name}`}></use>
  </svg>
);

export const pages: Pages = {
  application: ({ title, search, schema, orders }) => (
    <html lang="en">
      <head>
        <title safe>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: SHEET }}></style>
        <script
          type="application/ld+json"
          dangerouslySetInnerHTML={{ __html: JSON.stringify(schema) }}
        ></script>
      </head>
      <body>
        <nav>
          {LINKS.map((name) => (
            <a href={`/${name}`} class="nav-link" title={name}>
              <Sprite name={name} />
            </a>
          ))}
        </nav>
        <form hx-get="/orders" hx-target="#orders">
          <label>
            Search
            <input type="search" name="q" value={search} />
          </label>
          <select name="status">
            {STATUSES.map((status) => (
              <option value={status} safe>
                {status}
              </option>
            ))}
          </select>
          <button type="submit">Find</button>
        </form>
        <table id="orders">
          <tbody>
            {orders.map((order) => (
              <tr id={`order-${order.id}`}>
                <td style={{ color: order.status === 'open' ? '#a00' : 'green', fontWeight: '600' }} safe>
                  {order.status}
                </td>
                <td safe>{order.item}</td>
                <td safe>{order.email}</td>
                <td style={{ textAlign: 'right', width: '6rem' }} safe>
                  {order.total}
                </td>
                <td>
                  <button
                    type="button"
                    hx-post="/orders/cancel"
                    hx-vals={JSON.stringify({ id: order.id })}
                    hx-target="closest tr"
                    hx-swap="outerHTML"
                    aria-label="Cancel"
                  >
                    <Sprite name="trash" />
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </body>
    </html>
  ),
  cards: (products) => (
    <div class="grid">
      {products.map((product) => (
        <article class="card" id={`product-${product.id}`} data-category={product.category}>
          <a href={product.url} class="card-link" title={product.name}>
            <img src={product.image} alt={product.name} width={320} height={240} loading="lazy" />
          </a>
          <h3 class="card-title" safe>
            {product.name}
          </h3>
          <p class="card-text" safe>
            {product.summary}
          </p>
          <span class="price" safe>
            {product.price}
          </span>
          <button
            type="button"
            class="btn btn-primary"
            data-id={product.id}
            aria-label={product.name}
            disabled={product.soldOut}
          >
            Add to cart
          </button>
        </article>
      ))}
    </div>
  ),
  table: (orders) => (
    <table>
      <tbody>
        {orders.map((order) => (
          <tr>
            <td>{order.id}</td>
            <td safe>{order.item}</td>
            <td safe>{order.email}</td>
            <td safe>{order.city}</td>
            <td safe>{order.status}</td>
            <td class="amount" safe>
              {order.total}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  ),
  prose: (chapters) => (
    <article>
      {chapters.map((chapter) => (
        <section>
          <h2 safe>{chapter.title}</h2>
          {chapter.paragraphs.map((text) => (
            <p safe>{text}</p>
          ))}
        </section>
      ))}
    </article>
  ),
  fragment: (product) => (
    <li id={`item-${product.id}`} class="cart-item">
      <a href={product.url} safe>
        {product.name}
      </a>
      <form hx-put={`/cart/${product.id}`} hx-target="closest li" hx-swap="outerHTML">
        <input type="number" name="count" value={product.id} />
        <button type="submit">Update</button>
      </form>
      <span class="price" safe>
        {product.price}
      </span>
    </li>
  ),
  components: (products) => (
    <ul>
      {products.map((product) => (
        <Row product={product} />
      ))}
    </ul>
  ),
};
