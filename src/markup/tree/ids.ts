// The ids of a tree. They are gathered when `repeat` first needs them, and from then on follow each change.

import type { ParentNode, TreeElement } from './model.js';
import { elementsOf, topOf } from './nodes.js';

export class Ids {
  readonly #uses = new Map<string, number>();
  /** For each id, the number up to which `id-2`, `id-3` and so on are known to be taken. */
  readonly #takenUpTo = new Map<string, number>();

  /** Records that `elements` were added to the tree (1) or removed from it (-1). */
  count(elements: readonly TreeElement[], change: 1 | -1): void {
    for (const { attribs } of elements) {
      const { id } = attribs;
      if (!id) continue;
      const uses = (this.#uses.get(id) ?? 0) + change;
      if (uses > 0) this.#uses.set(id, uses);
      else this.#free(id);
    }
  }

  #free(id: string): void {
    this.#uses.delete(id);
    const [, base = '', digits] = /^(.+)-([1-9]\d*)$/s.exec(id) ?? [];
    const suffix = Number(digits);
    if (suffix > 1 && suffix <= (this.#takenUpTo.get(base) ?? 1)) this.#takenUpTo.set(base, suffix - 1);
  }

  /**
   * Returns the first of `id`, `id-2`, `id-3` and so on that is neither in the tree nor in `coming`. The caller must
   * then add it to the tree, because later calls assume that it is taken.
   */
  unique(id: string, coming: ReadonlySet<string>): string {
    let [unique, suffix] = [id, this.#takenUpTo.get(id) ?? 1];
    while (this.#uses.has(unique) || coming.has(unique)) unique = `${id}-${++suffix}`;
    if (unique !== id) this.#takenUpTo.set(id, suffix);
    return unique;
  }
}

const idsByTop = new WeakMap<ParentNode, Ids>();

/** The ids of the tree of `node`, if they have been gathered. */
export const knownIds = (node: ParentNode): Ids | undefined => idsByTop.get(topOf(node));

export function idsAround(node: ParentNode): Ids {
  let ids = knownIds(node);
  if (!ids) {
    ids = new Ids();
    ids.count(elementsOf(topOf(node)), 1);
    idsByTop.set(topOf(node), ids);
  }
  return ids;
}
