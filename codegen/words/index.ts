// Our own words on what each name is for. A name without a sentence still generates, and a spec update lists it.

import { attributeTables, type Element, idOf, type Spec, unique, type Vocabulary } from '../model.js';
import { ARIA_ATTRIBUTES } from './aria.js';
import { HTML_ATTRIBUTES } from './attributes.js';
import { HTML_ELEMENTS } from './elements.js';
import { EVENTS } from './events.js';
import { FOREIGN_ELEMENTS, SVG_ATTRIBUTES } from './foreign.js';

/** Where an attribute is declared: in a vocabulary, and there on one element or on all. */
export interface Home {
  readonly vocabulary: Vocabulary;
  readonly name?: string;
}

const own = (table: Record<string, string>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export function purposeOfElement({ vocabulary, name, deprecated }: Element): string | undefined {
  if (deprecated || (vocabulary === 'mathml' && name !== 'math')) return undefined;
  return own(vocabulary === 'html' || vocabulary === 'xhtml' ? HTML_ELEMENTS : FOREIGN_ELEMENTS, name);
}

export function purposeOfAttribute({ vocabulary, name: element }: Home, name: string): string | undefined {
  const event = name.startsWith('on') ? own(EVENTS, name.slice(2)) : undefined;
  if (event) return `Code that runs when ${event}.`;
  // XHTML 1.1 gives some of HTML's names an older meaning.
  const table = vocabulary === 'html' ? HTML_ATTRIBUTES : vocabulary === 'svg' ? SVG_ATTRIBUTES : {};
  return own(ARIA_ATTRIBUTES, name) ?? own(table, `${element} ${name}`) ?? own(table, name);
}

export const adviceForElement = ({ constraints }: Spec, { vocabulary, name }: Element): string | undefined =>
  own(constraints.advice, `<${idOf(vocabulary === 'xhtml' ? 'html' : vocabulary, name)}>`);

export const adviceForAttribute = ({ constraints }: Spec, home: Home, name: string): string | undefined =>
  own(constraints.advice, `${home.name}/${name}`) ?? own(constraints.advice, name);

/** The names of HTML and ARIA that lack their sentence, or their advice if they are obsolete. */
export function namesWithoutWords(spec: Spec): string[] {
  const elements = Object.values(spec.elements).filter(({ vocabulary }) => vocabulary === 'html');
  const isObsolete = (element: Element): unknown => element.deprecated ?? element.omitted;
  const lacking = elements
    .filter((element) => !(isObsolete(element) ? adviceForElement(spec, element) : purposeOfElement(element)))
    .map(({ name }) => `\`<${name}>\``);
  const homes: [Home, Pick<Spec, 'groups' | 'elements'>, unknown][] = [
    ...elements.map((element): (typeof homes)[number] => [
      element,
      { groups: {}, elements: { element } },
      isObsolete(element),
    ]),
    ...Object.entries(spec.groups)
      .filter(([name]) => /^(Aria|Event|Global)$/.test(name))
      .map(([, group]): (typeof homes)[number] => [
        { vocabulary: 'html' },
        { groups: { group }, elements: {} },
        false,
      ]),
  ];
  for (const [home, part, isInObsolete] of homes)
    for (const [name, { deprecated }] of attributeTables(part).flatMap(([, table]) => Object.entries(table)))
      if (
        !(deprecated || isInObsolete ? adviceForAttribute(spec, home, name) : purposeOfAttribute(home, name))
      )
        lacking.push(home.name ? `\`${name}\` on \`<${home.name}>\`` : `\`${name}\``);
  return unique(lacking);
}
