// The tree that a browser shows. A declarative shadow root takes the place of its host's children, and those go into its slots:
// https://drafts.csswg.org/css-scoping/#flattening

import { answersAbout, remembered } from '../remembered.js';
import type { WrittenNode } from '../tree.js';
import type { IdScope, Visit } from '../visit.js';

/** Beside custom elements: https://dom.spec.whatwg.org/#valid-shadow-host-name */
const HOSTS = /^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;
const MODES = /^(open|closed)$/;

/** The `template` that is its shadow root, or may be. */
const shadowRootOf = remembered((host) =>
  host.isCustom || HOSTS.test(host.id)
    ? host.children.find(
        (child) => child.id === 'template' && MODES.test(child.keyword('shadowrootmode') ?? 'open'),
      )
    : undefined,
);

export const hasShadowRoot = (host: Visit): boolean => shadowRootOf(host) !== undefined;

/** At the top of a fragment, its host is taken to be one that can have it. */
export const isShadowTree = ({ template }: IdScope): boolean =>
  template !== undefined &&
  MODES.test(template.keyword('shadowrootmode') ?? '') &&
  (!template.parent || shadowRootOf(template.parent) === template);

/** It is not in a `template` that waits for a script to fill it in. */
export const isLive = (scope: IdScope): boolean =>
  !scope.template || scope.template.isCustom || (isShadowTree(scope) && isLive(scope.template.scope));

/** No id or label from elsewhere counts in it. A shadow tree has ids of its own. */
export const isSelfContained = remembered(
  (scope: IdScope) =>
    scope.isWhole ||
    (isShadowTree(scope) &&
      [scope.template as Visit, ...scope.visits].every(
        (each) =>
          each.element.children.every(({ kind }) => kind !== 'hole') && (each.has('id') || each.lacks('id')),
      )),
);

/** An element, or else text or a hole. */
type ShownChild = readonly [node: WrittenNode, visit: Visit | undefined];

function paired({ element }: Visit, visits: readonly Visit[]): ShownChild[] {
  let index = 0;
  return element.children.map((node) => [node, node.kind === 'element' ? visits[index++] : undefined]);
}

const nameIn = (visit: Visit | undefined, attribute: string): string | undefined =>
  !visit || visit.lacks(attribute) ? '' : visit.value(attribute);

/** The first slot of each name in a shadow root; `undefined` if those are not all known. */
const slotsOf = remembered((root): Map<string | undefined, Visit> | undefined => {
  const scope = root.content[0]?.scope;
  const slots = scope?.visits.filter(({ id }) => id === 'slot') ?? [];
  const isKnown =
    root.has('shadowrootmode') &&
    !root.element.isOptional &&
    (scope ? isSelfContained(scope) : root.hasKnownChildren) &&
    slots.every((slot) => slot.isSure && nameIn(slot, 'name') !== undefined);
  return isKnown ? new Map(slots.toReversed().map((slot) => [nameIn(slot, 'name'), slot])) : undefined;
});

/** The children of a host, by the name of the slot that they ask for. */
const slottedIn = remembered((host) => {
  const bySlot = new Map<string | undefined, ShownChild[]>();
  for (const child of paired(host, host.children)) {
    if (child[1] && child[1] === shadowRootOf(host)) continue;
    const name = child[0].kind === 'hole' ? undefined : nameIn(child[1], 'slot');
    if (!bySlot.has(name)) bySlot.set(name, []);
    bySlot.get(name)?.push(child);
  }
  return bySlot;
});

function childrenOfSlot(slot: Visit): ShownChild[] | undefined {
  const root = isShadowTree(slot.scope) ? slot.scope.template : undefined;
  const [host, slots, name] = [root?.parent, root && slotsOf(root), nameIn(slot, 'name')];
  if (!host || !slots || slottedIn(host).has(undefined)) return undefined;
  const slotted = slots.get(name) === slot ? slottedIn(host).get(name) : undefined;
  return slotted ?? paired(slot, slot.children);
}

/** What is shown in it; `undefined` if that is not known. */
export function shownChildrenOf(visit: Visit): ShownChild[] | undefined {
  if (visit.id === 'slot') return childrenOfSlot(visit);
  const root = shadowRootOf(visit);
  if (!root) return paired(visit, visit.children);
  return root.has('shadowrootmode') && !root.element.isOptional ? paired(root, root.content) : undefined;
}

function slotFor(visit: Visit): Visit | undefined {
  const root = visit.parent && shadowRootOf(visit.parent);
  return root && slotsOf(root)?.get(nameIn(visit, 'slot'));
}

/** It is the child of a host that has no slot for it, or the fallback of a slot that is filled. */
export function isLeftOut(visit: Visit): boolean {
  const { parent } = visit;
  if (parent?.id === 'slot') return !isFallbackShown(parent);
  const root = parent && shadowRootOf(parent);
  return (
    root !== undefined &&
    slotsOf(root) !== undefined &&
    nameIn(visit, 'slot') !== undefined &&
    !slotFor(visit)
  );
}

const isFallbackShown = remembered((slot) => {
  const [first] = childrenOfSlot(slot) ?? [];
  return !first || first[0] === slot.element.children[0];
});

export const shownParentOf = (visit: Visit): Visit | undefined =>
  slotFor(visit) ?? visit.parent ?? (isShadowTree(visit.scope) ? visit.scope.template?.parent : undefined);

/** The nearest element that passes `test`, from this one outwards. */
export function nearest(
  test: (visit: Visit) => unknown,
  parentOf = shownParentOf,
): (visit: Visit) => Visit | undefined {
  const answersOf = answersAbout<Visit | undefined>;
  return function search(visit) {
    const passed: Visit[] = [];
    let at: Visit | undefined = visit;
    for (; at && !answersOf(at).has(search) && !test(at); at = parentOf(at)) passed.push(at);
    const found = at && answersOf(at).has(search) ? answersOf(at).get(search) : at;
    for (const each of passed) answersOf(each).set(search, found);
    return found;
  };
}

/** The same for labels and fieldsets, which do not reach into a shadow tree. */
export const nearestInScope = (test: (visit: Visit) => unknown): ((visit: Visit) => Visit | undefined) =>
  nearest(test, ({ parent }) => parent);
