// How `check` prints its problems.

import { excerpt, type Problem } from '../check/problem.js';
import type { Checked } from './check-file.js';
import { type Line, print, printForProgram, printJson, type Style, styled } from './output.js';
import { pathsInRepository } from './repository.js';
import { SarifLog } from './sarif.js';

/** What kept the command from checking a file, or from running at all. */
export interface Failure {
  readonly message: string;
  readonly at?: { readonly file: string; readonly line: number; readonly column: number } | undefined;
}

/** Prints the results of one run. */
export interface Format {
  /** Whether standard output is for people too, so that a summary may follow on standard error. */
  readonly hasSummary: boolean;
  add(checked: Checked): void;
  fail?(failure: Failure): void;
  end?(): void;
}

const COLOURS: Record<Problem['severity'], Style> = { error: 'red', warning: 'yellow' };

/** A problem for people: its place and message, the line of `text`, and a pointer. */
export function linesOf(file: string, text: string, problem: Problem): Line[] {
  const { line, column, severity, message, rule } = problem;
  const [code = '', pointer = ''] = excerpt(text, problem).split('\n');
  const heading = [
    styled('bold', `${file}:${line}:${column}:`),
    ' ',
    styled(COLOURS[severity], `${severity}:`),
    ` ${message} `,
    styled('dim', `(${rule})`),
  ];
  return [heading, code, [styled(COLOURS[severity], pointer)]];
}

function printForPeople({ file, text, problems }: Checked): void {
  for (const problem of problems) print(...linesOf(file, text, problem), '');
}

function json(): Format {
  const all: (Problem & { file: string })[] = [];
  return {
    hasSummary: false,
    add({ file, problems }) {
      for (const { rule, severity, message, line, column } of problems)
        all.push({ file, rule, severity, message, line, column });
    },
    end: () => printJson(all),
  };
}

/** A line break would start a command of the user's own: https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands */
function github(): Format {
  const pathOf = pathsInRepository();
  const escaped = (text: string, signs: RegExp): string => text.replace(signs, encodeURIComponent);
  const place = (file: string, line: number, column: number): string =>
    `file=${escaped(pathOf(file), /[%\r\n:,]/g)},line=${line},col=${column},`;
  const annotate = (severity: string, properties: string, message: string): void =>
    printForProgram(`::${severity} ${properties}::${escaped(message, /[%\r\n]/g)}`);
  return {
    hasSummary: true,
    add({ file, problems }) {
      for (const { line, column, endColumn, severity, message, rule } of problems)
        annotate(
          severity,
          `${place(file, line, column)}endLine=${line},endColumn=${endColumn},title=${rule}`,
          message,
        );
    },
    fail: ({ message, at }) =>
      annotate('error', `${at ? place(at.file, at.line, at.column) : ''}title=tagwright`, message),
  };
}

export const FORMATS: ReadonlyMap<string, () => Format> = new Map<string, () => Format>([
  ['text', () => ({ hasSummary: true, add: printForPeople })],
  ['json', json],
  ['github', github],
  ['sarif', () => new SarifLog()],
]);
