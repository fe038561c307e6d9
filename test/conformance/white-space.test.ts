// What `pretty` adds and the converter drops never shows.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { render, unsafeHtml } from 'tagwright';
import { pretty } from 'tagwright/pretty';
import { expect, it } from 'vitest';
import { shop } from '../../examples/page/data.js';
import { shopPage } from '../../examples/page/page.js';
import { prove } from '../../scripts/prove-convert.js';
import { useChromium } from '../support/chromium.js';
import { isJudgeable } from '../support/judgeable.js';
import { markupSoup } from '../support/soup.js';

const open = useChromium();

/** The HTML files below the folder that PAGES names, to try real pages as well. */
const realPages = (process.env.PAGES ? readdirSync(process.env.PAGES, { recursive: true }) : [])
  .filter((file) => file.endsWith('.html'))
  .map((file) => readFileSync(join(process.env.PAGES, file), 'utf8'));

const soups = (numRuns) =>
  fc.sample(markupSoup, { seed: 20261221, numRuns }).map((soup) => `<!DOCTYPE html>${soup}`);

/** The pairs of pages in which Chromium shows different text, with style sheets off. */
async function differing(pairs) {
  // The policy keeps the pages from loading or running anything.
  const page = await open(
    `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src-attr 'unsafe-inline'">`,
  );
  return page.evaluate((all) => {
    const shown = (markup) => {
      const { body } = new DOMParser().parseFromString(markup, 'text/html');
      for (const loader of body.querySelectorAll('meta, link, base')) loader.remove();
      document.body.replaceWith(body);
      // biome-ignore lint/performance/useDomNodeTextContent: the rendered text is what is compared
      return [body.innerText, ...[...body.querySelectorAll('textarea')].map((area) => area.value)].join('|');
    };
    return all.filter(([before, after]) => shown(before) !== shown(after));
  }, pairs);
}

it('Chromium shows the same text before and after pretty', async () => {
  const pairs = [render(shopPage(shop)), ...realPages, ...soups(3000)].map((markup) => [
    markup,
    pretty(unsafeHtml(markup)),
  ]);
  expect(await differing(pairs)).toEqual([]);
  expect(pairs.filter(([before, after]) => before !== after).length).toBeGreaterThan(pairs.length / 2);
});

it('Chromium shows the same text before and after conversion', async () => {
  const select = '<!DOCTYPE html><select> <button> a </button> <option> <b>b</b> <i>c</i> </select>';
  const pages = [pretty(shopPage(shop)), select, ...realPages, ...soups(1000).filter(isJudgeable)];
  const { failures, renderings } = await prove(
    new Map(pages.map((markup, index) => [String(index), markup])),
  );
  expect(failures).toEqual([]);
  const pairs = renderings.filter(({ exact }) => !exact).map(({ markup, rendered }) => [markup, rendered]);
  expect(pairs).toHaveLength(pages.length);
  expect(await differing(pairs)).toEqual([]);
});
