import { whyUnsuited } from '../values/autocomplete.js';
import type { Visit } from '../visit.js';
import { isLabelable } from './references.js';

function label(visit: Visit): void {
  const [control, ...others] = [...visit.descendants()].filter(
    (each) => each.isThereWith(visit) && isLabelable(each) && each.keyword('type') !== undefined,
  );
  for (const other of others)
    other.report('form-control', '<label> holds only one form control', { other: visit });
  const target = visit.value('for');
  if (target !== undefined && control && (control.lacks('id') || (control.value('id') ?? target) !== target))
    control.report(
      'form-control',
      `${control.tag} stands in a <label> with "for", so it needs that value as its "id"`,
      { other: visit },
    );
}

function select(visit: Visit): void {
  const options = [...visit.descendants()].filter(({ id }) => id === 'option');
  if (!visit.lacks('multiple')) return;
  const [first, ...others] = options.filter((option) => option.isThereWith(visit) && option.has('selected'));
  for (const option of others)
    option.report('form-control', 'Without "multiple", only one <option> may be selected', {
      attribute: 'selected',
      other: first,
    });
  if (!visit.has('required') || !(Number(visit.keyword('size', '1')) <= 1)) return;
  const [placeholder] = options;
  const start = visit.element.children.find((child) => child.kind !== 'text');
  if (!placeholder && visit.hasKnownChildren && visit.children.every((child) => child.hasKnownChildren))
    visit.report('form-control', 'A required <select> needs an <option>');
  const value = placeholder?.lacks('value') ? placeholder.text?.trim() : placeholder?.value('value');
  if (
    placeholder &&
    value &&
    placeholder.text?.trim() &&
    start?.kind === 'element' &&
    !start.isOptional &&
    !placeholder.element.isOptional
  )
    placeholder.report(
      'form-control',
      'The first <option> of a required <select> is its placeholder: give it value=""',
      { other: visit },
    );
}

function option(visit: Visit): void {
  const isEmpty = visit.text?.trim() === '' && visit.children.length === 0;
  if (isEmpty && visit.lacks('label') && visit.closest(({ id }) => id === 'select'))
    visit.report('required-child', '<option> needs text, or "label"');
}

function optgroup(visit: Visit): void {
  if (visit.lacks('label') && visit.hasKnownChildren && !visit.children.some(({ id }) => id === 'legend'))
    visit.report('required-attribute', '<optgroup> needs "label", or a <legend>');
}

function input(visit: Visit): void {
  const type = visit.keyword('type', 'text');
  const unsuited = whyUnsuited(visit.value('autocomplete') ?? '', type ?? '');
  if (unsuited) visit.report('autocomplete', `The field ${unsuited}`, { attribute: 'autocomplete' });
  if (type === 'button' && visit.keyword('value') === '')
    visit.report('form-control', '<input type="button"> needs a "value" that is not empty');
  if ((type === 'file' || type === 'image') && visit.has('value'))
    visit.report('form-control', `<input type="${type}"> takes no "value"`, { attribute: 'value' });
  if (/^(text|search|tel|password)$/.test(type ?? '') && /[\n\r]/.test(visit.value('value') ?? ''))
    visit.report('form-control', 'The "value" of this <input> is one line: use <textarea> for more', {
      attribute: 'value',
    });
}

/** Each of `chains` lists attributes in rising order: no number may be lower than one before it. */
const ordered =
  (...chains: string[][]) =>
  (visit: Visit): void => {
    const numberOf = (name: string): number =>
      Number(visit.keyword(name, { min: '0', max: '1' }[name] ?? 'NaN') || Number.NaN);
    const pairs = chains.flatMap((chain) =>
      chain.flatMap((low, index) => chain.slice(index + 1).map((high) => [low, high] as const)),
    );
    const [low, high] = pairs.find((pair) => numberOf(pair[0]) > numberOf(pair[1])) ?? [];
    if (low && high)
      visit.report(
        'number-range',
        `"${low}" of ${visit.tag} is ${numberOf(low)}, but may not be more than "${high}", which is ${numberOf(high)}`,
        { attribute: visit.has(low) ? low : high },
      );
  };

export const FORM_RULES: Record<string, (visit: Visit) => void> = {
  input,
  label,
  meter: ordered(['min', 'value', 'max'], ['min', 'low', 'high', 'max'], ['min', 'optimum', 'max']),
  optgroup,
  option,
  progress: ordered(['value', 'max']),
  select,
};
