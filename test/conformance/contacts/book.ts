// The data, kept in memory. Nothing here knows of HTML, and nothing is escaped on its way in.

import { setTimeout } from 'node:timers/promises';

export interface Fields {
  name: string;
  email: string;
  note: string;
}

export interface Contact extends Fields {
  id: number;
}

export type Problems = Partial<Record<keyof Fields, string>>;

export class AddressBook {
  readonly #contacts = new Map<number, Contact>();
  #lastId = 0;

  static withSamples(): AddressBook {
    const book = new AddressBook();
    book.save({ name: 'Harbour Bakery', email: 'orders@bakery.example', note: 'Delivers before 7' });
    book.save({ name: 'Café Müller & Söhne', email: 'hallo@cafe.example', note: 'Invoices in euros' });
    book.save({ name: 'Northside Library', email: 'desk@city.example', note: 'Closed on Mondays' });
    book.save({ name: 'Parks Office', email: 'parks@city.example', note: '' });
    return book;
  }

  get(id: number): Contact | undefined {
    return this.#contacts.get(id);
  }

  /** The newest first. */
  search(query: string): Contact[] {
    const wanted = query.toLowerCase();
    return [...this.#contacts.values()]
      .filter(({ name, email, note }) =>
        [name, email, note].some((text) => text.toLowerCase().includes(wanted)),
      )
      .reverse();
  }

  /** What is wrong with `fields` as a new contact, or as the contact `id`. */
  check({ name, email, note }: Fields, id?: number): Problems | undefined {
    const problems: Problems = {};
    const owner = this.search('').find((other) => other.email === email && other.id !== id);
    if (name === '') problems.name = 'Give a name.';
    if (!/^[^\s@]+@[^\s@]+$/.test(email))
      problems.email = email ? `“${email}” is not an address.` : 'Give an address.';
    else if (owner) problems.email = `${owner.name} has this address.`;
    if (note.length > 120) problems.note = 'Keep it to 120 characters.';
    return Object.keys(problems).length > 0 ? problems : undefined;
  }

  save(fields: Fields, id: number = ++this.#lastId): Contact {
    const contact = { ...fields, id };
    this.#contacts.set(id, contact);
    return contact;
  }

  remove(id: number): void {
    this.#contacts.delete(id);
  }

  /** Stands for another service, which is down. */
  async nextBirthday(): Promise<string> {
    await setTimeout(300);
    throw new Error('The calendar service does not answer');
  }

  /** Stands for a slow query. */
  async countByDomain(): Promise<[domain: string, count: number][]> {
    await setTimeout(700);
    const counts = new Map<string, number>();
    for (const { email } of this.#contacts.values()) {
      const domain = email.slice(email.indexOf('@') + 1);
      counts.set(domain, (counts.get(domain) ?? 0) + 1);
    }
    return [...counts].sort(([, a], [, b]) => b - a);
  }
}
