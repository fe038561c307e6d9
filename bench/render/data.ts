// The data of the pages. It goes through JSON, so that its strings are as a database driver would give them.

const NAMES = [
  'Sencha',
  'Earl Grey',
  'Thé à la menthe',
  'Salt & Pepper',
  'Assam',
  '玉露 Gyokuro',
  'Rooibos "Red"',
  'Oolong <i>&amp;',
];
const CITIES = ['Lisbon', 'Zürich', 'Oslo', 'Kraków', 'Leeds', 'Austin', 'Nairobi'];
const SENTENCES = [
  'The leaves are picked by hand in the first weeks of spring, before the heat sets in.',
  'Most of the harvest is steamed within a few hours and then rolled into thin needles.',
  'Water that is too hot draws out the bitterness and hides the sweeter notes.',
  'A second infusion needs only half the time, since the leaves have already opened.',
  'Growers on the northern slopes shade their plants for about three weeks.',
  'The price at auction depends on colour, scent and the evenness of the leaf.',
  'Store it away from light and air, and it will keep for the better part of a year.',
];
const RARE_SENTENCES = [
  'Smith & Sons keep it at < 5 degrees.',
  'The café calls it “the green hour”.',
  'It\'s sold as "first flush".',
];

const pick = <T>(items: readonly T[], index: number): T => items[index % items.length] as T;
const list = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

const products = (count: number) =>
  list(count, (index) => ({
    id: index + 1,
    name: `${pick(NAMES, index)} no. ${index}`,
    url: `/products/${index + 1}?ref=list&page=${index >> 4}`,
    image: `https://images.example/teas/${index + 1}.webp`,
    category: pick(['green', 'black', 'herbal'], index),
    summary: pick(SENTENCES, index),
    price: `€${(4 + (index % 90) / 4).toFixed(2)}`,
    soldOut: index % 9 === 0,
  }));

const orders = (count: number) =>
  list(count, (index) => ({
    id: index + 1,
    item: pick(NAMES, index),
    email: `buyer${index}@shop.example`,
    city: pick(CITIES, index),
    status: pick(['paid', 'shipped', 'open'], index),
    total: ((index * 37) / 100).toFixed(2),
  }));

/** Each is about 2.5 kB, and every other paragraph has one sentence with special or non-ASCII characters. */
const chapters = (count: number) =>
  list(count, (index) => ({
    title: `Notes on ${pick(NAMES, index)}`,
    paragraphs: list(4, (place) =>
      list(8, (at) =>
        at === 5 && place % 2 ? pick(RARE_SENTENCES, index + place) : pick(SENTENCES, index + place + at),
      ).join(' '),
    ),
  }));

const DATA = {
  cards: (scale: number) => products(100 * scale),
  table: (scale: number) => orders(1000 * scale),
  prose: (scale: number) => chapters(41 * scale),
  fragment: () => products(4)[3] as Product,
  components: (scale: number) => products(200 * scale),
  application: (scale: number) => ({
    title: 'Orders & returns',
    search: 'Salt & Pepper',
    schema: {
      '@context': 'https://schema.org',
      '@type': 'ItemList',
      itemListElement: products(10).map(({ id, name, url }) => ({ position: id, name, url })),
    },
    orders: orders(50 * scale),
  }),
};

/** The application's style sheet, of 100 rules. */
export const SHEET: string = JSON.parse(
  JSON.stringify(
    list(100, (index) => `.part-${index} { color: #123; &:hover { color: red } & a { margin: 0 } }`).join(''),
  ),
);
export const LINKS = ['orders', 'customers', 'products', 'reports', 'settings'];
export const STATUSES = ['paid', 'shipped', 'open'];

export type Product = ReturnType<typeof products>[number];
export type Order = ReturnType<typeof orders>[number];
export type PageName = keyof typeof DATA;

export const PAGES = Object.keys(DATA) as PageName[];

export interface Variant {
  page: PageName;
  scale: number;
  /** V8 keeps text in one byte a character if it is all Latin-1, and otherwise in two. */
  alphabet: 'Unicode' | 'Latin-1';
}

export function dataOf({ page, scale, alphabet }: Variant): unknown {
  const text = JSON.stringify(DATA[page](scale));
  return JSON.parse(
    alphabet === 'Unicode'
      ? text
      : Buffer.from(text.replace(/[^\0-\xff]/g, 'ß'), 'latin1').toString('latin1'),
  );
}

/** What each contestant exports as `pages`. */
export type Pages = { [Name in PageName]: (data: ReturnType<(typeof DATA)[Name]>) => unknown };
