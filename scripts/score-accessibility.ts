// Scores the accessibility rules. Run it with `npm run score:accessibility -- PATH…`. A `.jsonl` file has a case on each line, with
// `html`, `rule` and `fails`. Any other path is a page or a folder of pages, which axe-core is asked about in Chromium.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { check } from '../src/check.js';
import { ACCESSIBILITY_RULES } from '../src/tools/check/problem.js';
import { findPages } from '../src/tools/cli/files.js';

/** axe-core's rules, by ours. */
const OF_AXE: Record<string, RegExp> = {
  'accessible-name':
    /^((aria-(command|input-field|toggle-field)|button|input-button|link|select|summary)-name|(area|image|input-image|object|role-img|svg-img)-alt|empty-heading|frame-title|label)$/,
  'label-in-name': /^label-content-name-mismatch$/,
  'hidden-focus': /^(aria-hidden-focus|nested-interactive)$/,
  'page-language': /^html-has-lang$/,
  refresh: /^meta-refresh$/,
  zoom: /^meta-viewport$/,
};

const countIn = (markup: string, rule: string): number =>
  check(markup, { accessibility: true }).filter((problem) => problem.rule === rule).length;

function scoreCases(path: string): void {
  const cases = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  for (const { html, rule, fails, act, title } of cases)
    if (countIn(html, rule) > 0 !== fails) console.log(`${fails ? 'missed' : 'reported'}: ${act} ${title}`);
  for (const fails of [true, false]) {
    const chosen = cases.filter((each) => each.fails === fails);
    const reported = chosen.filter(({ html, rule }) => countIn(html, rule) > 0);
    console.log(`${reported.length} of ${chosen.length} ${fails ? 'failures' : 'other cases'} reported`);
  }
}

async function scorePages(paths: string[]): Promise<void> {
  const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  const page = await browser.newPage();
  // The pages get their own files, and nothing from the network.
  await page.route(/^(?!file:)/, (route) => route.abort());
  const total = { theirs: 0, both: 0, ours: 0 };
  for (const file of findPages(paths, console.error)) {
    await page.goto(pathToFileURL(resolve(file)).href);
    const violations: [string, number][] = await page.evaluate(`${axe};
      axe.run({ iframes: false, runOnly: axe.getRules().map(({ ruleId }) => ruleId).filter((id) => /${Object.values(
        OF_AXE,
      )
        .map(({ source }) => source)
        .join('|')}/.test(id)) })
        .then(({ violations }) => violations.map(({ id, nodes }) => [id, nodes.length]))`);
    for (const rule of ACCESSIBILITY_RULES) {
      const theirs = violations.reduce((sum, [id, count]) => sum + (OF_AXE[rule]?.test(id) ? count : 0), 0);
      const ours = countIn(readFileSync(file, 'utf8'), rule);
      if (ours !== theirs) console.log(`${file}: ${rule}: ${ours} of ours, ${theirs} of axe-core's`);
      total.theirs += theirs;
      total.ours += ours;
      total.both += Math.min(ours, theirs);
    }
  }
  await browser.close();
  console.log(
    `${total.both} of axe-core's ${total.theirs} failures found, and ${total.ours - total.both} more reported`,
  );
}

const paths = process.argv.slice(2);
const isCases = (path: string): boolean => path.endsWith('.jsonl');
if (paths.length === 0) throw new Error('Name a .jsonl file of cases, or pages.');
paths.filter(isCases).forEach(scoreCases);
if (!paths.every(isCases)) await scorePages(paths.filter((path) => !isCases(path)));
