// A fragment is parsed as the content of a `template`, whose first element decides which parts of a table may follow:
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intemplate

import { ruleForRepairs } from '../repaired-nesting.js';
import type { WrittenNode } from '../tree.js';
import { type Visit, words } from '../visit.js';

const TABLE_PARTS = words('caption col colgroup tbody td tfoot th thead tr');
const DECIDES_NOTHING = words('base link meta script style template title');

const partsAfter = (first: string): string[] =>
  first === 'col'
    ? ['col']
    : first === 'tr'
      ? words('tr td th')
      : first === 'td' || first === 'th'
        ? words('td th')
        : TABLE_PARTS.includes(first)
          ? TABLE_PARTS
          : [];

/** `roots` are the visits of the elements among `nodes`. */
export function checkFragment(nodes: readonly WrittenNode[], roots: readonly Visit[]): void {
  const first = roots.find(({ id }) => !DECIDES_NOTHING.includes(id));
  const before = nodes.slice(0, nodes.indexOf(first?.element as WrittenNode));
  if (!first?.isSure || before.some(({ kind }) => kind === 'hole')) return;
  const kept = partsAfter(first.id);
  for (const visit of roots.filter(({ id }) => TABLE_PARTS.includes(id) && !kept.includes(id)))
    visit.report(
      ruleForRepairs(visit.run.options),
      `A browser drops the tags of ${visit.tag} in a fragment that starts with ${first.tag}. Put it in a <template>, or for htmx 4 in an <hx-partial>`,
      { other: first },
    );
}
