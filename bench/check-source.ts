// The command beside its parser, and the lint rule on one edited file. It takes a generated application, or the folder that is named.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, printTable } from './measure.js';
import { EDITED_FILE, PLANTED_ERRORS, writeSourceTree } from './source-tree.js';

const RUNS = 3;
const JOB = fileURLToPath(new URL('source-job.js', import.meta.url));

interface Figures {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  /** Of each run of the lint rule. */
  readonly milliseconds: readonly number[];
  readonly stdout: string;
}

function measure(cwd: string, args: string[], input = ''): Figures {
  const { output, stdout, stderr } = spawnSync(process.execPath, [JOB, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (stderr || !output[3]) throw new Error(`${args[0]} failed: ${stderr}`);
  return { ...JSON.parse(output[3]), stdout };
}

const sourceFilesIn = (root: string): string[] =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter(
      (path) => /\.([cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.ts$|(^|[\\/])(\.|node_modules)/.test(path),
    )
    .filter((path) => statSync(join(root, path)).isFile());

/** Prints the table, and returns the number of problems that the command found. */
function compareWithParser(root: string): number {
  const files = sourceFilesIn(root);
  const bytes = files.reduce((sum, path) => sum + statSync(join(root, path)).size, 0);
  const [parser, command]: [Figures[], Figures[]] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    parser.push(measure(root, ['parse'], JSON.stringify(files)));
    command.push(measure(root, ['check']));
  }
  const row = (
    name: string,
    figure: 'seconds' | 'cpuSeconds' | 'megabytes',
    digits: number,
    unit: string,
  ): string[] => {
    const [ours = 0, theirs = 0] = [command, parser].map((runs) => median(runs.map((each) => each[figure])));
    return [
      name,
      `${ours.toFixed(digits)} ${unit}`,
      `${theirs.toFixed(digits)} ${unit}`,
      (ours / theirs).toFixed(1),
    ];
  };
  printTable(
    [`${files.length} files, ${(bytes / 1e6).toFixed(1)} MB`, 'tagwright check', 'oxc-parser', 'ratio'],
    [
      row('time', 'seconds', 2, 's'),
      row('CPU time', 'cpuSeconds', 2, 's'),
      row('peak memory', 'megabytes', 0, 'MB'),
    ],
  );
  return JSON.parse(command[0]?.stdout ?? '').length;
}

function timeLintRule(root: string): void {
  const [first = 0, ...later] = measure(root, ['lint', EDITED_FILE]).milliseconds;
  printTable(
    ['the lint rule', 'first run', 'after an edit'],
    [['one file', `${first.toFixed(0)} ms`, `${median(later).toFixed(0)} ms`]],
  );
}

export function benchSource(folder: string | undefined): void {
  if (folder) {
    compareWithParser(folder);
    return;
  }
  const root = mkdtempSync(join(tmpdir(), 'tagwright-bench-'));
  try {
    writeSourceTree(root);
    const found = compareWithParser(root);
    if (found !== PLANTED_ERRORS)
      throw new Error(`The command found ${found} problems, not the ${PLANTED_ERRORS} planted ones.`);
    timeLintRule(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}
