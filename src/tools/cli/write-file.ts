// The one way in which a command writes a file. The libraries for atomic writes split hard links, and overwrite read-only files.

import { Buffer } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { uninterrupted } from './signals.js';

/** What a write may replace. Bytes are those that the file had when it was read: it must still have them. */
export type Replaced = 'nothing' | 'anything' | Uint8Array;

const HAS_CHANGED = 'it has changed since it was read, so it is left alone';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'it exists',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** The file may be writable all the same: its folder is not, it is another user's, it is mounted by itself, or Windows has it open. */
const CANNOT_SWAP = /^(EACCES|EBUSY|EINVAL|ENOSYS|ENOTSUP|EPERM|EROFS|EXDEV)$/;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** An error that names the path and the cause. */
export const writeError = (path: string, cause: unknown): Error =>
  new Error(`tagwright cannot write ${path}: ${CAUSES[codeOf(cause)] ?? (cause as Error).message}`, {
    cause,
  });

function withOpen(path: string, flags: string | number, mode: number, use: (file: number) => void): void {
  const file = fs.openSync(path, flags, mode);
  try {
    use(file);
  } finally {
    fs.closeSync(file);
  }
}

/** Where symbolic links lead, for a file that is not there yet. They must not lead in a circle. */
function targetOf(path: string): string {
  const link = attempt(() => fs.readlinkSync(path));
  const folder = fs.realpathSync.native(dirname(path));
  return link === undefined ? join(folder, basename(path)) : targetOf(resolve(folder, link));
}

function expectUnchanged(path: string, replaced: Replaced): void {
  if (typeof replaced !== 'string' && !(fs.existsSync(path) && fs.readFileSync(path).equals(replaced)))
    throw new Error(HAS_CHANGED);
}

/** Unlike a rename, a link fails if the name is taken. Some file systems have no links. */
function giveFreeName(temporary: string, path: string): void {
  try {
    fs.linkSync(temporary, path);
  } catch (error) {
    if (fs.lstatSync(path, { throwIfNoEntry: false })) throw error;
    fs.renameSync(temporary, path);
  }
}

/** Writes a temporary file with the owner and mode of `old`, which then takes the name in one step. */
function swapIn(path: string, bytes: Uint8Array, replaced: Replaced, old?: fs.Stats): void {
  const temporary = join(dirname(path), `.tagwright-${randomBytes(6).toString('hex')}.tmp`);
  try {
    withOpen(temporary, 'wx', old ? 0o600 : 0o666, (file) => {
      const { uid, gid } = fs.fstatSync(file);
      if (old && (old.uid !== uid || old.gid !== gid)) fs.fchownSync(file, old.uid, old.gid);
      fs.writeFileSync(file, bytes);
      if (old) fs.fchmodSync(file, old.mode & 0o7777);
      fs.fsyncSync(file);
    });
    expectUnchanged(path, replaced);
    if (replaced === 'nothing') giveFreeName(temporary, path);
    else fs.renameSync(temporary, path);
  } finally {
    attempt(() => fs.unlinkSync(temporary));
  }
}

/** For a file that cannot be swapped. It grows first, so a full disk fails before an old byte is gone. A failure is undone. */
function overwrite(path: string, bytes: Uint8Array, replaced: Replaced): void {
  expectUnchanged(path, replaced);
  withOpen(path, 'r+', 0, (file) => {
    const old = fs.readFileSync(file);
    const put = (source: Uint8Array, start: number, end: number): void => {
      for (let at = start; at < end; ) at += fs.writeSync(file, source, at, end - at, at);
    };
    try {
      put(bytes, old.length, bytes.length);
      put(bytes, 0, Math.min(old.length, bytes.length));
      fs.ftruncateSync(file, bytes.length);
      fs.fsyncSync(file);
    } catch (cause) {
      attempt(() => fs.ftruncateSync(file, old.length));
      attempt(() => put(old, 0, old.length));
      if (attempt(() => fs.readFileSync(path).equals(old))) throw cause;
      throw new Error(`${(cause as Error).message}. Its old content could not be put back`, { cause });
    }
  });
}

function replace(path: string, bytes: Uint8Array, replaced: Replaced, old: fs.Stats): void {
  // A rename would not ask whether the file is read-only.
  fs.accessSync(path, fs.constants.W_OK);
  if (old.nlink === 1)
    try {
      swapIn(fs.realpathSync.native(path), bytes, replaced, old);
      return;
    } catch (error) {
      if (!CANNOT_SWAP.test(codeOf(error))) throw error;
    }
  overwrite(path, bytes, replaced);
}

function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (cause) {
    const reason = codeOf(cause) === 'EEXIST' ? undefined : CAUSES[codeOf(cause)];
    throw new Error(`${folder} cannot be made a folder${reason ? `: ${reason}` : ''}`, { cause });
  }
}

function write(path: string, bytes: Uint8Array, replaced: Replaced): void {
  if (typeof replaced === 'string') makeFolder(dirname(path));
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw new Error(CAUSES.EISDIR);
  if (replaced === 'nothing' && fs.lstatSync(path, { throwIfNoEntry: false }))
    throw Object.assign(new Error(), { code: 'EEXIST' });
  if (!old) swapIn(targetOf(path), bytes, replaced);
  else if (old.isFile()) replace(path, bytes, replaced, old);
  // A device or a pipe has no content to lose, and must keep its name.
  else fs.writeFileSync(path, bytes);
}

/**
 * Writes a file, and makes its folder. After a failure or Ctrl-C, the file is wholly old or wholly new, and no other is left.
 * It keeps its links, mode and owner. An error names the path and the reason, and has the system's error as its `cause`.
 */
export async function writeFile(
  path: string,
  content: string | Uint8Array,
  replaced: Replaced,
): Promise<void> {
  try {
    await uninterrupted(() => write(path, Buffer.from(content), replaced));
  } catch (cause) {
    throw writeError(path, cause);
  }
}

/** Gets the bytes of a file that was read as text, and gives its new ones, or `undefined` if they no longer hold that text. */
type Editor = (bytes: Buffer) => Uint8Array | undefined;

/** Writes nothing. It throws with the reason alone. */
export function planEdit(path: string, edit: Editor): [edited: Uint8Array, old: Uint8Array] {
  const old = fs.existsSync(path) ? fs.readFileSync(path) : undefined;
  const edited = old && edit(old);
  if (!edited) throw new Error(HAS_CHANGED);
  return [edited, old];
}

/** As `writeFile`, for a file whose text was read earlier. */
export async function editFile(path: string, edit: Editor): Promise<void> {
  try {
    await uninterrupted(() => write(path, ...planEdit(path, edit)));
  } catch (cause) {
    throw writeError(path, cause);
  }
}
