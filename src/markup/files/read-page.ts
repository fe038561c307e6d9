// The one way in which a page is read from a file. The limits on its markup are in `parse/limits.ts`.

import { Buffer } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { type Decoded, decodeHtml } from './decode-html.js';
import { readError } from './read-error.js';

const MAX_BYTES = 32_000_000;

export interface PageFile extends Decoded {
  /** Whether it is to be parsed as XML. As for a browser, its name decides. */
  readonly isXml: boolean;
}

async function bytesOf(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_BYTES / 1e6} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads the file at `path`, or `stream` under that name. An error names `place`, the path and the cause. */
export async function readPage(
  place: string,
  path: string | URL,
  stream?: AsyncIterable<Buffer>,
): Promise<PageFile> {
  const isXml = /\.xht(ml?)?$/i.test(path instanceof URL ? path.pathname : path);
  try {
    return { ...decodeHtml(await bytesOf(stream ?? createReadStream(path)), isXml), isXml };
  } catch (cause) {
    throw readError(place, path, cause);
  }
}
