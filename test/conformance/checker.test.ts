// The Nu checker judges the cases of our checker, and generated ones.

import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'tagwright/check';
import { expect, it } from 'vitest';
import { NU_DIFFERENCES } from '../../src/tools/check/nu-differences.js';
import { useScratchFile } from '../support/files.js';
import { askNu } from '../support/nu.js';
import { documentOf, INVALID, VALID, WARNED } from '../tools/check/cases.js';
import { generatedCases } from '../tools/check/generated.js';

const scratch = useScratchFile();

/** The messages of Nu's errors, for each piece of markup. */
function errorsOfNu(all) {
  const folder = mkdtempSync(join(scratch.folder, 'pages-'));
  for (const [index, markup] of all.entries())
    writeFileSync(join(folder, `${index}.html`), documentOf(markup));
  const errors = all.map(() => []);
  for (const { url, message } of askNu(['--errors-only', folder]))
    errors[/(\d+)\.html$/.exec(url)[1]].push(message);
  return errors;
}

it('Nu refuses just what we call an error', () => {
  const invalid = Object.values(INVALID).flatMap((cases) => cases.map(([markup]) => markup));
  const all = [...invalid, ...VALID, ...WARNED];
  const errors = errorsOfNu(all);
  expect(all.filter((_, index) => errors[index].length > 0 !== index < invalid.length)).toEqual([]);
});

it('each difference from Nu still is one', () => {
  const errors = errorsOfNu(NU_DIFFERENCES.map(({ example }) => example));
  const holds = ({ nuSays }, index) =>
    nuSays ? errors[index].some((message) => nuSays.test(message)) : errors[index].length === 0;
  expect(NU_DIFFERENCES.filter((...args) => !holds(...args)).map(({ what }) => what)).toEqual([]);
});

it("on generated cases we find 97% of Nu's errors, with at most 0.4% of false alarms", ({ annotate }) => {
  const cases = generatedCases(1500, 20261224);
  const errors = errorsOfNu(cases.map(({ markup }) => markup));
  const isNuWrong = (message) => NU_DIFFERENCES.some(({ nuSays }) => nuSays?.test(message));
  const refusedOf = (test) => {
    const chosen = cases.filter((_, index) => test(errors[index]));
    const refused = chosen.filter(({ page }) => check(page).some(({ severity }) => severity === 'error'));
    return { share: refused.length / chosen.length, inWords: `${refused.length} of ${chosen.length}` };
  };
  const all = refusedOf((messages) => messages.length > 0);
  const right = refusedOf((messages) => !messages.every(isNuWrong));
  const accepted = refusedOf((messages) => messages.length === 0);
  expect(right.share).toBeGreaterThan(0.97);
  expect(accepted.share).toBeLessThan(0.004);
  return annotate(
    `refused: ${all.inWords} that Nu refuses, ${right.inWords} that it refuses rightly, ${accepted.inWords} that it accepts`,
  );
});
