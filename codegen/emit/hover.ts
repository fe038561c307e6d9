// The hover text of elements and attributes.

import type { JSDocStructure, OptionalKind } from 'ts-morph';
import type { Attribute, Element, Spec } from '../model.js';
import { supportOf } from '../read/support.js';
import {
  adviceForAttribute,
  adviceForElement,
  type Home,
  purposeOfAttribute,
  purposeOfElement,
} from '../words/index.js';
import { listInWords } from './source-file.js';
import { valueInWords } from './values.js';

export type Owner = { link: string; mdn?: string; entry?: string };

export function linksOf({ link, mdn }: Owner, anchor = ''): string {
  return `[Specification](${link})${mdn ? ` | [MDN](${mdn}${anchor})` : ''}`;
}

/** `advice` is for a name that is obsolete: what to use in its place. */
export function jsDoc(
  paragraphs: readonly (string | undefined)[],
  deprecated: boolean | undefined,
  advice?: string,
): OptionalKind<JSDocStructure>[] {
  const text = advice
    ? `Obsolete: ${advice.replace(/<[^>]+>/g, '`$&`')}.`
    : 'Obsolete, or no longer in the specification.';
  return [
    {
      description: paragraphs.filter(Boolean).join('\n\n'),
      tags: deprecated ? [{ tagName: 'deprecated', text }] : [],
    },
  ];
}

/** The hover text of an element, around what `details` say. */
export function elementDoc(spec: Spec, element: Element, details?: string): OptionalKind<JSDocStructure>[] {
  const support = element.deprecated ? undefined : supportOf(element.vocabulary, element.name);
  return jsDoc(
    [purposeOfElement(element), details, support, linksOf(element)],
    element.deprecated,
    adviceForElement(spec, element),
  );
}

/** Where an attribute is described, and for htmx, which versions have it. */
function sourceOf(name: string, { documented }: Attribute, owner: Owner): string {
  if (!documented)
    return owner.entry ? `[Documentation](${owner.link})` : linksOf(owner, `#${name.toLowerCase()}`);
  const versions = Object.entries(documented).map(([major, link]) => `[htmx ${major}](${link})`);
  return `${versions.length === 1 ? 'Only in' : 'In'} ${listInWords(versions, 'and')}.`;
}

/** The hover text of an attribute. */
export function attributeDoc(
  spec: Spec,
  owner: Owner & Home,
  key: string,
  attribute: Attribute,
): OptionalKind<JSDocStructure>[] {
  const isCurrent = !attribute.deprecated && !owner.entry;
  const [purpose, support] = isCurrent
    ? [purposeOfAttribute(owner, key), supportOf(owner.vocabulary, owner.name, key)]
    : [];
  const paragraphs = [purpose, valueInWords(attribute), support, sourceOf(key, attribute, owner)];
  return jsDoc(paragraphs, attribute.deprecated, adviceForAttribute(spec, owner, key));
}
