import type { PageFile } from '../../markup/files/read-page.js';
import { Converter } from './converter.js';
import { parsePage, parseXhtmlPage, REPORT_COST } from './page.js';
import { charsetWarnings, guessedEncoding, type Report, rearrangement, strayTags } from './reports.js';

/** A TypeScript module that writes `markup`, and what its user should know, in source order. */
export function convert(
  markup: string,
  keepWhitespace: boolean,
  { isXml, guess }: Omit<PageFile, 'markup'> = { isXml: false },
): { code: string; reports: Report[] } {
  const page = isXml ? parseXhtmlPage(markup) : parsePage(markup);
  // First, so that its second tree is gone before the code is built.
  const rearranged = rearrangement(page, isXml);
  const waysOut: Report[] = [];
  const converter = new Converter(keepWhitespace, (report) => {
    page.limits.spend(REPORT_COST);
    waysOut.push(report);
  });
  const code = converter.module.print(converter.view(page.root.childNodes));
  const reports = [
    ...guessedEncoding(guess),
    ...waysOut,
    ...charsetWarnings(markup, page),
    ...strayTags(page),
    ...rearranged,
  ];
  return { code, reports: reports.sort((a, b) => a.line - b.line || a.column - b.column) };
}
