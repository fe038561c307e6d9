// The log for code scanning: https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html
// It has what GitHub asks for: https://docs.github.com/en/code-security/reference/code-scanning/sarif-files/sarif-support

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { attempt } from '../../runtime/core/values/errors.js';
import type { FixableProblem } from '../check/problem.js';
import { entryOf, type RuleEntry } from '../check/rule-table.js';
import { readSourceText } from '../source/files.js';
import type { Checked } from './check-file.js';
import { VERSION } from './command.js';
import type { Failure, Format } from './formats.js';
import { printJson } from './output.js';
import { pathsInRepository } from './repository.js';

const HASHED_LENGTH = 100;

/**
 * Gives the fingerprint of each line, which stays the same when the line moves. It has to equal what GitHub's upload computes,
 * or that warns: a hash of the 100 characters from the start of the line, without spaces and tabs, and a count of equal lines.
 */
function fingerprintsOf(text: string): (line: number) => string {
  const dense = `${text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
  const seen = new Map<string, number>();
  const lines = [0, ...Array.from(dense.matchAll(/\n/g), ({ index }) => index + 1)].map((start) => {
    const stretch = dense.slice(start, start + HASHED_LENGTH).padEnd(HASHED_LENGTH, '\0');
    seen.set(stretch, (seen.get(stretch) ?? 0) + 1);
    return { stretch, count: seen.get(stretch) };
  });
  return (line) => {
    const { stretch = '', count = 1 } = lines[line - 1] ?? {};
    const hash = stretch
      .split('')
      .reduce((sum, unit) => BigInt.asUintN(64, sum * 37n + BigInt(unit.charCodeAt(0))), 0n);
    return `${hash.toString(16)}:${count}`;
  };
}

function describeRule(id: string): object {
  const { sentence, link } = entryOf(id) as RuleEntry;
  const manual = `The manual has examples under "${id}" in docs/rules.md of the tagwright package.`;
  return {
    id,
    name: id,
    shortDescription: { text: sentence },
    fullDescription: { text: sentence },
    helpUri: link,
    help: {
      text: `${sentence} ${manual} See also ${link}`,
      markdown: `${sentence.replace(/<.*?>/g, '`$&`')} ${manual} See also [the background](${link}).`,
    },
  };
}

export class SarifLog implements Format {
  readonly hasSummary = false;
  readonly #pathOf = pathsInRepository();
  readonly #results: { ruleId: string }[] = [];
  readonly #failures: Failure[] = [];

  #uriOf(file: string): string {
    const path = this.#pathOf(file);
    return path.startsWith('../')
      ? pathToFileURL(resolve(file)).href
      : path.split('/').map(encodeURIComponent).join('/');
  }

  add({ file, text, problems }: Pick<Checked, 'file' | 'text' | 'problems'>): void {
    if (problems.length === 0) return;
    const [uri, fingerprintOf] = [this.#uriOf(file), fingerprintsOf(text)];
    for (const { rule, severity, message, line, column, endColumn } of problems) {
      const region = { startLine: line, startColumn: column, endLine: line, endColumn };
      const result = {
        ruleId: rule,
        level: severity,
        message: { text: message },
        locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
        partialFingerprints: { primaryLocationLineHash: fingerprintOf(line) },
      };
      this.#results.push(result);
    }
  }

  /** GitHub shows only results, so a file that cannot be checked is one too. */
  fail(failure: Failure): void {
    this.#failures.push(failure);
    const { message, at } = failure;
    if (!at) return;
    const problem: FixableProblem = {
      rule: 'syntax',
      severity: 'error',
      message,
      ...at,
      endColumn: at.column + 1,
    };
    this.add({
      file: at.file,
      text: attempt(() => readSourceText('tagwright', at.file)) ?? '',
      problems: [problem],
    });
  }

  end(): void {
    const rules = [...new Set(this.#results.map(({ ruleId }) => ruleId))].map(describeRule);
    const invocation = {
      executionSuccessful: this.#failures.every(({ at }) => at),
      toolExecutionNotifications: this.#failures.map(({ message }) => ({
        level: 'error',
        message: { text: message },
      })),
    };
    printJson({
      $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
      version: '2.1.0',
      runs: [
        {
          tool: { driver: { name: 'tagwright', version: VERSION, rules } },
          invocations: [invocation],
          columnKind: 'utf16CodeUnits',
          results: this.#results,
        },
      ],
    });
  }
}
