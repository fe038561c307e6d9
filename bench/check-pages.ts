// The checker beside html-validate, on a generated page of three sizes, or on the files that are named.

import { readFileSync } from 'node:fs';
import { HtmlValidate } from 'html-validate';
import { check } from '../dist/src/check.js';
import { median, printTable } from './measure.js';

const section = (index: number): string => `
<section id="s${index}" aria-labelledby="h${index}">
  <h2 id="h${index}">Tea ${index}</h2>
  <p>From <a href="/teas/${index}?a=b" rel="next">the hills</a>, picked on <time datetime="2024-05-01">1 May</time>.</p>
  <img src="/${index}.jpg" srcset="/${index}.jpg 400w, /${index}-2.jpg 800w" sizes="(min-width: 40em) 50vw, 100vw" alt="Leaves" width="400" height="300">
  <table><tbody><tr><th scope="row">Price</th><td>4.50</td></tr></tbody></table>
  <label for="n${index}">Count</label><input id="n${index}" type="number" min="1" name="count">
</section>`;

const pageOf = (count: number): string =>
  `<!DOCTYPE html><html lang="en"><head><title>Teas</title></head><body><h1>Teas</h1>${Array.from({ length: count }, (_, index) => section(index)).join('')}</body></html>`;

const peer = new HtmlValidate({ root: true, extends: ['html-validate:standard'] });

/** The median of five runs, or of as many as start within 20 seconds. */
function millisecondsFor(pages: string[], run: (page: string) => unknown): number {
  const times: number[] = [];
  for (const end = performance.now() + 20_000; times.length < 5 && performance.now() < end; ) {
    const started = performance.now();
    pages.forEach(run);
    times.push(performance.now() - started);
  }
  return median(times);
}

export function benchPages(paths: readonly string[]): void {
  const files = paths.map((path) => readFileSync(path, 'utf8'));
  const sets = files.length > 0 ? [files] : [10, 100, 1000].map((count) => [pageOf(count)]);
  const rows = sets.map((pages) => {
    const [ours, theirs] = [
      millisecondsFor(pages, (page) => check(page, { accessibility: true })),
      millisecondsFor(pages, (page) => peer.validateStringSync(page)),
    ];
    return [
      `${(pages.join('').length / 1000).toFixed(0)} kB`,
      `${ours.toFixed(0)} ms`,
      `${theirs.toFixed(0)} ms`,
    ];
  });
  printTable(['markup', 'tagwright', 'html-validate'], rows);
}
