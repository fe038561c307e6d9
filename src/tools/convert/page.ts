import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes,
  defaultTreeAdapter,
  html,
  serialize,
  serializeOuter,
} from 'parse5';
import { isDocument } from '../../markup/parse/is-document.js';
import { type Limits, limitsFor } from '../../markup/parse/limits.js';
import { type ParseOptions, parseHtml } from '../../markup/parse/parser.js';
import { parseXhtml } from '../../markup/parse/xhtml.js';
import { keepReturns } from '../../runtime/core/values/escape.js';
import type { ParsedElement, ParsedNode } from '../../standard/display.js';
import { dropsLeadingNewline } from '../../standard/parsing.js';
import { adapter } from './adapter.js';
import { childrenOf, elementsIn, marks, PLACE, type Start, textOf } from './nodes.js';

/** A start tag that does not do what it says. One that is `open` is such as `<script/>`, whose slash does not close it. */
export interface StrayTag extends Start {
  readonly tagName: string;
  readonly kind: 'dropped' | 'open';
}

export interface Page {
  readonly root: DefaultTreeAdapterTypes.ParentNode;
  readonly strays: StrayTag[];
  readonly limits: Limits;
}

/** Measured over the whole conversion. */
const COST = { element: 450, attribute: 400, text: 170, character: 6 };

/** A report, with the code of its way out. */
export const REPORT_COST = 500;

const limitsOf = (markup: string): Limits => limitsFor(PLACE, markup, COST);

const optionsWithin = (limits: Limits): ParseOptions<DefaultTreeAdapterMap> => ({
  treeAdapter: limits.guard(adapter),
  sourceCodeLocationInfo: true,
  keepSpelling: (comment, markup) => marks.set(comment, markup),
});

function parse(markup: string, asDocument: boolean, scriptingEnabled: boolean, limits: Limits): Page {
  const strays: StrayTag[] = [];
  const options = { ...optionsWithin(limits), scriptingEnabled };
  options.onStartTag = ({ tagName, location, selfClosing, ackSelfClosing }, isDropped) => {
    if (!isDropped && (!selfClosing || ackSelfClosing)) return;
    limits.spend(REPORT_COST);
    const { startLine = 0, startCol = 0 } = location ?? {};
    strays.push({ tagName, kind: isDropped ? 'dropped' : 'open', startLine, startCol });
  };
  return { root: parseHtml(markup, options, asDocument ? undefined : null), strays, limits };
}

/** Makes the locations in a piece of a page, which begins at `origin`, count from the start of the page. */
function relocate({ root, strays }: Page, { startLine = 1, startCol = 1 }: Start): void {
  const elements = elementsIn(root.childNodes);
  const starts = [
    ...root.childNodes,
    ...elements.flatMap((element) => [...childrenOf(element), ...element.attrs]),
    ...strays,
  ];
  for (const start of starts as Required<Start>[]) {
    if (!start.startLine) continue;
    if (start.startLine === 1) start.startCol += startCol - 1;
    start.startLine += startLine - 1;
  }
}

/** The text that each `noscript` held. */
const rawTexts = new WeakMap<ParsedElement, ParsedNode[]>();

/** Parses the text of each `noscript` on its own. */
function openNoscripts(page: Page): Page {
  for (const element of elementsIn(page.root.childNodes)) {
    const [text] = element.childNodes;
    if (element.tagName !== 'noscript' || element.namespaceURI !== html.NS.HTML || !text) continue;
    const inner = parse(textOf(element), false, false, page.limits);
    relocate(inner, text as Start);
    for (const stray of inner.strays) page.strays.push(stray);
    rawTexts.set(element, element.childNodes);
    element.childNodes = inner.root.childNodes;
    for (const child of element.childNodes) child.parentNode = element;
  }
  return page;
}

/** Parses as a browser that runs scripts does, and then what this leaves as text in a `noscript`. */
export function parsePage(
  markup: string,
  asDocument: boolean = isDocument(markup),
  limits: Limits = limitsOf(markup),
): Page {
  return openNoscripts(parse(markup, asDocument, true, limits));
}

export function parseXhtmlPage(markup: string): Page {
  const limits = limitsOf(markup);
  const root = parseXhtml(PLACE, markup, { ...optionsWithin(limits), serialise: markupIn });
  return openNoscripts({ root, strays: [], limits });
}

/** The markup of the children of `parent`. */
export const markupIn = (parent: DefaultTreeAdapterTypes.ParentNode): string =>
  serialize(parent, { scriptingEnabled: false });

/** Markup that parses to `node`. */
export function markupOf(node: ParsedElement): string {
  const raw = rawTexts.get(node);
  const dropsNewline = dropsLeadingNewline(node.tagName, node.namespaceURI);
  const childNodes =
    raw ?? (dropsNewline ? [defaultTreeAdapter.createTextNode('\n'), ...node.childNodes] : node.childNodes);
  return keepReturns(serializeOuter({ ...node, childNodes }, { scriptingEnabled: raw !== undefined }));
}
