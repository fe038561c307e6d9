import { limitsFor, MAX_DEPTH, refuseDepth } from '../parse/limits.js';
import { type ParseOptions, parseHtml } from '../parse/parser.js';
import { adapter, type Nodes } from './adapter.js';
import { setChildren } from './edit.js';
import { type ChildNode, Document, isTag, type ParentNode, TreeElement } from './model.js';
import { heightOf } from './nodes.js';

/** Measured, with room to write the tree out. */
const COST = { element: 190, attribute: 80, text: 75, character: 3 };

export function optionsFor(place: string, markup: string): ParseOptions<Nodes> {
  return {
    treeAdapter: limitsFor(place, markup, COST).guard(adapter),
    keepSpelling(note, mark) {
      note.markup = mark;
    },
  };
}

export interface Parsed {
  root: ParentNode;
  /** The name of the first start tag that the parser made no element for. */
  dropped: string | undefined;
}

/** The names of elements that were written with a start tag, and not implied, are added to `made`. */
function parse(place: string, markup: string, context?: TreeElement | null, made?: Set<string>): Parsed {
  let dropped: string | undefined;
  const options = optionsFor(place, markup);
  options.onStartTag = ({ tagName }, isDropped) => {
    if (isDropped) dropped ??= tagName;
    else made?.add(tagName);
  };
  const root = parseHtml(markup, options, context);
  if (heightOf(root.children) > MAX_DEPTH) refuseDepth(place);
  return { root, dropped };
}

/** Parses `markup` as the content of `context`, or by default of a `template`, where any element may stand. */
export function parseContent(place: string, markup: string, context?: TreeElement): Parsed {
  return parse(
    place,
    markup,
    context ? new TreeElement(context.name, context.namespace, context.attribs) : null,
  );
}

export const parseDocument = (place: string, markup: string): Parsed => parse(place, markup);

/** Parses a lone `html`, `head` or `body`, which only a document can hold, without the parts that the parser implies. */
export function parseOuterElements(place: string, markup: string): Parsed {
  const tags = new Set<string>();
  const { root, dropped } = parse(place, markup, undefined, tags);
  const written = (node: ChildNode): ChildNode[] => {
    if (!isTag(node) || !/^(html|head|body)$/.test(node.name)) return [node];
    const children = node.children.flatMap(written);
    return tags.has(node.name) ? [setChildren(node, children)] : children;
  };
  return { root: setChildren(new Document(), root.children.flatMap(written)), dropped };
}
