// How a parser builds the nodes of a tree.

import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { doctypeMarkup } from '../parse/doctype.js';
import {
  type AnyNode,
  type ChildNode,
  Document,
  isTag,
  isText,
  link,
  Note,
  type ParentNode,
  TreeElement,
  TreeText,
  unlink,
} from './model.js';
import { copyAttributes } from './nodes.js';

export type Nodes = TreeAdapterTypeMap<
  AnyNode,
  ParentNode,
  ChildNode,
  Document,
  ParentNode,
  TreeElement,
  Note,
  TreeText,
  TreeElement,
  Note
>;

/** By their names as written, such as `xlink:href`. */
function addAttributes(attributes: Record<string, string>, list: Token.Attribute[]): Record<string, string> {
  for (const { prefix, name, value } of list) attributes[prefix ? `${prefix}:${name}` : name] ??= value;
  return attributes;
}

function addText(parent: ParentNode, text: string, next: ChildNode | null = null): void {
  const before = next ? next.prev : parent.last;
  if (isText(before)) before.data += text;
  else link(parent, new TreeText(text), next);
}

const modes = new WeakMap<object, html.DOCUMENT_MODE>();

export const adapter: TreeAdapter<Nodes> = {
  createDocument: () => new Document(),
  createDocumentFragment: () => new Document(),
  createElement: (name, namespace, list) =>
    new TreeElement(name, namespace, addAttributes(copyAttributes(), list)),
  createTextNode: (text) => new TreeText(text),
  createCommentNode: (data) => new Note(`<!--${data}-->`),
  setDocumentType: (document, name, publicId, systemId) =>
    link(document, new Note(doctypeMarkup({ name, publicId, systemId }))),
  setDocumentMode: (document, mode) => void modes.set(document, mode),
  getDocumentMode: (document) => modes.get(document) ?? html.DOCUMENT_MODE.NO_QUIRKS,

  appendChild: link,
  insertBefore: link,
  detachNode: unlink,
  insertText: addText,
  insertTextBefore: addText,
  adoptAttributes: (element, list) => void addAttributes(element.attribs, list),
  // The contents of a `template` are its children here, so that they can be found and filled.
  setTemplateContent: () => {},
  getTemplateContent: (template) => template,

  getFirstChild: (node) => node.first,
  getChildNodes: (node) => node.children,
  getParentNode: (node) => node.parent,
  getTagName: (element) => element.name,
  getNamespaceURI: (element) => element.namespace,
  getAttrList: (element) => Object.entries(element.attribs).map(([name, value]) => ({ name, value })),
  getTextNodeContent: (text) => text.data,
  isElementNode: isTag,
  isTextNode: isText,

  // No parser asks for these, and a tree keeps no locations.
  isCommentNode: (_): _ is Note => false,
  isDocumentTypeNode: (_): _ is Note => false,
  getCommentNodeContent: () => '',
  getDocumentTypeNodeName: () => '',
  getDocumentTypeNodePublicId: () => '',
  getDocumentTypeNodeSystemId: () => '',
  getNodeSourceCodeLocation: () => undefined,
  setNodeSourceCodeLocation: () => {},
  updateNodeSourceCodeLocation: () => {},
};
