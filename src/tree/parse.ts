import { type ChildNode, Document, type Element, isTag } from 'domhandler';
import type { Token } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { copyAttributes, createElement, heightOf, MAX_DEPTH, refuseDepth, setChildren } from './nodes.js';
import { parseHtml } from './parser.js';

/** In UTF-16 units. A tree takes some tens of times the memory of its markup. */
const MAX_LENGTH = 32_000_000;

/** By their names as written: the adapter would store `href` and `xlink:href` in one place. */
function addAttributes(attributes: Record<string, string>, list: Token.Attribute[]): Record<string, string> {
  for (const { prefix, name, value } of list) attributes[prefix ? `${prefix}:${name}` : name] ??= value;
  return attributes;
}

/** Hooks for a tree adapter that stop the parser at once where `markup` is too deep: its time is quadratic in depth. */
export function parserLimits(place: string, markup: string): { onItemPush(): void; onItemPop(): void } {
  if (markup.length > MAX_LENGTH) {
    throw new RangeError(
      `${place}: the markup is longer than the limit of ${MAX_LENGTH / 1e6} million characters`,
    );
  }
  let depth = 0;
  // A fragment has one extra root element.
  return { onItemPush: () => ++depth > MAX_DEPTH + 1 && refuseDepth(place), onItemPop: () => depth-- };
}

function treeAdapterFor(place: string, markup: string): typeof adapter {
  return {
    ...adapter,
    createElement: (name, namespace, list) =>
      createElement(name, namespace, addAttributes(copyAttributes(), list)),
    adoptAttributes: (element, list) => void addAttributes(element.attribs, list),
    getAttrList: (element) => Object.entries(element.attribs).map(([name, value]) => ({ name, value })),
    // The contents of a `template` are its children here, so that they can be found and filled.
    setTemplateContent: () => {},
    getTemplateContent: (template) => template as unknown as Document,
    ...parserLimits(place, markup),
  };
}

export interface Parsed {
  root: Document;
  /** The name of the first start tag that the parser made no element for. */
  dropped: string | undefined;
}

function parse(
  place: string,
  markup: string,
  context?: Element | null,
  sourceCodeLocationInfo = false,
): Parsed {
  const options = { treeAdapter: treeAdapterFor(place, markup), sourceCodeLocationInfo };
  const { root, dropped } = parseHtml(markup, options, context);
  if (heightOf(root.children) > MAX_DEPTH) refuseDepth(place);
  return { root, dropped: dropped[0]?.tagName };
}

/** Parses `markup` as the content of `context`, or by default of a `template`, where any element may stand. */
export function parseContent(place: string, markup: string, context?: Element): Parsed {
  return parse(
    place,
    markup,
    context ? createElement(context.name, context.namespace as string, context.attribs) : null,
  );
}

export const parseDocument = (place: string, markup: string): Parsed => parse(place, markup);

/** Parses a lone `html`, `head` or `body`, which only a document can hold, without the parts that the parser implies. */
export function parseOuterElements(place: string, markup: string): Parsed {
  const { root, dropped } = parse(place, markup, undefined, true);
  const written = (node: ChildNode): ChildNode[] => {
    if (!isTag(node) || !/^(html|head|body)$/.test(node.name)) return [node];
    const children = node.children.flatMap(written);
    return node.sourceCodeLocation ? [setChildren(node, children)] : children;
  };
  return { root: setChildren(new Document([]), root.children.flatMap(written)), dropped };
}
