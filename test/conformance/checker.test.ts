// The Nu checker judges the cases of our checker.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { askNu } from '../support/nu.js';
import { documentOf, INVALID, VALID, WARNED } from '../tools/check/cases.js';

const { folder } = useScratchFile();

it('Nu refuses just what we call an error', () => {
  const invalid = Object.values(INVALID).flatMap((cases) => cases.map(([markup]) => markup));
  const all = [...invalid, ...VALID, ...WARNED];
  for (const [index, markup] of all.entries())
    writeFileSync(join(folder, `${index}.html`), documentOf(markup));
  const refused = new Set(
    askNu(['--errors-only', folder]).map(({ url }) => Number(/(\d+)\.html$/.exec(url)[1])),
  );
  expect(all.filter((_, index) => refused.has(index) !== index < invalid.length)).toEqual([]);
});
