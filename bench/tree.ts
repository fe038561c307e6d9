// Loads a template once, then clones it, fills rows and serialises it to UTF-8, beside cheerio. Each contestant and size
// runs in a process of its own, and the rounds are interleaved.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { load } from 'cheerio';
import { parse, serialize } from 'parse5';
import { parseTemplate } from '../dist/src/tree.js';
import { askOnce, median } from './measure.js';

const TEMPLATE = readFileSync(new URL('../examples/mock-up/orders.html', import.meta.url), 'utf8');

const ordersOf = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    number: String(index),
    item: `Thé <${index}> & cups`,
    total: `€${(index / 4).toFixed(2)}`,
  }));

type Fill = (orders: ReturnType<typeof ordersOf>) => string;

const CONTESTANTS: Record<string, () => Fill> = {
  tagwright() {
    const template = parseTemplate(TEMPLATE);
    return (orders) =>
      String(
        template.clone().repeat('tbody > tr', orders, (row, order) => {
          row
            .one('[data-field=number]')
            .setContent(order.number)
            .setAttributes({ href: `/orders/${order.number}` });
          row.one('[data-field=item]').setContent(order.item);
          row.one('[data-field=total]').setContent(order.total);
        }),
      );
  },
  cheerio() {
    const $ = load(TEMPLATE);
    return (orders) => {
      const page = $.root().clone();
      const samples = page.find('tbody > tr').remove();
      const rows = orders.map((order, index) => {
        const row = samples.eq(index % samples.length).clone();
        row.find('[data-field=number]').text(order.number).attr('href', `/orders/${order.number}`);
        row.find('[data-field=item]').text(order.item);
        row.find('[data-field=total]').text(order.total);
        return row[0];
      });
      page.find('tbody').append(rows as never);
      return $.html(page);
    };
  },
};

/** The median time of one page in milliseconds, and the peak memory of the process in MB. */
function measure(name: string, count: number): [number, number] {
  const [fill, orders] = [(CONTESTANTS[name] as () => Fill)(), ordersOf(count)];
  const times = Array.from({ length: Math.max(3, 60_000 / count) }, () => {
    const started = performance.now();
    Buffer.from(fill(orders));
    return performance.now() - started;
  });
  return [median(times), process.resourceUsage().maxRSS / 1000];
}

const inProcess = (name: string, count: number): Promise<[number, number]> =>
  askOnce(fileURLToPath(import.meta.url), { name, count });

if (process.send) {
  process.on('message', ({ name, count }: { name: string; count: number }) =>
    process.send?.(measure(name, count)),
  );
} else {
  const [ours, theirs] = Object.values(CONTESTANTS).map((make) =>
    serialize(parse(make()(ordersOf(5)))).replace(/>\s+</g, '><'),
  );
  if (ours !== theirs) throw new Error('The contestants give different pages');
  for (let round = 0; round < 3; round++) {
    const [mine] = await inProcess('tagwright', 1000);
    const [cheerio] = await inProcess('cheerio', 1000);
    console.log(
      `1,000 rows: ${mine.toFixed(1)} ms, cheerio ${cheerio.toFixed(1)} ms, ${(cheerio / mine).toFixed(1)}x`,
    );
  }
  for (const count of [10_000, 50_000, 100_000]) {
    const [time, memory] = await inProcess('tagwright', count);
    console.log(`${count.toLocaleString('en')} rows: ${time.toFixed(0)} ms, peak ${memory.toFixed(0)} MB`);
  }
}
