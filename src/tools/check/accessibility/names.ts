// The accessible name of an element: https://w3c.github.io/accname/#computation-steps

import { membersOf } from '../../../standard/model.js';
import { remembered } from '../remembered.js';
import { isLabelable } from '../rules/references.js';
import { type IdScope, type Visit, words } from '../visit.js';
import {
  hasShadowRoot,
  isSelfContained,
  isShadowTree,
  nearest,
  nearestInScope,
  shownChildrenOf,
  shownParentOf,
} from './flat-tree.js';
import { isClosed, isHidden, isSummary, semanticRoleOf } from './presence.js';
import { isHiddenAtFirst, isHiddenAtTimes } from './styles.js';
import { MAYBE_SPACE } from './words.js';

/** `undefined` stands for text that is not known, and so may be a name. */
export type Name = string | undefined;

const joined = (parts: readonly Name[], separator = ''): Name =>
  parts.includes(undefined) ? undefined : parts.join(separator);

/** The first that is more than white space, or may be. */
function firstOf(...sources: (() => Name)[]): Name {
  for (const source of sources) {
    const name = source();
    if (name === undefined || /\S/.test(name)) return name;
  }
  return '';
}

const attribute = (visit: Visit, name: string) => (): Name =>
  visit.value(name) ?? (visit.lacks(name) ? '' : undefined);

/** Its content comes from the browser, or from a script. */
const isFilledLater = (visit: Visit): boolean =>
  (visit.isCustom && !hasShadowRoot(visit)) ||
  visit.id === 'selectedcontent' ||
  [...visit.element.attributes.keys()].some((name) => /^(x|v|data)-(text|html|i18n)/.test(name));

/** Text that lies deeper counts as not known. Slots can nest it further than the call stack allows. */
const MAX_LEVELS = 250;
let level = 0;

/** The text of its children, where `textOf` gives that of each element. */
export function contentOf(visit: Visit, textOf: (child: Visit) => Name, withClosed = false): Name {
  const children = isFilledLater(visit) || level >= MAX_LEVELS ? undefined : shownChildrenOf(visit);
  if (!children) return undefined;
  // A browser supplies the word "Details", or shows only the summary.
  if (visit.id === 'details' && !visit.has('open')) {
    const summary = visit.children.find(isSummary);
    return summary && visit.lacks('open') ? textOf(summary) : undefined;
  }
  level++;
  try {
    return joined(
      children.map(([node, child]) => {
        // Chromium passes over a dialog even while it is open.
        const closed = child && !withClosed ? child.id === 'dialog' || isClosed(child) : false;
        const own = child ? textOf(child) : node.kind === 'text' ? node.value : undefined;
        const text = closed ? '' : closed === undefined && own !== '' ? undefined : own;
        return node.isOptional && text !== '' ? undefined : text;
      }),
    );
  } finally {
    level--;
  }
}

function nativeNameOf(visit: Visit): Name {
  const type = visit.id === 'input' ? visit.keyword('type', 'text') : '';
  if (type === undefined) return undefined;
  if (/^(img|area)$/.test(visit.id) || type === 'image') return attribute(visit, 'alt')();
  if (/^(submit|reset)$/.test(type) && visit.lacks('value')) return type;
  if (/^(submit|reset|button)$/.test(type)) return attribute(visit, 'value')();
  if (!visit.id.startsWith('svg')) return '';
  const title = visit.children.find(({ id }) => id === 'svg:title');
  return title ? title.text : visit.element.children.some(({ kind }) => kind === 'hole') ? undefined : '';
}

const hiddenAtTimesAround = nearest(isHiddenAtTimes);

/** Text such as that of `hidden sm:inline` is missing on small screens, unless what it names is missing there too. */
function partOfResponsive(visit: Visit): Name {
  const parent = shownParentOf(visit);
  return parent && hiddenAtTimesAround(parent) ? undefined : '';
}

