// Someone who speaks to their computer says the label that they see, so the name has to hold it: https://www.w3.org/WAI/standards-guidelines/act/rules/2ee8b8/

import { membersOf } from '../../../standard/model.js';
import { remembered } from '../remembered.js';
import { quote, type Visit } from '../visit.js';
import { shownParentOf } from './flat-tree.js';
import { ariaNameOf, contentOf, type Name } from './names.js';
import { isUnseen, semanticRoleOf } from './presence.js';
import { FOR_SCREEN_READERS, hasClass, isComputed, isHiddenAtTimes, mayBeStyled, styleOf } from './styles.js';
import { holdsWords, MAYBE_SPACE, readable, wordsIn } from './words.js';

const ROLES = /^(button|checkbox|gridcell|link|menuitem.*|option|radio|switch|tab|treeitem)$/;
const PHRASING = ['#phrasing'];

/** Its text is drawn as an icon. */
const ICON_FONT = /^material-(icons|symbols)/;

/** What parts its text from the text beside it. A style can make a block of any element, as `flex` does of its children. */
function edgeOf(visit: Visit): string {
  if (visit.id === 'br') return ' ';
  const [display, parent] = [styleOf(visit, 'display'), shownParentOf(visit)];
  if (display && !/^(inline|contents)/.test(display)) return ' ';
  if (mayBeStyled(visit) || (parent && mayBeStyled(parent))) return MAYBE_SPACE;
  return visit.isCustom || membersOf(PHRASING).has(visit.id) ? '' : ' ';
}

function seenTextOf(visit: Visit): Name {
  if (
    isUnseen(visit) ||
    hasClass(visit, FOR_SCREEN_READERS) ||
    hasClass(visit, ICON_FONT) ||
    visit.id === 'svg:title'
  )
    return '';
  // An abbreviation may be spelt out in the name, and these styles may put text out of sight.
  if (visit.id === 'abbr' || ['clip', 'clip-path', 'position'].some((name) => styleOf(visit, name)))
    return undefined;
  return contentOf(visit, partOfLabel);
}

const partOfLabel = remembered((visit): Name => {
  const text = seenTextOf(visit);
  const mayBeUnseen =
    isHiddenAtTimes(visit) || ['class', 'style', 'hidden'].some((name) => isComputed(visit, name));
  if (text === undefined || (mayBeUnseen && /\S/.test(text))) return undefined;
  return text === '' && isUnseen(visit) ? '' : edgeOf(visit) + text + edgeOf(visit);
});

export function checkLabelInName(visit: Visit): void {
  const name = ROLES.test(semanticRoleOf(visit) ?? '') ? ariaNameOf(visit) : undefined;
  const label = name ? seenTextOf(visit) : undefined;
  // One letter, as in a button with an X, is a picture.
  if (!name || !label || /^\p{L}?$/u.test(wordsIn(label).join(''))) return;
  const shortened = /(\p{L}+)\./u.exec(label)?.[1]?.toLowerCase();
  const isAbbreviated =
    shortened && wordsIn(name).some((word) => word !== shortened && word.startsWith(shortened));
  if (isAbbreviated || holdsWords(name, label)) return;
  const attribute = visit.has('aria-labelledby') ? 'aria-labelledby' : 'aria-label';
  visit.report(
    'label-in-name',
    `The name ${quote(readable(name))} lacks the visible label ${quote(readable(label))}: start the name with those words`,
    { attribute },
  );
}
