import { expectItems, expectOptions, refuse } from '../../runtime/core/values/errors.js';
import { ignore } from '../../runtime/core/values/output.js';
import { insert, remove } from './edit.js';
import { idsAround } from './ids.js';
import { type ChildNode, Document, link, type ParentNode, type TreeElement, TreeText } from './model.js';
import { ancestorsOf, cloneNode, elementsOf, isBlank, type Root, someBelow } from './nodes.js';
import { renameIds } from './references.js';
import { selectSome } from './select.js';
import type { RepeatOptions } from './types.js';

/** The matches that are not inside another, which must be siblings. */
function findSamples(
  place: string,
  root: Root,
  selector: string,
  size: number,
): { parent: ParentNode; samples: TreeElement[] } {
  const matches = new Set<unknown>(selectSome(place, root, selector));
  // The top of a tree can match, but has nowhere to put copies.
  if (matches.size > 1) matches.delete(root);
  const samples = ([...matches] as TreeElement[]).filter(
    (match) => !ancestorsOf(match).some((ancestor) => matches.has(ancestor)),
  );
  const parent = samples[0]?.parent;
  const problem = `${place}: ${JSON.stringify(selector)} matches`;
  if (!parent) throw new Error(`${problem} the top of the tree, which has no parent to hold the copies`);
  if (samples.some((sample) => sample.parent !== parent))
    throw new Error(`${problem} in more than one parent, but samples must be siblings`);
  if (samples.length % size !== 0)
    throw new Error(`${problem} ${samples.length} samples, which is not a multiple of the size ${size}`);
  return { parent, samples };
}

const hasId = (element: TreeElement): boolean => Boolean(element.attribs.id);

/** The white space before a node goes with it, so that the copies are spaced and indented as the samples were. */
const withSpace = (node: ChildNode): ChildNode[] => (isBlank(node.prev) ? [node.prev, node] : [node]);

interface Copy {
  readonly holder: Document;
  /** The id that each element was copied with. */
  readonly sampleIds: ReadonlyMap<TreeElement, string> | undefined;
}

/** Replaces the samples with the copies. The samples are removed first, so that their ids are free for the copies. */
function replaceSamples(
  parent: ParentNode,
  samples: readonly TreeElement[],
  copies: readonly Copy[],
  spaceBetween: TreeText | undefined,
): void {
  const gone = samples.flatMap((sample, at) =>
    at === 0 && copies.length > 0 ? [sample] : withSpace(sample),
  );
  const spot = new TreeText('');
  insert(parent, [spot], samples[0]);
  for (const node of gone) if (node.parent === parent) remove(node);
  for (const [at, { holder, sampleIds }] of copies.entries()) {
    if (someBelow(holder, hasId)) renameIds(elementsOf(holder), sampleIds, idsAround(parent));
    if (spaceBetween && at > 0) insert(parent, [cloneNode(spaceBetween)], spot);
    insert(parent, holder.children, spot);
  }
  remove(spot);
}

export function repeat<Item>(
  place: string,
  root: Root,
  selector: string,
  items: Iterable<Item>,
  fillCopy: (copy: Root, item: Item, index: number) => unknown,
  options: RepeatOptions,
): void {
  expectOptions(place, options, ['size']);
  const { size = 1 } = options;
  if (!Number.isInteger(size) || size < 1)
    throw new TypeError(`${place} option "size" takes a whole number from 1, but got ${String(size)}`);
  expectItems(place, items);
  const { parent, samples } = findSamples(place, root, selector, size);
  const groups = Array.from({ length: samples.length / size }, (_, group) =>
    samples
      .slice(group * size, (group + 1) * size)
      .flatMap((sample, index) => (index === 0 ? [sample] : withSpace(sample))),
  );
  const spaceBetween = [samples[size]?.prev, samples[0]?.prev].find(isBlank);
  const samplesHaveIds = samples.flatMap(elementsOf).some(hasId);

  // The tree itself is changed only at the end, so it stays as it was if the callback throws.
  const copies: Copy[] = [];
  let index = 0;
  for (const item of items) {
    const holder = new Document();
    for (const node of groups[index % groups.length] as ChildNode[]) link(holder, cloneNode(node));
    holder.parent = parent;
    const sampleIds = samplesHaveIds
      ? new Map(
          elementsOf(holder)
            .filter(hasId)
            .map((element) => [element, element.attribs.id as string]),
        )
      : undefined;
    const result = fillCopy(size === 1 ? (holder.first as TreeElement) : holder, item, index++);
    if (result instanceof Promise) {
      result.catch(ignore);
      refuse(place, 'a callback that finishes at once', result);
    }
    if (holder.first) copies.push({ holder, sampleIds });
  }
  if (samples[0]?.parent !== parent)
    throw new Error(
      `${place}: the callback removed the sample, so the copies have no place. Change only the copy`,
    );
  replaceSamples(parent, samples, copies, spaceBetween);
}
