// Changes a few ASCII names in a file, and no other byte of it, whatever its encoding.

import { Buffer } from 'node:buffer';
import { attempt } from '../../runtime/core/values/errors.js';
import type { Edit } from '../check/problem.js';
import { decodeSource, SOURCE_FILE } from '../source/files.js';
import type { Checked } from './check-file.js';
import { editFile } from './write-file.js';

type Encode = (text: string) => Buffer;

const ENCODINGS: Encode[] = [
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

function offsetsOf(indexFrom: (from: number) => number): number[] {
  const offsets: number[] = [];
  for (let at = indexFrom(0); at >= 0; at = indexFrom(at + 1)) offsets.push(at);
  return offsets;
}

/** `undefined` unless each name stands as often in the bytes as in the text, so that the nth of one is the nth of the other. */
function edited(bytes: Buffer, text: string, edits: readonly Edit[], encode: Encode): Buffer | undefined {
  const byteOffsets = new Map<string, Map<number, number | undefined>>();
  for (const name of new Set(edits.map(({ start, end }) => text.slice(start, end)))) {
    const width = encode('a').length;
    const inText = offsetsOf((from) => text.indexOf(name, from));
    const inBytes = offsetsOf((from) => bytes.indexOf(encode(name), from)).filter((at) => at % width === 0);
    if (inText.length !== inBytes.length) return undefined;
    byteOffsets.set(name, new Map(inText.map((at, index) => [at, inBytes[index]])));
  }
  const pieces: Buffer[] = [];
  let copied = 0;
  for (const { start, end, text: replacement } of edits) {
    const name = text.slice(start, end);
    const at = byteOffsets.get(name)?.get(start) as number;
    pieces.push(bytes.subarray(copied, at), encode(replacement));
    copied = at + encode(name).length;
  }
  return Buffer.concat([...pieces, bytes.subarray(copied)]);
}

/** Applies the fixes that are certain, and gives how many that was. */
export async function applyFixes({ file, text, isXml = false, problems }: Checked): Promise<number> {
  const certain = problems.flatMap(({ edit }) => (edit?.isCertain ? edit : []));
  // One name may have several problems, as when the parser repeats its element.
  const edits = [...new Map(certain.map((edit) => [edit.start, edit])).values()];
  if (edits.length === 0) return 0;
  const { decodeHtml } = await import('../../markup/files/decode-html.js');
  await editFile(file, (bytes) => {
    const now = SOURCE_FILE.test(file) ? decodeSource(bytes) : attempt(() => decodeHtml(bytes, isXml).markup);
    if (now !== text) return undefined;
    const fixed = ENCODINGS.map((encode) => edited(bytes, text, edits, encode)).find(Boolean);
    if (!fixed) throw new Error('its encoding hides where the names are. Save it as UTF-8');
    return fixed;
  });
  return edits.length;
}
