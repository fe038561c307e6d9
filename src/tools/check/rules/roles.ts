// The role of an element: https://w3c.github.io/html-aria/

import type { AriaConstraint } from '../../../standard/constraints.js';
import { constraints, own } from '../../../standard/model.js';
import { didYouMean } from '../nearest.js';
import { remembered } from '../remembered.js';
import { matches } from '../selector.js';
import { either, quote, type Visit, words } from '../visit.js';

const CUSTOM: AriaConstraint[] = [{ role: 'generic', roles: true, isNameless: true }];

/** SVG and MathML take any role: https://w3c.github.io/svg-aam/#mapping_role_table */
const FOREIGN_ROLES: Record<string, string> = {
  math: 'math',
  svg: 'graphics-document',
  'svg:a': 'link',
  'svg:g': 'group',
  'svg:text': 'group',
};

const casesOf = ({ id, isCustom, isHtml }: Visit): AriaConstraint[] =>
  isCustom
    ? CUSTOM
    : isHtml
      ? (own(constraints.elements, id)?.aria ?? [])
      : [{ role: own(FOREIGN_ROLES, id) ?? false, roles: true }];

/** What ARIA allows the element, in its place; `undefined` if that depends on what is not known. */
export const allowanceOf = remembered((visit): AriaConstraint | undefined => {
  let allowance: AriaConstraint | undefined;
  for (const each of casesOf(visit)) {
    const verdict = matches(each.when, visit);
    if (verdict) allowance = { ...allowance, ...each };
    // If only the element's place is unknown, assume the place that allows the most roles.
    if (verdict === undefined && !/^(aside|div|footer|header)$/.test(visit.id)) {
      allowance = undefined;
      break;
    }
  }
  return allowance;
});

/** The role that is written; `''` if there is none, and `undefined` if that is not known. */
export function explicitRoleOf(visit: Visit): string | undefined {
  if (visit.lacks('role')) return '';
  const value = visit.value('role');
  return value === undefined ? undefined : (words(value).find((name) => own(constraints.roles, name)) ?? '');
}

export function roleOf(visit: Visit): string | undefined {
  const explicit = explicitRoleOf(visit);
  if (explicit !== '') return explicit;
  const allowance = allowanceOf(visit);
  return allowance ? allowance.role || '' : undefined;
}

/** If an element around this one limits the roles of its children, gives that element and the roles that it allows. */
function allowedAmong(visit: Visit): [owner: Visit, roles: string[]] | undefined {
  const { parent } = visit;
  const parentRole = parent && explicitRoleOf(parent);
  if (parent && parentRole === 'rowgroup') return [parent, ['row']];
  const owner =
    parentRole === 'group'
      ? parent?.closest((each) => /^(menu|menubar|tree)$/.test(explicitRoleOf(each) ?? ''))
      : undefined;
  if (owner)
    return [
      parent as Visit,
      explicitRoleOf(owner) === 'tree' ? ['treeitem'] : words('menuitem menuitemcheckbox menuitemradio'),
    ];
  return undefined;
}

const ITEMS: Record<string, string[]> = {
  listbox: words('group option'),
  list: words('listitem'),
  menu: words('group menuitem menuitemcheckbox menuitemradio separator'),
  menubar: words('group menuitem menuitemcheckbox menuitemradio separator'),
  tablist: words('tab'),
  tree: words('treeitem'),
};

function checkListItem(visit: Visit, role: string): void {
  const list = visit.closest(
    (each) =>
      explicitRoleOf(each) !== '' &&
      !/^(main|navigation|banner|contentinfo|complementary|dialog|region|document)$/.test(
        explicitRoleOf(each) ?? '',
      ),
  );
  const isPlain = !list && visit.isRooted;
  const listRole = isPlain ? 'list' : list && explicitRoleOf(list);
  const roles =
    isPlain || (list === visit.parent && !/^(none|presentation)$/.test(role))
      ? own(ITEMS, listRole ?? '')
      : undefined;
  if (roles && !roles.includes(role))
    visit.report('role', `In this list, the role of <li> can only be ${either(roles)}`, {
      attribute: 'role',
      other: visit.parent,
    });
}

const INTERACTIVE =
  words(`button checkbox combobox grid gridcell listbox menu menubar menuitem menuitemcheckbox menuitemradio option radio
  scrollbar searchbox slider spinbutton switch tab textbox treeitem`);

/** A screen reader takes the content of an element with one of these roles as plain text. */
const FLAT = words('button img progressbar separator slider');

