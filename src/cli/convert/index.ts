import { Converter } from './converter.js';
import { parsePage } from './page.js';
import { charsetWarnings, droppedTags, type Report, rearrangement } from './reports.js';

/** A TypeScript module that writes `markup`, and what its user should know, in source order. */
export function convert(markup: string, keepWhitespace: boolean): { code: string; reports: Report[] } {
  const page = parsePage(markup);
  const converter = new Converter(keepWhitespace);
  const code = converter.module.print(converter.view(page.root.childNodes));
  const reports = [
    ...converter.reports,
    ...charsetWarnings(markup, page),
    ...droppedTags(page),
    ...rearrangement(page),
  ];
  return { code, reports: reports.sort((a, b) => a.line - b.line || a.column - b.column) };
}
