// Parsed nodes, as the converter reads them.

import { type DefaultTreeAdapterTypes, defaultTreeAdapter, html, parse, parseFragment } from 'parse5';
import type { Element, Node } from '../../pretty/layout.js';
import { parserLimits } from '../../tree/parse.js';
import { isDocument } from '../../tree/start-tags.js';
import { type ElementRule, type Given, ruleOf } from './model.js';
import type { Entry } from './module.js';

export const childrenOf = (node: Element): Node[] =>
  ('content' in node ? (node as DefaultTreeAdapterTypes.Template).content : node).childNodes;

export const textOf = (node: Element): string =>
  childrenOf(node)
    .map((child) => ('value' in child ? child.value : ''))
    .join('');

const ENTRY_BY_NAMESPACE: Record<string, Entry> = {
  [html.NS.HTML]: 'html',
  [html.NS.SVG]: 'svg',
  [html.NS.MATHML]: 'math',
};

/** The element's place in the model, and its attributes. */
export function identify(node: Element): {
  entry: Entry;
  id: string;
  rule: ElementRule | undefined;
  given: Given;
} {
  const { tagName, attrs } = node;
  const entry = ENTRY_BY_NAMESPACE[node.namespaceURI] as Entry;
  const id = entry === 'html' || tagName === entry ? tagName : `${entry}:${tagName}`;
  // A name such as `svg:g` in HTML is no id of the model.
  const rule = entry === 'html' && tagName.includes(':') ? undefined : ruleOf(id);
  const given = new Map(attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]));
  return { entry, id, rule, given };
}

/** The nodes of a document or a fragment, and every element that the parser made on the way. */
export function parsePage(markup: string): { nodes: Node[]; elements: Element[] } {
  const elements: Element[] = [];
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    ...parserLimits('The page', markup),
    createElement(...args) {
      const element = defaultTreeAdapter.createElement(...args);
      elements.push(element);
      return element;
    },
  };
  // With scripting on, the content of `noscript` would be one piece of text.
  const options = { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false };
  const { childNodes } = isDocument(markup) ? parse(markup, options) : parseFragment(markup, options);
  return { nodes: childNodes, elements };
}

/** `nodes`, with the `html`, `head` and `body` that the parser supplied replaced by their children. */
export const withoutImplied = (nodes: readonly Node[]): Node[] =>
  nodes.flatMap((node) =>
    'tagName' in node && !node.sourceCodeLocation ? withoutImplied(node.childNodes) : node,
  );