/** https://w3c.github.io/aria/#tab */
function checkActiveTab(tab: Visit): void {
  const { ids, visits, isWhole } = tab.scope;
  if (
    !isWhole ||
    tab.value('aria-selected') !== 'true' ||
    !(tab.has('aria-controls') || tab.lacks('aria-controls'))
  )
    return;
  const mayBePanel = (each: Visit | undefined): boolean =>
    each !== undefined && (explicitRoleOf(each) ?? 'tabpanel') === 'tabpanel';
  if (words(tab.value('aria-controls') ?? '').some((id) => mayBePanel(ids.get(id)))) return;
  if (!labelsOfPanels.has(visits))
    labelsOfPanels.set(
      visits,
      new Set(visits.filter(mayBePanel).flatMap((panel) => words(panel.value('aria-labelledby') ?? ''))),
    );
  if (!labelsOfPanels.get(visits)?.has(tab.value('id') ?? ''))
    tab.report('role', 'The selected tab needs its role="tabpanel": name that in "aria-controls"', {
      attribute: 'role',
    });
}

const labelsOfPanels = new WeakMap<Visit[], Set<string>>();

const NOT_IN_HEADINGS = words(
  `alert alertdialog application dialog document feed listbox log marquee math note status tabpanel timer toolbar`,
);

function checkPlace(visit: Visit, role: string): void {
  const within = own(constraints.roles, role)?.within ?? [];
  const mayOwn = (each: Visit): boolean =>
    [undefined, ...within, ...(role === 'listitem' ? ['group'] : [])].includes(roleOf(each)) ||
    (role === 'listitem' && /^(ul|ol|menu)$/.test(each.id));
  const isOwned = !visit.lacks('id') && visit.scope.hasOwners;
  if (within.length > 0 && visit.isRooted && !isOwned && !visit.closest(mayOwn))
    visit.report(
      'role',
      `role="${role}" has to stand inside the role ${either(within.filter((name) => name !== 'directory'))}`,
      { attribute: 'role', fault: { kind: 'missing owner', name: role } },
    );
  const heading = NOT_IN_HEADINGS.includes(role) ? visit.closest(({ id }) => /^h[1-6]$/.test(id)) : undefined;
  if (heading)
    visit.report('role', `${heading.tag} cannot hold role="${role}"`, { attribute: 'role', other: heading });
  const control = INTERACTIVE.includes(role)
    ? visit.closest((each) => each.id === 'button' || (each.id === 'a' && each.has('href')))
    : undefined;
  if (control)
    visit.report('role', `${control.tag} cannot hold role="${role}": it takes nothing interactive`, {
      attribute: 'role',
      other: control,
    });
  if (role === 'group' && visit.parent && explicitRoleOf(visit.parent) === 'list')
    visit.report('role', 'role="list" takes items, not role="group"', {
      attribute: 'role',
      other: visit.parent,
    });
  if (role === 'tab') checkActiveTab(visit);
  if (visit.id === 'li') checkListItem(visit, role);
}

export function checkRole(visit: Visit): void {
  const [owner, among] = allowedAmong(visit) ?? [];
  const actual = among && roleOf(visit);
  // An element that is only presentation hands its place on to its children. A list item may also part them.
  const isPassedOver =
    /^(none|presentation)$/.test(actual ?? '') || (visit.id === 'li' && actual === 'separator');
  if (among && actual !== undefined && !among.includes(actual) && !isPassedOver && explicitRoleOf(visit))
    visit.report(
      'role',
      `In role="${explicitRoleOf(owner as Visit)}" here, ${visit.tag} needs the role ${either(among)}`,
      { attribute: 'role', other: owner },
    );
  const flat = /^h[1-6]$/.test(visit.id)
    ? visit.closest((each) => FLAT.includes(explicitRoleOf(each) ?? ''))
    : undefined;
  if (flat) visit.report('role', `role="${explicitRoleOf(flat)}" cannot hold a heading`, { other: flat });
  const value = visit.value('role');
  if (value === undefined) return;
  const details = { attribute: 'role' };
  const unknown = words(value).find((name) => !own(constraints.roles, name));
  if (unknown !== undefined || value.trim() === '')
    visit.report(
      'role',
      `${quote(unknown ?? value)} is no role of ARIA's${didYouMean(unknown ?? '', Object.keys(constraints.roles))}`,
      details,
    );
  const role = explicitRoleOf(visit);
  if (!role) return;
  const { role: implicit, roles = true, isFixed } = allowanceOf(visit) ?? {};
  const permitted = isFixed ? [] : roles === true ? undefined : roles || [];
  if (role === 'generic' && !visit.isCustom) {
    visit.report('role', 'role="generic" is for browsers: use "none", or a <div>', details);
  } else if (permitted && !permitted.includes(role) && (isFixed || role !== implicit)) {
    visit.report(
      'role',
      `This ${visit.tag} cannot have role="${role}": it takes ${either(permitted.filter((name) => name.startsWith('doc-') === role.startsWith('doc-'))) || either(permitted) || 'no role'}`,
      { ...details, fault: isFixed ? undefined : { kind: 'role', name: role } },
    );
  } else if (role !== implicit || visit.id === 'li') {
    checkPlace(visit, role);
  }
}
