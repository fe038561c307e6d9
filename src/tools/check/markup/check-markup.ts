import { locatorOf } from '../../../markup/parse/locator.js';
import { findIn } from '../find.js';
import type { RuleOptions } from '../options.js';
import type { FixableProblem } from '../problem.js';
import { isNesting, ruleForRepairs } from '../repaired-nesting.js';
import { type Silence, Silences, type Slip, slipsIn, unusedProblem } from '../silences.js';
import type { Location } from '../tree.js';
import { extentAt } from './extent.js';
import { type ReadMarkup, readMarkup } from './read-markup.js';
import { readTemplate } from './template/read-template.js';

/** Each costs a reading of the whole page. */
const MAX_OPEN_QUOTES = 10;

interface MarkupLocation extends Location {
  readonly offset: number;
}

export interface MarkupProblem extends FixableProblem {
  /** Where the element or text that it is about starts. */
  readonly offset: number;
  /** The same for the other element that makes it wrong. */
  readonly otherOffset?: number | undefined;
  /** The attribute that it points at. */
  readonly attribute?: string | undefined;
}

/** Reads `given` as if each quote were closed, and notes those that are not. `locate` leads back to `given`. */
function readMended(
  place: string,
  given: string,
  isXml: boolean,
  locateInPage?: (offset: number) => MarkupLocation,
): ReadMarkup & { isMended: boolean; locate(offset: number): MarkupLocation } {
  const lineAndColumn = locatorOf(given);
  const added: number[] = [];
  const locate = (mended: number): MarkupLocation => {
    const offset = added.reduceRight((at, quote) => (quote < at ? at - 1 : at), mended);
    if (locateInPage) return locateInPage(offset);
    const { line, column } = lineAndColumn(offset);
    return { line, column, offset };
  };
  const notes: ReadMarkup['notes'] = [];
  for (let markup = given; ; ) {
    const read = readMarkup(place, markup, isXml, locate);
    if (!read.openQuote || added.length === MAX_OPEN_QUOTES)
      return { ...read, notes: [...notes, ...read.notes], isMended: added.length > 0, locate };
    const { offset, end } = read.openQuote;
    notes.push([
      'syntax',
      `This quote is not closed: write ${markup[offset]} at the end of the value`,
      offset,
    ]);
    markup = markup.slice(0, end) + markup[offset] + markup.slice(end);
    added.push(end);
  }
}

/** The problems of a page or fragment, in order. Throws if it is beyond the limits, or is XML that is not well-formed. */
export function checkMarkup(
  markup: string,
  options: RuleOptions,
  isXml: boolean,
  place = 'The page',
  onSlip?: (slip: Slip) => void,
  mayBeTemplate = false,
): MarkupProblem[] {
  const template = mayBeTemplate
    ? readTemplate(markup, (piece, locate) => readMended(place, piece, false, locate))
    : undefined;
  const { nodes, notes, comments, startTags, isMended, locate } =
    template ?? readMended(place, markup, isXml);
  const silences = new Silences(markup, comments, locate);
  if (onSlip) slipsIn(comments, locate).forEach(onSlip);
  /** By line, where a start tag that goes on there begins. */
  const beginnings = new Map<number, number>();
  for (const [start, end] of markup.includes('tagwright-ignore') ? startTags : [])
    for (let first = locate(start).line, line = locate(end).line; line > first; line--)
      beginnings.set(line, first);
  const repairs = notes.map(([rule, message, offset]): MarkupProblem => {
    const { line, column, offset: start } = locate(offset);
    return {
      rule: isNesting(rule) ? ruleForRepairs(options) : rule,
      severity: 'error',
      message,
      line,
      column,
      endColumn: column + extentAt(markup, start, false),
      offset: start,
    };
  });
  // What the parser has moved is judged once, where it was written.
  const moved = new Set(
    repairs.filter(({ rule }) => isNesting(rule)).map(({ line, column }) => `${line}:${column}`),
  );
  const findings = (template?.find(options) ?? findIn(nodes, options))
    .filter(({ rule, at }) => !isNesting(rule) || !moved.has(`${at.line}:${at.column}`))
    .map(({ rule, severity, message, at, renaming, node, other }): MarkupProblem => {
      const { line, column, offset: start } = at as MarkupLocation;
      const endColumn = column + extentAt(markup, start, node.kind === 'text');
      const { offset } = node.at as MarkupLocation;
      const otherOffset = (other?.at as MarkupLocation | undefined)?.offset;
      const attribute =
        start === offset ? undefined : /^[^\s=>]*/.exec(markup.slice(start, start + endColumn - column))?.[0];
      const problem = { rule, severity, message, line, column, endColumn, offset, otherOffset, attribute };
      if (!renaming || !markup.startsWith(renaming.from, start)) return problem;
      // After an open quote, a browser may read as a value what is taken for a name here.
      const isCertain = renaming.isCertain && !isMended;
      return { ...problem, edit: { start, end: start + renaming.from.length, text: renaming.to, isCertain } };
    });
  const used = new Set<Silence>();
  const isReported = ({ rule, line }: FixableProblem): boolean => {
    if (!options.isOn(rule)) return false;
    const covering = silences.covering(rule, line, beginnings.get(line) ?? line);
    for (const silence of covering) used.add(silence);
    return covering.length === 0;
  };
  const reported = [...repairs, ...findings].filter(isReported);
  const unused = silences
    .unused((silence) => used.has(silence), options.isOn)
    .map((silence) => {
      const at = locate(silence.start);
      const problem = unusedProblem(
        markup,
        { ...silence, start: at.offset, end: locate(silence.end).offset },
        at,
      );
      return { ...problem, offset: at.offset };
    });
  return [...reported, ...unused.filter(isReported)]
    .map((problem) => ({ ...problem, severity: options.severityOf(problem) }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
