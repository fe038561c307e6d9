// The data, and what a valid book is. Nothing here knows about HTML.

import { setTimeout } from 'node:timers/promises';

export interface Draft {
  title: string;
  author: string;
}

export interface Book extends Draft {
  id: string;
}

export type Errors = Partial<Record<keyof Draft, string>>;

export const books = new Map<string, Book>();

export function addBook(draft: Draft): void {
  const id = crypto.randomUUID();
  books.set(id, { id, ...draft });
}

export function validate({ title, author }: Draft): Errors {
  const errors: Errors = {};
  if (title === '') errors.title = 'Enter a title.';
  else if (title.length > 100) errors.title = 'Use at most 100 characters.';
  else if ([...books.values()].some((book) => book.title === title && book.author === author))
    errors.title = 'That book is on your list already.';
  if (author === '') errors.author = 'Enter an author.';
  else if (author.length > 100) errors.author = 'Use at most 100 characters.';
  return errors;
}

/** Stands for a slow query, or a call to another service. */
export async function loadSuggestions(): Promise<Draft[]> {
  await setTimeout(700);
  return [
    { title: 'The Time Machine', author: 'H. G. Wells' },
    { title: 'Jane Eyre', author: 'Charlotte Brontë' },
  ];
}

addBook({ title: 'Middlemarch', author: 'George Eliot' });
addBook({ title: 'Frankenstein', author: 'Mary Shelley' });
