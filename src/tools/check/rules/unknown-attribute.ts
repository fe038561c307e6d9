// What to say about an attribute that its element does not have.

import { attributeNamesOf, ONLY_GLOBALS, own } from '../../../standard/model.js';
import { nearestTo } from '../nearest.js';
import type { Renaming } from '../tree.js';
import { either, type Visit } from '../visit.js';
import { isHarmlessRenaming } from './harmless-renaming.js';

/** React's names that are more than HTML's in another spelling. */
const OF_REACT: Record<string, string> = {
  classname: 'class',
  htmlfor: 'for',
  defaultchecked: 'checked',
  defaultvalue: 'value',
  ondoubleclick: 'ondblclick',
};

/** By `element name`, or by the name alone. */
const REMEDIES: Record<string, string> = {
  'textarea value': 'put its text between its tags',
  'select value': 'give "selected" to the <option> that is chosen',
  dangerouslysetinnerhtml: 'pass unsafeHtml(markup) as a child',
  safe: 'text is always escaped, so leave it out',
};

/** As `strokeWidth` and `stroke-width` are alike. A colon at the start is Alpine's, and makes another attribute. */
const lettersOf = (name: string): string => name.replace(/(?!^)[-:]/g, '').toLowerCase();

function adviceOn(visit: Visit, name: string, spelling: string): [advice: string, renaming?: Renaming] {
  const meant = own(OF_REACT, name) ?? name;
  const remedy = own(REMEDIES, `${visit.id} ${meant}`) ?? own(REMEDIES, name);
  if (remedy) return [`: ${remedy}`];
  const types = Object.entries(visit.rule?.variants ?? {}).flatMap(([type, table]) =>
    own(table, meant) ? type : [],
  );
  const names = attributeNamesOf(visit.rule ?? ONLY_GLOBALS, visit.given);
  const same = names.find((each) => lettersOf(each) === lettersOf(meant));
  if (!same && types.length > 0) return [`: it needs the type ${either(types)}`];
  // Alpine's `:href` is no correction of an `href` on an element that has none.
  const to =
    same ??
    nearestTo(
      name,
      names.filter((each) => /^\w/.test(each) === /^\w/.test(name)),
    );
  if (to === undefined) return [name.startsWith('aria-') ? '' : '. For data of your own, use data-*'];
  const meansTheSame = (other: string): boolean =>
    lettersOf(own(OF_REACT, other.toLowerCase()) ?? other) === lettersOf(to);
  const isCertain = same !== undefined && isHarmlessRenaming(visit, name, to, meansTheSame);
  return [same ? `: write "${to}"` : `. Did you mean "${to}"?`, { from: spelling, to, isCertain }];
}

export function reportUnknown(visit: Visit, name: string): void {
  const spelling = visit.element.attributes.get(name)?.spelling ?? name;
  const [advice, renaming] = adviceOn(visit, name, spelling);
  const subject = advice.startsWith(': it needs the type') ? `This ${visit.tag}` : visit.tag;
  visit.report('unknown-attribute', `${subject} has no attribute "${spelling}"${advice}`, {
    attribute: name,
    fault: { kind: 'unknown attribute', name },
    renaming,
  });
}
