import { declareUtf8 } from '../../node/charset.js';
import type { Element } from '../../pretty/layout.js';
import { firstUnmatchedTag } from '../../tree/start-tags.js';
import { Converter, type Report } from './converter.js';
import { parsePage } from './nodes.js';

/** The module writes UTF-8. A page that is all ASCII reads the same under any declaration, and keeps its own. */
function correctCharset(elements: readonly Element[], converter: Converter): void {
  for (const meta of elements.filter(({ tagName }) => tagName === 'meta')) {
    const isPragma = meta.attrs.some(
      ({ name, value }) => name === 'http-equiv' && value.toLowerCase() === 'content-type',
    );
    for (const attribute of meta.attrs) {
      const { name, value } = attribute;
      if (name === 'charset' || (isPragma && name === 'content')) attribute.value = declareUtf8(name, value);
      if (attribute.value === value) continue;
      converter.report(meta, 'the page is written as UTF-8; its declaration was corrected', attribute.name);
    }
  }
}

/** A TypeScript module that writes `markup`, and the ways out of the checks that it needed, in source order. */
export function convert(markup: string, keepWhitespace: boolean): { code: string; reports: Report[] } {
  const { nodes, elements } = parsePage(markup);
  const converter = new Converter(keepWhitespace);
  if (/[^\0-\x7f]|&(?!(amp|lt|gt|quot);)#?\w/.test(markup)) correctCharset(elements, converter);
  const dropped = firstUnmatchedTag(
    markup,
    elements.map(({ tagName }) => tagName),
  );
  if (dropped) {
    const lines = markup.slice(0, Math.max(markup.toLowerCase().lastIndexOf(`<${dropped}`), 0)).split('\n');
    converter.reports.push({
      line: lines.length,
      column: (lines.at(-1)?.length ?? 0) + 1,
      reason: `the HTML parser drops a <${dropped}> tag, here or above, that may not stand where it does`,
    });
  }
  const code = converter.module.print(converter.view(nodes));
  return { code, reports: converter.reports.sort((a, b) => a.line - b.line || a.column - b.column) };
}
