// Type-checks the same views as tag calls and as React's JSX, under TypeScript 5.9, against the built package.
// It then times an editor. The arguments choose what runs: a number of views, `as`, or `editor`.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from '../measure.js';
import { boxModule } from './box.js';
import { measureEditor } from './editor.js';
import { ROOT, writeProject } from './project.js';
import { viewsModule } from './views.js';

const VIEWS_PER_FILE = 20;
const STYLES = ['tagwright', 'react'] as const;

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

const modulesOf = (style: (typeof STYLES)[number], views: number): string[] =>
  Array.from({ length: Math.ceil(views / VIEWS_PER_FILE) }, (_, index) =>
    viewsModule(style, index * VIEWS_PER_FILE, VIEWS_PER_FILE),
  );

const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['1000', '10000', 'as', 'editor'];
const unknown = chosen.find((part) => !/^(?:[1-9]\d*|as|editor)$/.test(part));
if (unknown !== undefined) throw new Error(`"${unknown}" is not a number of views, "as" or "editor".`);
const rows = chosen.filter((part) => part !== 'editor');

if (rows.length > 0) console.log('| views | tagwright | React JSX | ratio |\n|---|---|---|---|');
for (const row of rows) {
  const folders = STYLES.map((style) =>
    writeProject(style, row, row === 'as' ? [boxModule(style, 1500)] : modulesOf(style, Number(row))),
  );
  const rounds = Array.from({ length: Number(row) >= 10_000 ? 1 : 3 }, () => folders.map(checkTime));
  const [ours = 0, react = 0] = STYLES.map((_, index) =>
    median(rounds.map((round) => round[index] as number)),
  );
  console.log(`| ${row} | ${ours.toFixed(2)} s | ${react.toFixed(2)} s | ${(ours / react).toFixed(2)} |`);
}
if (chosen.includes('editor')) await measureEditor();
