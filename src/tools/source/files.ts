// Which files hold source, and reading their text. This needs no parser.

import type { Buffer } from 'node:buffer';
import { readFileSync, realpathSync } from 'node:fs';
import { readError } from '../../markup/files/read-error.js';
import { attempt } from '../../runtime/core/values/errors.js';

export const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx)$/i;
export const DECLARATION_FILE = /\.d\.([^./\\]+\.)?[cm]?ts$/i;

/** Decodes as TypeScript does: UTF-8, unless a byte order mark says UTF-16. With `fatal`, other bytes are an error. */
export function decodeSource(bytes: Buffer, options?: { fatal: boolean }): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, options).decode(bytes);
}

export function readSourceText(place: string, path: string, options?: { fatal: boolean }): string {
  try {
    return decodeSource(readFileSync(path), options);
  } catch (cause) {
    throw readError(place, path, cause);
  }
}

/** The path with its links resolved, or as it is if there is no such file. */
export const realPathOf = (path: string): string => attempt(() => realpathSync(path)) ?? path;
