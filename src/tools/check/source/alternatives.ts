// Faults in a part of a view that is one of several alternatives. Such a fault counts only if every alternative has it.

import { isNesting } from '../repaired-nesting.js';
import type { Finding, Hole, WrittenElement, WrittenNode } from '../tree.js';
import type { SourceLocation } from './locations.js';

/** The nodes that stand in place of a hole belong to it. */
type Owners = Map<WrittenNode, Hole>;

function holesIn(nodes: readonly WrittenNode[], holes: Hole[] = []): Hole[] {
  for (const node of nodes) {
    if (node.kind === 'element') holesIn(node.children, holes);
    else if (node.kind === 'hole' && node.alternatives) holes.push(node);
  }
  return holes;
}

/** One version of the view, with an alternative in the place of each hole. */
class Version {
  readonly nodes: WrittenNode[];
  readonly #owners: Owners = new Map();
  readonly #outermost = new Set<WrittenNode>();
  /** The elements around a hole are copied. This leads back from each copy. */
  readonly #originals = new Map<WrittenNode, WrittenNode>();

  /** A hole with fewer alternatives takes its last one again. */
  constructor(
    view: readonly WrittenNode[],
    private readonly index: number,
  ) {
    this.nodes = view.flatMap((node) => this.#filled(node));
  }

  #filled(node: WrittenNode): WrittenNode | readonly WrittenNode[] {
    if (node.kind === 'element') {
      const children = node.children.flatMap((child) => this.#filled(child));
      if (
        children.length === node.children.length &&
        children.every((child, at) => child === node.children[at])
      )
        return node;
      const copy = { ...node, children };
      this.#originals.set(copy, node);
      return copy;
    }
    if (node.kind === 'text' || !node.alternatives) return node;
    const nodes = (node.alternatives[this.index] ?? node.alternatives.at(-1))?.() ?? [];
    const own = (inner: WrittenNode): void => {
      this.#owners.set(inner, node);
      if (inner.kind === 'element') inner.children.forEach(own);
    };
    for (const each of nodes) {
      this.#outermost.add(each);
      own(each);
    }
    return nodes;
  }

  ownerOf({ node, other }: Finding): Hole | undefined {
    return this.#owners.get(node) ?? (other && this.#owners.get(other));
  }

  /** What makes a finding the same as one in another version, beside its rule. `undefined` if it depends on two holes. */
  subjectOf({ node, other }: Finding): object | undefined {
    const [hole, otherHole] = [this.#owners.get(node), other && this.#owners.get(other)];
    if (!hole) return this.#originals.get(node) ?? node;
    if (otherHole && otherHole !== hole) return undefined;
    // Two different elements are wrong in the same way if the same element around them refuses both.
    if (other && !otherHole) return this.#originals.get(other) ?? (other as WrittenElement);
    return this.#outermost.has(node) ? hole : (node.at as SourceLocation).origin.node;
  }
}

const kindOf = ({ rule }: Finding): string => (isNesting(rule) ? 'nesting' : rule);

/** The findings that `find` gives for every alternative, beyond the `known` ones of the view with its holes. */
export function faultsOfAllAlternatives(
  view: readonly WrittenNode[],
  known: readonly Finding[],
  find: (nodes: readonly WrittenNode[]) => Finding[],
): Finding[] {
  const count = Math.max(0, ...new Set(holesIn(view).map((hole) => hole.alternatives?.length ?? 0)));
  if (count === 0) return [];
  const first = new Version(view, 0);
  const isNew = (finding: Finding): boolean =>
    first.ownerOf(finding) !== undefined ||
    !known.some(({ rule, node }) => rule === finding.rule && node === first.subjectOf(finding));
  let shared = find(first.nodes).filter((finding) => first.subjectOf(finding) && isNew(finding));
  for (let index = 1; index < count && shared.length > 0; index++) {
    const version = new Version(view, index);
    const findings = find(version.nodes);
    shared = shared.filter((mine) =>
      findings.some(
        (theirs) =>
          kindOf(theirs) === kindOf(mine) &&
          version.ownerOf(theirs) === first.ownerOf(mine) &&
          version.subjectOf(theirs) === first.subjectOf(mine),
      ),
    );
  }
  return shared;
}
