// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#autofill-detail-tokens

import { own } from '../../../standard/model.js';
import { asciiLowerCase } from '../../../standard/names.js';
import { either, quote, words } from '../visit.js';

const FIELDS =
  words(`name honorific-prefix given-name additional-name family-name honorific-suffix nickname username new-password
  current-password one-time-code organization-title organization street-address address-line1 address-line2 address-line3 address-level4
  address-level3 address-level2 address-level1 country country-name postal-code cc-name cc-given-name cc-additional-name cc-family-name
  cc-number cc-exp cc-exp-month cc-exp-year cc-csc cc-type transaction-currency transaction-amount language bday bday-day bday-month
  bday-year sex url photo`);
const CONTACT_FIELDS = words(
  'tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix tel-extension email impp',
);

export function problemWithAutocomplete(
  value: string,
  takesOnAndOff: boolean,
  takesWebauthn: boolean,
): string | undefined {
  const tokens = words(asciiLowerCase(value));
  if (/^(on|off)$/.test(tokens.join(' ')))
    return takesOnAndOff ? undefined : 'a hidden <input> takes the name of a field, not on or off';
  const take = (pattern: RegExp): boolean => pattern.test(tokens[0] ?? '') && Boolean(tokens.shift());
  take(/^section-/);
  take(/^(shipping|billing)$/);
  const fields = take(/^(home|work|mobile|fax|pager)$/) ? CONTACT_FIELDS : [...FIELDS, ...CONTACT_FIELDS];
  const field = tokens.shift() ?? '';
  if (!fields.includes(field))
    return `${field ? `${quote(field)} is no field here: ` : ''}it takes on, off, or a field such as ${fields[0]} or email`;
  if (takesWebauthn) take(/^webauthn$/);
  return tokens[0] && `${quote(tokens[0])} cannot follow the field ${quote(field)}`;
}

/** The fields that each type of `input` can hold. `text` and `search` hold all but the one that has several lines. */
const FIELDS_OF_TYPE: Record<string, RegExp> = {
  text: /^(?!street-address)/,
  search: /^(?!street-address)/,
  password: /^(new-password|current-password|one-time-code)$/,
  email: /^(username|email)$/,
  url: /^(url|photo|impp)$/,
  tel: /^tel$/,
  number: /^(cc-exp-(month|year)|transaction-amount|bday-(day|month|year))$/,
  month: /^cc-exp$/,
  date: /^bday$/,
};

/** Why the field that `value` names does not suit an `input` of this type, if it does not. */
export function whyUnsuited(value: string, type: string): string | undefined {
  const all = [...FIELDS, ...CONTACT_FIELDS];
  const field = words(asciiLowerCase(value)).find((token) => all.includes(token));
  if (!field || (own(FIELDS_OF_TYPE, type)?.test(field) ?? true)) return undefined;
  const types = Object.keys(FIELDS_OF_TYPE).filter(
    (each) => each !== 'search' && FIELDS_OF_TYPE[each]?.test(field),
  );
  return `${quote(field)} does not suit <input type="${type}">: use ${types.length > 0 ? `the type ${either(types)}` : '<textarea>'}`;
}
