// What the converter tells its user, beside the ways out that it takes.

import { declareUtf8 } from '../../markup/files/charset.js';
import type { Decoded } from '../../markup/files/decode-html.js';
import type { ParsedElement, ParsedNode } from '../../standard/display.js';
import { childrenOf, elementsIn, identify, qualifiedName, type Start, withoutImplied } from './nodes.js';
import { markupIn, type Page, parsePage } from './page.js';

export interface Report {
  line: number;
  column: number;
  reason: string;
}

const reportAt = (start: Start, reason: string): Report => ({
  line: start?.startLine || 1,
  column: start?.startCol || 1,
  reason,
});

export function reportOn(node: ParsedNode, reason: string, attribute?: string): Report {
  const own = 'attrs' in node ? node.attrs.find((each) => qualifiedName(each) === attribute) : undefined;
  return reportAt(((own as Start | undefined)?.startLine ? own : node) as Start, reason);
}

export function guessedEncoding(guess: Decoded['guess']): Report[] {
  if (!guess) return [];
  const { line, column, encoding } = guess;
  const reason = `the page declares no encoding and is not UTF-8, so it was read as ${encoding}; check this character`;
  return [{ line, column, reason }];
}

/** The module writes UTF-8. A page that is all ASCII reads the same under any declaration. */
export function charsetWarnings(markup: string, { root }: Page): Report[] {
  if (!/[^\0-\x7f]|&(?!(amp|lt|gt|quot);)#?\w/.test(markup)) return [];
  return elementsIn(root.childNodes).flatMap((node) => {
    if (node.tagName !== 'meta') return [];
    const { given } = identify(node);
    const name = given.get('http-equiv')?.toLowerCase() === 'content-type' ? 'content' : 'charset';
    const value = given.get(name);
    return value === undefined || declareUtf8(name, value) === value
      ? []
      : reportOn(
          node,
          'tagwright writes UTF-8, but this declares another encoding; change it to utf-8',
          name,
        );
  });
}

/** A second `html` or `body` tag is not lost: the first takes its attributes. */
export const strayTags = ({ root, strays }: Page): Report[] =>
  strays.flatMap((tag) => {
    const { tagName, kind } = tag;
    if (kind === 'open')
      return reportAt(
        tag,
        `in HTML, <${tagName}/> stays open and holds what follows; add </${tagName}>, or name the file .xhtml`,
      );
    return root.nodeName === '#document' && /^(html|body)$/.test(tagName)
      ? []
      : reportAt(tag, `the HTML parser drops a <${tagName}> tag that stands here`);
  });

/** The parser's repairs, and XML, can give a tree such as a `form` in a `form`, which no well-nested HTML gives. */
export function rearrangement({ root }: Page, isXml: boolean): Report[] {
  // The page has met the limits, and may be longer now that it has all its end tags.
  const again = parsePage(markupIn(root), root.nodeName === '#document', {
    guard: (adapter) => adapter,
    spend: () => {},
  }).root;
  // A `tbody` that the browser supplies is nothing to mend.
  if (isXml)
    for (const parent of [again, ...elementsIn(again.childNodes)])
      parent.childNodes = withoutImplied(parent.childNodes);
  const reread = elementsIn(again.childNodes);
  const outline = (node: ParsedElement | undefined): string =>
    [node, ...(node ? childrenOf(node) : [])]
      .map((each) => each && 'tagName' in each && each.tagName)
      .filter(Boolean)
      .join();
  const changed = elementsIn(root.childNodes).find((node, index) => outline(node) !== outline(reread[index]));
  return changed
    ? [
        reportOn(
          changed,
          `a browser will arrange what is in this <${changed.tagName}> differently; mend its nesting`,
        ),
      ]
    : [];
}
