// A quote that is not closed swallows the markup after it, and the parser then complains of everything but the quote.

export interface OpenQuote {
  readonly offset: number;
  /** Where its partner most likely belongs. */
  readonly end: number;
}

/** The quote that explains the parser's error `code` at `offset`, if one does. */
export function openQuoteBehind(markup: string, code: string, offset: number): OpenQuote | undefined {
  const isAtEnd = code === 'eof-in-tag';
  if (!isAtEnd && code !== 'missing-whitespace-between-attributes') return undefined;
  const closing = isAtEnd ? offset : offset - 1;
  const before = (quote: string): number => markup.lastIndexOf(quote, closing - 1);
  const opening = isAtEnd
    ? Math.max(...['"', "'"].map((quote) => (followsEquals(markup, before(quote)) ? before(quote) : -1)))
    : before(markup.charAt(closing));
  const value = markup.slice(opening + 1, closing);
  // The next attribute's opening quote has been taken for its end, or it runs through other tags.
  const next = /\s+[\w:.@-]+\s*=\s*$/.exec(value.slice(-200))?.[0];
  const endOfTag = value.search(/( \/)?>/);
  const isRunaway = endOfTag >= 0 && (isAtEnd || value.includes('<', endOfTag));
  if (opening < 0 || (!isRunaway && next === undefined)) return undefined;
  return { offset: opening, end: opening + 1 + (isRunaway ? endOfTag : value.length - (next?.length ?? 0)) };
}

const followsEquals = (markup: string, offset: number): boolean =>
  /=\s*$/.test(markup.slice(Math.max(offset - 10, 0), Math.max(offset, 0)));
