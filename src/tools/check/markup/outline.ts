// What has its place in a document by where it is written. The parser moves it without a word, so the tree cannot show it.

import type { DefaultTreeAdapterTypes, Token } from 'parse5';
import type { Repair } from './written.js';

/** https://html.spec.whatwg.org/multipage/semantics.html#charset1024 */
const BYTES_FOR_THE_ENCODING = 1024;

const MAY_FOLLOW_THE_BODY = /(?:[ \t\n\f\r]+|<!--.*?-->|<\/(?:body|html)\s*>)/isy;

const namesEncoding = ({ tagName, attrs }: Token.TagToken): boolean =>
  tagName === 'meta' &&
  attrs.some(
    ({ name, value }) => name === 'charset' || (name === 'http-equiv' && /^content-type$/i.test(value)),
  );

/** Hears of the tags of a document. One that has neither a doctype nor `html` is a fragment, and gets no notes. */
export class DocumentOutline {
  readonly #notes: Repair[] = [];
  readonly #ended = new Set<string>();
  #isWhole: boolean;
  #hasEncoding = false;

  constructor(private readonly markup: string) {
    this.#isWhole = /<!doctype/i.test(markup);
  }

  get notes(): readonly Repair[] {
    return this.#isWhole ? this.#notes : [];
  }

  start(token: Token.TagToken, element: DefaultTreeAdapterTypes.Element | undefined): void {
    const { startOffset = 0, endOffset = 0 } = token.location ?? {};
    this.#isWhole ||= token.tagName === 'html';
    if (this.#ended.has('head') && element?.parentNode?.nodeName === 'head')
      this.#notes.push(['syntax', `<${token.tagName}> stands after </head>: move it inside`, startOffset]);
    if (this.#hasEncoding || !namesEncoding(token)) return;
    this.#hasEncoding = true;
    const upToHere = this.markup.slice(0, Math.min(endOffset, BYTES_FOR_THE_ENCODING + 1));
    if (new TextEncoder().encode(upToHere).length > BYTES_FOR_THE_ENCODING)
      this.#notes.push([
        'metadata',
        'A browser looks for the encoding only in the first 1,024 bytes: move this <meta> to the start of <head>',
        startOffset,
      ]);
  }

  end({ tagName, location }: Token.TagToken): void {
    const isFirstEnd = /^(body|html)$/.test(tagName) && !this.#ended.has('body') && !this.#ended.has('html');
    this.#ended.add(tagName);
    if (!isFirstEnd || !location) return;
    let offset = location.endOffset;
    for (MAY_FOLLOW_THE_BODY.lastIndex = offset; MAY_FOLLOW_THE_BODY.test(this.markup); )
      offset = MAY_FOLLOW_THE_BODY.lastIndex;
    if (offset < this.markup.length)
      this.#notes.push(['syntax', `This stands after </${tagName}>: move it to the end of the body`, offset]);
  }
}
