export interface Tea {
  name: string;
  origin: string;
  colour: string;
  minutes: number;
  price: number;
  stock: number;
}

export interface Shop {
  name: string;
  tagline: string;
  colour: string;
  teas: Tea[];
  reviews: { author: string; website: string; date: string; text: string }[];
}

/** Sample data. The second review is what an attacker might send. */
export const shop: Shop = {
  name: 'Leaf & Kettle',
  tagline: 'Small-batch tea, straight from the garden',
  colour: '#2f6b4f',
  teas: [
    { name: 'Sencha', origin: 'Shizuoka', colour: '#b5c76a', minutes: 1, price: 9.5, stock: 24 },
    {
      name: 'Darjeeling "First Flush"',
      origin: 'West Bengal',
      colour: '#e0a94a',
      minutes: 3,
      price: 14,
      stock: 7,
    },
    { name: 'Dà Hóng Páo', origin: 'Fujian', colour: '#8c3f1d', minutes: 2, price: 18.25, stock: 0 },
  ],
  reviews: [
    {
      author: 'A regular',
      website: 'https://example.com',
      date: '2026-05-02',
      text: 'The sencha is sweet & grassy. <3',
    },
    {
      author: '<b>Anonymous</b>',
      website: 'javascript:alert(1)',
      date: '2026-05-09',
      text: '<script>alert("Text stays text")</script>',
    },
  ],
};
