// The `aria-*` attributes that an element takes and needs, by its role.

import { constraints, own } from '../../../standard/model.js';
import { either, quote, type Visit } from '../visit.js';
import { isLabelable } from './references.js';
import { allowanceOf, checkRole, explicitRoleOf, roleOf } from './roles.js';

const NAMING = ['aria-label', 'aria-labelledby', 'aria-braillelabel'];
const STATES = [...new Set(Object.values(constraints.roles).flatMap(({ takes }) => takes))];

/** For each of these ARIA attributes, the attribute of HTML that says the same. */
const NATIVE: Record<string, string> = {
  'aria-valuemin': 'min',
  'aria-valuemax': 'max',
  'aria-placeholder': 'placeholder',
};
const NATIVE_SWITCHES: Record<string, string> = {
  'aria-disabled': 'disabled',
  'aria-readonly': 'readonly',
  'aria-required': 'required',
};

const takes = (role: string, name: string): boolean =>
  own(constraints.roles, role)?.takes.includes(name) ?? false;

function conflictWithHtml(visit: Visit, name: string, value: string): string | undefined {
  const native = own(NATIVE, name);
  if (native && visit.has(native)) return `"${name}" repeats "${native}": leave it out`;
  const nativeSwitch = own(NATIVE_SWITCHES, name);
  if (nativeSwitch && visit.has(nativeSwitch) && value === 'false')
    return `${name}="false" contradicts "${nativeSwitch}"`;
  if (name === 'aria-hidden' && value === 'true' && visit.keyword('hidden') === 'until-found')
    return 'aria-hidden="true" would hide what hidden="until-found" lets users find';
  if (name === 'aria-hidden' && value === 'false' && visit.has('hidden'))
    return 'aria-hidden="false" contradicts "hidden"';
  if (
    name === 'aria-readonly' &&
    value === 'true' &&
    visit.has('contenteditable') &&
    visit.keyword('contenteditable') !== 'false'
  )
    return 'aria-readonly="true" contradicts "contenteditable"';
  return undefined;
}

function whyNotTaken(visit: Visit, name: string): string | undefined {
  const [allowance, explicit, role] = [allowanceOf(visit), explicitRoleOf(visit), roleOf(visit)];
  if (!allowance || role === undefined) return undefined;
  const { only, without = [], like = [] } = allowance;
  if ((only && !only.includes(name)) || without.includes(name))
    return `This ${visit.tag} takes no "${name}"${only?.length ? `, only ${either(only.map(quote))}` : ''}`;
  const isNameless = explicit ? own(constraints.roles, explicit)?.isNameless : allowance.isNameless;
  if (NAMING.includes(name) && isNameless)
    return `${explicit ? `role="${explicit}"` : visit.tag} cannot be named by "${name}": use text, or a role that takes a name`;
  if (!STATES.includes(name) || [role, ...(explicit ? [] : like)].some((each) => takes(each, name)))
    return undefined;
  const roles = Object.keys(constraints.roles).filter(
    (each) => takes(each, name) && !each.startsWith('doc-'),
  );
  return `${explicit ? `role="${explicit}"` : `This ${visit.tag}`} takes no "${name}": it needs a role such as ${either(roles.slice(0, 4))}`;
}

/** Whether the element has such a state by its nature, so that it needs no ARIA attribute for it. */
const isNative = (visit: Visit, role: string): boolean =>
  role === allowanceOf(visit)?.role || (visit.id === 'input' && role !== 'combobox') || role === 'separator';

function checkLabel(visit: Visit, names: readonly string[]): void {
  if (
    !visit.has('for') &&
    ![...visit.descendants()].some((each) => each.isThereWith(visit) && isLabelable(each))
  )
    return;
  for (const attribute of ['role', ...names].filter((name) => visit.has(name)))
    visit.report('aria', `A <label> of a form control takes no "${attribute}"`, { attribute });
}

export function checkAria(visit: Visit): void {
  checkRole(visit);
  const names = [...visit.given.keys()].filter((name) => name.startsWith('aria-'));
  for (const attribute of names) {
    const conflict = visit.isHtml && conflictWithHtml(visit, attribute, visit.value(attribute) as string);
    const problem = conflict || whyNotTaken(visit, attribute);
    const fault = conflict ? undefined : ({ kind: 'ARIA attribute', name: attribute } as const);
    if (problem) visit.report('aria', problem, { attribute, fault });
  }
  if (visit.id === 'label' && (names.length > 0 || visit.has('role'))) checkLabel(visit, names);
  if (
    visit.id === 'img' &&
    visit.has('role') &&
    ['alt', 'aria-label', 'aria-labelledby'].every((name) => visit.lacks(name))
  )
    visit.report('aria', 'An <img> with a role needs a name: give it "alt"', { attribute: 'role' });
  const role = visit.has('role') && explicitRoleOf(visit);
  for (const name of role && !isNative(visit, role) ? (own(constraints.roles, role)?.needs ?? []) : [])
    if (visit.lacks(name)) visit.report('aria', `role="${role}" needs "${name}"`, { attribute: 'role' });
}
