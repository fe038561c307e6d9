// An address book with htmx 2 and 4, clicked through in Chromium. With SCREENSHOTS set to a folder, it saves what it sees there.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { useBrowser } from '../support/chromium.js';
import { useScratchFile } from '../support/files.js';
import { askNu } from '../support/nu.js';
import { applyPatches } from '../support/patches.js';
import { gate } from '../support/renderers.js';
import { serve } from '../support/server.js';
import { createApp } from './contacts/app.js';
import { AddressBook } from './contacts/book.js';

const newPage = useBrowser();
const { folder } = useScratchFile();
const MARKUP = `"'><img src=x onerror=ran=1></textarea></script>&amp;`;
const ADDRESS = '"><img/src=x/onerror=ran=1>@<b>.example';

it.each(['htmx-2', 'htmx.org'])(
  'with %s, adds, searches, edits and removes, keeps typed markup as text, and sends only valid HTML',
  async (htmx) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const book = AddressBook.withSamples();
    const counted = gate();
    const counts = await book.countByDomain();
    vi.spyOn(book, 'countByDomain').mockReturnValueOnce(counted.promise);
    const address = await serve(createApp(book, htmx));
    const page = await newPage();
    const [bodies, errors, questions] = [[], [], []];
    page.on(
      'response',
      (response) => response.headers()['content-type']?.includes('html') && bodies.push(response.text()),
    );
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => /Content.Security/.test(message.text()) && errors.push(message.text()));
    page.on('dialog', (dialog) => questions.push(dialog.message()) && dialog.accept());
    const shoot = (name) =>
      process.env.SCREENSHOTS &&
      page.screenshot({ path: join(process.env.SCREENSHOTS, `${htmx}-${name}.png`), fullPage: true });
    const shows = (selector, texts) =>
      expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 }).toEqual(texts);
    const submit = async (form, values) => {
      const inputs = page.getByRole('form', { name: form }).getByRole('textbox');
      for (const [index, value] of values.entries()) await inputs.nth(index).fill(value);
      await inputs.first().press('Enter');
    };
    const samples = book.search('').map(({ name }) => name);

    await page.goto(address, { waitUntil: 'commit' });
    await shows('.contact strong', samples);
    await shows('.waiting, .unavailable, label', [
      'Loading…',
      'Not available right now.',
      'Name',
      'Email',
      'Note',
    ]);
    expect(await page.title()).toBe('Contacts');
    expect(log.mock.calls).toEqual([[new Error('The calendar service does not answer')]]);
    // A screenshot through Playwright would wait for the page to load.
    if (process.env.SCREENSHOTS) {
      const { data } = await (await page.context().newCDPSession(page)).send('Page.captureScreenshot');
      writeFileSync(join(process.env.SCREENSHOTS, `${htmx}-loading.png`), data, 'base64');
    }
    counted.open(counts);
    await page.waitForLoadState();
    await shows('.domains strong, .waiting:visible', ['2', '1', '1']);
    await shoot('home');

    await submit('New contact', ['', MARKUP, MARKUP.repeat(3)]);
    await shows('.problem', ['Give a name.', `“${MARKUP}” is not an address.`, 'Keep it to 120 characters.']);
    expect(await page.getByLabel('Email').inputValue()).toBe(MARKUP);
    await shoot('problems');
    await submit('New contact', [MARKUP, ADDRESS, MARKUP]);
    await shows('.contact:first-child .details > *', [MARKUP, ADDRESS, MARKUP]);
    expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('');
    await shows('.domains strong', ['2', '1', '1', '1']);

    await page.getByRole('searchbox').fill(`${MARKUP}?`);
    await shows('#results', [`Nothing matches “${MARKUP}?”.`]);
    await page.getByRole('searchbox').fill('CITY');
    await shows('.contact strong', samples.slice(0, 2));

    await page.getByLabel('Edit Parks Office').click();
    await submit('Edit contact', [MARKUP, ADDRESS, MARKUP]);
    await shows('.problem', [`${MARKUP} has this address.`]);
    await shoot('editing');
    const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
    await page.getByText('Cancel').click();
    await page.getByLabel('Edit Parks Office').click();
    await submit('Edit contact', [`js:${MARKUP}`, `a${ADDRESS}`, MARKUP]);
    await shows('.contact:first-child .details > *', [`js:${MARKUP}`, `a${ADDRESS}`, MARKUP]);

    await shows('.domains span', ['<b>.example', 'bakery.example', 'cafe.example', 'city.example']);

    await page.getByLabel('Remove js:').click();
    await shows('.contact strong', [samples[1]]);
    await shows('.domains strong', ['1', '1', '1', '1']);
    expect(questions).toEqual([`Remove js:${MARKUP}?`]);
    expect([
      await page.locator('img, b').count(),
      await page.evaluate(() => 'ran' in window),
      errors,
    ]).toEqual([0, false, []]);

    const sent = await Promise.all(bodies);
    for (const path of ['/', '/contacts/1/edit', '/nowhere'])
      sent.push(await (await fetch(address + path)).text());
    expect(sent.at(-2)).toContain('<title>Edit Harbour Bakery</title>');
    mkdirSync(join(folder, htmx));
    for (const [index, body] of sent.entries()) {
      const content = body.startsWith('<li') ? `<ul>${body}</ul>` : body;
      const whole = body.startsWith('<!DOCTYPE')
        ? applyPatches(body)
        : `<!DOCTYPE html><html lang="en"><title>a</title>${content}`;
      writeFileSync(join(folder, htmx, `${index}.html`), whole);
    }
    expect(sent.length).toBeGreaterThan(12);
    // No standard has htmx's attributes, so Nu names each of them.
    const messages = askNu([join(folder, htmx)]).map(({ message }) => message);
    expect(messages.filter((message) => !/^Attribute “hx-[\w:-]+” not allowed/.test(message))).toEqual([]);
  },
);

it('refuses a change that does not come from htmx', async () => {
  const book = AddressBook.withSamples();
  const response = await fetch(`${await serve(createApp(book))}/contacts/1`, { method: 'DELETE' });
  expect([response.status, book.get(1)?.id]).toEqual([403, 1]);
});
