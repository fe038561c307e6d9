// parse5's own nodes, in less memory: of its locations they keep only where each node and attribute starts.

import { type DefaultTreeAdapterTypes, defaultTreeAdapter, type Token } from 'parse5';
import { asciiLowerCase } from '../../standard/names.js';
import { qualifiedName, type Start, templates } from './nodes.js';

function placed(
  attribute: Token.Attribute,
  locations: Record<string, Token.Location>,
): Token.Attribute & Start {
  const { startLine = 0, startCol = 0 } = locations[asciiLowerCase(qualifiedName(attribute))] ?? {};
  const { name, value, namespace } = attribute;
  return namespace ? { ...attribute, startLine, startCol } : { name, value, startLine, startCol };
}

/** Shared by the elements without attributes, but for the two that a later tag can give some. */
const NONE: Token.Attribute[] = [];

export const adapter: typeof defaultTreeAdapter = {
  ...defaultTreeAdapter,
  createElement: (tagName, namespaceURI, attrs) => ({
    nodeName: tagName,
    tagName,
    attrs: attrs.length > 0 || tagName === 'html' || tagName === 'body' ? attrs : NONE,
    namespaceURI,
    childNodes: [],
    parentNode: null,
    startLine: 0,
    startCol: 0,
  }),
  insertText(parentNode, value) {
    const last = parentNode.childNodes.at(-1);
    if (last && 'value' in last) last.value += value;
    else
      parentNode.childNodes.push({
        nodeName: '#text',
        value,
        parentNode,
        startLine: 0,
        startCol: 0,
      } as DefaultTreeAdapterTypes.TextNode);
  },
  setTemplateContent(template, content) {
    templates.set(content, template);
    defaultTreeAdapter.setTemplateContent(template, content);
  },
  setNodeSourceCodeLocation(node: DefaultTreeAdapterTypes.Node & Start, location) {
    if (!location || node.startLine) return;
    node.startLine = location.startLine;
    node.startCol = location.startCol;
    const { attrs } = location;
    if (attrs && 'attrs' in node) node.attrs = node.attrs.map((attribute) => placed(attribute, attrs));
  },
  // An array that has grown has room for many more.
  onItemPop(element) {
    element.childNodes = element.childNodes.slice();
  },
};
