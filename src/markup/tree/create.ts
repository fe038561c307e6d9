import { expectString, refuse } from '../../runtime/core/values/errors.js';
import { isSafeHtml } from '../../runtime/core/values/safe-html.js';
import { renderHtml } from '../../runtime/html/render.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import { isDocument } from '../parse/is-document.js';
import { fromArrayToNodes } from './arrays.js';
import { parseWritten } from './content.js';
import { remove, setChildren } from './edit.js';
import { type ChildNode, Document, isTag } from './model.js';
import { treeOf } from './node-tree.js';
import { parseContent, parseDocument } from './parse.js';
import type { Tree, TreeArray } from './types.js';

/** One element is its own tree; anything else is a fragment. */
function treeOfNodes(nodes: ChildNode[]): Tree {
  const [only] = nodes;
  if (!only || nodes.length > 1 || !isTag(only)) return treeOf(setChildren(new Document(), nodes));
  remove(only);
  return treeOf(only);
}

export function templateTree(place: string, markup: string): Tree {
  const text = markup.replace(/^\ufeff/, '');
  return treeOf((isDocument(text) ? parseDocument : parseContent)(place, text).root);
}

/**
 * Parses markup of your own as a fragment or, if it has a doctype, `html`, `head` or `body`, as a document. It is taken on trust: its
 * scripts and URLs are kept as they are, so never pass what a user wrote.
 */
export function parseTemplate(trustedHtml: string): Tree {
  return templateTree('parseTemplate()', expectString('parseTemplate()', trustedHtml));
}

/** What a component returned, as a tree to inspect or change. Function children run; a promise throws, as in `render`. */
export function toTree(html: SafeHtml): Tree {
  if (!isSafeHtml(html)) refuse('toTree()', 'SafeHtml (markup in a string goes to parseTemplate)', html);
  return treeOfNodes(parseWritten('toTree()', renderHtml('toTree()', html)));
}

/**
 * A tree from nested arrays. Their strings are data, under the rules of the tag functions.
 *
 * @example fromArray(['ul', { id: 'x' }, ['li', 'a']])
 */
export function fromArray(array: TreeArray | readonly unknown[]): Tree {
  const nodes = fromArrayToNodes(array);
  return array[0] === '#fragment' ? treeOf(setChildren(new Document(), nodes)) : treeOfNodes(nodes);
}
