import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { render, unsafeHtml } from 'tagwright';
import { pretty } from 'tagwright/pretty';
import { expect, it } from 'vitest';
import { shop } from '../../examples/page/data.js';
import { shopPage } from '../../examples/page/page.js';
import { useChromium } from '../support/chromium.js';
import { markupSoup } from '../support/soup.js';

const open = useChromium();

/** The HTML files below the folder that PAGES names, to try real pages as well. */
const realPages = (process.env.PAGES ? readdirSync(process.env.PAGES, { recursive: true }) : [])
  .filter((file) => file.endsWith('.html'))
  .map((file) => readFileSync(join(process.env.PAGES, file), 'utf8'));

it('Chromium shows the same text before and after pretty, with style sheets off', async () => {
  const soups = fc
    .sample(markupSoup, { seed: 20261221, numRuns: 3000 })
    .map((soup) => `<!DOCTYPE html>${soup}`);
  const pairs = [render(shopPage(shop)), ...realPages, ...soups].map((markup) => [
    markup,
    pretty(unsafeHtml(markup)),
  ]);
  // The policy keeps the pages from loading or running anything.
  const page = await open(
    `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src-attr 'unsafe-inline'">`,
  );
  const differing = await page.evaluate((all) => {
    const shown = (markup) => {
      const { body } = new DOMParser().parseFromString(markup, 'text/html');
      for (const loader of body.querySelectorAll('meta, link, base')) loader.remove();
      document.body.replaceWith(body);
      // biome-ignore lint/performance/useDomNodeTextContent: the rendered text is what is compared
      return [body.innerText, ...[...body.querySelectorAll('textarea')].map((area) => area.value)].join('|');
    };
    return all.filter(([before, after]) => shown(before) !== shown(after));
  }, pairs);
  expect(differing).toEqual([]);
  expect(pairs.filter(([before, after]) => before !== after).length).toBeGreaterThan(pairs.length / 2);
});
