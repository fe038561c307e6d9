// Runs oxc-parser in the fastest way that works here.

import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from 'oxc-parser';

/** With raw transfer the tree is built straight from the parser's memory. Otherwise it is passed as JSON, which is slower. */
let usesRawTransfer = rawTransferSupported();

export function parse(path: string, text: string, options: ParserOptions): ParseResult {
  if (usesRawTransfer) {
    try {
      return parseSync(path, text, { ...options, rawTransfer: true });
    } catch (error) {
      // A `RangeError` means that this tree is too deep for raw transfer, which recurses. Any other failure would come
      // again: raw transfer reserves gigabytes of addresses, and a system may refuse that.
      usesRawTransfer = error instanceof RangeError;
    }
  }
  return parseSync(path, text, options);
}
