import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { serve } from './server.js';

/** Where the program `name` is: in the environment's `variable`, or on the PATH. */
export function programPath(name, variable) {
  const found =
    process.env[variable] ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, name))
      .find(existsSync);
  if (!found) throw new Error(`Put \`${name}\` on the PATH, or its path in ${variable}.`);
  return found;
}

/** Starts Chromium for this test file. The result opens a new tab. */
export function useBrowser(args = []) {
  let browser = null;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: programPath('chromium', 'CHROMIUM'),
      args: ['--disable-gpu', '--disable-quic', ...args],
    });
  });
  afterAll(() => browser?.close());
  return (options) => browser.newPage(options);
}

/** The same, but the result opens markup, served from loopback. */
export function useChromium() {
  const newPage = useBrowser();
  return async (markup, headers = {}) => {
    const address = await serve((request, response) => {
      response.writeHead(request.url === '/' ? 200 : 404, {
        'content-type': 'text/html; charset=utf-8',
        ...headers,
      });
      response.end(request.url === '/' ? markup : '');
    });
    const page = await newPage();
    await page.goto(address);
    return page;
  };
}
