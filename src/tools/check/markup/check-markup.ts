import { locatorOf } from '../../../markup/parse/locator.js';
import { findIn } from '../find.js';
import type { Problem } from '../problem.js';
import { readMarkup } from './read-markup.js';

/** The rules that a comment silences on the line after it; `undefined` if it is no such comment. */
export const silencedBy = (comment: string): string[] | undefined =>
  /^[\s*]*tagwright-ignore\s+(.*)/s.exec(comment)?.[1]?.split(/[\s,]+/);

/** The problems of a page or fragment, in order. Throws if it is beyond the limits, or is XML that is not well-formed. */
export function checkMarkup(
  markup: string,
  ignore: ReadonlySet<string>,
  isXml: boolean,
  place = 'The page',
): Problem[] {
  const locate = locatorOf(markup);
  const { nodes, notes, comments } = readMarkup(place, markup, isXml, locate);
  const silenced = new Set(
    comments.flatMap(
      ([data, end]) => silencedBy(data)?.map((rule) => `${rule} ${locate(end).line + 1}`) ?? [],
    ),
  );
  const repairs = notes.map(
    ([rule, message, offset]): Problem => ({ rule, severity: 'error', message, ...locate(offset) }),
  );
  // What the parser has moved is judged once, where it was written.
  const moved = new Set(
    repairs.filter(({ rule }) => rule === 'nesting').map(({ line, column }) => `${line}:${column}`),
  );
  const findings = findIn(nodes)
    .filter(({ rule, at }) => rule !== 'nesting' || !moved.has(`${at.line}:${at.column}`))
    .map(
      ({ rule, severity, message, at }): Problem => ({
        rule,
        severity,
        message,
        line: at.line,
        column: at.column,
      }),
    );
  return [...repairs, ...findings]
    .filter(({ rule, line }) => !ignore.has(rule) && !silenced.has(`${rule} ${line}`))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
