// Someone who speaks to their computer says the label that they see, so the name has to hold it: https://www.w3.org/WAI/standards-guidelines/act/rules/2ee8b8/

import { membersOf } from '../../../standard/model.js';
import { quote, type Visit } from '../visit.js';
import { ariaNameOf, contentOf, type Name } from './names.js';
import { hasClass, isUnseen, remembered, semanticRoleOf, styleOf } from './presence.js';

const ROLES = /^(button|checkbox|gridcell|link|menuitem.*|option|radio|switch|tab|treeitem)$/;
const PHRASING = ['#phrasing'];

/** Its text is for screen readers alone, or is drawn as an icon. */
const NOT_READ = /^(sr-only|visually-?hidden|screen-reader-text|material-(icons|symbols).*)$/;

const seenTextOf = remembered((visit): Name => {
  if (isUnseen(visit) || hasClass(visit, NOT_READ) || visit.id === 'svg:title') return '';
  // An abbreviation may be spelt out in the name, and these styles may put text out of sight.
  if (visit.id === 'abbr' || ['clip', 'clip-path', 'position'].some((name) => styleOf(visit, name)))
    return undefined;
  const text = contentOf(visit, seenTextOf);
  const display = styleOf(visit, 'display');
  const isInline = display
    ? display.startsWith('inline')
    : visit.id !== 'br' && membersOf(PHRASING).has(visit.id);
  return isInline || text === undefined ? text : ` ${text} `;
});

/** Without case, signs and what stands in brackets. In scripts that have no spaces, each character is a word. */
const wordsIn = (text: string): string[] =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\([^()]*\)/g, ' ')
    .match(
      /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+/gu,
    ) ?? [];

const holds = (name: string, label: string): boolean =>
  ` ${wordsIn(name).join(' ')} `.includes(` ${wordsIn(label).join(' ')} `);

export function checkLabelInName(visit: Visit): void {
  const name = ROLES.test(semanticRoleOf(visit) ?? '') ? ariaNameOf(visit) : undefined;
  const label = name ? seenTextOf(visit)?.replace(/\s+/g, ' ').trim() : undefined;
  // One letter, as in a button with an X, is a picture.
  if (
    !name ||
    !label ||
    wordsIn(label)
      .join('')
      .replace(/^\p{L}$/u, '') === ''
  )
    return;
  const withoutHyphens = (text: string): string => text.replace(/(?<=\p{L})-(?=\p{L})/gu, '');
  const shortened = /(\p{L}+)\./u.exec(label)?.[1]?.toLowerCase();
  const isAbbreviated =
    shortened && wordsIn(name).some((word) => word !== shortened && word.startsWith(shortened));
  if (isAbbreviated || holds(name, label) || holds(withoutHyphens(name), withoutHyphens(label))) return;
  const attribute = visit.has('aria-labelledby') ? 'aria-labelledby' : 'aria-label';
  visit.report(
    'label-in-name',
    `The name ${quote(name.trim())} lacks the visible label ${quote(label)}: start the name with those words`,
    { attribute },
  );
}
