// Scores the checker against the Nu checker. Run it with `npm run score:checker -- PATH…`. A `.jsonl` file has a test on each line, with
// `html`, `valid` and `kind`; any other path is a page or a folder of pages, which Nu is asked about.

import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../src/check.js';
import { findPages } from '../src/tools/cli/files.js';

interface Message {
  url: string;
  message: string;
  firstLine?: number;
  lastLine: number;
}

const errorsIn = (markup: string): number[] =>
  check(markup).flatMap(({ severity, line }) => (severity === 'error' ? line : []));
const share = (part: number, whole: number): string =>
  `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;

function scoreTests(path: string): void {
  const byKind = new Map<string, boolean[]>();
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    const { html, valid, kind } = JSON.parse(line);
    const key = valid ? 'valid' : kind;
    byKind.set(key, [...(byKind.get(key) ?? []), errorsIn(html).length > 0]);
  }
  const invalid = [...byKind].flatMap(([kind, results]) => (kind === 'valid' ? [] : results));
  for (const [kind, results] of [...byKind, ['all invalid', invalid] as const])
    console.log(`${kind}: ${share(results.filter(Boolean).length, results.length)} refused`);
}

/** Nu's errors of CSS, encoding and parsing. */
const LEFT_ASIDE =
  /^(CSS:|Stray|Unclosed|End tag|No “p”|Start tag|Saw|Bad (character|start|encoding)|Named char|Duplicate attr|Self-closing|End of file|Non-space|Malformed|Internal enc|The character enc|Cannot recover|Quote|No space|“.” in|Bogus|Almost|Obsolete doctype|Quirky|Legacy|Heading cannot|Misplaced|Forbidden|Character ref|Unmappable|Changing|An? “.*” start tag|Attribute value missing|“&”|A slash|Garbage|Too many|Unsupported)/;

function scorePages(paths: string[]): void {
  const files = findPages(paths, console.error).map((file) => resolve(file));
  const jar = createRequire(import.meta.url).resolve('vnu-jar/build/dist/vnu.jar');
  const args = [
    '-Xss8m',
    '-jar',
    jar,
    '--format',
    'json',
    '--stdout',
    '--errors-only',
    '--exit-zero-always',
    ...files,
  ];
  const { messages } = JSON.parse(execFileSync('java', args, { encoding: 'utf8', maxBuffer: 2 ** 30 })) as {
    messages: Message[];
  };
  const count = { errors: 0, found: 0, accepted: 0, refused: 0 };
  for (const file of files) {
    const theirs = messages.filter(({ url }) => fileURLToPath(url) === file);
    const ours = errorsIn(readFileSync(file, 'utf8'));
    if (theirs.length === 0) count.accepted++;
    if (theirs.length === 0 && ours.length > 0) count.refused++;
    for (const { lastLine, firstLine = lastLine } of theirs.filter(
      ({ message }) => !LEFT_ASIDE.test(message),
    )) {
      count.errors++;
      if (ours.some((line) => line >= firstLine && line <= lastLine)) count.found++;
    }
  }
  console.log(`${files.length} pages: an error at the line of ${share(count.found, count.errors)} of Nu's`);
  console.log(`of the pages that Nu accepts, ${share(count.refused, count.accepted)} refused`);
}

const paths = process.argv.slice(2);
const isTests = (path: string): boolean => path.endsWith('.jsonl') && statSync(path).isFile();
if (paths.length === 0) throw new Error('Name a .jsonl file of tests, or pages.');
paths.filter(isTests).forEach(scoreTests);
if (!paths.every(isTests)) scorePages(paths.filter((path) => !isTests(path)));
