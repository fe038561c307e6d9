import { expect, it } from 'vitest';
import { COMPILERS, tsc } from '../support/project.js';

it.each(Object.keys(COMPILERS))(
  'under TypeScript %s, the cases fail to compile exactly where they say so',
  (version) => {
    expect(tsc(version, ['-p', 'test/types/cases'])).toMatchObject({ status: 0, output: '' });
  },
);
