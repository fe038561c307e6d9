// Turns what the mask left in a tree into holes, unknown values and optional nodes.

import type { Location, WrittenAttribute, WrittenElement, WrittenNode, WrittenText } from '../../tree.js';
import { HOLE, type Mask, UNKNOWN } from './mask.js';
import { lastFrom } from './placeholders.js';

export const offsetOf = (at: Location): number => (at as Location & { offset: number }).offset;

/** Where the innermost branch around `offset` starts, or -1. */
export const branchAt = ({ stretches }: Mask, offset: number): number =>
  lastFrom(stretches, offset)?.branch ?? -1;

/** A placeholder in these can only be text, so it hides no id. */
const TEXT_ONLY = /^(script|style|textarea|title)$/;

function openText(text: WrittenText, isOptional: boolean): WrittenNode[] {
  const pieces = (text.value ?? '').split(new RegExp(`${HOLE}+`));
  if (pieces.length === 1) return [{ ...text, isOptional }];
  const hole = { kind: 'hole', at: text.at } as const;
  // Only the first words have a known place. The hole behind them stands for the others.
  const first = pieces.findIndex((piece) => /[^ \t\n\r]/.test(piece));
  if (first < 0) return [hole];
  const known = { ...text, value: pieces[first], isOptional };
  return [...(first > 0 ? [hole] : []), known, ...(first < pieces.length - 1 ? [hole] : [])];
}

function openElement(element: WrittenElement, mask: Mask, outer: number): WrittenElement {
  const start = offsetOf(element.at);
  const attributes = new Map<string, WrittenAttribute>();
  for (const [name, attribute] of element.attributes) {
    if (name.includes(UNKNOWN)) continue;
    const value = attribute.value?.includes(UNKNOWN) ? undefined : attribute.value;
    attributes.set(name, { ...attribute, value, isOptional: branchAt(mask, offsetOf(attribute.at)) > start });
  }
  const [text] = element.children;
  const children: WrittenNode[] =
    TEXT_ONLY.test(element.name) && text?.kind === 'text' && text.value?.includes(HOLE)
      ? [{ ...text, value: undefined }]
      : openTree(element.children, mask, start);
  // The parser drops white space before `head`, and with it a hole that may hold the whole `head`.
  if (
    element.name === 'head' &&
    start === outer &&
    /^[^<]*(<[^<]*){0,2}\f/.test(mask.markup.slice(start, start + 1000))
  )
    children.push({ kind: 'hole', at: element.at });
  const hasUnknownAttributes = attributes.size < element.attributes.size;
  return {
    ...element,
    attributes,
    hasUnknownAttributes,
    children,
    isOptional: branchAt(mask, start) > outer,
  };
}

/** `outer` is the offset of the parent of `nodes`. */
export const openTree = (nodes: readonly WrittenNode[], mask: Mask, outer: number): WrittenNode[] =>
  nodes.flatMap((node) =>
    node.kind === 'element'
      ? openElement(node, mask, outer)
      : node.kind === 'text'
        ? openText(node, branchAt(mask, offsetOf(node.at)) > outer)
        : node,
  );

/** The content of each branch in an open tree, as a tree in which that branch is taken. */
export function branchesIn(
  nodes: readonly WrittenNode[],
  mask: Mask,
  found: WrittenNode[][] = [],
): WrittenNode[][] {
  const byBranch = new Map<number, WrittenNode[]>();
  for (const node of nodes) {
    if (node.kind !== 'element') continue;
    branchesIn(node.children, mask, found);
    if (!node.isOptional) continue;
    const branch = branchAt(mask, offsetOf(node.at));
    const siblings = byBranch.get(branch) ?? [];
    if (siblings.length === 0) found.push(siblings);
    byBranch.set(branch, siblings);
    siblings.push({ ...node, isOptional: false });
  }
  return found;
}
