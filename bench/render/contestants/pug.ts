import pug from 'pug';
import { LINKS, type Pages, SHEET, STATUSES } from '../data.js';

function compile(source: string): (data: unknown) => string {
  const template = pug.compile(source.trim(), { compileDebug: false, self: true, doctype: 'html' });
  return (data) => template({ data, LINKS, SHEET, STATUSES });
}

export const pages: Pages = {
  application: compile(`
mixin sprite(name)
  svg.icon(viewBox='0 0 24 24' aria-hidden='true')
    use(href='/icons.svg#' + name)
html(lang='en')
  head
    title= self.data.title
    style!= self.SHEET
    script(type='application/ld+json')!= JSON.stringify(self.data.schema)
  body
    nav
      each name in self.LINKS
        a.nav-link(href='/' + name title=name)
          +sprite(name)
    form(hx-get='/orders' hx-target='#orders')
      label Search
        input(type='search' name='q' value=self.data.search)
      select(name='status')
        each status in self.STATUSES
          option(value=status)= status
      button(type='submit') Find
    table#orders
      tbody
        each order in self.data.orders
          tr(id='order-' + order.id)
            td(style={ color: order.status === 'open' ? '#a00' : 'green', 'font-weight': '600' })= order.status
            td= order.item
            td= order.email
            td(style={ 'text-align': 'right', width: '6rem' })= order.total
            td
              button(type='button' hx-post='/orders/cancel' hx-vals=JSON.stringify({ id: order.id }) hx-target='closest tr' hx-swap='outerHTML' aria-label='Cancel')
                +sprite('trash')`),
  cards: compile(`
.grid
  each product in self.data
    article.card(id='product-' + product.id data-category=product.category)
      a.card-link(href=product.url title=product.name)
        img(src=product.image alt=product.name width='320' height='240' loading='lazy')
      h3.card-title= product.name
      p.card-text= product.summary
      span.price= product.price
      button.btn.btn-primary(type='button' data-id=product.id aria-label=product.name disabled=product.soldOut) Add to cart`),
  table: compile(`
table
  tbody
    each order in self.data
      tr
        td= order.id
        td= order.item
        td= order.email
        td= order.city
        td= order.status
        td.amount= order.total`),
  prose: compile(`
article
  each chapter in self.data
    section
      h2= chapter.title
      each text in chapter.paragraphs
        p= text`),
  fragment: compile(`
- const product = self.data
li.cart-item(id='item-' + product.id)
  a(href=product.url)= product.name
  form(hx-put='/cart/' + product.id hx-target='closest li' hx-swap='outerHTML')
    input(type='number' name='count' value=product.id)
    button(type='submit') Update
  span.price= product.price`),
  components: compile(`
mixin icon(name)
  span(class='icon icon-' + name aria-hidden='true')
mixin badge(tone, text)
  span.badge(class=tone)= text
mixin price(value, struck)
  if struck
    del= value
  else
    span.price= value
mixin button(primary, label)
  button.btn(type='button' class=primary && 'btn-primary')&attributes(attributes)= label
mixin row(product)
  li.row(class=product.soldOut && 'sold-out')
    +icon(product.category)
    a(href=product.url)= product.name
    if product.soldOut
      +badge('warning', 'Sold out')
    +price(product.price, product.soldOut)
    +button(!product.soldOut, 'Add')(data-id=product.id disabled=product.soldOut)
ul
  each product in self.data
    +row(product)`),
};
