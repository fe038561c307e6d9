// The starters under `npm run dev`, in Chromium: save a mistake, see it in the terminal and the page, mend it, see the page.

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { fitsEachWidth, PATIENT, screenshot, serving, useStarters } from '../support/starters.js';

const { folder, createAndInstall, edit } = useStarters();
const newPage = useBrowser();

/** Opens a page of a starter's dev server, and waits until it listens to Vite. */
async function developing(name, path = '') {
  const { address, terminal } = await serving(join(folder, name), 'dev');
  const page = await newPage({ viewport: { width: 1100, height: 760 } });
  onTestFinished(() => page.close());
  const complaints = [];
  page.on('console', (message) => /Content.Security/.test(message.text()) && complaints.push(message.text()));
  const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await page.goto(address + path, { waitUntil: 'commit' });
  await connected;
  const sees = (expression) => expect.poll(() => page.evaluate(expression), PATIENT);
  const overlay = () =>
    sees("document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').innerText ?? ''");

  /** The page and the terminal show each of `patterns`. */
  async function reports(...patterns) {
    for (const pattern of patterns) {
      await overlay().toMatch(pattern);
      await expect.poll(terminal, PATIENT).toMatch(pattern);
    }
  }

  /** The page has that heading, and no overlay. */
  async function shows(heading) {
    await sees(
      "!document.querySelector('vite-error-overlay') && document.querySelector('h1')?.textContent",
    ).toBe(heading);
    expect(complaints).toEqual([]);
  }

  return { address, page, terminal, sees, reports, shows };
}

