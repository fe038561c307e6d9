export const site = {
  title: 'Steeping notes',
  description: 'Short notes on making tea.',
  address: 'https://tea.example/',
};

/** Feeds, sitemaps and emails are read elsewhere, so they need whole addresses. */
export const absolute = (path: string): string => new URL(path, site.address).href;

export const longDate = (date: Date): string =>
  date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export const isoDay = (date: Date): string => date.toISOString().slice(0, 10);
