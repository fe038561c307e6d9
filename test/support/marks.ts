// Projects in which `»` stands before each place where an error must be reported.

import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { ruleOptionsOf } from '../../src/tools/check/options.js';
import { SourceChecker } from '../../src/tools/check/source/check-source.js';
import { Project } from '../../src/tools/source/project.js';
import { parseSource } from '../../src/tools/source/source.js';

export const OURS = '{ "compilerOptions": { "jsxImportSource": "tagwright" } }';

export const problemsIn = (path, text = readFileSync(path, 'utf8'), settings = {}) =>
  new SourceChecker(new Project(settings), ruleOptionsOf('', settings)).check(parseSource(path, text));

/** Writes `files` into a new folder below `folder`, and gives that. */
export function projectIn(folder, files) {
  const root = mkdtempSync(join(folder, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), typeof content === 'string' ? content.replaceAll('»', '') : content);
  }
  return root;
}

export const marksIn = (folder) => (files, settings) => {
  const root = projectIn(folder, { 'tsconfig.json': OURS, ...files });
  for (const [name, marked] of Object.entries(files).filter(([name]) => /[jt]sx?$/.test(name))) {
    const errors = problemsIn(join(root, name), undefined, settings).filter(
      ({ severity }) => severity === 'error',
    );
    const offsets = [...new Set(errors.map(({ offset }) => offset))];
    const found = offsets.reduceRight(
      (text, at) => `${text.slice(0, at)}»${text.slice(at)}`,
      marked.replaceAll('»', ''),
    );
    expect(found, errors.map(({ message }) => message).join('\n')).toBe(marked);
  }
};
