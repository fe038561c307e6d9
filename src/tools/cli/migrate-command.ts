// `tagwright migrate`.

import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { locatorOf } from '../../markup/parse/locator.js';
import { newOffset } from '../migrate/edits.js';
import { type Migration, planMigration } from '../migrate/migrate.js';
import type { PlannedFile } from '../migrate/rewrite.js';
import { SettingsFiles } from '../settings/settings.js';
import { SOURCE_FILE } from '../source/files.js';
import { isFolder } from '../source/folders.js';
import { foldersFrom } from '../source/packages.js';
import { filesToCheck } from './check-paths.js';
import { counted, type ExitCode, type Flags } from './command.js';
import { print, say, styled } from './output.js';
import { obstacleTo, save } from './save-migration.js';
import { uninterrupted } from './signals.js';

const SMALL_DIFFERENCES =
  'These need no change: the content type now says "utf-8" in lower case, a boolean attribute has no value, an empty style or class is left out, and a textarea or pre keeps a line break at its start.';

const hasChanges = ({ edits }: PlannedFile): boolean => edits.changes().length > 0;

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

/** Throws if settings are malformed that could have excluded one of `files`, or a folder on the way to it from `paths`. */
function expectSettings(settings: SettingsFiles, paths: readonly string[], files: readonly string[]): void {
  const named = paths.map((path) => join(resolve(isFolder(path) ? path : dirname(path)), sep));
  for (const folder of new Set([...named, ...files.map((file) => resolve(dirname(file)))])) {
    settings.in(folder);
    for (const above of foldersFrom(folder))
      if (named.some((start) => above.startsWith(start))) settings.in(above);
  }
}

/** If a file cannot be written, the move is planned again around it, so that it keeps its library until a later run. */
function planWritable(sources: readonly string[], fail: (error: Error) => void): Migration {
  const migration = planMigration(sources, fail);
  const leftAlone = new Set<string>();
  for (const file of migration.files.filter(hasChanges)) {
    const obstacle = obstacleTo(file);
    if (!obstacle) continue;
    fail(obstacle);
    leftAlone.add(file.path);
  }
  return leftAlone.size === 0 ? migration : planMigration(sources, fail, leftAlone);
}

/** Writes or shows the changes, and then lists what is left to do. Gives the files that changed, and the number of notes. */
async function carryOut(
  files: readonly PlannedFile[],
  write: boolean,
  fail: (error: Error) => void,
): Promise<[changed: Set<PlannedFile>, notes: number]> {
  const changed = new Set(files.filter(hasChanges));
  for (const file of changed)
    try {
      if (write) await save(file);
      else showChanges(file);
    } catch (error) {
      changed.delete(file);
      fail(error as Error);
    }
  const notes = files.flatMap((file) => notesOf(file, write && changed.has(file)));
  if (notes.length > 0)
    for (const line of [[styled('bold', 'Look at these yourself:')], ...notes, '']) print(line);
  if ([...changed].some(({ isMoved, library }) => isMoved && library?.name === 'Hono'))
    print(SMALL_DIFFERENCES, '');
  return [changed, notes.length];
}

export async function run(inputs: readonly string[], { write = false }: Flags): Promise<ExitCode> {
  // A second plan meets the faults of the first again.
  const failures = new Set<string>();
  const fail = ({ message }: Error): void => {
    if (!failures.has(message)) say(message);
    failures.add(message);
  };
  const paths = inputs.length > 0 ? inputs : ['.'];
  const settings = new SettingsFiles();
  const found = await filesToCheck(paths, settings, fail, {
    isWanted: (path) => SOURCE_FILE.test(path),
    gitignore: true,
  });
  const sources = found.filter((path) => SOURCE_FILE.test(path));
  try {
    expectSettings(settings, paths, sources);
  } catch (error) {
    say((error as Error).message, 'Nothing was changed.');
    return 1;
  }
  for (const path of found)
    if (!sources.includes(path))
      fail(
        new Error(`tagwright leaves ${path} alone: it is no folder, and no TypeScript or JavaScript file`),
      );
  let migration: Migration;
  try {
    migration = write ? planWritable(sources, fail) : planMigration(sources, fail);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    say(`${error.message}.`, 'Nothing was changed.');
    return 1;
  }
  const { files, hasViews } = migration;
  if (!hasViews && !files.some(hasChanges)) {
    say(`tagwright found no JSX of Hono or Kita in ${paths.join(', ')}.`);
    return 1;
  }
  // A second run could not finish half a move, nor repeat the notes: it no longer knows which library a file had.
  const [changed, notes] = await (write
    ? uninterrupted(() => carryOut(files, true, fail))
    : carryOut(files, false, fail));
  say(
    `${write ? 'Changed' : 'Would change'} ${counted(changed.size, 'file')}, with ${counted(notes, 'place')} to look at${failures.size > 0 ? `; ${failures.size} failed` : ''}.`,
  );
  if (failures.size > 0)
    say('Mend what failed, and run this again. The files that depend on it are moved then.');
  const [first] = changed;
  if (first && !write) say('Nothing was written. Commit your work, and then add --write.');
  if (first && write)
    say(
      `Next, ${isInstalled(first.path) ? '' : 'install tagwright, and '}run your formatter, the type checker and "tagwright check".`,
    );
  return failures.size > 0 ? 1 : 0;
}
