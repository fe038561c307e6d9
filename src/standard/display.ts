// How an element is laid out when no style sheet says otherwise.

import type { DefaultTreeAdapterTypes } from 'parse5';
import { blockElements, hiddenElements, verbatimElements } from '../../generated/tables.js';

export type ParsedNode = DefaultTreeAdapterTypes.ChildNode;
export type ParsedElement = DefaultTreeAdapterTypes.Element;

const attribute = (element: ParsedElement, name: string): string | undefined =>
  element.attrs.find((each) => each.name === name)?.value;

const RESTYLED = /display|float|position|white-space|text-wrap|\ball\s*:|\\/i;

/** Whether its `style` attribute may change where white space shows. */
const isRestyled = (element: ParsedElement): boolean => RESTYLED.test(attribute(element, 'style') ?? '');

/** White space beside a `block` never shows. A `hidden` node does not part what stands around it. */
export function displayOf(node: ParsedNode): 'block' | 'hidden' | 'inline' {
  if ('value' in node) return /[^ \t\n\r]/.test(node.value) ? 'inline' : 'hidden';
  if (!('tagName' in node)) return 'hidden';
  const floats = node.tagName === 'table' && /^(left|right)$/i.test(attribute(node, 'align') ?? '');
  if (floats || isRestyled(node)) return 'inline';
  if (
    hiddenElements.includes(node.tagName) ||
    (attribute(node, 'hidden') ?? attribute(node, 'popover')) !== undefined
  )
    return 'hidden';
  return blockElements.includes(node.tagName) ? 'block' : 'inline';
}

/** Whether white space inside it may count, wherever it stands. */
export function isVerbatim(element: ParsedElement): boolean {
  const name = element.tagName;
  return (
    verbatimElements.includes(name) ||
    /^(template|select|option|ruby)$/.test(name) ||
    element.childNodes.some(
      (child) => 'attrs' in child && attribute(child, 'shadowrootmode') !== undefined,
    ) ||
    isRestyled(element) ||
    attribute(element, 'contenteditable') !== undefined
  );
}

/** Whether white space at the inner edges of `element` never shows, also once it is no longer hidden. */
export const isBlockInside = (element: ParsedElement): boolean =>
  blockElements.includes(element.tagName) || element.tagName === 'dialog';

/** The parser reopens these after a missing end tag, at the next text: https://html.spec.whatwg.org/multipage/parsing.html#formatting */
export const isFormatting = (element: ParsedElement): boolean =>
  /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/.test(element.tagName);

/**
 * For each gap among nodes with these `displays`, from before the first to after the last: whether the nearest thing
 * that shows before it is a block, and the same after it. White space cannot show where either is.
 */
export function blocksAround(
  displays: readonly string[],
  edgesAreBlock: boolean,
): { before: boolean[]; after: boolean[] } {
  const nearest = (inOrder: readonly string[]): boolean[] => {
    const isBlock = [edgesAreBlock];
    for (const display of inOrder)
      isBlock.push(display === 'hidden' ? (isBlock.at(-1) as boolean) : display === 'block');
    return isBlock;
  };
  return { before: nearest(displays), after: nearest([...displays].reverse()).reverse() };
}
