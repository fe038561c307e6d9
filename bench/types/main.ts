// Type-checks the same views as tag calls and as React's JSX, under TypeScript 5.9, against the built package.

import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from '../measure.js';
import { viewsModule } from './views.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const VIEWS_PER_FILE = 20;
const STYLES = ['tagwright', 'react'] as const;

function writeProject(style: (typeof STYLES)[number], views: number): string {
  const folder = join(ROOT, 'bench/out', `${style}-${views}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (let first = 0; first < views; first += VIEWS_PER_FILE) {
    writeFileSync(join(folder, `views${first}.tsx`), viewsModule(style, first, VIEWS_PER_FILE));
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    ...(style === 'react'
      ? { jsx: 'react-jsx' }
      : { paths: { tagwright: [join(ROOT, 'dist/src/index.d.ts')] } }),
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return folder;
}

/** The compiler's own "Check time", in seconds. A compile error stops the benchmark. */
function checkTime(folder: string): number {
  const args = [
    '--max-old-space-size=8192',
    join(ROOT, 'node_modules/typescript-5.9/bin/tsc'),
    '-p',
    folder,
    '--extendedDiagnostics',
  ];
  return Number(
    /Check time:\s*([\d.]+)s/.exec(execFileSync(process.execPath, args, { encoding: 'utf8' }))?.[1],
  );
}

console.log('| views | tagwright | React JSX | ratio |\n|---|---|---|---|');
for (const views of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000]) {
  const folders = STYLES.map((style) => writeProject(style, views));
  const rounds = Array.from({ length: views < 10_000 ? 3 : 1 }, () => folders.map(checkTime));
  const [ours = 0, react = 0] = STYLES.map((_, index) =>
    median(rounds.map((round) => round[index] as number)),
  );
  console.log(`| ${views} | ${ours.toFixed(2)} s | ${react.toFixed(2)} s | ${(ours / react).toFixed(2)} |`);
}
