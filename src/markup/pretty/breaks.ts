// Finds the places in the markup where a line break would not change how the page looks.

import {
  blocksAround,
  displayOf,
  isBlockInside,
  isFormatting,
  isVerbatim,
  type ParsedElement,
  type ParsedNode,
} from '../../standard/display.js';

export interface Break {
  /** Where the break goes. It is always at the edge of a tag, a comment or a doctype. */
  offset: number;
  /** The depth of indentation of the line that follows. */
  depth: number;
}

type Range = [start: number, end: number];

interface Container {
  element?: ParsedElement;
  children: ParsedNode[];
  depth: number;
}

/** The breaks among the children of one element. Inline runs stay whole. */
function breaksIn({ element, children, depth }: Container): Break[] {
  const nodes = children.filter((child) => !('value' in child) || displayOf(child) === 'inline');
  const displays = nodes.map(displayOf);
  const edgesAreBlock = element !== undefined && isBlockInside(element);
  if (nodes.length === 0 || (displays.includes('inline') && !displays.includes('block'))) return [];

  const { before, after } = blocksAround(displays, edgesAreBlock);

  const breaks: Break[] = [];
  const location = element?.sourceCodeLocation;
  for (let gap = 0; gap <= nodes.length; gap++) {
    if (!before[gap] && !after[gap]) continue;
    const [previous, next] = [nodes[gap - 1], nodes[gap]];
    const opening = next
      ? !('value' in next) && next.sourceCodeLocation?.startOffset
      : location?.endTag?.startOffset;
    const closing = previous ? endOfLastTag(previous) : location?.startTag?.endOffset;
    const offset = typeof opening === 'number' ? opening : next && 'value' in next ? closing : undefined;
    if (offset !== undefined) breaks.push({ offset, depth: next ? depth : depth - 1 });
  }
  return breaks;
}

/** Where `node` ends, if a tag or comment of its own ends it. */
function endOfLastTag(node: ParsedNode): number | undefined {
  if ('value' in node) return undefined;
  if (!('tagName' in node)) return node.sourceCodeLocation?.endOffset;
  const location = node.sourceCodeLocation;
  return (
    location?.endTag?.endOffset ?? (node.childNodes.length === 0 ? location?.startTag?.endOffset : undefined)
  );
}

/** The part of the source in which white space would land inside `element`, or change how the parser repairs it. */
function untouchableIn(element: ParsedElement, hasMovedContent: boolean): Range | undefined {
  const location = element.sourceCodeLocation;
  if (!location) return undefined;
  const { startOffset, endOffset, endTag } = location;
  const last = element.childNodes.at(-1)?.sourceCodeLocation;
  // White space after `</body>` goes into the body too, where it is harmless.
  const overruns =
    endTag &&
    last &&
    last.endOffset > endTag.startOffset &&
    (!/^(html|body)$/.test(element.tagName) ||
      element.childNodes.some((child) => displayOf(child) === 'inline' && 'value' in child));
  if (hasMovedContent || overruns || (!endTag && isFormatting(element)))
    return [startOffset, Number.POSITIVE_INFINITY];
  if (!isVerbatim(element)) return undefined;
  // An element without an end tag also contains the white space before whatever closes it.
  return endTag
    ? [startOffset + 1, endOffset - 1]
    : last
      ? [startOffset + 1, Math.max(endOffset, last.endOffset)]
      : [startOffset + 1, endOffset];
}

/**
 * The breaks of a whole document or fragment, in source order. `root` stands for a document, whose edges are a block's.
 * `moved` holds the tables that the parser has moved content out of.
 */
export function findBreaks(
  children: ParsedNode[],
  root: ParsedElement | undefined,
  moved: ReadonlySet<unknown>,
): Break[] {
  const breaks: Break[] = [];
  const untouchable: Range[] = [];
  const pending: Container[] = [{ ...(root && { element: root }), children, depth: 0 }];
  for (let container = pending.pop(); container; container = pending.pop()) {
    for (const found of breaksIn(container)) breaks.push(found);
    for (const child of container.children) {
      // The HTML parser takes the start of a CDATA section for a comment, and what follows for markup.
      if ('data' in child && child.data.startsWith('[CDATA['))
        untouchable.push([child.sourceCodeLocation?.startOffset ?? 0, Number.POSITIVE_INFINITY]);
      if (!('tagName' in child)) continue;
      const range = untouchableIn(child, moved.has(child));
      if (range) untouchable.push(range);
      const depth = container.depth + (child.sourceCodeLocation ? 1 : 0);
      pending.push({ element: child, children: child.childNodes, depth });
    }
  }
  untouchable.sort(([a], [b]) => a - b);
  let [next, blockedUntil] = [0, -1];
  return breaks
    .sort((a, b) => a.offset - b.offset)
    .filter(({ offset }) => {
      for (; next < untouchable.length && (untouchable[next] as Range)[0] <= offset; next++)
        blockedUntil = Math.max(blockedUntil, (untouchable[next] as Range)[1]);
      return offset > blockedUntil;
    });
}
