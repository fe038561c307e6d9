// The state of form controls, as a browser has it when the page has loaded:
// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes

import { asciiLowerCase } from '../../standard/names.js';
import { isTag, type ParentNode, type TreeElement } from './model.js';
import { ancestorsOf, elementsOf, isHtml, topOf } from './nodes.js';

const is = (node: ParentNode | null | undefined, name: string): node is TreeElement =>
  isTag(node) && node.name === name && isHtml(node);

/**
 * Lists the ancestors of `element`, nearest first. It stops at a `template`, whose content is cut off from the page.
 */
function enclosing(element: TreeElement): TreeElement[] {
  const ancestors = ancestorsOf(element).filter(isTag);
  const template = ancestors.findIndex((ancestor): boolean => is(ancestor, 'template'));
  return template < 0 ? ancestors : ancestors.slice(0, template);
}

/** The `type` of an `input`, and the name of any other element. */
export const typeOf = (control: TreeElement): string =>
  control.name === 'input' ? asciiLowerCase(control.attribs.type ?? 'text') : control.name;

export const canBeDisabled = (element: TreeElement): boolean =>
  isHtml(element) && /^(button|input|select|textarea|fieldset|optgroup|option)$/.test(element.name);

function isFirstLegend(element: TreeElement): boolean {
  if (element.name !== 'legend') return false;
  for (let node = element.prev; node; node = node.prev)
    if (isTag(node) && node.name === 'legend') return false;
  return true;
}

const hasDisabled = (element: TreeElement): boolean => 'disabled' in element.attribs;

/** Whether `element` is disabled, by its own attribute or by that of a `fieldset`, `select` or `optgroup` around it. */
export function isDisabled(element: TreeElement): boolean {
  if (!canBeDisabled(element)) return false;
  if (hasDisabled(element)) return true;
  const around = enclosing(element);
  if (/^opt/.test(element.name)) {
    const [group, select] = ['optgroup', 'select'].map((name) => around.find((each) => is(each, name)));
    return (element.name === 'option' && !!group && hasDisabled(group)) || (!!select && isDisabled(select));
  }
  return around.some(
    (each, at) => is(each, 'fieldset') && hasDisabled(each) && !isFirstLegend(around[at - 1] ?? element),
  );
}

/** `required` does not apply to the first group of input types. `readonly` applies to neither group. */
const NEVER_REQUIRED = /^(hidden|range|color|submit|image|reset|button)$/;
const NEVER_READ_ONLY = /^(checkbox|radio|file)$/;

export const isField = (element: TreeElement): boolean =>
  isHtml(element) && /^(input|select|textarea)$/.test(element.name);

export const isRequired = (element: TreeElement): boolean =>
  isField(element) && 'required' in element.attribs && !NEVER_REQUIRED.test(typeOf(element));

export function isWritable(element: TreeElement): boolean {
  if (is(element, 'input') || is(element, 'textarea')) {
    const takesText = ![NEVER_REQUIRED, NEVER_READ_ONLY].some((types) => types.test(typeOf(element)));
    return takesText && !('readonly' in element.attribs) && !isDisabled(element);
  }
  const setting = [element, ...enclosing(element)]
    .map(({ attribs }) => attribs.contenteditable)
    .find((value) => value !== undefined && /^(|true|false|plaintext-only)$/i.test(value));
  return setting !== undefined && asciiLowerCase(setting) !== 'false';
}

export const optionsOf = (select: TreeElement): TreeElement[] =>
  elementsOf(select).filter(({ name }) => name === 'option');

/** The one option that a `select` without `multiple` shows. */
function chosenIn(select: TreeElement): TreeElement | undefined {
  const options = optionsOf(select);
  const marked = options.findLast(({ attribs }) => 'selected' in attribs);
  if (marked || Number.parseInt(select.attribs.size ?? '', 10) > 1) return marked;
  const isOff = (node: TreeElement): boolean => node !== select && hasDisabled(node);
  return options.find((option) => !isOff(option) && !(is(option.parent, 'optgroup') && isOff(option.parent)));
}

/** The radio buttons in the tree of `top` that have `checked`, and are the last of their group to have it. */
function chosenRadios(top: ParentNode): Set<TreeElement> {
  const elements = elementsOf(top);
  const forms = new Map(elements.filter((each) => is(each, 'form')).map((form) => [form.attribs.id, form]));
  const groups = new Map<unknown, Map<unknown, TreeElement>>();
  for (const radio of elements) {
    if (typeOf(radio) !== 'radio' || !('checked' in radio.attribs)) continue;
    const { form, name } = radio.attribs;
    const owner =
      form === undefined
        ? ancestorsOf(radio).find((each) => is(each, 'form') || is(each, 'template'))
        : forms.get(form);
    groups.set(owner, (groups.get(owner) ?? new Map()).set(name || radio, radio));
  }
  return new Set([...groups.values()].flatMap((byName) => [...byName.values()]));
}

/** A test for `:checked`, which holds until the tree changes. */
export function checkedTest(): (element: TreeElement) => boolean {
  const chosen = new Map<TreeElement, TreeElement | undefined>();
  let radios: Set<TreeElement> | undefined;
  return (element) => {
    if (!isHtml(element)) return false;
    if (element.name === 'option') {
      const select = enclosing(element).find((each) => is(each, 'select'));
      if (!select || 'multiple' in select.attribs) return 'selected' in element.attribs;
      if (!chosen.has(select)) chosen.set(select, chosenIn(select));
      return chosen.get(select) === element;
    }
    if (element.name !== 'input' || !('checked' in element.attribs)) return false;
    if (typeOf(element) !== 'radio') return typeOf(element) === 'checkbox';
    radios ??= chosenRadios(topOf(element));
    return radios.has(element);
  };
}
