// Writes the files of a planned move.

import { Buffer } from 'node:buffer';
import { accessSync, constants } from 'node:fs';
import type { PlannedFile } from '../migrate/rewrite.js';
import { decodeSource } from '../source/files.js';
import { editFile, planEdit, writeError } from './write-file.js';

/** In the encoding that the file has, and with its byte order mark. */
function newBytes({ edits }: PlannedFile, old: Buffer): Buffer | undefined {
  const [now, edited] = [decodeSource(old), edits.edited()];
  // It may have been written already, through a hard link.
  if (now !== edits.text && now !== edited) return undefined;
  const mark = old.toString('hex', 0, 3);
  const text = (/^(efbbbf|fffe|feff)/.test(mark) ? '\ufeff' : '') + edited;
  const bytes = Buffer.from(text, /^(fffe|feff)/.test(mark) ? 'utf16le' : 'utf8');
  return mark.startsWith('feff') ? bytes.swap16() : bytes;
}

/** Why `save` is sure to fail, if it is. */
export function obstacleTo(file: PlannedFile): Error | undefined {
  try {
    planEdit(file.path, (old) => newBytes(file, old));
    accessSync(file.path, constants.W_OK);
    return undefined;
  } catch (cause) {
    return writeError(file.path, cause);
  }
}

export async function save(file: PlannedFile): Promise<void> {
  try {
    await editFile(file.path, (old) => newBytes(file, old));
  } catch (cause) {
    if (!file.formerImportSource) throw cause;
    const advice = `Start it with /** @jsxImportSource ${file.formerImportSource} */, so that the next run knows its library`;
    throw new Error(`${(cause as Error).message}. ${advice}`, { cause });
  }
}
