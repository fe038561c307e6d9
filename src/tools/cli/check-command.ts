import { checkMarkup } from '../check/markup/check-markup.js';
import { excerpt, expectRules, type Problem } from '../check/problem.js';
import type { SourceChecker } from '../check/source/check-source.js';
import { DECLARATION_FILE, readSourceText, SOURCE_FILE } from '../source/files.js';
import { findFiles } from '../source/folders.js';
import { counted, type ExitCode, type Flags, wrongUsage } from './command.js';
import { PAGE } from './files.js';
import { print, printJson, say } from './output.js';

const isChecked = (path: string): boolean =>
  PAGE.test(path) || (SOURCE_FILE.test(path) && !DECLARATION_FILE.test(path));

interface Checked {
  readonly file: string;
  readonly text: string;
  readonly problems: readonly Problem[];
}

function explained(file: string, check: () => Problem[]): Problem[] {
  try {
    return check();
  } catch (cause) {
    const { message } = cause as Error;
    const reason = message.startsWith(`${file}:`) ? message : `${file}: ${message}`;
    throw new Error(`tagwright cannot check ${reason}`, { cause });
  }
}

let sourceChecker: Promise<SourceChecker> | undefined;

async function newSourceChecker(): Promise<SourceChecker> {
  const { SourceChecker } = await import('../check/source/check-source.js');
  const { Project } = await import('../source/project.js');
  return new SourceChecker(new Project());
}

/** The readers of source and of pages are slow to load, so each waits for its first file. */
async function checkFile(path: string, ignore: ReadonlySet<string>): Promise<Checked> {
  const file = path === '-' ? '<stdin>' : path;
  if (SOURCE_FILE.test(path)) {
    const { isTooLarge, mayHoldViews } = await import('../source/limits.js');
    const { parseSource } = await import('../source/source.js');
    sourceChecker ??= newSourceChecker();
    const sources = await sourceChecker;
    const text = readSourceText('tagwright', path);
    // A script of data needs no checking, however large it is.
    if (isTooLarge(text) && !mayHoldViews(text)) return { file, text, problems: [] };
    return { file, text, problems: explained(file, () => sources.check(parseSource(path, text), ignore)) };
  }
  const { readPage } = await import('../../markup/files/read-page.js');
  const { markup, isXml } = await readPage('tagwright', file, path === '-' ? process.stdin : undefined);
  if (path !== '-' && !PAGE.test(path))
    throw new Error(`tagwright cannot check ${file}: its name is not that of HTML, TypeScript or JavaScript`);
  return { file, text: markup, problems: explained(file, () => checkMarkup(markup, ignore, isXml, file)) };
}

function printProblems({ file, text, problems }: Checked): void {
  for (const problem of problems) {
    const { line, column, severity, message, rule } = problem;
    print(
      `${file}:${line}:${column}: ${severity}: ${message} (${rule})`,
      ...excerpt(text, problem).split('\n'),
      '',
    );
  }
}

export async function run(inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  const { format = 'text' } = flags;
  if (format !== 'text' && format !== 'json')
    return wrongUsage(`--format takes text or json, not "${format}"`);
  let ignore: ReadonlySet<string>;
  try {
    ignore = expectRules('--ignore', flags.ignore ?? []);
  } catch (error) {
    return wrongUsage((error as Error).message);
  }

  let failures = 0;
  const fail = ({ message }: Error): void => {
    failures++;
    say(message);
  };
  const paths = inputs.length > 0 ? inputs : ['.'];
  const files = findFiles(paths, isChecked, fail);
  if (files.length === 0) fail(new Error(`tagwright found nothing to check in ${paths.join(', ')}.`));

  const found: (Problem & { file: string })[] = [];
  let checkedFiles = 0;
  for (const path of files) {
    const checked = await checkFile(path, ignore).catch(fail);
    if (!checked) continue;
    checkedFiles++;
    if (format === 'text') printProblems(checked);
    for (const { rule, severity, message, line, column } of checked.problems)
      found.push({ file: checked.file, rule, severity, message, line, column });
  }

  const errors = found.filter(({ severity }) => severity === 'error').length;
  if (format === 'json') printJson(found);
  else if (files.length > 0)
    say(
      `Checked ${counted(checkedFiles, 'file')}: ${counted(errors, 'error')}, ${counted(found.length - errors, 'warning')}${failures > 0 ? `; ${failures} failed` : ''}.`,
    );
  return errors > 0 || failures > 0 ? 1 : 0;
}
