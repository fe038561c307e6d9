import { refuse } from '../../runtime/core/values/errors.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not valid UTF-8. Save it as UTF-8',
};

/** A number would be read as a file descriptor. */
export function expectPath(place: string, path: unknown): void {
  if (typeof path !== 'string' && !(path instanceof URL)) refuse(place, 'a path or a file URL', path);
}

/** An error that names the path and the cause. */
export function readError(place: string, path: string | URL, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`${place} cannot read ${path}: ${CAUSES[code] ?? message}`, { cause });
}
