// Ids, what refers to them, and microdata.

import type { WrittenElement } from '../tree.js';
import { type IdScope, quote, type Visit, words } from '../visit.js';

export const isLabelable = (visit: Visit): boolean =>
  /^(button|meter|output|progress|select|textarea)$/.test(visit.id) ||
  (visit.id === 'input' && visit.keyword('type') !== 'hidden');

interface Reference {
  /** The kind of element that it has to refer to, in words and as a test. */
  readonly target?: [inWords: string, test: (visit: Visit) => boolean];
  readonly isList?: boolean;
}

const LIST: Reference = { isList: true };

/** The attributes that refer to ids. A key is `element attribute`, or the attribute's name if any element may have it. */
const REFERENCES = new Map<string, Reference>([
  ['label for', { target: ['a form control', (visit) => isLabelable(visit) || visit.isCustom] }],
  ['input list', { target: ['a <datalist>', ({ id }) => id === 'datalist'] }],
  ['form', { target: ['a <form>', ({ id }) => id === 'form'] }],
  ['button commandfor', {}],
  ['aria-activedescendant', {}],
  ['itemref', LIST],
  ['popovertarget', {}],
  ['output for', LIST],
  ...words('controls describedby details errormessage flowto labelledby owns').map(
    (name) => [`aria-${name}`, LIST] as const,
  ),
]);

function checkReference(visit: Visit, attribute: string, value: string): void {
  const reference = REFERENCES.get(`${visit.id} ${attribute}`) ?? REFERENCES.get(attribute);
  if (!reference || (attribute === 'form' && (visit.isCustom || visit.keyword('type') === 'hidden'))) return;
  const { target, isList } = reference;
  const rule = attribute === 'itemref' ? 'microdata' : 'id-reference';
  for (const id of isList ? words(value) : [value].filter(Boolean)) {
    const other = visit.scope.ids.get(id);
    if (!other && visit.scope.isWhole)
      visit.report(rule, `"${attribute}" refers to the id ${quote(id)}, which no element has`, {
        attribute,
        fault: { kind: 'missing id', name: attribute },
      });
    if (
      attribute === 'itemref' &&
      other &&
      (other === visit || other.closest((each) => !each.lacks('itemscope')) === visit)
    )
      visit.report(rule, `"itemref" refers to ${quote(id)}, which is a part of this item already`, {
        attribute,
        other,
      });
    if (other?.isThereWith(visit) && target && !target[1](other))
      visit.report(
        rule,
        `"${attribute}" has to refer to ${target[0]}, but ${quote(id)} is the id of ${other.tag}`,
        { attribute, other },
      );
  }
}

/** Whether htmx adds the element's content to the one that has its id. The element itself is then not put into the page. */
export const namesSwapTarget = (attributes: WrittenElement['attributes']): boolean =>
  ['hx-swap-oob', 'data-hx-swap-oob'].some((name) =>
    /^(before|after|prepend|append)/.test(attributes.get(name)?.value ?? ''),
  );

function noteIds({ visits, ids, isWhole }: IdScope): void {
  for (const visit of visits) {
    if (!isWhole && namesSwapTarget(visit.element.attributes)) continue;
    const id = visit.element.attributes.get('id')?.value;
    const other = id ? ids.get(id) : undefined;
    const areTogether =
      other?.has('id') && visit.has('id') && (other.isThereWith(visit) || visit.isThereWith(other));
    if (id && other && areTogether)
      visit.report(
        'duplicate-id',
        `The id ${quote(id)} is taken already, by ${other.tag} in line ${other.element.at.line}`,
        { attribute: 'id', other },
      );
    else if (id && !(other?.isSure && other.has('id'))) ids.set(id, visit);
  }
}

function checkItemProperties({ visits, ids }: IdScope): void {
  const referred = new Set(
    visits.flatMap(({ element }) =>
      words(element.attributes.get('itemref')?.value ?? '').map((id) => ids.get(id)),
    ),
  );
  const hasUnknown = visits.some((visit) => !visit.lacks('itemref') && !visit.has('itemref'));
  for (const visit of hasUnknown ? [] : visits) {
    if (
      !visit.has('itemprop') ||
      referred.has(visit) ||
      visit.closest((each) => referred.has(each) || !each.lacks('itemscope'))
    )
      continue;
    visit.report(
      'microdata',
      '"itemprop" belongs to no item: give an ancestor "itemscope", or name this element in an "itemref"',
      { attribute: 'itemprop' },
    );
  }
}

export function checkReferences(scope: IdScope): void {
  noteIds(scope);
  const maps = scope.visits.filter(({ id }) => id === 'map');
  const mapNames = new Set(maps.map((map) => map.value('name')));
  for (const visit of scope.visits) {
    for (const [name, value] of visit.given)
      if (visit.isHtml || name.startsWith('aria-')) checkReference(visit, name, value);
    const map = visit.id === 'img' ? /^#(.+)/s.exec(visit.value('usemap') ?? '')?.[1] : undefined;
    if (map && scope.isWhole && !mapNames.has(map) && !mapNames.has(undefined))
      visit.report('id-reference', `"usemap" refers to ${quote(map)}, which is the name of no <map>`, {
        attribute: 'usemap',
      });
  }
  for (const map of maps) {
    if (map.has('id') && map.has('name') && map.value('id') !== map.value('name'))
      map.report('attribute-dependency', 'The "id" of <map> has to equal its "name"', { attribute: 'id' });
  }
  if (scope.isWhole) checkItemProperties(scope);
}
