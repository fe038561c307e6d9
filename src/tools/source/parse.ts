// Runs oxc-parser in the fastest way that works here.

import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from 'oxc-parser';

type Parse = (path: string, text: string, options: ParserOptions) => ParseResult;

/** With raw transfer the tree is built straight from the parser's memory. Otherwise it is passed as JSON, which is slower. */
export function preferringRawTransfer(parser: Parse): Parse {
  let isAvailable = rawTransferSupported();
  return (path, text, options) => {
    if (isAvailable) {
      try {
        return parser(path, text, { ...options, rawTransfer: true });
      } catch (error) {
        // A `RangeError` means that this tree is too deep for raw transfer, which recurses. Any other failure would come
        // again: raw transfer reserves gigabytes of addresses, and a system may refuse that.
        isAvailable = error instanceof RangeError;
      }
    }
    return parser(path, text, options);
  };
}

export const parse = preferringRawTransfer(parseSync);
