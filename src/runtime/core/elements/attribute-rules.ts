// What the name of an attribute means for its value.

import { globalSwitches, trueFalseAttributes, urlAttributes } from '../../../../generated/tables.js';
import { asciiLowerCase, ONE_NAME } from '../../../standard/names.js';
import { holdsSettings, htmxPrefixIn } from '../languages/htmx.js';
import { FLAGS, isHtmlValue, languageOf, NOT_FOR_HTML } from '../values/brands.js';
import { refuse, refuseXml, TAKES_CODE } from '../values/errors.js';
import { escapeText } from '../values/escape.js';
import { cacheByName, refuseName } from '../values/names.js';
import type { ElementDefinition } from './element.js';
import { guardAnimatedUrls, guardUrl, holdsUrlList, mayStartScheme } from './url.js';

export type Attributes = Readonly<Record<string, unknown>>;

/** What can be decided once for each attribute name. */
export interface AttributeDefinition {
  readonly name: string;
  /** The name as the parser reads it: in lower case. */
  readonly key: string;
  /** ` name="` */
  readonly prefix: string;
  /** `" name="` */
  readonly afterValue: string;
  /**
   * What `true` and `false` write. A string is written as the value, `true` writes only the name, and `false` nothing.
   */
  readonly yes: string | true;
  readonly no: string | false;
  /** Whether `0` means `false` for this attribute on every element. */
  readonly isSwitch: boolean;
  /** The rule for strings, if the value is more than text. */
  readonly guard: Guard | undefined;
}

/** Returns the text to write for an attribute, or throws if it is refused. `text` is `value` as a string. */
type Guard = (
  text: string,
  value: unknown,
  attribute: AttributeDefinition,
  element: ElementDefinition,
  all: Attributes,
) => string;

export const placeOf = (attribute: AttributeDefinition, element: ElementDefinition): string =>
  `${element.place} attribute "${attribute.name}"`;

// Matches the attributes whose value runs as code. These are the event handlers (names that start with `on`, except for
// a few plain words) and the attributes that htmx and Alpine evaluate. `x-ref`, `x-transition` and the like are plain
// text. An `:append` value counts because htmx joins it to a value that may be code. Punctuation may follow the name of
// a directive because Alpine ignores it.
const CODE_ATTRIBUTE =
  /^(on(?!(ce|ly|line)?(-|$))|[@:]|(data-)?(hx-(on|vars|live|(vals|headers).*:append)|x-(mask[^:]*:|(anchor|bind|data|effect|for|html|id|if|init|intersect|model|modelable|on|resize|show|sort(?!:group$)|text|trap)\W*($|[.:^]))))/;

export const code: Guard = (text, value, attribute, element) =>
  text === '' || languageOf(value) === 'SafeJs'
    ? text
    : refuse(placeOf(attribute, element), TAKES_CODE, value);

/** Accepts a plain string unless htmx would run it. In that case the value must be `SafeJs`. */
const htmx: Guard = (text, value, attribute, element) => {
  const prefix = languageOf(value) !== 'SafeJs' && htmxPrefixIn(attribute.key, text);
  return prefix
    ? refuse(placeOf(attribute, element), TAKES_CODE, value, ` with "${prefix}", which htmx could run`)
    : text;
};

/** Except in its settings, htmx runs a value only if it starts with a scheme. So most values need no further check. */
const htmxAtStart: Guard = (text, value, attribute, element, all) =>
  mayStartScheme(text) ? htmx(text, value, attribute, element, all) : text;

const isVouchedFor = (value: unknown): boolean =>
  typeof value !== 'string' && languageOf(value) === 'SafeUrl';

export const url: Guard = (text, value, { key }, element, all) => {
  if (isVouchedFor(value)) return text;
  const guarded = holdsUrlList(key) ? text : guardUrl(text, key, element.key, all);
  return element.dialect?.restrictUrls?.(guarded, key, element.key) ?? guarded;
};

const animated: Guard = (text, value, _, element) =>
  isVouchedFor(value) ? text : guardAnimatedUrls(text, element.key);

/** An `iframe` parses `srcdoc` as a document, so plain text has to be escaped twice. */
export const frameSource: Guard = (text, value, _, element) => {
  if (!isHtmlValue(value)) return escapeText(text);
  if (value[FLAGS] & NOT_FOR_HTML) refuseXml(element.place);
  return text;
};

function guardFor(key: string): Guard | undefined {
  if (CODE_ATTRIBUTE.test(key)) return code;
  // In XML any prefix can stand for XLink.
  if (urlAttributes.test(key) || key.endsWith(':href') || holdsUrlList(key)) return url;
  if (/^(data-)?hx-/.test(key)) return holdsSettings(key) ? htmx : htmxAtStart;
  if (/^(from|to|by|values)$/.test(key)) return animated;
  return key === 'srcdoc' ? frameSource : undefined;
}

/**
 * Matches the parts of a name that do not affect how a boolean is written. One is a modifier after a colon. The other
 * is `data-` before an htmx attribute, or before an Alpine directive that does not understand "false".
 */
const BESIDE_THE_NAME = /^data-(?=hx-|x-(cloak|collapse|data|ignore|ref|sort|transition)(?![\w-]))|:.*/g;

/** Turbo and htmx's extensions treat these as switched on whenever they are present, whatever their value. */
const DATA_FLAG =
  /^data-(turbo-(permanent|preload|stream|suppress-warning|temporary)|loading-(aria-busy|disable|states)|ws-send)$/;

/** Only a custom element, or one with an XML prefix, can have an attribute named `children`. */
export const isStandard = (element: ElementDefinition): boolean => !/[-:]/.test(element.key);

export const attributeNamed: (name: string, place: string) => AttributeDefinition =
  /* @__PURE__ */ cacheByName((name, place) => {
    if (!ONE_NAME.test(name)) refuseName(place, 'attribute', name);
    const key = asciiLowerCase(name);
    const plain = key.replace(BESIDE_THE_NAME, '');
    const isFlag = DATA_FLAG.test(key);
    const spellsBooleans = (/^(aria|data)-/.test(plain) && !isFlag) || trueFalseAttributes.test(plain);
    return {
      name,
      key,
      prefix: ` ${name}="`,
      afterValue: `" ${name}="`,
      // htmx's extensions for `head` look for the word "true" in `hx-preserve`. htmx swaps any element that has
      // `hx-swap-oob`, even with the value "false", so `false` must leave that attribute out.
      yes: spellsBooleans || key === 'data-hx-preserve' ? 'true' : true,
      no: spellsBooleans && plain !== 'hx-swap-oob' && 'false',
      isSwitch: isFlag || globalSwitches.test(plain),
      guard: guardFor(key),
    };
  });
