// Parsed nodes, as the converter reads them.

import { type DefaultTreeAdapterTypes, html, type Token } from 'parse5';
import { MAX_DEPTH, refuseDepth } from '../../markup/parse/limits.js';
import type { ParsedElement, ParsedNode } from '../../standard/display.js';
import { type ElementRule, type Given, ruleOf } from '../../standard/model.js';
import type { EntryName } from './module.js';

/** What errors call the input. */
export const PLACE = 'The page';

/** Where a node or an attribute starts. What the parser supplied has no line, or line 0. */
export interface Start {
  startLine?: number;
  startCol?: number;
}

/** The markup of each comment that has to keep its spelling, such as `<![endif]>`. */
export const marks: WeakMap<ParsedNode, string> = new WeakMap();

export const qualifiedName = ({ prefix, name }: Token.Attribute): string =>
  prefix ? `${prefix}:${name}` : name;

export const childrenOf = (node: ParsedElement): ParsedNode[] =>
  ('content' in node ? (node as DefaultTreeAdapterTypes.Template).content : node).childNodes;

/** The content of a `template` does not know its element. */
export const templates: WeakMap<object, ParsedElement> = new WeakMap();

export function parentOf({ parentNode }: ParsedElement): ParsedElement | undefined {
  return parentNode ? ('tagName' in parentNode ? parentNode : templates.get(parentNode)) : undefined;
}

export const textOf = (node: ParsedElement): string =>
  childrenOf(node)
    .map((child) => ('value' in child ? child.value : ''))
    .join('');

const ENTRY_BY_NAMESPACE: Record<string, EntryName> = {
  [html.NS.HTML]: 'html',
  [html.NS.SVG]: 'svg',
  [html.NS.MATHML]: 'math',
};

/** The element's place in the model, and its attributes. */
export function identify(node: ParsedElement): {
  entry: EntryName;
  id: string;
  rule: ElementRule | undefined;
  given: Given;
} {
  const { tagName, attrs } = node;
  const entry = ENTRY_BY_NAMESPACE[node.namespaceURI] as EntryName;
  const id = entry === 'html' || tagName === entry ? tagName : `${entry}:${tagName}`;
  // A name such as `svg:g` in HTML is no id of the model.
  const rule = entry === 'html' && tagName.includes(':') ? undefined : ruleOf(id);
  const given = new Map(attrs.map((attribute) => [qualifiedName(attribute), attribute.value]));
  return { entry, id, rule, given };
}

/** The elements among and below `nodes`, in document order. Throws if they are nested too deep. */
export function elementsIn(
  nodes: readonly ParsedNode[],
  found: ParsedElement[] = [],
  depth = 1,
): ParsedElement[] {
  for (const node of nodes) {
    if (!('tagName' in node)) continue;
    if (depth > MAX_DEPTH) refuseDepth(PLACE);
    found.push(node);
    elementsIn(childrenOf(node), found, depth + 1);
  }
  return found;
}

/** `nodes`, with the `html`, `head` and `body` that the parser supplied replaced by their children. */
export const withoutImplied = (nodes: readonly ParsedNode[]): ParsedNode[] =>
  nodes.flatMap((node) =>
    'tagName' in node && !(node as Start).startLine ? withoutImplied(node.childNodes) : node,
  );
