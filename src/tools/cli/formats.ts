// How `check` prints its problems.

import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { excerpt, type Problem } from '../check/problem.js';
import type { Checked } from './check-file.js';
import { VERSION } from './command.js';
import { print, printForProgram, printJson, type Style, styled } from './output.js';

export interface FileProblem extends Problem {
  readonly file: string;
}

interface Format {
  each?(checked: Checked): void;
  all?(problems: readonly FileProblem[]): void;
}

const COLOURS: Record<Problem['severity'], Style> = { error: 'red', warning: 'yellow' };

function printForPeople({ file, text, problems }: Checked): void {
  for (const problem of problems) {
    const { line, column, severity, message, rule } = problem;
    const [code = '', pointer = ''] = excerpt(text, problem).split('\n');
    const heading = [
      styled('bold', `${file}:${line}:${column}:`),
      ' ',
      styled(COLOURS[severity], `${severity}:`),
      ` ${message} `,
      styled('dim', `(${rule})`),
    ];
    print(heading, code, [styled(COLOURS[severity], pointer)], '');
  }
}

/** From the current folder, with slashes. */
const portable = (file: string): string =>
  (isAbsolute(file) ? relative('.', file) : file).replaceAll(sep, '/').replace(/^\.\//, '');

/** A line break would start a command of the user's own: https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands */
function printForGitHub({ file, problems }: Checked): void {
  const escaped = (text: string, signs: RegExp): string => text.replace(signs, encodeURIComponent);
  for (const { line, column, severity, message, rule } of problems)
    printForProgram(
      `::${severity} file=${escaped(portable(file), /[%\r\n:,]/g)},line=${line},col=${column},title=${rule}::${escaped(message, /[%\r\n]/g)}`,
    );
}

/** https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html */
function printSarif(problems: readonly FileProblem[]): void {
  const uriOf = (file: string): string =>
    portable(file).startsWith('../')
      ? pathToFileURL(file).href
      : portable(file).split('/').map(encodeURIComponent).join('/');
  const results = problems.map(({ file, rule, severity, message, line, column }) => ({
    ruleId: rule,
    level: severity,
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }));
  const rules = [...new Set(problems.map(({ rule }) => rule))].map((id) => ({ id }));
  printJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'tagwright', version: VERSION, rules } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
}

export const FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  ['text', { each: printForPeople }],
  ['json', { all: printJson }],
  ['github', { each: printForGitHub }],
  ['sarif', { all: printSarif }],
]);
