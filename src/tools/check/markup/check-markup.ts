import { locatorOf } from '../../../markup/parse/locator.js';
import { findIn } from '../find.js';
import type { Problem } from '../problem.js';
import { Silences } from '../silences.js';
import { readMarkup } from './read-markup.js';

/** The problems of a page or fragment, in order. Throws if it is beyond the limits, or is XML that is not well-formed. */
export function checkMarkup(
  markup: string,
  ignore: ReadonlySet<string>,
  isXml: boolean,
  place = 'The page',
): Problem[] {
  const locate = locatorOf(markup);
  const { nodes, notes, comments, startTags } = readMarkup(place, markup, isXml, locate);
  const silences = new Silences(markup, comments, locate);
  /** By line, where a start tag that goes on there begins. */
  const beginnings = new Map<number, number>();
  for (const [start, end] of markup.includes('tagwright-ignore') ? startTags : [])
    for (let first = locate(start).line, line = locate(end).line; line > first; line--)
      beginnings.set(line, first);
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
    .filter(
      ({ rule, line }) => !ignore.has(rule) && !silences.covers(rule, line, beginnings.get(line) ?? line),
    )
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
