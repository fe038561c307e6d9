// One measurement of `check-source.ts`, in a process of its own. It writes its figures to file descriptor 3.

import { readFileSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';

const [job, file = ''] = process.argv.slice(2);
const figures: Record<string, unknown> = {};

process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage = {
    seconds: process.uptime(),
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
  };
  writeSync(3, JSON.stringify({ ...usage, ...figures }));
});

const languageOf = (path: string) => (path.endsWith('.tsx') ? 'tsx' : path.endsWith('ts') ? 'ts' : 'jsx');

/** Reads the files that standard input lists, and gets each tree from the parser with its default options. */
async function parse(): Promise<void> {
  const { parseSync } = await import('oxc-parser');
  for (const path of JSON.parse(readFileSync(0, 'utf8')) as string[])
    parseSync(path, readFileSync(path, 'utf8'), { lang: languageOf(path) }).program;
}

async function check(): Promise<void> {
  process.argv.splice(2, Infinity, 'check', '--all-jsx', '--accessibility', '--format', 'json');
  await import('../dist/src/tools/cli/main.js' as string);
}

/** Gives the rule a new version of one file, again and again, as an editor does. The linter's own parsing is not timed. */
async function lint(): Promise<void> {
  const { parseSync } = await import('oxc-parser');
  const { default: plugin } = await import('../dist/src/eslint.js');
  const milliseconds: number[] = [];
  for (let edit = 0; edit < 21; edit++) {
    const text = `${readFileSync(file, 'utf8')}\nexport const edited = <p><div>${edit}</div></p>;`;
    const { program, comments } = parseSync(file, text, { lang: 'tsx', range: true });
    const sourceCode = {
      text,
      ast: program,
      getAllComments: () => comments.map(({ value, start, end }) => ({ value, range: [start, end] })),
      getLocFromIndex: (column: number) => ({ line: 1, column }),
    };
    const messages: string[] = [];
    const report = ({ message }: { message: string }) => messages.push(message);
    const started = performance.now();
    plugin.rules['valid-html'].create({ filename: resolve(file), options: [], sourceCode, report }).Program();
    milliseconds.push(performance.now() - started);
    if (!messages.some((message) => message.includes('<div>')))
      throw new Error(`The rule missed the edit: ${messages}`);
  }
  figures.milliseconds = milliseconds;
}

await { parse, check, lint }[job as 'parse' | 'check' | 'lint']();
