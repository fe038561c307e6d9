// `tagwright migrate`.

import { Buffer } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { locatorOf } from '../../markup/parse/locator.js';
import { newOffset } from '../migrate/edits.js';
import { type PlannedFile, planMigration } from '../migrate/migrate.js';
import { SettingsFiles } from '../settings/settings.js';
import { SOURCE_FILE } from '../source/files.js';
import { foldersFrom } from '../source/packages.js';
import { filesToCheck } from './check-paths.js';
import { counted, type ExitCode, type Flags } from './command.js';
import { print, say, styled } from './output.js';

/** In the encoding that the file has, and with its byte order mark. */
function save({ path, edits }: PlannedFile): void {
  const mark = readFileSync(path).toString('hex', 0, 3);
  const text = (/^(efbbbf|fffe|feff)/.test(mark) ? '\ufeff' : '') + edits.edited();
  const bytes = Buffer.from(text, /^(fffe|feff)/.test(mark) ? 'utf16le' : 'utf8');
  writeFileSync(path, mark.startsWith('feff') ? bytes.swap16() : bytes);
}

/** Each run of changed lines, as it is and as it would be. */
function showChanges({ path, edits }: PlannedFile): void {
  const { text } = edits;
  const spans: [number, number][] = [];
  for (const { start, end, text: added } of edits.changes()) {
    const from = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
    const endsLine =
      (end === 0 || text[end - 1] === '\n') && (added === '' ? start === from : added.endsWith('\n'));
    const to = endsLine ? end : text.indexOf('\n', end) + 1 || text.length;
    const last = spans.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else spans.push([from, to]);
  }
  const locate = locatorOf(text);
  const lines = (sign: string, part: string): string[] =>
    part === ''
      ? []
      : part
          .replace(/\r?\n$/, '')
          .split(/\r?\n/)
          .map((line) => `${sign} ${line.replaceAll('\t', '  ')}`);
  for (const span of spans)
    print(
      [styled('bold', `${path}:${locate(span[0]).line}`)],
      ...lines('-', text.slice(...span)).map((line) => [styled('red', line)]),
      ...lines('+', edits.edited(span)).map((line) => [styled('green', line)]),
      '',
    );
}

/** The places are those of the file as it is left. */
function notesOf({ path, edits, notes }: PlannedFile, isWritten: boolean): string[] {
  const [changes, locate] = isWritten
    ? [edits.changes(), locatorOf(edits.edited())]
    : [[], locatorOf(edits.text)];
  const lines = [...notes]
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, message }) => {
      const { line, column } = locate(newOffset(changes, offset));
      return `${path}:${line}:${column}: ${message}.`;
    });
  return [...new Set(lines)];
}

const isInstalled = (path: string): boolean =>
  [...foldersFrom(resolve(path))].some((folder) => existsSync(join(folder, 'node_modules/tagwright')));

export async function run(inputs: readonly string[], { write = false }: Flags): Promise<ExitCode> {
  let failures = 0;
  const fail = ({ message }: Error): void => {
    failures++;
    say(message);
  };
  const paths = inputs.length > 0 ? inputs : ['.'];
  const found = await filesToCheck(paths, new SettingsFiles(), fail, {
    isWanted: (path) => SOURCE_FILE.test(path),
    gitignore: true,
  });
  const sources = found.filter((path) => SOURCE_FILE.test(path));
  for (const path of found)
    if (!sources.includes(path))
      fail(
        new Error(`tagwright leaves ${path} alone: it is no folder, and no TypeScript or JavaScript file`),
      );
  const { files, hasViews } = planMigration(sources, fail);
  if (!hasViews && files.every(({ edits }) => edits.changes().length === 0)) {
    say(`tagwright found no JSX of Hono or Kita in ${paths.join(', ')}.`);
    return 1;
  }
  const changed = new Set(files.filter(({ edits }) => edits.changes().length > 0));
  for (const file of changed)
    try {
      if (write) save(file);
      else showChanges(file);
    } catch (cause) {
      changed.delete(file);
      fail(new Error(`tagwright cannot write ${file.path}: ${(cause as Error).message}`));
    }
  const notes = files.flatMap((file) => notesOf(file, write && changed.has(file)));
  if (notes.length > 0) print([styled('bold', 'Look at these yourself:')], ...notes, '');
  say(
    `${write ? 'Changed' : 'Would change'} ${counted(changed.size, 'file')}, with ${counted(notes.length, 'place')} to look at${failures > 0 ? `; ${failures} failed` : ''}.`,
  );
  const [first] = changed;
  if (first && !write) say('Nothing was written. Commit your work, and then add --write.');
  if (first && write)
    say(
      `Next, ${isInstalled(first.path) ? '' : 'install tagwright, and '}run your formatter, the type checker and "tagwright check".`,
    );
  return failures > 0 ? 1 : 0;
}
