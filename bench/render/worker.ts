// Times one contestant. All its pages run in this one process, as they would in a server.

import { pathToFileURL } from 'node:url';
import { dataOf, type Variant } from './data.js';

export interface Question extends Variant {
  /** In milliseconds. With 0, the answer has the markup. */
  duration: number;
}

export interface Answer {
  microseconds: number;
  markup?: string;
  /** The peak memory above that of the process before its first page, data included. */
  megabytes: number;
}

const { pages, finish } = await import(pathToFileURL(process.argv[2] as string).href);
const idle = process.memoryUsage.rss();
const made = new Map<string, unknown>();

function answer({ duration, ...variant }: Question): Answer {
  const key = JSON.stringify(variant);
  if (!made.has(key)) made.set(key, dataOf(variant));
  const [page, data] = [pages[variant.page], made.get(key)];
  const batch = variant.page === 'fragment' ? 200 : 1;
  const started = performance.now();
  let [count, bytes] = [0, Buffer.alloc(0)];
  do {
    for (const end = count + batch; count < end; count++) bytes = Buffer.from(finish(page(data)));
  } while (performance.now() - started < duration);
  return {
    microseconds: ((performance.now() - started) * 1000) / count,
    megabytes: (process.resourceUsage().maxRSS * 1024 - idle) / 1e6,
    ...(duration === 0 && { markup: String(bytes) }),
  };
}

process.on('message', (question: Question) => process.send?.(answer(question)));
