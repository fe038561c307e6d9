import { refuse } from '../../runtime/core/values/errors.js';
import { checkedValue, childrenWith } from './content.js';
import { isDisabled, isField, optionsOf, typeOf } from './controls.js';
import { setChildren } from './edit.js';
import { readerOf } from './fill.js';
import type { TreeElement } from './model.js';
import { elementsOf, type Root, textContent } from './nodes.js';

/** Files, and the inputs whose value is their label. */
const NEVER_FILLED = /^(file|submit|reset|button|image)$/;

type Change = () => void;

const setFlag =
  (element: TreeElement, name: string, on: boolean): Change =>
  () => {
    if (on) element.attribs[name] ??= '';
    else delete element.attribs[name];
  };

/** https://html.spec.whatwg.org/multipage/form-elements.html#concept-option-value */
const optionValue = (option: TreeElement): string =>
  option.attribs.value ??
  textContent(option)
    .split(/[ \t\n\f\r]+/)
    .filter(Boolean)
    .join(' ');

function chooseOptions(select: TreeElement, values: readonly string[], isSubmission: boolean): Change[] {
  const options = optionsOf(select);
  const wanted = new Set(values);
  const matching = options.filter((option) => wanted.has(optionValue(option)));
  const chosen = new Set(isMultiple(select) ? matching : matching.slice(0, 1));
  // A browser submits nothing for a disabled option, so a submission says nothing of it.
  const isSpared = (option: TreeElement): boolean => isSubmission && isMultiple(select) && isDisabled(option);
  return options
    .filter((option) => !isSpared(option))
    .map((option) => setFlag(option, 'selected', chosen.has(option)));
}

function textsOf(place: string, value: unknown): string[] {
  return [value].flat().flatMap((item) => {
    if (item === null || item === undefined || item instanceof Blob) return [];
    return /^(string|number|bigint|boolean)$/.test(typeof item)
      ? String(item)
      : refuse(place, 'text, a number, a boolean or an array of them', item);
  });
}

/** Groups a submission's values by name in one pass. Calling `getAll` for each control would take quadratic time. */
function submissionReader(entries: Iterable<[string, unknown]>): (name: string) => unknown[] | undefined {
  const byName = new Map<string, unknown[]>();
  for (const [name, value] of entries) byName.get(name)?.push(value) ?? byName.set(name, [value]);
  return (name) => byName.get(name);
}

const isChoice = (control: TreeElement): boolean => /^(checkbox|radio)$/.test(typeOf(control));
const isMultiple = (control: TreeElement): boolean =>
  control.name === 'select' && 'multiple' in control.attribs;

function setText(place: string, control: TreeElement, text: string): Change[] {
  if (control.name === 'select') return chooseOptions(control, [text], false);
  if (control.name === 'textarea') {
    const children = childrenWith(place, control, text);
    return [() => setChildren(control, children)];
  }
  const value = checkedValue(place, control, 'value', text);
  return [() => Object.assign(control.attribs, { value })];
}

/**
 * Returns the changes for the controls that share a name. Checkboxes and radio buttons take their own values first. The
 * other controls get the remaining values in order.
 */
function fillField(
  place: string,
  controls: readonly TreeElement[],
  value: unknown,
  isSubmission: boolean,
): Change[] {
  const texts = textsOf(place, value);
  const given = new Set(texts);
  const choices = controls.filter(isChoice);
  const valueOfChoice = (choice: TreeElement): string => choice.attribs.value ?? 'on';
  const taken = new Set(choices.map(valueOfChoice));
  // A hidden input beside a checkbox holds the value for "not ticked".
  const fallbacks = controls.filter((control) => choices.length > 0 && typeOf(control) === 'hidden');
  for (const fallback of fallbacks) taken.add(fallback.attribs.value ?? '');
  const rest = texts.filter((text) => !taken.has(text));
  let used = 0;
  return controls.flatMap((control) => {
    if (isChoice(control)) {
      return setFlag(
        control,
        'checked',
        typeof value === 'boolean' && typeOf(control) === 'checkbox'
          ? value
          : given.has(valueOfChoice(control)),
      );
    }
    if (isMultiple(control)) return chooseOptions(control, texts, isSubmission);
    return value === undefined || fallbacks.includes(control)
      ? []
      : setText(place, control, rest[used++] ?? '');
  });
}

export function fillForm(place: string, root: Root, values: unknown): void {
  const isSubmission = typeof (values as FormData | null)?.getAll === 'function';
  const read = isSubmission ? submissionReader(values as FormData) : readerOf(place, values);
  const byName = new Map<string, TreeElement[]>();
  for (const control of elementsOf(root)) {
    const { name } = control.attribs;
    if (name !== undefined && isField(control))
      byName.get(name)?.push(control) ?? byName.set(name, [control]);
  }
  const changes = [...byName].flatMap(([name, all]) => {
    // Any value under the name of a password could be that password.
    if (all.some((control) => typeOf(control) === 'password')) return [];
    // A browser submits nothing for a disabled control, so a submission leaves those alone. It also submits nothing for
    // a choice that was not made, so a missing name clears that choice.
    const controls = all.filter(
      (control) => !NEVER_FILLED.test(typeOf(control)) && !(isSubmission && isDisabled(control)),
    );
    const value = read(name);
    return controls.length === 0 || (value === undefined && !isSubmission)
      ? []
      : fillField(`${place}, name ${JSON.stringify(name)}`, controls, value, isSubmission);
  });
  for (const change of changes) change();
}
