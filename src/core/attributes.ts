import { tokenListAttributes, trueFalseAttributes, urlAttributes } from '../../generated/tables.js';
import { expressionOf, isDeferred, isHtmlValue, languageOf } from './brands.js';
import type { Element } from './element.js';
import { refuse } from './errors.js';
import { escapeText, escapeValue } from './escape.js';
import { asciiLowerCase, cacheByName, ONE_NAME, refuseName } from './names.js';
import { writeDeclarations } from './style-object.js';
import { joinClasses, joinTokens } from './token-lists.js';
import { guardUrl, guardUrlList } from './url.js';

export type Attributes = Readonly<Record<string, unknown>>;

/** What can be decided once for each attribute name. */
interface Attribute {
  readonly name: string;
  readonly key: string;
  /** ` name="` */
  readonly prefix: string;
  /** Whether `true` and `false` are written as words. */
  readonly spellsBooleans: boolean;
  /** The rule for strings, if the value is more than text. */
  readonly guard: Guard | undefined;
}

/** Gives the text to write for `text`, which is `value` as a string, or throws. */
type Guard = (
  text: string,
  value: unknown,
  attribute: Attribute,
  element: Element,
  all: Attributes,
) => string;

const placeOf = (attribute: Attribute, element: Element): string =>
  `${element.place} attribute "${attribute.name}"`;

// Event handlers, and what htmx and Alpine evaluate. `x-ref`, `x-transition` and their like are plain text. htmx joins an
// `:append` value to one that may be code, and Alpine ignores signs after the name of a directive.
const CODE_ATTRIBUTE =
  /^(on|[@:]|(data-)?(hx-(on|vars|live|(vals|headers).*:append)|x-(mask[^:]*:|(anchor|bind|data|effect|for|html|id|if|init|intersect|model|modelable|on|resize|show|sort(?!:group$)|text|trap)\W*($|[.:^]))))/;

const code: Guard = (text, value, attribute, element) =>
  text === '' || languageOf(value) === 'SafeJs'
    ? text
    : refuse(placeOf(attribute, element), 'code as js`…`, json() or unsafeJs()', value);

const evaluated: Guard = (text, value, ...where) => expressionOf(value) ?? code(text, value, ...where);

const htmx: Guard = (text, value, ...where) =>
  /^\s*(js|javascript):/i.test(text) ? code(text, value, ...where) : text;

const url: Guard = (text, value, attribute, element, all) =>
  languageOf(value) === 'SafeUrl' ? text : guardUrl(text, attribute.key, element, all);

const urlList: Guard = (text, value, attribute, element) =>
  languageOf(value) === 'SafeUrl' ? text : guardUrlList(text, attribute.key, element);

/** The frame parses the value as a document, so text needs a second round of escapes. */
const frameSource: Guard = (text, value) => (isHtmlValue(value) ? text : escapeText(text));

function guardFor(key: string): Guard | undefined {
  if (CODE_ATTRIBUTE.test(key)) return evaluated;
  // In XML any prefix can stand for XLink.
  if (urlAttributes.includes(key) || key.endsWith(':href')) return url;
  if (/^(data-)?hx-/.test(key)) return htmx;
  if (/^(from|to|by|values|(image)?srcset|ping)$/.test(key)) return urlList;
  return key === 'srcdoc' ? frameSource : undefined;
}

const attributeNamed = /* @__PURE__ */ cacheByName((name, place): Attribute => {
  if (!ONE_NAME.test(name)) refuseName(place, 'attribute', name);
  const key = asciiLowerCase(name);
  const spellsBooleans = /^(aria|data)-/.test(key) || trueFalseAttributes.includes(key.replace(/:.*/, ''));
  return { name, key, prefix: ` ${name}="`, spellsBooleans, guard: guardFor(key) };
});

/** The text of a value that is not a primitive; `undefined` for a class list or style that came out empty. */
function textOf(value: unknown, attribute: Attribute, element: Element): string | undefined {
  if (isHtmlValue(value) || languageOf(value)) return String(value);
  const place = placeOf(attribute, element);
  if (attribute.key === 'class') return joinClasses(value, place) || undefined;
  if (attribute.key === 'style') return writeDeclarations(value, place) || undefined;
  if (tokenListAttributes.includes(attribute.key)) return joinTokens(value, place);
  return refuse(place, 'a string, a number or a boolean', value);
}

/** The attributes of a start tag, each after a space; `undefined` if one holds deferred `SafeHtml`. */
export function writeAttributes(attributes: Attributes, element: Element): string | undefined {
  let markup = '';
  for (const name of Object.keys(attributes)) {
    const value = attributes[name];
    if (value === null || value === undefined) continue;
    const attribute = attributeNamed(name, element.place);
    if (typeof value === 'boolean' && !attribute.spellsBooleans) {
      if (value) markup += ' ' + name;
    } else if (typeof value === 'boolean' || typeof value === 'number' || typeof value === 'bigint') {
      markup += attribute.prefix + value + '"';
    } else {
      if (typeof value === 'object' && isHtmlValue(value) && isDeferred(value)) return undefined;
      let text = typeof value === 'string' ? value : textOf(value, attribute, element);
      if (text === undefined) continue;
      if (attribute.guard) text = attribute.guard(text, value, attribute, element, attributes);
      markup += attribute.prefix + escapeValue(text) + '"';
    }
  }
  return markup;
}
