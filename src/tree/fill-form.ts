import type { Element } from 'domhandler';
import { textContent } from 'domutils';
import { refuse } from '../core/errors.js';
import { checkedValue, childrenWith } from './content.js';
import { readerOf } from './fill.js';
import { elementsOf, isHtml, type Root, setChildren } from './nodes.js';

/** Secrets, and the inputs whose value is their label. */
const NEVER_FILLED = /^(password|file|submit|reset|button|image)$/;

type Change = () => void;

const setFlag =
  (element: Element, name: string, on: boolean): Change =>
  () => {
    if (on) element.attribs[name] ??= '';
    else delete element.attribs[name];
  };

/** https://html.spec.whatwg.org/multipage/form-elements.html#concept-option-value */
const optionValue = (option: Element): string =>
  option.attribs.value ??
  textContent(option)
    .split(/[ \t\n\f\r]+/)
    .filter(Boolean)
    .join(' ');

function chooseOptions(select: Element, values: readonly string[]): Change[] {
  const options = elementsOf(select).filter(({ name }) => name === 'option');
  const wanted = new Set(values);
  const matching = options.filter((option) => wanted.has(optionValue(option)));
  const chosen = new Set('multiple' in select.attribs ? matching : matching.slice(0, 1));
  return options.map((option) => setFlag(option, 'selected', chosen.has(option)));
}

function textsOf(place: string, value: unknown): string[] {
  return [value].flat().flatMap((item) => {
    if (item === null || item === undefined || item instanceof Blob) return [];
    return /^(string|number|bigint|boolean)$/.test(typeof item)
      ? String(item)
      : refuse(place, 'text, a number, a boolean or an array of them', item);
  });
}

/** By name. A submission has them all in one pass, where `getAll` for each control would be quadratic. */
function submissionReader(entries: Iterable<[string, unknown]>): (name: string) => unknown[] | undefined {
  const byName = new Map<string, unknown[]>();
  for (const [name, value] of entries) byName.get(name)?.push(value) ?? byName.set(name, [value]);
  return (name) => byName.get(name);
}

export function fillForm(place: string, root: Root, values: unknown): void {
  const isSubmission = typeof (values as FormData | null)?.getAll === 'function';
  const read = isSubmission ? submissionReader(values as FormData) : readerOf(place, values);
  const fields = new Map<string, { texts: string[]; all: Set<string>; used: number }>();
  const changes: Change[][] = [];

  for (const control of elementsOf(root)) {
    const { name } = control.attribs;
    if (name === undefined || !isHtml(control) || !/^(input|select|textarea)$/.test(control.name)) continue;
    const type = control.name === 'input' ? (control.attribs.type ?? 'text').toLowerCase() : control.name;
    const isMultiple = type === 'select' && 'multiple' in control.attribs;
    const isChoice = type === 'checkbox' || type === 'radio';
    const value = read(name);
    // A browser submits nothing for a choice that is not made, so there, absence is an answer.
    const absenceCounts = isSubmission && (isChoice || isMultiple) && !('disabled' in control.attribs);
    if (NEVER_FILLED.test(type) || (value === undefined && !absenceCounts)) continue;

    const where = `${place}, name ${JSON.stringify(name)}`;
    const texts = fields.get(name)?.texts ?? textsOf(where, value);
    const field = fields.get(name) ?? { texts, all: new Set(texts), used: 0 };
    fields.set(name, field);
    if (isChoice) {
      const checked =
        type === 'checkbox' && typeof value === 'boolean'
          ? value
          : field.all.has(control.attribs.value ?? 'on');
      changes.push([setFlag(control, 'checked', checked)]);
      continue;
    }
    // Controls that share a name take the values in turn.
    const text = isMultiple ? '' : (texts[field.used++] ?? '');
    if (type === 'select') {
      changes.push(chooseOptions(control, isMultiple ? texts : [text]));
    } else if (type === 'textarea') {
      const children = childrenWith(where, control, text, 'instead');
      changes.push([() => setChildren(control, children)]);
    } else {
      const checked = checkedValue(where, control, 'value', text);
      changes.push([() => Object.assign(control.attribs, { value: checked })]);
    }
  }
  for (const change of changes.flat()) change();
}
