// Copies the body of an HTML response as it is sent. No write is delayed or changed.

import { Buffer } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import { decodeHtml } from '../../markup/files/decode-html.js';
import { MAX_LENGTH } from '../../markup/parse/limits.js';

export interface Captured {
  readonly isXml: boolean;
  /** Throws if the body is too large, or cannot be decoded. */
  read(): string;
}

const HTML_TYPE = /^\s*(text\/html|application\/xhtml\+xml)\s*(;|$)/i;

/** `writeHead` takes an object, a list of pairs or a flat list, and `getHeader` does not always show what it got. */
function headerIn(given: unknown, name: string): unknown {
  const flat: unknown[] = Array.isArray(given)
    ? given.flatMap((each) => (Array.isArray(given[0]) ? each : [each]))
    : Object.entries(given ?? {}).flat();
  const at = flat.findIndex((each, index) => index % 2 === 0 && String(each).toLowerCase() === name);
  return at < 0 ? undefined : flat[at + 1];
}

function uncompressed(bytes: Buffer, encoding: string): Buffer {
  const options = { maxOutputLength: MAX_LENGTH };
  if (/^(identity)?$/i.test(encoding)) return bytes;
  if (/^(gzip|deflate)$/i.test(encoding)) return unzipSync(bytes, options);
  if (/^br$/i.test(encoding)) return brotliDecompressSync(bytes, options);
  throw new Error(`it is compressed with ${encoding}, which the checker does not read`);
}

/** `onDone` is called once. It gets a body only if that is HTML, and was sent to its end. */
export function capture(
  request: IncomingMessage,
  response: ServerResponse,
  onDone: (captured?: Captured) => void,
): void {
  const chunks: Buffer[] = [];
  let [size, isHtml, given] = [0, undefined as boolean | undefined, undefined as unknown];
  const header = (name: string): string => String(headerIn(given, name) ?? response.getHeader(name) ?? '');

  // Middleware that comes before this one compresses what we have seen, and names its encoding only once the head is written.
  let compression: string | undefined;

  function copy([chunk, encoding]: unknown[]): void {
    compression ??= header('content-encoding');
    if (isHtml === undefined) {
      isHtml = HTML_TYPE.test(header('content-type')) && response.statusCode !== 206;
      // Another kind of response, such as a stream of events, may never end.
      if (!isHtml) onDone();
    }
    if (!isHtml || size > MAX_LENGTH || (typeof chunk !== 'string' && !(chunk instanceof Uint8Array))) return;
    const bytes =
      typeof chunk === 'string'
        ? Buffer.from(chunk, Buffer.isEncoding(encoding as string) ? (encoding as BufferEncoding) : 'utf8')
        : Buffer.from(chunk);
    size += bytes.length;
    if (size > MAX_LENGTH) chunks.length = 0;
    else chunks.push(bytes);
  }

  // Over HTTP/2, `end` passes its chunk to `write`.
  let isCopying = false;
  for (const name of ['write', 'end'] as const) {
    const original = response[name] as (...args: unknown[]) => never;
    response[name] = (...args: unknown[]): never => {
      if (isCopying) return original.apply(response, args);
      isCopying = true;
      try {
        copy(args);
        return original.apply(response, args);
      } finally {
        isCopying = false;
      }
    };
  }
  const writeHead = response.writeHead as (...args: unknown[]) => never;
  response.writeHead = (...args: unknown[]): never => {
    given ??= args.find((each) => typeof each === 'object');
    compression ??= header('content-encoding');
    return writeHead.apply(response, args);
  };

  response.once('close', () => {
    if (isHtml === false) return;
    if (size === 0 || request.method === 'HEAD' || !response.writableEnded) return onDone();
    const isXml = /^\s*application/i.test(header('content-type'));
    const read = (): string => {
      if (size > MAX_LENGTH) throw new Error(`it is larger than the limit of ${MAX_LENGTH / 1e6} MB`);
      const bytes = uncompressed(Buffer.concat(chunks), compression ?? '');
      const [, charset] = /charset="?([^\s";]+)/i.exec(header('content-type')) ?? [];
      return charset ? new TextDecoder(charset).decode(bytes) : decodeHtml(bytes, isXml).markup;
    };
    onDone({ isXml, read });
  });
}
