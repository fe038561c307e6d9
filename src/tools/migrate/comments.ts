// Keeps the user's comments where code is rewritten.

import type { Source } from '../source/source.js';
import { startOf } from '../source/syntax.js';
import type { Change, Span } from './edits.js';

type Comments = Source['comments'];

const SPEAKS_FOR_THE_FILE = /^!|copyright|\(c\)|©|licen[cs]e|SPDX-|all rights|@(preserve|file|author)/i;

/** The start of the line after the shebang and the licence. It is 0 in a file that has neither. */
export function endOfHeader({ text, comments, program }: Source): number {
  const codeStart = program.body[0] ? startOf(program.body[0]) : text.length;
  let [end, isInHeader] = [/^#!.*/.exec(text)?.[0].length ?? 0, false];
  for (const comment of comments.filter((each) => each.start >= end && each.end <= codeStart)) {
    const continuesIt: boolean =
      isInHeader &&
      /^\r?\n\/\/$/.test(text.slice(end, comment.start + 2)) &&
      !/-next-line|-ignore|@ts-/.test(comment.value);
    isInHeader = continuesIt || SPEAKS_FOR_THE_FILE.test(comment.value);
    if (isInHeader) end = comment.end;
  }
  return end === 0 ? 0 : end + (/^[ \t]*\r?\n/.exec(text.slice(end))?.[0].length ?? 0);
}

const commentsIn = (comments: Comments, [from, to]: Span): Comments =>
  comments.filter(({ start, end }) => start >= from && end <= to);

/** The comments of a span, to be written inside brackets. Each ends as it has to, with a space or a line break. */
export const commentsAsCode = ({ text, comments }: Source, span: Span): string =>
  commentsIn(comments, span)
    .map(
      ({ start, end }) =>
        text.slice(start, end) +
        (text[start + 1] === '*' ? ' ' : (/^\r?\n[ \t]*/.exec(text.slice(end))?.[0] ?? '\n')),
    )
    .join('');

/** Puts each comment that `changes` would lose before the text of its change. */
export function withLostComments(
  text: string,
  comments: Comments,
  changes: readonly Change[],
  lineEnd: string,
): Change[] {
  let written: string | undefined;
  return changes.map((change) => {
    const lost = commentsIn(comments, [change.start, change.end]).filter(({ start, end }) => {
      written ??= changes.map((each) => each.text).join('\0');
      const rest = written.replace(text.slice(start, end), '');
      const isLost = rest === written;
      written = rest;
      return isLost;
    });
    const takesLines =
      text[change.end - 1] === '\n' && (change.start === 0 || text[change.start - 1] === '\n');
    // Within a line, a line break could end a `return`.
    const kept = lost.map(({ start, end, value }) =>
      takesLines
        ? text.slice(start, end) + lineEnd
        : `/*${value.replace(/\*\//g, '* /').replace(/\s*\n\s*/g, ' ')}${text[start + 1] === '*' ? '' : ' '}*/ `,
    );
    return { ...change, text: kept.join('') + change.text };
  });
}
