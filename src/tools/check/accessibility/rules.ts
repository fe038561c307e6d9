// The failures of WCAG that markup alone can decide. They follow the W3C's ACT rules: https://www.w3.org/WAI/standards-guidelines/act/rules/

import { remembered } from '../remembered.js';
import { explicitRoleOf } from '../rules/roles.js';
import type { IdScope, Visit } from '../visit.js';
import { isLive, isShadowTree, nearest, shownParentOf } from './flat-tree.js';
import { checkLabelInName } from './label-in-name.js';
import { nameOf } from './names.js';
import { checkLanguage, checkRefresh, checkZoom } from './page.js';
import { ariaHiderOf, isHidden, isSummary, isTabStop, semanticRoleOf, tabIndexOf } from './presence.js';
import { isComputed, styleSheetsIn } from './styles.js';

/** What else is at work on a page, which the checker does not read. */
interface Beyond {
  readonly hasScripts: boolean;
  readonly hasStyles: boolean;
}

/** The scripts of a page reach into its shadow trees. Its style sheets do not, but they can hide the host. */
const beyondOf = remembered((scope: IdScope): Beyond => {
  const outer = scope.template && isShadowTree(scope) ? beyondOf(scope.template.scope) : undefined;
  return {
    hasScripts: outer?.hasScripts || scope.visits.some(({ id }) => id === 'script'),
    hasStyles: outer?.hasStyles || styleSheetsIn(scope).length > 0,
  };
});

const FIELD =
  /^(checkbox|combobox|listbox|menuitem(checkbox|radio)|radio|searchbox|slider|spinbutton|switch|textbox)$/;
const MEDIA_FILE = /\.(a?png|avif|gif|jpe?g|svg|webp|flac|m4a|mp3|og[agv]|opus|wav|mov|mp4|webm)([?#]|$)/;

/** How to give it a name, if it needs one. */
function wayToName(visit: Visit): string | undefined {
  const [role, explicit] = [semanticRoleOf(visit), explicitRoleOf(visit)];
  if (visit.id === 'iframe')
    return /^(none|presentation)$/.test(explicit ?? 'none') || tabIndexOf(visit) < 0
      ? undefined
      : 'give it "title"';
  if (visit.id === 'object' && explicit === '') {
    const isMedia =
      /^(audio|image|video)\//.test(visit.keyword('type') ?? '') ||
      MEDIA_FILE.test(visit.keyword('data') ?? '');
    return isMedia ? 'give it "aria-label" or "title"' : undefined;
  }
  if (role === undefined || role === 'none') return undefined;
  if (/^(img|area)$/.test(visit.id) && /^(img|link)$/.test(role))
    return `give it "alt"${role === 'img' ? ', which is empty for decoration' : ''}`;
  if (role === 'img' || (/^graphics-(document|symbol)$/.test(role) && explicit))
    return visit.isHtml ? 'give it "aria-label"' : 'give it a <title> or "aria-label"';
  if (FIELD.test(role))
    return /^(input|select|textarea)$/.test(visit.id)
      ? 'give it a <label>'
      : 'give it "aria-labelledby" or "aria-label"';
  if (role === 'button' && visit.id === 'input')
    return `give it "${visit.keyword('type') === 'image' ? 'alt' : 'value'}"`;
  if (role === 'heading') return 'give it text, or leave it out';
  const isControl = /^(button|link|menuitem|doc-(backlink|\w+ref))$/.test(role) || isSummary(visit);
  return isControl ? 'give it text, or "aria-label" if it shows only an icon' : undefined;
}

function checkName(visit: Visit, { hasScripts }: Beyond): void {
  const way = wayToName(visit);
  if (!way || isHidden(visit) || nameOf(visit) !== '') return;
  // A file input is most often hidden, behind a button that opens it.
  if (
    visit.keyword('type') === 'file' &&
    ['class', 'style', 'hidden'].some((name) => isComputed(visit, name))
  )
    return;
  // A heading that is quite empty is most often waiting for a script to fill it.
  if (hasScripts && semanticRoleOf(visit) === 'heading' && visit.children.length === 0) return;
  visit.report('accessible-name', `This ${visit.tag} has no name for a screen reader to say: ${way}`);
}

const FLAT_ROLE =
  /^(button|checkbox|img|menuitem(checkbox|radio)|meter|option|progressbar|radio|scrollbar|separator|slider|switch|tab)$/;
const flattenerOf = nearest((visit) => FLAT_ROLE.test(semanticRoleOf(visit) ?? ''));

/** A handler for the focus, in HTML, Alpine or htmx, or the mark that a library puts on its guards. */
const GUARD = /^(on|@|x-on:|(data-)?hx-on[:-])focus(in)?($|\.)|^data-(.*-)?focus-guard$/;

/** A guard at the edge of a dialog hands the focus on as soon as it gets it. */
const mayPassFocusOn = (visit: Visit): boolean =>
  !visit.lacks('onfocus') || [...visit.element.attributes.keys()].some((name) => GUARD.test(name));

function checkFocus(visit: Visit, { hasScripts, hasStyles }: Beyond): void {
  const parent = shownParentOf(visit);
  const [hider, flattener] = [ariaHiderOf(visit), parent && flattenerOf(parent)];
  if ((!hider && !flattener) || !isTabStop(visit)) return;
  if (!hider) {
    const role = semanticRoleOf(flattener as Visit);
    visit.report(
      'hidden-focus',
      `The Tab key reaches this ${visit.tag}, but screen readers pass over what is inside the role ${role}: move it out`,
      { other: flattener },
    );
    return;
  }
  if (mayPassFocusOn(visit)) return;
  // A closed menu or dialog is usually hidden by its class too.
  const mayBeHidden = (each: Visit): boolean => !(each.lacks('class') && each.lacks('id'));
  let [at, isPicked] = [visit, hider !== visit && mayBeHidden(visit)];
  for (; at !== hider; isPicked ||= mayBeHidden(at)) at = shownParentOf(at) ?? hider;
  if (isPicked && (hasScripts || hasStyles || !visit.scope.isWhole)) return;
  visit.report(
    'hidden-focus',
    `The Tab key reaches this ${visit.tag}, but aria-hidden keeps it from screen readers: use "inert", or tabindex="-1"`,
    { other: hider },
  );
}

export function checkAccessibility(scope: IdScope): void {
  const [{ visits }, styles, beyond] = [scope, styleSheetsIn(scope), beyondOf(scope)];
  // Such a font draws a word as a picture.
  const hasIconFont = styles.some(({ text }) => /font-family[^;}]{0,80}(icons|symbols)/i.test(text ?? ''));
  const metas = visits.filter(({ id }) => id === 'meta');
  checkRefresh(metas);
  metas.forEach(checkZoom);
  for (const visit of isLive(scope) ? visits : []) {
    if (visit.id === 'html') checkLanguage(visit);
    checkName(visit, beyond);
    checkFocus(visit, beyond);
    if (!hasIconFont && !isHidden(visit)) checkLabelInName(visit);
  }
}
