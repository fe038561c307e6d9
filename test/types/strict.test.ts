// The cases in strict/refused.tsx without their comments: what the errors say, and that the import alone causes them.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { ROOT, TYPESCRIPT, tsc } from '../support/project.js';

const EXPECTED = /\/\/ @ts-expect-error (.*)/g;
const cases = readFileSync(join(ROOT, 'test/types/strict/refused.tsx'), 'utf8');
const { folder } = useScratchFile();

/** Each error. The other type cases run with `exactOptionalPropertyTypes`, and these without. */
function errorsIn(code) {
  writeFileSync(join(folder, 'cases.tsx'), code.replace(EXPECTED, ''));
  const compilerOptions = {
    module: 'preserve',
    exactOptionalPropertyTypes: false,
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  const config = { extends: join(ROOT, 'tsconfig.json'), compilerOptions, include: ['cases.tsx'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  return tsc(TYPESCRIPT, ['-p', '.'], { cwd: folder }).output.match(/^\S.*(\n .*)*/gm) ?? [];
}

describe(`under TypeScript ${TYPESCRIPT}`, () => {
  it('each error of tagwright/strict names its cause', () => {
    const reasons = [...cases.matchAll(EXPECTED)].map(([, reason]) => expect.stringContaining(reason));
    expect(errorsIn(cases)).toEqual(reasons);
  });

  it('there is none without the import', () => {
    expect(errorsIn(cases.replace("import 'tagwright/strict';", ''))).toEqual([]);
  });
});
