// In these sources, `»` stands before each place where an error must be reported.

import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project } from '../../../src/tools/source/project.js';
import { RecentSources } from '../../../src/tools/source/recent-sources.js';
import { parseSource } from '../../../src/tools/source/source.js';
import { useScratchFile } from '../../support/files.js';
import { marksIn, projectIn } from '../../support/marks.js';

const { folder } = useScratchFile();

describe.each([{}, { allJsx: true }])('an import is followed with %o', (settings) => {
  const PRAGMA = '/** @jsxImportSource tagwright */\n';
  const imports = (map) => ({ 'package.json': JSON.stringify({ imports: map }) });
  const HASH = imports({ '#ui/*': './src/*.tsx' });
  const paths = { '@/*': ['./src/*'] };

  it.each([
    ['`baseUrl`', '#ui/box', { compilerOptions: { baseUrl: '.' } }, HASH],
    [
      'a name without a slash',
      '#box',
      { compilerOptions: { baseUrl: '.' } },
      imports({ '#box': './src/box.tsx' }),
    ],
    [
      'a name that starts with `#/`',
      '#/box',
      { compilerOptions: { baseUrl: '.' } },
      imports({ '#/*': './src/*.tsx' }),
    ],
    [
      'a `.js` target',
      '#ui/box.js',
      { compilerOptions: { baseUrl: 'src' } },
      imports({ '#ui/*': './src/*' }),
    ],
    ['`#` in `paths`', '#ui/box', { compilerOptions: { paths: { '#ui/*': ['./src/*'] } } }, {}],
    ['a missing base and `#`', '#ui/box', { extends: '@gone/base', compilerOptions: { paths } }, HASH],
    ['a missing base and `paths`', '@/box', { extends: '@gone/base', compilerOptions: { paths } }, {}],
    [
      '`paths` in a local base beside a missing one',
      '@/box',
      { extends: ['@gone/base', './config/paths'] },
      { 'config/paths.json': '{ "compilerOptions": { "paths": { "@/*": ["../src/*"] } } }' },
    ],
    [
      '`baseUrl` in a local base that has a missing one',
      'box',
      { extends: './config/base.json' },
      { 'config/base.json': '{ "extends": "@gone/base", "compilerOptions": { "baseUrl": "../src" } }' },
    ],
    [
      'an alias for a folder with `#` in its name',
      '@/box',
      { compilerOptions: { paths: { '@/*': ['./src/#ui/*'] } } },
      { 'src/#ui/box.ts': "export * from '../box';" },
    ],
  ])('under %s', (_, specifier, config, files) =>
    marksIn(folder)(
      {
        'tsconfig.json': JSON.stringify(config),
        'index.ts': 'export {};',
        'src/index.ts': 'export {};',
        'src/box.tsx': `${PRAGMA}export const Box = () => <div />;`,
        'page.tsx': `${PRAGMA}import { Box } from '${specifier}'; <p>»<Box /></p>;`,
        ...files,
      },
      settings,
    ),
  );
});

it('parses a file once, whether it is checked or imported first', () => {
  const root = realpathSync(
    projectIn(folder, { 'a.ts': "export * from './b';", 'b.ts': "export * from './a';" }),
  );
  const project = new Project();
  const open = (name) => project.open(join(root, name), readFileSync(join(root, name), 'utf8'));
  const a = open('a.ts');
  const imported = project.imported(a, './b');
  const b = open('b.ts');
  expect(b.program).toBe(imported.program);
  expect(project.imported(b, './a').program).toBe(a.program);
  expect(project.open(join(root, 'a.ts'), 'changed').program.body[0].expression.name).toBe('changed');
});

it('drops the modules that were used longest ago, but none that the last file used', () => {
  const recent = new RecentSources(2);
  const source = parseSource('a.ts', 'x');
  for (const name of 'abc') recent.set(name, source);
  recent.offer('d', source);
  recent.trim();
  expect(recent.get('a')).toBe(source);
  recent.trim();
  expect([...'abcd'].filter((name) => recent.get(name))).toEqual(['a', 'c']);
});
