import { Buffer, isUtf8 } from 'node:buffer';
import { decodeBuffer, getEncoding } from 'encoding-sniffer';

const MAX_BYTES = 32_000_000;

/** A browser looks at 1,024 bytes, but a long comment or script may stand before the declaration. */
const DECLARATION_WITHIN = 65_536;

/** What the bytes are without a byte order mark or a declaration. */
function undeclaredEncoding(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 64);
  if (/^(\s\0)*<\0[!?a-z]\0/i.test(start)) return 'UTF-16LE';
  if (/^(\0\s)*\0<\0[!?a-z]/i.test(start)) return 'UTF-16BE';
  return isUtf8(bytes) ? 'UTF-8' : 'windows-1252';
}

function decodeHtml(bytes: Buffer): string {
  const options = { defaultEncoding: undeclaredEncoding(bytes), maxBytes: DECLARATION_WITHIN };
  const text = decodeBuffer(bytes, options);
  // What the MIME Sniffing Standard takes for binary: https://mimesniff.spec.whatwg.org/#binary-data-byte
  const controls = text.slice(0, 1445).match(/[\0-\x08\v\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  if (controls > 2 || text.includes('\0'))
    throw new Error('it holds NUL or other control bytes, so it is binary and not HTML');
  const encoding = getEncoding(bytes, options);
  // Only Unicode text can hold a replacement character of its own.
  const isSound = encoding === 'UTF-8' ? isUtf8(bytes) : encoding.startsWith('UTF-16');
  const damage = isSound ? -1 : text.indexOf('\uFFFD');
  if (damage >= 0) {
    throw new Error(
      `it declares ${encoding}, but line ${text.slice(0, damage).split('\n').length} is not valid in that encoding. Save it as UTF-8`,
    );
  }
  return text;
}

/** The text of an HTML file, in whichever encoding it was saved. Throws, with the cause alone, if it has none. */
export async function readHtml(stream: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_BYTES / 1e6} MB`);
    chunks.push(chunk);
  }
  return decodeHtml(Buffer.concat(chunks));
}