/** Gives what an element adds to the name of another. */
function partOfName(isReferredTo: boolean, withHidden: boolean): (visit: Visit) => Name {
  const textOf = remembered((visit): Name => {
    if (withHidden ? /^(script|style|template)$/.test(visit.id) : isHidden(visit)) return '';
    if (!withHidden && isHiddenAtFirst(visit)) return partOfResponsive(visit);
    if (visit.id === 'br') return ' ';
    // The options of a control, or its text, are no part of its label.
    if (/^(select|textarea)$/.test(visit.id)) return isReferredTo ? undefined : '';
    if (visit.id === 'input' && isReferredTo && !visit.lacks('value')) return undefined;
    const isDecoration = semanticRoleOf(visit) === 'none';
    const text = firstOf(
      () => (isReferredTo ? '' : referredNameOf(visit)),
      attribute(visit, 'aria-label'),
      () => (isDecoration ? '' : nativeNameOf(visit)),
      () => contentOf(visit, textOf, withHidden),
      () => (isDecoration ? '' : attribute(visit, 'title')()),
    );
    return text && MAYBE_SPACE + text + MAYBE_SPACE;
  });
  return textOf;
}

const inContent = partOfName(false, false);
const inHiddenLabel = partOfName(false, true);
const [inReference, inHiddenReference] = [partOfName(true, false), partOfName(true, true)];

/** A label or a reference counts even where it is not shown. */
const mayBeHidden = (visit: Visit): boolean =>
  isHidden(visit) || isClosed(visit) !== false || isHiddenAtFirst(visit);

function referredNameOf(visit: Visit): Name {
  const [{ ids }, isWhole] = [visit.scope, isSelfContained(visit.scope)];
  const list = attribute(visit, 'aria-labelledby')();
  const textOf = (other: Visit | undefined): Name =>
    other ? (mayBeHidden(other) ? inHiddenReference : inReference)(other) : isWhole ? '' : undefined;
  return (
    list &&
    joined(
      words(list).map((id) => textOf(ids.get(id))),
      ' ',
    )
  );
}

/** By the value of `for`. */
const labelsIn = remembered((scope: IdScope) => {
  const labels = new Map<Name, Visit[]>();
  for (const label of scope.visits.filter((each) => each.id === 'label' && !each.lacks('for'))) {
    const others = labels.get(label.value('for')) ?? [];
    others.push(label);
    labels.set(label.value('for'), others);
  }
  return labels;
});

const PHRASING = ['#phrasing'];
const labelAround = nearestInScope(({ id }) => id === 'label');
/** A `label` that is not known cannot be further out than this. */
const blockAround = nearestInScope(({ id, isCustom }) => !isCustom && !membersOf(PHRASING).has(id));

function labelTextOf(visit: Visit): Name {
  if (!isLabelable(visit)) return '';
  const [id, around, labels] = [attribute(visit, 'id')(), labelAround(visit), labelsIn(visit.scope)];
  const own = [
    ...((id && labels.get(id)) || []),
    ...(around && (around.value('for') ?? id) === id ? [around] : []),
  ];
  const text = joined(
    own.map((label) => (mayBeHidden(label) ? inHiddenLabel : inContent)(label)),
    ' ',
  );
  const mayHaveMore =
    id === undefined ||
    (id !== '' && (!isSelfContained(visit.scope) || labels.has(undefined))) ||
    (!around && !blockAround(visit) && !isShadowTree(visit.scope));
  return firstOf(
    () => text,
    () => (mayHaveMore && visit.id !== 'button' ? undefined : ''),
  );
}

const NAMED_BY_CONTENT =
  /^(button|checkbox|gridcell|heading|link|menuitem.*|option|radio|switch|tab|treeitem|doc-(backlink|\w+ref))$/;

/** The name that ARIA gives it, in place of any other. */
export const ariaNameOf = (visit: Visit): Name =>
  firstOf(() => referredNameOf(visit), attribute(visit, 'aria-label'));

export const nameOf = (visit: Visit): Name =>
  firstOf(
    () => ariaNameOf(visit),
    () => labelTextOf(visit),
    () => nativeNameOf(visit),
    () =>
      isSummary(visit) || NAMED_BY_CONTENT.test(semanticRoleOf(visit) ?? '') || visit.isCustom
        ? contentOf(visit, inContent)
        : '',
    attribute(visit, 'title'),
    () => (/^(input|textarea)$/.test(visit.id) ? attribute(visit, 'placeholder')() : ''),
  );
