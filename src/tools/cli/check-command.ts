import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { expectRules } from '../check/problem.js';
import { ruleIn, withSharedFaultsOnce } from '../check/source/shared-faults.js';
import { type Baseline, Baselines } from '../settings/baseline.js';
import { SettingsFiles } from '../settings/settings.js';
import { readSourceText } from '../source/files.js';
import { type Checked, FileChecker } from './check-file.js';
import { filesToCheck } from './check-paths.js';
import { CheckSummary } from './check-summary.js';
import { type ExitCode, type Flags, wrongUsage } from './command.js';
import { applyFixes } from './fixes.js';
import { type Failure, FORMATS } from './formats.js';
import { Progress, say } from './output.js';
import { writeFile } from './write-file.js';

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

/** What is wrong with the arguments, if anything. */
function misuseOf(inputs: readonly string[], flags: Flags): string | undefined {
  if (flags.fix && inputs.includes('-')) return '--fix changes files, so it cannot read standard input';
  if (flags['update-baseline'] && inputs.includes('-'))
    return '--update-baseline records files, so it cannot read standard input';
  if (!/^\d+$/.test(flags['max-warnings'] ?? '0'))
    return `--max-warnings takes a whole number, 0 or more, not "${flags['max-warnings']}"`;
  try {
    expectRules('--ignore', flags.ignore ?? []);
  } catch (error) {
    return (error as Error).message;
  }
}

/** Where a failure to check `file` points, if its message is about that file and not about the settings. */
function placeOf(file: string, message: string): Failure['at'] {
  const start = [`tagwright cannot check ${file}:`, `tagwright cannot read ${file}:`].find((each) =>
    message.startsWith(each),
  );
  if (!start) return undefined;
  const [, line = 1, column = 1] =
    /^(?: line )?(\d+)(?:(?::|, column )(\d+))?/.exec(message.slice(start.length)) ?? [];
  return { file, line: Number(line), column: Number(column) };
}

async function saveBaselines(baselines: Baselines, fail: (error: Error) => void): Promise<void> {
  for (const { path, text, bytes } of baselines.all)
    if (text !== bytes?.toString()) await writeFile(path, text, bytes ?? 'nothing').catch(fail);
}

export async function run(inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  const format = FORMATS.get(flags.format ?? 'text')?.();
  if (!format)
    return wrongUsage(`--format takes text or json, or for CI github or sarif, not "${flags.format}"`);
  const misuse = misuseOf(inputs, flags);
  if (misuse) return wrongUsage(misuse);

  const summary = new CheckSummary(flags);
  // A malformed settings file fails each file below it.
  const said = new Set<string>();
  const note = (message: string): void => {
    // GitHub's older form of a command counts anywhere in a line.
    if (!said.has(message))
      say(flags.format === 'github' ? message.replace(/^(\s*:):|(#)#(?=\[)/g, '$1$2 ') : message);
    said.add(message);
  };
  const fail = ({ message }: Error, file?: string): void => {
    summary.failures++;
    if (!said.has(message)) format.fail?.({ message, at: file ? placeOf(file, message) : undefined });
    note(message);
  };
  const paths = inputs.length > 0 ? inputs : ['.'];
  const settings = new SettingsFiles();
  const files = await filesToCheck(paths, settings, fail, { note, forceExclude: flags['force-exclude'] });
  if (files.length === 0 && summary.failures === 0 && !flags['force-exclude'])
    fail(new Error(`tagwright found nothing to check in ${paths.join(', ')}.`));
  if (flags.fix) summary.fixed = await fixAll(files, new FileChecker(flags, settings), fail);

  const [checker, baselines, progress] = [
    new FileChecker(flags, settings),
    new Baselines(),
    new Progress(files.length),
  ];

  const hasFolders = paths.some((path) => attempt(() => statSync(path).isDirectory()));
  const baselineOf = (path: string): Baseline => baselines.in(dirname(path), settings.in(dirname(path)));

  /** Gives the file with the problems that the baseline does not hold. */
  function beyondBaseline(checked: Checked): Checked {
    const { file } = checked;
    const baseline = baselineOf(file);
    const { isOn } = checker.optionsUnder(settings.in(dirname(file)));
    // A shared fault shows only in the files that use the component, which a run on some files may not have seen.
    const wasChecked = (key: string): boolean =>
      isOn(ruleIn(key)) && !checked.hasUnreadJsx && (key === ruleIn(key) || hasFolders);
    if (flags['update-baseline']) baseline.record(file, checked.problems, wasChecked);
    summary.compare(checked, baseline.countsFor(file), wasChecked);
    return { ...checked, problems: baseline.beyond(file, checked.problems) };
  }

  // A later file may add a problem to an earlier one, so nothing is printed until all are checked.
  const results: (Checked & { readonly failure?: Error })[] = [];
  for (const path of files) {
    progress.show(path);
    try {
      const checked = await checker.check(path).finally(() => progress.clear());
      // A malformed baseline fails the file here.
      if (path !== '-') baselineOf(path);
      results.push(checked.problems.length > 0 || path === '-' ? checked : { ...checked, text: '' });
    } catch (error) {
      results.push({ file: path, text: '', problems: [], failure: error as Error });
    }
  }

  const allowedIn = (path: string, key: string): number =>
    flags['update-baseline'] ? 0 : (attempt(() => baselineOf(path).countsFor(path).get(key)) ?? 0);
  for (const [index, problems] of withSharedFaultsOnce(results, allowedIn).entries()) {
    const { failure, ...own } = results[index] as (typeof results)[number];
    if (failure) {
      fail(failure, own.file);
      continue;
    }
    const isStdin = files[index] === '-';
    if (isStdin && own.text.trim() === '') note('tagwright got nothing on standard input.');
    for (const { line, column, message } of own.slips ?? [])
      note(`${own.file}:${line}:${column}: note: ${message}`);
    const needsText = problems.length > 0 && own.problems.length === 0;
    const text = needsText ? (attempt(() => readSourceText('tagwright', own.file)) ?? '') : own.text;
    const checked = isStdin ? own : beyondBaseline({ ...own, text, problems });
    format.add(checked);
    summary.add(checked);
  }
  if (flags['update-baseline']) await saveBaselines(baselines, fail);

  format.end?.();
  if (format.hasSummary && files.length > 0) summary.sayCounts();
  summary.sayNotes();
  return summary.passes ? 0 : 1;
}
