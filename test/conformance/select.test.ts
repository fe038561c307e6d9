import fc from 'fast-check';
import { serialize } from 'parse5';
import { expect, it } from 'vitest';
import { parsePage } from '../../src/tools/convert/page.js';
import { useChromium } from '../support/chromium.js';
import { markupSoup } from '../support/soup.js';

const open = useChromium();

it('a select is parsed as Chromium parses it', async () => {
  const inside = fc.constantFrom('', '<option>', '<optgroup><option>', '<option><p>a<option>', '<input>');
  const pages = fc
    .sample(fc.tuple(markupSoup, inside, markupSoup, inside), { seed: 20261221, numRuns: 3000 })
    .map(([before, ...rest]) => `<!DOCTYPE html>${before}<select>${rest.join('')}`)
    // Known differences: an `svg` that is left open in a `select`, and in parse5 itself, white space after `</body>`.
    .map((markup) => markup.replace(/<svg>|<\/body>/g, ''));
  const page = await open('<!DOCTYPE html>');
  const theirs = await page.evaluate(
    (all) => all.map((markup) => new DOMParser().parseFromString(markup, 'text/html').body.outerHTML),
    pages,
  );
  const differing = pages.filter(
    (markup, index) => !serialize(parsePage(markup).root).includes(theirs[index]),
  );
  expect(differing).toEqual([]);
});
