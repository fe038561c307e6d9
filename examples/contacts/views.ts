import {
  a,
  aside,
  type Child,
  concat,
  div,
  form,
  h1,
  h2,
  input,
  li,
  meter,
  p,
  type SafeHtml,
  search,
  section,
  span,
  strong,
  ul,
} from 'tagwright';
import 'tagwright/htmx';
import type { AddressBook, Contact, Fields, Problems } from './book.js';
import { field, layout, primaryButton, quietButton } from './layout.js';

const BLANK: Fields = { name: '', email: '', note: '' };

function fieldsOf(formId: string, { name, email, note }: Fields, problems: Problems): Child {
  return [
    field('Name', problems.name, {
      id: `${formId}-name`,
      name: 'name',
      value: name,
      autofocus: formId !== 'new',
    }),
    field('Email', problems.email, {
      id: `${formId}-email`,
      name: 'email',
      value: email,
      inputmode: 'email',
    }),
    field('Note', problems.note, { id: `${formId}-note`, name: 'note', value: note }),
  ];
}

export function addForm(fields: Fields = BLANK, problems: Problems = {}): SafeHtml {
  return form(
    { 'hx-post': '/contacts', 'hx-swap': 'outerHTML', 'aria-label': 'New contact' },
    fieldsOf('new', fields, problems),
    primaryButton('Add contact'),
  );
}

/** Whatever a row asks for takes its place. */
const REPLACES_ROW = { 'hx-target:inherited': 'closest li', 'hx-swap:inherited': 'outerHTML' } as const;

export function row({ id, name, email, note }: Contact): SafeHtml<'li'> {
  return li(
    { class: 'contact', ...REPLACES_ROW },
    span({ class: 'avatar', style: { '--hue': (id * 67) % 360 }, 'aria-hidden': true }, [...name][0]),
    div(
      { class: 'details' },
      strong(name),
      a({ href: `mailto:${encodeURIComponent(email).replace('%40', '@')}` }, email),
      note && p(note),
    ),
    quietButton({ 'hx-get': `/contacts/${id}/edit`, 'aria-label': `Edit ${name}` }, 'Edit'),
    quietButton(
      { 'hx-delete': `/contacts/${id}`, 'hx-confirm': `Remove ${name}?`, 'aria-label': `Remove ${name}` },
      'Remove',
    ),
  );
}

export function editRow(contact: Contact, problems: Problems = {}): SafeHtml<'li'> {
  const address = `/contacts/${contact.id}`;
  return li(
    { class: 'editing', ...REPLACES_ROW },
    form(
      { 'hx-put': address, 'aria-label': 'Edit contact' },
      fieldsOf(`contact-${contact.id}`, contact, problems),
      div({ class: 'actions' }, primaryButton('Save'), quietButton({ 'hx-get': address }, 'Cancel')),
    ),
  );
}

export function results(contacts: readonly Contact[], query: string): SafeHtml {
  if (contacts.length > 0) return ul(contacts.map(row));
  return p({ class: 'empty' }, query ? `Nothing matches “${query}”.` : 'No contacts yet.');
}

function directory(book: AddressBook, outOfBand: boolean): SafeHtml {
  return div(
    { id: 'directory', class: 'card', 'hx-swap-oob': outOfBand || null },
    search(
      input({
        type: 'search',
        name: 'q',
        placeholder: 'Search by name, address or note',
        'aria-label': 'Search',
        'hx-get': '/contacts',
        'hx-trigger': 'input changed delay:150ms',
        'hx-target': '#results',
        'hx-sync': 'this:replace',
      }),
    ),
    div({ id: 'results', 'aria-live': 'polite' }, results(book.search(''), '')),
  );
}

/** A blank form, and beside it the whole list, so that no search hides the new contact. */
export const added = (book: AddressBook): SafeHtml => concat(addForm(), directory(book, true));

export async function domains(book: AddressBook): Promise<SafeHtml> {
  const counts = await book.countByDomain();
  const max = counts[0]?.[1];
  return ul(
    counts.map(([domain, value]) =>
      li(span(domain), meter({ value, max, 'aria-label': domain }, value), strong(value)),
    ),
  );
}

export function homePage(book: AddressBook): SafeHtml {
  return layout(
    'Contacts',
    h1('Contacts'),
    directory(book, false),
    aside(
      section({ class: 'card' }, h2('New contact'), addForm()),
      // All that stands before the slow list is sent, and shown, while the list is still being counted.
      section(
        { class: 'card domains' },
        h2('By domain'),
        div(
          { 'hx-get': '/domains', 'hx-trigger': 'contacts-changed from:body' },
          p({ class: 'waiting' }, 'Counting…'),
          () => domains(book),
        ),
      ),
    ),
  );
}

export const errorPage = (message: string): SafeHtml => layout(message, h1(message));
