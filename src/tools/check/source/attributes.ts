// The attributes of an element in source, as they would be written.

import { find, html, svg } from 'property-information';
import { textOfAttribute } from '../../../runtime/core/elements/attribute-list.js';
import { type Attributes, attributeNamed } from '../../../runtime/core/elements/attribute-rules.js';
import { BLOCKED } from '../../../runtime/core/elements/url.js';
import { cssTokens } from '../../../runtime/core/languages/css-tokens.js';
import { attempt } from '../../../runtime/core/values/errors.js';
import { SVG_NAMESPACE } from '../../../standard/parsing.js';
import type { JsxLibrary } from '../../source/jsx-libraries.js';
import {
  type ElementValue,
  type Entry,
  entryIn,
  optionsOf,
  plainValue,
  stringIn,
  type Value,
} from './follow/values.js';
import { noteOfSuspicion, noteOn, type SourceNote } from './notes.js';

/** What may be written for an attribute: `false` for nothing, `undefined` for some text. */
export type Texts = (string | false | undefined)[];

/** For a value that is not known whole, one that the core treats alike wherever it refuses it. */
const STAND_INS: Partial<Record<Value['kind'], unknown>> = { text: 'a', record: {}, function: () => {} };

/** The attributes as far as they are known, since the rule for one may look at another. */
export const knownAttributes = ({ attributes }: ElementValue): Attributes =>
  Object.fromEntries(
    [...attributes.entries].map(([name, { value }]) => [name, (plainValue(value) ?? [''])[0]]),
  );

/** The text that is known of a value in a style object. */
function knownTextOf(value: Value): string {
  const node = value.kind === 'text' ? value.origin.node : undefined;
  if (node?.type === 'TemplateLiteral') return node.quasis.map((quasi) => quasi.value.cooked).join('a');
  return stringIn(value) ?? '';
}

/** A value of a style object cannot end its declaration, so a semicolon in it is escaped. A browser then drops the declaration. */
function noteSemicolons(element: ElementValue, style: Value, notes: SourceNote[]): void {
  for (const record of optionsOf(style))
    for (const [property, { value, origin }] of record.kind === 'record' ? record.entries : [])
      if (optionsOf(value).some((option) => cssTokens(knownTextOf(option)).includes(';'))) {
        const message = `The value of ${property} has a semicolon, so a browser drops it. Give each property one value, without ";"`;
        notes.push({ ...noteOn(origin, 'attribute-value', message, element.origin), attribute: 'style' });
      }
}

function ownTextsOf(
  element: ElementValue,
  name: string,
  { value, origin }: Entry,
  all: Attributes,
  notes: SourceNote[],
): Texts {
  if (name === 'style') noteSemicolons(element, value, notes);
  for (const part of optionsOf(value).flatMap((option) => (option.kind === 'list' ? option.items : option)))
    if ('suspicion' in part && part.suspicion?.rule === 'context-as-string')
      notes.push(noteOfSuspicion(part.suspicion, element.origin));
  return optionsOf(value).flatMap((option) => {
    const plain = plainValue(option);
    const unknown =
      option.kind === 'text' || option.kind === 'code' ? [undefined] : [false as const, undefined];
    try {
      const given = plain ? plain[0] : STAND_INS[option.kind];
      const text = textOfAttribute(element.tag.element, name, given, all);
      if (typeof text === 'string' && text.includes(BLOCKED) && !String(given).includes(BLOCKED)) {
        const message = `The address in "${name}" could run script, so it is written as ${BLOCKED}. Use a <button> for an action, or unsafeUrl() if you trust it`;
        notes.push(noteOn(origin, 'blocked-url', message, element.origin));
      }
      return !plain ? unknown : text === true ? '' : text;
    } catch (error) {
      notes.push(
        noteOn(origin, 'will-throw', `This will throw: ${(error as Error).message}`, element.origin),
      );
      return undefined;
    }
  });
}

/** Another library has none of our safety rules. What it makes of an object or a function is its own affair. */
const foreignTextsOf = ({ knowsBooleans }: JsxLibrary, name: string, { value }: Entry): Texts =>
  optionsOf(value).flatMap((option): Texts => {
    if (name === 'style' && option.kind === 'record' && stringIn(entryIn(option, 'display')) === 'none')
      return ['display: none'];
    if (option.kind !== 'constant') return option.kind === 'text' ? [undefined] : [false, undefined];
    const { boolean, defined } = find(html, name);
    if (knowsBooleans && boolean) return [option.value ? '' : false];
    if (knowsBooleans && option.value === true && !defined && !find(svg, name).defined) return [false];
    if (typeof option.value !== 'boolean')
      return [option.value === null || option.value === undefined ? false : String(option.value)];
    const written = attempt(() => attributeNamed(name, ''))?.[option.value ? 'yes' : 'no'];
    return [written === true ? '' : written];
  });

export const textsOf: typeof ownTextsOf = (element, name, entry, all, notes) =>
  element.library
    ? foreignTextsOf(element.library, name, entry)
    : ownTextsOf(element, name, entry, all, notes);

/** The attribute that a property of the DOM stands for, as `class` for `className`. Any other name stays. */
export function attributeForDomName(name: string, namespace: string): string {
  const initial = /^default(Value|Checked)$/.exec(name)?.[1];
  if (initial) return initial.toLowerCase();
  const { attribute, defined } = find(namespace === SVG_NAMESPACE ? svg : html, name);
  // `ariaLabel` and `dataId` are no props of React's.
  return defined && !/^(aria|data)[A-Z]/.test(name) ? attribute : name;
}

/** Data could be spliced into a value of any other kind. */
export const isSafeAsCode = ({ value }: Entry): boolean =>
  optionsOf(value).every(({ kind }) => kind === 'constant' || kind === 'code');
