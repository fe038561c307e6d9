// What markup says about an element's style. Style sheets are not read, but some classes mean the same in every common one.

import { remembered } from '../remembered.js';
import { type IdScope, type Visit, words } from '../visit.js';

/** The last value that its `style` attribute gives a property. */
export const styleOf = (visit: Visit, property: string): string | undefined =>
  visit
    .keyword('style')
    ?.split(';')
    .map((declaration) => declaration.split(':').map((part) => part.replace('!important', '').trim()))
    .findLast(([name]) => name === property)?.[1];

/** Without the `!` that makes one important in Tailwind. */
const classesOf = remembered((visit) => words((visit.value('class') ?? '').replaceAll('!', '')));

export const hasClass = (visit: Visit, names: RegExp): boolean =>
  classesOf(visit).some((name) => names.test(name));

/** It is written, but with a value that is not known. */
export const isComputed = (visit: Visit, attribute: string): boolean =>
  !visit.has(attribute) &&
  [attribute, `:${attribute}`, `x-bind:${attribute}`].some((name) => visit.element.attributes.has(name));

const DISPLAY = '((inline-)?(block|flex|grid|table)|contents|flow-root|inline|list-item|table-(cell|row))';

/** A class that hides, and those that undo it at some width or in some state, in Tailwind and Bootstrap. */
const HIDING: readonly [hides: RegExp, shows?: RegExp][] = [
  [/^hidden$/, new RegExp(`^(?!(.*:)?(print|before|after|\\*+):).+:${DISPLAY}$`)],
  [/^invisible$/, /^(?!(.*:)?(print|before|after|\*+):).+:visible$/],
  [/^d-none$/, new RegExp(`^d-(sm|md|lg|xl|xxl)-${DISPLAY}$`)],
  [/^(hide|is-hidden)$/],
];

export const isAlwaysHiddenByClass = (visit: Visit): boolean =>
  HIDING.some(([hides, shows]) => hasClass(visit, hides) && !(shows && hasClass(visit, shows)));

/** As with `hidden sm:flex`. */
export const isHiddenAtFirst = (visit: Visit): boolean => HIDING.some(([hides]) => hasClass(visit, hides));

/** That, or as with `sm:hidden`. */
export const isHiddenAtTimes = (visit: Visit): boolean =>
  isHiddenAtFirst(visit) || hasClass(visit, /:(hidden|invisible)$|^d-(sm|md|lg|xl|xxl)-none$/);

/** Libraries give these names a prefix or a suffix, as in `govuk-visually-hidden`. */
export const FOR_SCREEN_READERS =
  /(^|[-_:])(?<!not-)(sr-?only|visually[-_]?hidden|hidden-visually|screen-?reader(-?(text|only))?|show-for-sr|assistive-text|off-?screen)($|[-_])/i;

export const styleSheetsIn = remembered((scope: IdScope) =>
  scope.visits.filter(
    (each) => each.id === 'style' || (each.id === 'link' && each.keyword('rel') === 'stylesheet'),
  ),
);

/** Its layout may not be the browser's own. */
export const mayBeStyled = (visit: Visit): boolean =>
  !visit.lacks('class') || !visit.lacks('style') || styleSheetsIn(visit.scope).length > 0;
