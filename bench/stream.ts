// Streams rows to a reader that sleeps 1 ms after each chunk, each size in a process of its own.

import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { body, createPortal, renderToStream, Suspense, table, td, tr } from '../dist/src/index.js';
import { element, xmlDocument } from '../dist/src/xml.js';
import { askOnce, printTable } from './measure.js';

async function* rows(count: number) {
  for (let index = 0; index < count; index++)
    yield tr(td(index), td(`Customer <${index}> & Söhne`), td({ class: 'amount' }, index / 4));
}

async function* addresses(count: number) {
  for (let index = 0; index < count; index++)
    yield element(
      'url',
      element('loc', `https://shop.example/?id=${index}&a`),
      element('image:image', index),
    );
}

const portal = createPortal();
const PAGES = {
  alone: (count: number) => table(rows(count)),
  'below an outlet and `Suspense`': (count: number) =>
    body(portal.outlet(), portal.add('a'), Suspense({}, sleep(50, 'a')), table(rows(count))),
  'inside `Suspense`': (count: number) => body(Suspense({}, table(rows(count)))),
  'in a sitemap': (count: number) =>
    xmlDocument(element('urlset', { 'xmlns:image': 'urn:image' }, addresses(count))),
};
type Question = { count: number; page: keyof typeof PAGES };

async function measure({ count, page }: Question): Promise<string[]> {
  // Idle is a process that has served one small page, and so has loaded the streams of Node.
  for await (const _ of renderToStream(table(rows(100))));
  const idle = process.memoryUsage.rss();
  const started = performance.now();
  let [peak, bytes, waited] = [idle, 0, 0];
  for await (const chunk of renderToStream(PAGES[page](count))) {
    bytes += chunk.length;
    peak = Math.max(peak, process.memoryUsage.rss());
    const before = performance.now();
    await sleep(1);
    waited += performance.now() - before;
  }
  const working = performance.now() - started - waited;
  const megabytes = (size: number): string => `${(size / 1e6).toFixed(0)} MB`;
  return [
    `${count.toLocaleString('en')}, ${page}`,
    megabytes(bytes),
    `${(working / 1000).toFixed(2)} s`,
    `${((working * 1000) / count).toFixed(1)} µs`,
    megabytes(peak - idle),
  ];
}

if (process.send) {
  process.on('message', async (question: Question) => process.send?.(await measure(question)));
} else {
  const results: string[][] = [];
  for (const page of Object.keys(PAGES))
    for (const count of [100_000, 1_000_000, 3_000_000])
      results.push(await askOnce(fileURLToPath(import.meta.url), { count, page }));
  printTable(['rows', 'output', 'time, less the waits', 'per row', 'peak memory above idle'], results);
}
