// Whether an element is shown, whether it takes the focus, and what it is to assistive technology, as far as markup says.

import { constraints } from '../../../standard/model.js';
import { remembered } from '../remembered.js';
import { explicitRoleOf, roleOf } from '../rules/roles.js';
import type { Visit } from '../visit.js';
import { isLeftOut, nearest, nearestInScope } from './flat-tree.js';
import { isAlwaysHiddenByClass, isComputed, styleOf } from './styles.js';

const hidesItself = remembered(
  (visit) =>
    /^(datalist|head|rp|(svg:)?(script|style)|template|svg:(defs|desc|metadata|symbol))$/.test(visit.id) ||
    visit.has('hidden') ||
    styleOf(visit, 'display') === 'none' ||
    isAlwaysHiddenByClass(visit) ||
    isLeftOut(visit) ||
    (visit.id === 'input' && visit.keyword('type') === 'hidden'),
);

const hiderOf = nearest(hidesItself);
const withVisibility = nearest((visit) => styleOf(visit, 'visibility'));

export function isUnseen(visit: Visit): boolean {
  const decider = withVisibility(visit);
  return (
    hiderOf(visit) !== undefined ||
    /^(hidden|collapse)$/.test((decider && styleOf(decider, 'visibility')) ?? '')
  );
}

export const ariaHiderOf = nearest((visit) => visit.keyword('aria-hidden') === 'true');
/** The button of a `select` only gives it its look. */
const inertAround = nearest(
  (visit) => visit.has('inert') || (visit.id === 'button' && visit.parent?.id === 'select'),
);

/** Assistive technology does not get it. */
export const isHidden = (visit: Visit): boolean =>
  isUnseen(visit) || Boolean(ariaHiderOf(visit) ?? inertAround(visit));

export const isSummary = ({ id, parent, element }: Visit): boolean =>
  id === 'summary' &&
  parent?.id === 'details' &&
  parent.children.find((child) => child.id === 'summary')?.element === element;

const disablerOf = nearestInScope((visit) => visit.id === 'fieldset' && !visit.lacks('disabled'));
const isControl = ({ id }: Visit): boolean => /^(button|input|select|textarea)$/.test(id);
const mayBeDisabled = (visit: Visit): boolean =>
  isControl(visit) && (!visit.lacks('disabled') || disablerOf(visit) !== undefined);

/** `NaN` if it has none. */
export const tabIndexOf = (visit: Visit): number => Number.parseInt(visit.value('tabindex') ?? '', 10);

function isFocusable(visit: Visit): boolean {
  const isByNature =
    isControl(visit) ||
    isSummary(visit) ||
    visit.id === 'iframe' ||
    (/^(svg:a|a|area)$/.test(visit.id) && visit.element.attributes.has('href')) ||
    (/^(audio|video)$/.test(visit.id) && visit.has('controls')) ||
    (visit.has('contenteditable') && visit.keyword('contenteditable') !== 'false');
  return (isByNature || !Number.isNaN(tabIndexOf(visit))) && !mayBeDisabled(visit);
}

/**
 * It is not shown until it is opened, or until scripts are off; `undefined` if that is not known. What is in it is checked, but
 * adds nothing to a name or a label further out.
 */
export function isClosed(visit: Visit): boolean | undefined {
  if (visit.has('popover') || visit.id === 'noscript') return true;
  const isInDetails = visit.parent?.id === 'details' && !isSummary(visit);
  const opener = visit.id === 'dialog' ? visit : isInDetails ? visit.parent : undefined;
  if (opener && !opener.has('open')) return opener.lacks('open') || undefined;
  return isComputed(visit, 'popover') ? undefined : false;
}

/** What is in these waits to be opened, or may be hidden by a value that is not known. */
const closedAround = nearest(
  (visit) =>
    (isClosed(visit) !== false && visit.id !== 'noscript') ||
    !['popover', 'hidden', 'inert', 'x-show'].every((name) => visit.lacks(name)) ||
    !(visit.lacks('style') || visit.has('style')),
);

/** Whether the Tab key is sure to reach it. */
export const isTabStop = (visit: Visit): boolean =>
  isFocusable(visit) &&
  (visit.lacks('tabindex') || (visit.has('tabindex') && !(tabIndexOf(visit) < 0))) &&
  !isUnseen(visit) &&
  !closedAround(visit);

const NATIVE_ROLES: Record<string, string> = {
  img: 'img',
  select: 'combobox',
  textarea: 'textbox',
  button: 'button',
  summary: '',
};

function implicitRoleOf(visit: Visit): string | undefined {
  if (/^h[1-6]$/.test(visit.id)) return 'heading';
  if (/^(svg:a|a|area)$/.test(visit.id)) return visit.element.attributes.has('href') ? 'link' : '';
  if (visit.id !== 'input') return NATIVE_ROLES[visit.id] ?? (explicitRoleOf(visit) ? '' : roleOf(visit));
  const type = visit.keyword('type', 'text');
  return (
    type &&
    (/^(button|image|reset|submit)$/.test(type)
      ? 'button'
      : /^(checkbox|radio)$/.test(type)
        ? type
        : 'textbox')
  );
}

/**
 * The role that counts; `'none'` for what is only presentation, and `undefined` if it is not known. A browser ignores that role on
 * what takes the focus or has a global ARIA attribute: https://w3c.github.io/aria/#conflict_resolution_presentation_none
 */
export const semanticRoleOf = remembered((visit): string | undefined => {
  const explicit = explicitRoleOf(visit);
  const isDecoration =
    /^(none|presentation)$/.test(explicit ?? '') ||
    (explicit === '' && visit.id === 'img' && visit.value('alt') === '');
  if (!isDecoration) return explicit === '' ? implicitRoleOf(visit) : explicit === 'image' ? 'img' : explicit;
  const isExposed =
    isFocusable(visit) || constraints.globalAria.some((name) => name !== 'aria-hidden' && visit.has(name));
  return isExposed ? implicitRoleOf(visit) : 'none';
});
