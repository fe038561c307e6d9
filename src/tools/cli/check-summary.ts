// What `check` says after the problems, and whether it passes.

import { countsOf } from '../settings/baseline.js';
import type { Checked } from './check-file.js';
import { counted, type Flags } from './command.js';
import { FollowedUses } from './followed-uses.js';
import { say } from './output.js';

export class CheckSummary {
  failures = 0;
  fixed = 0;
  readonly #count = { files: 0, error: 0, warning: 0, fixable: 0, unread: 0, held: 0, mended: 0 };
  readonly #byRule = new Map<string, number>();
  /** A line for each rule that is over its count in a file. */
  readonly #overBaseline: string[] = [];
  readonly #uses = new FollowedUses();

  constructor(private readonly flags: Flags) {}

  /** Counts the problems that are reported. */
  add(checked: Checked): void {
    const { problems, hasUnreadJsx } = checked;
    this.#uses.add(checked);
    const count = this.#count;
    count.files++;
    count.unread += Number(hasUnreadJsx === true);
    for (const { rule, severity, edit } of problems) {
      count[severity]++;
      count.fixable += Number(edit?.isCertain === true);
      this.#byRule.set(rule, (this.#byRule.get(rule) ?? 0) + 1);
    }
  }

  /** Compares all the problems of a file with its counts in the baseline. */
  compare(
    { file, problems }: Checked,
    allowed: ReadonlyMap<string, number>,
    wasChecked: (rule: string) => boolean,
  ): void {
    const counts = countsOf(problems);
    for (const [rule, most] of allowed) {
      const count = counts.get(rule) ?? 0;
      if (count > most)
        this.#overBaseline.push(
          `${file} has ${counted(count, 'problem')} of ${rule}, and the baseline allows ${most}.`,
        );
      else this.#count.held += count;
      if (count < most && wasChecked(rule)) this.#count.mended += most - count;
    }
  }

  get #hasTooManyWarnings(): boolean {
    return this.#count.warning > Number(this.flags['max-warnings'] ?? Infinity);
  }

  get passes(): boolean {
    return this.#count.error === 0 && this.failures === 0 && !this.#hasTooManyWarnings;
  }

  sayCounts(): void {
    const { files, error, warning, fixable, held, mended } = this.#count;
    if (process.stderr.isTTY)
      for (const [rule, count] of [...this.#byRule].sort(([, a], [, b]) => b - a))
        say(`${String(count).padStart(6)}  ${rule}`);
    for (const line of this.#overBaseline) say(line);
    const extras = Object.entries({ failed: this.failures, fixed: this.fixed, 'in the baseline': held })
      .map(([what, count]) => (count > 0 ? `; ${count} ${what}` : ''))
      .join('');
    say(
      `Checked ${counted(files, 'file')}: ${counted(error, 'error')}, ${counted(warning, 'warning')}${extras}.`,
    );
    if (fixable > 0 && !this.flags.fix) say(`--fix would put ${fixable} of them right.`);
    if (mended > 0)
      say(
        `The baseline allows ${counted(mended, 'problem')} too many. Run --update-baseline, so that no new one can take the place.`,
      );
    const { line } = this.#uses;
    if (line) say(line);
  }

  /** These are said in every format. */
  sayNotes(): void {
    const { warning, unread } = this.#count;
    if (this.#hasTooManyWarnings)
      say(
        `tagwright found ${counted(warning, 'warning')}, and --max-warnings allows ${this.flags['max-warnings']}.`,
      );
    if (unread > 0)
      say(
        `${counted(unread, 'file')} had JSX that was not read. ${this.flags['all-jsx'] ? '--all-jsx reads only' : 'Add --all-jsx to read'} that of React, Preact, Hono and Kita.`,
      );
  }
}
