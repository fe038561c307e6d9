// The attributes of one of our elements, as the core would write them.

import { textOfAttribute } from '../../../runtime/core/elements/attribute-list.js';
import type { Attributes } from '../../../runtime/core/elements/attribute-rules.js';
import { BLOCKED } from '../../../runtime/core/elements/url.js';
import { type ElementValue, type Entry, optionsOf, plainValue, type Value } from './follow/values.js';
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

export function textsOf(
  element: ElementValue,
  name: string,
  { value, origin }: Entry,
  all: Attributes,
  notes: SourceNote[],
): Texts {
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