describe('the app', () => {
  const VIEWS = 'app/src/views.tsx';
  const CAPTION = '  const action =';
  beforeAll(() => createAndInstall('app'));

  it('works with htmx, reports nothing, and follows a view, a style and the script', async () => {
    const { page, terminal, sees, shows } = await developing('app');
    await page.waitForLoadState();
    await page.evaluate('window.isSamePage = true');
    await page.getByRole('button', { name: 'Add book' }).click();
    await sees("document.querySelectorAll('.error').length").toBe(2);
    edit('app/src/styles.css', 'max-width: 42rem', 'max-width: 500px');
    await sees('getComputedStyle(document.body).maxWidth').toBe('500px');
    expect(await page.evaluate('window.isSamePage')).toBe(true);
    edit(VIEWS, 'Books to read', 'My shelf');
    await shows('My shelf');
    edit('app/src/client.ts', "import 'htmx.org';", "import 'htmx.org'; document.title = 'Mine' as string;");
    await sees('document.title').toBe('Mine');
    expect(terminal()).not.toMatch(/error|warning/i);
  });

  it.each([
    ['invalid HTML', '<p class="field">', '<p clas="field"><div />', [/views\.tsx:13/, /clas/]],
    [
      'an id that a loop repeats',
      '<li>\n      <Caption',
      '<li id={`book-${book.id.length}`}>\n      <Caption',
      [/duplicate-id/, /views\.tsx:\d+/],
    ],
    [
      'a view that throws',
      CAPTION,
      `  if (book) throw new Error('No such shelf');\n${CAPTION}`,
      [/No such shelf/, /BookItem \(.*views\.tsx:49:/],
    ],
    [
      'a failure in Suspense',
      '  const suggestions =',
      "  if (Date.now()) throw new Error('No ideas');\n  const suggestions =",
      [/No ideas/, /views\.tsx:63:/],
    ],
    [
      'a late failure in Suspense',
      'await loadSuggestions();',
      "await loadSuggestions(); if (suggestions) throw new Error('No ideas');",
      [/No ideas/, /views\.tsx:63:/],
    ],
    [
      'a module that throws',
      'interface FieldProps',
      "throw new Error('Not today');\ninterface FieldProps",
      [/Not today/, /views\.tsx:5:/],
    ],
    ['a syntax error', '</cite>', '</cite', [/views\.tsx:44/]],
  ])('shows %s, and the page once it is mended', async (name, from, to, patterns) => {
    const { page, reports, shows } = await developing('app');
    const mend = edit(VIEWS, from, to);
    await reports(...patterns);
    await screenshot(page, `app ${name}`);
    mend();
    await shows('Books to read');
    edit(VIEWS, 'Books to read', 'My shelf');
    await shows('My shelf');
  });

  it('reloads once a missing module is written', async () => {
    const { reports, shows } = await developing('app');
    edit(VIEWS, 'interface FieldProps', "import './shelf.js';\ninterface FieldProps");
    await reports(/shelf\.js/);
    onTestFinished(() => rmSync(join(folder, 'app/src/shelf.ts')));
    writeFileSync(join(folder, 'app/src/shelf.ts'), 'export {};');
    await shows('Books to read');
  });

  it('reloads at each save while the page still streams', async () => {
    edit('app/src/books.ts', 'setTimeout(700)', 'setTimeout(600_000)');
    const { page, shows } = await developing('app');
    edit(VIEWS, 'Books to read', 'My shelf');
    await shows('My shelf');
    edit(VIEWS, 'My shelf', 'Our shelf');
    await shows('Our shelf');
    expect(await page.evaluate('document.readyState')).toBe('loading');
  });

  it('reloads after Vite has restarted', async () => {
    const { page, sees, shows } = await developing('app');
    await page.evaluate('window.isSamePage = true');
    edit('app/vite.config.ts', 'export default', '\nexport default');
    await sees('window.isSamePage ?? false').toBe(false);
    await shows('Books to read');
  });
});

describe('the site', () => {
  const POST = 'site/posts/water.md';
  const TITLE = 'Water below 80 °C';
  beforeAll(() => createAndInstall('site'));

  it('shows a post with its image, reports nothing, and follows a post, a view and a style', async () => {
    const { address, page, terminal, sees, shows } = await developing('site', 'posts/water');
    await sees('document.images[0].naturalWidth').toBe(160);
    await fitsEachWidth(page, 'site');
    edit(POST, 'Water below', 'Water under');
    await shows('Water under 80 °C');
    edit('site/src/pages.tsx', '<h1>{post.title}', '<h1>On {post.title}');
    await shows('On Water under 80 °C');
    edit('site/public/styles.css', '40rem', '500px');
    await sees('getComputedStyle(document.body).maxWidth').toBe('500px');
    for (const path of ['', 'email.html', 'rss.xml', 'atom.xml', 'sitemap.xml'])
      expect((await fetch(address + path)).status).toBe(200);
    expect(terminal()).not.toMatch(/error|warning/i);
  });

  it('shows a new post in place of the page that said there is none', async () => {
    const { shows } = await developing('site', 'posts/thé/');
    await shows('There is no such page');
    onTestFinished(() => rmSync(join(folder, 'site/posts/thé.md')));
    writeFileSync(
      join(folder, 'site/posts/thé.md'),
      '--- \ntitle: Thé\ndate: 2026-05-01\nsummary: New.\n--- ',
    );
    await shows('Thé');
  });

  it.each([
    ['invalid HTML', 'site/src/pages.tsx', '<main>', '<main clas="wide">', [/pages\.tsx:25/, /clas/]],
    [
      'a view that throws',
      'site/src/site.ts',
      "'en-GB'",
      "'en_GB'",
      [/Incorrect locale|Invalid language/, /site\.ts:11:/],
    ],
    [
      'a missing image',
      POST,
      'cup.svg',
      'a.png',
      [/posts\/water\.md: the image posts\/a\.png does not exist/],
    ],
    ['broken front matter', POST, 'green tea]', 'green tea', [/posts\/water\.md: .*line 5/]],
    ['a link without text', POST, '[another matter]', '[]', [/posts\/water\.md: /, /accessible-name/]],
  ])('shows %s, and the page once it is mended', async (name, file, from, to, patterns) => {
    const { page, reports, shows } = await developing('site', 'posts/water/');
    const mend = edit(file, from, to);
    await reports(...patterns);
    await screenshot(page, `site ${name}`);
    mend();
    await shows(TITLE);
  });
});
