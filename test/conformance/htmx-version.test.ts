// The libraries themselves confirm what `htmx-version` says of them.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { versionsWith } from '../../src/tools/check/htmx/attributes.js';
import { useChromium } from '../support/chromium.js';
import { ROOT } from '../support/project.js';
import { CASES, QUOTED_SELECTORS } from '../tools/check/htmx-cases.js';

const open = useChromium();
const FOLDERS = { 2: 'node_modules/htmx-2/dist', 4: 'node_modules/htmx.org/dist' };
const read = (version, name) => readFileSync(join(ROOT, FOLDERS[version], name), 'utf8');

/** Runs in the page. */
async function click() {
  const seen = {};
  const go = document.getElementById('go');
  window.htmx.process(document.body);
  window.confirm = () => (seen.asked = true);
  window.addEventListener('click', (event) => event.preventDefault());
  const ended = new Promise((resolve) => {
    for (const name of ['htmx:afterRequest', 'htmx:finally:request'])
      document.addEventListener(name, resolve);
  });
  for (const name of ['htmx:beforeSend', 'htmx:before:request'])
    document.addEventListener(name, () => Object.assign(seen, { sent: true, disabled: go.disabled }));
  go.click();
  await new Promise((resolve) => setTimeout(resolve, 20));
  if (seen.sent && document.getElementById('box')) await ended;
  return { ...seen, quiet: !seen.sent, appended: document.querySelector('#box > i + b') !== null };
}

async function seenIn(version, markup) {
  const page = await open(`<!DOCTYPE html><title>Case</title>${markup}`);
  await page.route('**/x*', (route) => route.fulfill({ contentType: 'text/html', body: '<b></b>' }));
  await page.addScriptTag({ content: read(version, 'htmx.js') });
  const seen = await page.evaluate(click);
  await page.close();
  return seen;
}

describe.each([2, 4])('htmx %i', (version) => {
  it.each(CASES)('%s', async (markup, sign, versions) =>
    expect(Boolean((await seenIn(version, markup))[sign])).toBe(versions.includes(version)),
  );

  it('has each attribute that its source and its extensions ask for', () => {
    const extensions = readdirSync(join(ROOT, FOLDERS[version], 'ext')).filter((name) =>
      /^[\w-]+\.js$/.test(name),
    );
    const names = ['htmx.js', ...extensions.map((name) => `ext/${name}`)].flatMap((file) =>
      [...read(version, file).matchAll(/attribute\w*\((?:[\w.]+, )?["'](hx-[a-z:-]*[a-z])["']/gi)].map(
        ([, name]) => name,
      ),
    );
    expect(names.length).toBeGreaterThan(20);
    expect(names.filter((name) => !versionsWith(name)?.includes(version))).toEqual([]);
  });
});

it.each(QUOTED_SELECTORS)('htmx 4 reads %s', async (markup) =>
  expect((await seenIn(4, markup)).sent).toBe(true),
);
