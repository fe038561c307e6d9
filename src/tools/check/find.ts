// Runs every rule over a tree.

import { own, type Setting, UNCHECKED } from '../../standard/model.js';
import { checkAccessibility } from './accessibility/rules.js';
import { checkHtmx } from './htmx/check-htmx.js';
import { isTolerated } from './nu-differences.js';
import type { RuleOptions } from './options.js';
import { checkAria } from './rules/aria.js';
import { checkAttributes } from './rules/attributes.js';
import { FORM_RULES } from './rules/forms.js';
import { checkFragment } from './rules/fragment.js';
import { checkHeadings } from './rules/headings.js';
import { MEDIA_RULES } from './rules/media.js';
import { checkOnlyOnes, METADATA_RULES } from './rules/metadata.js';
import { checkNesting, settingInside } from './rules/nesting.js';
import { checkOrder } from './rules/order.js';
import { checkReferences } from './rules/references.js';
import { checkScript } from './rules/script.js';
import { checkTable } from './rules/table.js';
import type { Finding, WrittenElement, WrittenNode } from './tree.js';
import { type IdScope, type Run, Visit } from './visit.js';

/** The checks for particular elements. An element may be in several tables. */
const BY_ELEMENT: readonly Record<string, (visit: Visit) => void>[] = [
  FORM_RULES,
  MEDIA_RULES,
  METADATA_RULES,
  { script: checkScript, table: checkTable },
];

const isElement = (node: WrittenNode): node is WrittenElement => node.kind === 'element';

/** The visits of `nodes` and of all below them. The content of each `template` gets a scope of its own. */
function build(nodes: readonly WrittenNode[], run: Run, scopes: IdScope[], template?: Visit): Visit[] {
  const scope: IdScope = {
    visits: [],
    ids: new Map(),
    template,
    hasOwners: false,
    isWhole: nodes.some((node) => isElement(node) && node.name === 'html'),
  };
  scopes.push(scope);
  const add = (node: WrittenNode, parent: Visit | undefined, siblings: Visit[]): void => {
    if (node.kind === 'hole') scope.isWhole = false;
    if (!isElement(node)) return;
    const visit = new Visit(node, parent, scope, run);
    if (
      node.hasUnknownAttributes ||
      (node.attributes.has('id') && node.attributes.get('id')?.value === undefined)
    )
      scope.isWhole = false;
    scope.hasOwners ||= !visit.lacks('aria-owns');
    siblings.push(visit);
    scope.visits.push(visit);
    if (visit.id === 'template') visit.content = build(node.children, run, scopes, visit);
    else for (const child of node.children) add(child, visit, visit.children);
  };
  const roots: Visit[] = [];
  for (const node of nodes) add(node, undefined, roots);
  checkFragment(nodes, roots);
  return roots;
}

function checkElement(visit: Visit, setting: Setting): boolean {
  const fits = checkNesting(visit, setting);
  if (visit.rule || visit.isCustom) {
    checkAttributes(visit);
    checkAria(visit);
    for (const checks of BY_ELEMENT) own(checks, visit.id)?.(visit);
  }
  if (visit.id === 'template' || visit.id === 'svg:metadata') return fits;
  const inside = settingInside(visit, setting);
  const misfits = new Set<WrittenNode>();
  for (const child of visit.children) if (!checkElement(child, inside)) misfits.add(child.element);
  checkOrder(visit, inside, misfits);
  return fits;
}

/** What is wrong in `nodes`. Unless one of them is `html`, they are a fragment, of whose surroundings nothing is assumed. */
export function findIn(nodes: readonly WrittenNode[], options: RuleOptions): Finding[] {
  const run: Run = { findings: [], options, isTolerated };
  const scopes: IdScope[] = [];
  build(nodes, run, scopes);
  for (const scope of scopes) {
    checkReferences(scope);
    checkOnlyOnes(scope);
    checkHeadings(scope);
    if (options.accessibility) checkAccessibility(scope);
    for (const visit of scope.visits) if (!visit.parent) checkElement(visit, UNCHECKED);
  }
  if (options.htmx && options.isOn('htmx-version')) checkHtmx(scopes, options.htmx);
  return run.findings;
}
