import type { Token } from 'parse5';

/**
 * Returns a function that gives the line and column of an offset. It only scans forwards, so offsets should not
 * decrease.
 */
export function locator(text: string): (offset: number) => Token.Location {
  let [at, line, lineStart] = [0, 1, 0];
  return (offset) => {
    for (; at < offset; at++) {
      if (text[at] !== '\n' && (text[at] !== '\r' || text[at + 1] === '\n')) continue;
      line++;
      lineStart = at + 1;
    }
    const column = Math.max(offset - lineStart, 0) + 1;
    return {
      startLine: line,
      startCol: column,
      startOffset: offset,
      endLine: line,
      endCol: column,
      endOffset: offset,
    };
  };
}

/** Gives the line and column of any offset in `text`, counted from 1. */
export function locatorOf(text: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (starts[low] as number) + 1 };
  };
}
