// Writes a project for TypeScript to check, against the built package.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The library whose JSX types a project uses. */
export type Library = 'tagwright' | 'react' | 'hono';

const JSX_OPTIONS = {
  tagwright: {
    jsxImportSource: 'tagwright',
    paths: {
      tagwright: [join(ROOT, 'dist/src/index.d.ts')],
      'tagwright/*': [join(ROOT, 'dist/src/*.d.ts')],
    },
  },
  react: { jsxImportSource: 'react' },
  hono: { jsxImportSource: 'hono/jsx' },
};

/** Gives the project's folder. Its modules are `views0.tsx`, `views1.tsx` and so on. */
export function writeProject(library: Library, name: string, modules: readonly string[]): string {
  const folder = join(ROOT, 'bench/out', `${library}-${name}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [index, code] of modules.entries()) writeFileSync(join(folder, `views${index}.tsx`), code);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    jsx: 'react-jsx',
    ...JSX_OPTIONS[library],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return folder;
}
