import { Buffer, isUtf8 } from 'node:buffer';
import { decodeBuffer, getEncoding } from 'encoding-sniffer';
import { locator } from '../parse/locator.js';

export interface Decoded {
  readonly markup: string;
  /**
   * Set if the encoding had to be guessed. It gives the guess, and the position of the first character that depends on
   * it.
   */
  readonly guess?: { readonly encoding: string; readonly line: number; readonly column: number };
}

/** A browser looks at 1,024 bytes, but a long comment or script may stand before the declaration. */
const PRESCAN = 1024;
const DECLARATION_WITHIN = 65_536;

const LEGACY = 'windows-1252';

/** In bytes read as Latin-1, matches a valid UTF-8 sequence (captured) or a stray byte above ASCII. */
const SEQUENCE =
  /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf])|[\x80-\xff]/g;

const lineAt = (text: string, offset: number): number => locator(text)(offset).startLine;

/** Finds the first line that is not valid UTF-8, and judges whether the rest of the file looks like UTF-8. */
function damageIn(bytes: Buffer): { line: number; holdsUtf8: boolean } {
  const text = bytes.toString('latin1');
  let [first, balance, isCertain] = [-1, 0, false];
  for (const { 1: character, index = 0 } of text.matchAll(SEQUENCE)) {
    balance += character ? 1 : -1;
    if (!character && first < 0) first = index;
    // Text in a legacy encoding can form valid UTF-8 by chance, as in `ß“`. Sequences such as `Ã©` or `â€™` are hardly
    // chance.
    isCertain ||= !!character && /^(\xc2[\xa0-\xbf]|\xc3[\xa1-\xba\xbc]|\xe2\x80|\xf0\x9f)/.test(character);
  }
  return { line: lineAt(text, first), holdsUtf8: isCertain || balance >= 0 };
}

/** Comments, the elements whose content is text, and other tags, whose attributes may hold anything. */
const SKIPPED =
  /<!--.*?(?:-->|$)|<(script|style|textarea|title|xmp|iframe|noembed|noframes)(?=[\s/>]).*?(?:<\/\1|$)|<[a-z](?:"[^"]*"|'[^']*'|[^>])*/gis;

/**
 * Blanks the content of scripts and other text elements after the first 1,024 bytes. Up to there, a browser takes any
 * `<meta` for a tag. After that, only a real tag counts.
 */
function withoutLateText(head: Buffer): Buffer {
  const copy = Buffer.from(head);
  for (const { 0: skipped, 1: element, index = 0 } of head.toString('latin1').matchAll(SKIPPED)) {
    const end = index + skipped.length;
    if (element && end > PRESCAN) copy.fill(' ', Math.max(index, PRESCAN), end);
  }
  return copy;
}

/** The encoding that a byte order mark, the first bytes of UTF-16 or a declaration gives. XML takes no notice of `meta`. */
function statedEncoding(bytes: Buffer, isXml: boolean): string | undefined {
  const start = bytes.toString('latin1', 0, 200);
  const utf16 = /^(\s\0)*<\0[!?a-z]\0/i.test(start)
    ? 'UTF-16LE'
    : /^(\0\s)*\0<\0[!?a-z]/i.test(start) && 'UTF-16BE';
  const head = isXml
    ? bytes.subarray(0, Math.max(start.indexOf('>') + 1, 4))
    : withoutLateText(bytes.subarray(0, DECLARATION_WITHIN));
  // The sniffer does not say whether it used the default. So it is asked with two defaults: if it did, the answers
  // differ.
  const [one, other] = ['UTF-8', LEGACY].map((defaultEncoding) =>
    getEncoding(head, { defaultEncoding, maxBytes: DECLARATION_WITHIN }),
  );
  return one === other ? one : utf16 || undefined;
}

/** What the MIME Sniffing Standard takes for binary: https://mimesniff.spec.whatwg.org/#binary-data-byte */
const isBinary = (text: string): boolean =>
  (text.slice(0, 1445).match(/[\0-\x08\v\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0) > 2 || text.includes('\0');

/**
 * Decodes a page from whichever encoding it was saved in. If that fails, the error gives only the cause, without the
 * path.
 */
export function decodeHtml(bytes: Buffer, isXml: boolean): Decoded {
  const stated = statedEncoding(bytes, isXml);
  const isValidUtf8 = isUtf8(bytes);
  const encoding = stated ?? (isValidUtf8 ? 'UTF-8' : LEGACY);
  const markup = decodeBuffer(bytes, { userEncoding: encoding });
  if (isBinary(markup)) throw new Error('it holds NUL or other control bytes, so it is binary and not HTML');
  // In Unicode, U+FFFD may be part of the text. In any other encoding it shows damage, which is checked below.
  if (encoding === 'UTF-8' ? isValidUtf8 : encoding.startsWith('UTF-16')) return { markup };
  if (stated) {
    const damage = markup.indexOf('\uFFFD');
    if (damage < 0) return { markup };
    const line = stated === 'UTF-8' ? damageIn(bytes).line : lineAt(markup, damage);
    throw new Error(
      `it declares ${stated}, but line ${line} is not valid in that encoding. Save it as UTF-8`,
    );
  }
  const { line, holdsUtf8 } = damageIn(bytes);
  if (isXml)
    throw new Error(
      `line ${line} is not valid UTF-8, and no XML declaration names another encoding. Save it as UTF-8`,
    );
  if (holdsUtf8)
    throw new Error(
      `it declares no encoding and looks like UTF-8, but line ${line} is not valid UTF-8. Mend that line, or declare the encoding`,
    );
  const { startLine, startCol } = locator(markup)(markup.search(/[^\0-\x7f]/));
  return { markup, guess: { encoding, line: startLine, column: startCol } };
}
