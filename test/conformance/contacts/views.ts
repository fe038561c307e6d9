import {
  a,
  aside,
  type Child,
  div,
  form,
  h1,
  h2,
  input,
  li,
  meter,
  p,
  region,
  type SafeHtml,
  search,
  section,
  span,
  strong,
  ul,
  withAttributes,
} from 'tagwright';
import 'tagwright/htmx';
import 'tagwright/strict';
import type { AddressBook, Contact, Fields, Problems } from './book.js';
import { field, layout, pageTitle, panel, primaryButton, quietButton } from './layout.js';

/** What was typed into a form, and what is wrong with it. */
export interface Draft {
  fields: Fields;
  problems?: Problems;
}

/** All that the page can show. Each route sets a part of it, and htmx gets only the regions that change. */
export interface State {
  query?: string;
  adding?: Draft;
  editing?: Draft & { id: number };
  /** The whole list goes along with the form, so that no search hides a new contact. */
  hasAdded?: boolean;
}

const fieldsOf = ({ fields, problems = {} }: Draft, autofocus: boolean): Child => [
  field('Name', problems.name, { name: 'name', value: fields.name, autofocus }),
  field('Email', problems.email, { name: 'email', value: fields.email, inputmode: 'email' }),
  field('Note', problems.note, { name: 'note', value: fields.note }),
];

const addForm = (draft: Draft = { fields: { name: '', email: '', note: '' } }): SafeHtml =>
  form(
    { 'hx-post': '/contacts', 'hx-swap': 'outerHTML', 'aria-label': 'New contact' },
    fieldsOf(draft, false),
    primaryButton('Add contact'),
  );

/** Whatever a row asks for takes its place. */
const REPLACES_ROW = { 'hx-target': 'closest li', 'hx-swap': 'outerHTML' } as const;
const rowButton = withAttributes(quietButton, REPLACES_ROW);

function row({ id, name, email, note }: Contact): SafeHtml<'li'> {
  return li(
    { class: 'contact' },
    span({ class: 'avatar', style: { '--hue': (id * 67) % 360 }, 'aria-hidden': true }, [...name][0]),
    div(
      { class: 'details' },
      strong(name),
      a({ href: `mailto:${encodeURIComponent(email).replace('%40', '@')}` }, email),
      note && p(note),
    ),
    rowButton({ 'hx-get': `/contacts/${id}/edit`, 'aria-label': `Edit ${name}` }, 'Edit'),
    rowButton(
      { 'hx-delete': `/contacts/${id}`, 'hx-confirm': `Remove ${name}?`, 'aria-label': `Remove ${name}` },
      'Remove',
    ),
  );
}

function editRow(id: number, draft: Draft): SafeHtml<'li'> {
  const address = `/contacts/${id}`;
  return li(
    { class: 'editing' },
    form(
      { 'hx-put': address, 'aria-label': 'Edit contact', ...REPLACES_ROW },
      fieldsOf(draft, true),
      div({ class: 'actions' }, primaryButton('Save'), rowButton({ 'hx-get': address }, 'Cancel')),
    ),
  );
}

function results(book: AddressBook, { query = '', editing }: State): SafeHtml {
  const contacts = book.search(query);
  if (contacts.length === 0)
    return p({ class: 'empty' }, query ? `Nothing matches “${query}”.` : 'No contacts yet.');
  return ul(
    contacts.map((contact) =>
      region(`row-${contact.id}`, () =>
        contact.id === editing?.id ? editRow(contact.id, editing) : row(contact),
      ),
    ),
  );
}

const directory = (book: AddressBook, state: State): SafeHtml =>
  div(
    { id: 'directory', class: 'card', 'hx-swap-oob': state.hasAdded },
    search(
      input({
        type: 'search',
        name: 'q',
        value: state.query,
        placeholder: 'Search by name, address or note',
        'aria-label': 'Search',
        'hx-get': '/',
        'hx-trigger': 'input changed delay:150ms',
        'hx-target': '#results',
        'hx-sync': 'this:replace',
      }),
    ),
    div({ id: 'results', 'aria-live': 'polite' }, region('results', results(book, state))),
  );

async function domains(book: AddressBook): Promise<SafeHtml> {
  const counts = await book.countByDomain();
  const max = counts[0]?.[1];
  return ul(
    counts.map(([domain, value]) =>
      li(span(domain), meter({ value, max, 'aria-label': domain }, value), strong(value)),
    ),
  );
}

export const contactsPage = (book: AddressBook, state: State): SafeHtml =>
  layout(
    pageTitle(state.editing ? `Edit ${state.editing.fields.name}` : 'Contacts'),
    h1('Contacts'),
    region('directory', directory(book, state)),
    aside(
      panel('By domain', 'domains', () => domains(book), {
        'hx-get': '/domains',
        'hx-trigger': 'contacts-changed from:body',
      }),
      panel('Birthdays', 'birthdays', async () => p(await book.nextBirthday())),
      section({ class: 'card' }, h2('New contact'), region('new', addForm(state.adding))),
    ),
  );

export const errorPage = (message: string): SafeHtml => layout(pageTitle(message), h1(message));
