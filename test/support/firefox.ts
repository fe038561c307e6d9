import { launch } from 'puppeteer-core';
import { afterAll, beforeAll } from 'vitest';
import { programPath } from './chromium.js';

/** Starts Firefox for this test file. The result opens a new tab. */
export function useFirefox() {
  let browser = null;
  beforeAll(async () => {
    browser = await launch({ browser: 'firefox', executablePath: programPath('firefox-esr', 'FIREFOX') });
  });
  afterAll(() => browser?.close());
  return () => browser.newPage();
}
