// What the commands share.

import type { parseArgs } from 'node:util';

export const OPTIONS = {
  'out-dir': { type: 'string' },
  force: { type: 'boolean' },
  'keep-whitespace': { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  format: { type: 'string' },
  out: { type: 'string' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
export type ExitCode = 0 | 1 | 2;

export const say = (message: string): boolean => process.stderr.write(`${message}\n`);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function wrongUsage(message: string): 2 {
  say(`tagwright: ${message}\nSee "tagwright --help".`);
  return 2;
}
