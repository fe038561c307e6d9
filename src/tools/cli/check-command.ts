import { expectRules } from '../check/problem.js';
import { SettingsFiles } from '../settings/settings.js';
import { FileChecker } from './check-file.js';
import { filesToCheck } from './check-paths.js';
import { counted, type ExitCode, type Flags, wrongUsage } from './command.js';
import { applyFixes } from './fixes.js';
import { type FileProblem, FORMATS } from './formats.js';
import { Progress, say } from './output.js';

/** Applies what is certain, and gives how many fixes that was. A failure to read is left for the check that follows. */
async function fixAll(
  files: readonly string[],
  checker: FileChecker,
  fail: (error: Error) => void,
): Promise<number> {
  let count = 0;
  for (const path of files) {
    const checked = await checker.check(path).catch(() => undefined);
    try {
      if (checked) count += await applyFixes(checked);
    } catch (error) {
      fail(error as Error);
    }
  }
  return count;
}

function sayCounts(problems: readonly FileProblem[]): void {
  const counts = new Map<string, number>();
  for (const { rule } of problems) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  for (const [rule, count] of [...counts].sort(([, a], [, b]) => b - a))
    say(`${String(count).padStart(6)}  ${rule}`);
}

export async function run(inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  const format = FORMATS.get(flags.format ?? 'text');
  if (!format)
    return wrongUsage(`--format takes text or json, or for CI github or sarif, not "${flags.format}"`);
  if (flags.fix && inputs.includes('-'))
    return wrongUsage('--fix changes files, so it cannot read standard input');
  try {
    expectRules('--ignore', flags.ignore ?? []);
  } catch (error) {
    return wrongUsage((error as Error).message);
  }

  let failures = 0;
  // A malformed settings file fails each file below it.
  const said = new Set<string>();
  const note = (message: string): void => {
    // GitHub's older form of a command counts anywhere in a line.
    if (!said.has(message))
      say(flags.format === 'github' ? message.replace(/^(\s*:):|(#)#(?=\[)/g, '$1$2 ') : message);
    said.add(message);
  };
  const fail = ({ message }: Error): void => {
    failures++;
    note(message);
  };
  const paths = inputs.length > 0 ? inputs : ['.'];
  const settings = new SettingsFiles();
  const files = await filesToCheck(paths, settings, fail, { note });
  if (files.length === 0 && failures === 0)
    fail(new Error(`tagwright found nothing to check in ${paths.join(', ')}.`));
  const fixed = flags.fix ? await fixAll(files, new FileChecker(flags, settings), fail) : 0;

  const [checker, progress] = [new FileChecker(flags, settings), new Progress(files.length)];
  const found: FileProblem[] = [];
  const count = { files: 0, fixable: 0, unread: 0 };
  for (const path of files) {
    progress.show(path);
    const checked = await checker
      .check(path)
      .finally(() => progress.clear())
      .catch(fail);
    if (!checked) continue;
    count.files++;
    count.unread += Number(checked.hasUnreadJsx === true);
    if (path === '-' && checked.text.trim() === '') note('tagwright got nothing on standard input.');
    for (const { line, column, message } of checked.slips ?? [])
      note(`${checked.file}:${line}:${column}: note: ${message}`);
    format.each?.(checked);
    for (const { rule, severity, message, line, column, edit } of checked.problems) {
      found.push({ file: checked.file, rule, severity, message, line, column });
      count.fixable += Number(edit?.isCertain === true);
    }
  }

  format.all?.(found);
  const errors = found.filter(({ severity }) => severity === 'error').length;
  if (format.each && files.length > 0) {
    if (process.stderr.isTTY) sayCounts(found);
    const extras = `${failures > 0 ? `; ${failures} failed` : ''}${fixed > 0 ? `; ${fixed} fixed` : ''}`;
    say(
      `Checked ${counted(count.files, 'file')}: ${counted(errors, 'error')}, ${counted(found.length - errors, 'warning')}${extras}.`,
    );
    if (count.fixable > 0 && !flags.fix) say(`--fix would put ${count.fixable} of them right.`);
  }
  if (count.unread > 0)
    say(
      `${counted(count.unread, 'file')} had JSX that was not read. ${flags['all-jsx'] ? '--all-jsx reads only' : 'Add --all-jsx to read'} that of React, Preact, Hono and Kita.`,
    );
  return errors > 0 || failures > 0 ? 1 : 0;
}
