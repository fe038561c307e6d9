// A problem as the terminal and the overlay show it.

import { relative } from 'node:path';
import type { Problem } from '../check/problem.js';
import { linesOf } from '../cli/formats.js';
import { type Line, styled, textFor } from '../cli/output.js';
import type { Logger } from './host.js';

export interface Notice extends Pick<Problem, 'severity' | 'message'> {
  /** A failure to check has none. */
  readonly rule?: string;
  /** The line of source. `path` is absolute. */
  readonly at?: Pick<Problem, 'line' | 'column'> & { readonly path: string; readonly text: string };
  /** Further lines, such as the page that has the problem. */
  readonly notes?: readonly string[];
}

export const isError = ({ severity }: Notice): boolean => severity === 'error';

export const shortPath = (path: string): string => relative('.', path);

export const failureOf = ({ message }: Error): Notice => ({ severity: 'error', message });

function linesFor({ rule, at, notes = [], severity, message }: Notice): Line[] {
  const heading: Line[] =
    at && rule
      ? linesOf(shortPath(at.path), at.text, { ...at, rule, severity, message })
      : [
          [
            styled(severity === 'error' ? 'red' : 'yellow', `${severity}:`),
            ` ${message}${rule ? ` (${rule})` : ''}`,
          ],
        ];
  return [...heading, ...notes, ''];
}

export const textOf = (reports: readonly Notice[]): string =>
  textFor(process.stderr, reports.flatMap(linesFor)).replace(/\n$/, '');

export function log(logger: Logger, reports: readonly Notice[]): void {
  for (const report of reports) logger[isError(report) ? 'error' : 'warn'](textOf([report]));
}
