// What the commands share.

import { createRequire } from 'node:module';
import type { parseArgs } from 'node:util';
import { say } from './output.js';

export const OPTIONS = {
  'out-dir': { type: 'string' },
  force: { type: 'boolean' },
  'keep-whitespace': { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  format: { type: 'string' },
  accessibility: { type: 'boolean' },
  'all-jsx': { type: 'boolean' },
  fix: { type: 'boolean' },
  'force-exclude': { type: 'boolean' },
  'max-warnings': { type: 'string' },
  'update-baseline': { type: 'boolean' },
  template: { type: 'string' },
  write: { type: 'boolean' },
  out: { type: 'string' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export const VERSION: string = createRequire(import.meta.url)('tagwright/package.json').version;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
export type ExitCode = 0 | 1 | 2;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function wrongUsage(message: string): 2 {
  say(`tagwright: ${message}`, 'See "tagwright --help".');
  return 2;
}
