import type { Attributes } from '../../core/elements/attribute-rules.js';
import { deferElement } from '../../core/elements/late-attribute.js';
import { encloseForeign } from '../../core/elements/syntaxes.js';
import {
  CONTENT,
  FLAGS,
  type HtmlValue,
  isDeferredHtml,
  isPlainObject,
  isUrl,
} from '../../core/values/brands.js';
import { expectString, refuse } from '../../core/values/errors.js';
import { escapeValue } from '../../core/values/escape.js';
import { cacheByName, refuseName } from '../../core/values/names.js';
import type { SafeHtml } from '../../types/safe-html.js';
import type { XmlArguments } from '../../types/xml.js';
import { valueToXml, XML_NAME } from '../syntax/characters.js';
import { mintXml, type Parent, VOCABULARY, writeInto } from './dialect.js';
import {
  declarationsIn,
  isBadDeclaration,
  namesToBind,
  noteUnbound,
  prefixOf,
  type UnboundName,
} from './prefixes.js';

const expectTagName = /* @__PURE__ */ cacheByName((name, place) =>
  XML_NAME.test(name) && prefixOf(name) !== 'xmlns' ? name : refuseName(place, 'XML tag', name),
);
const expectAttributeName = /* @__PURE__ */ cacheByName((name, place) =>
  XML_NAME.test(name) ? name : refuseName(place, 'XML attribute', name),
);

export function attributeMarkup(place: string, name: string, value: unknown): string {
  expectAttributeName(name, place);
  if (!/^(string|number|bigint|boolean)$/.test(typeof value) && !isUrl(value))
    refuse(`${place} attribute "${name}"`, 'a string, a number, a boolean or a URL', value);
  const text = String(value);
  if (isBadDeclaration(name, text))
    throw new TypeError(`${place} attribute "${name}" cannot declare an empty or reserved namespace`);
  return ` ${name}="${valueToXml(escapeValue(text))}"`;
}

function asElement(html: SafeHtml, unbound: readonly UnboundName[]): SafeHtml {
  const value = html as unknown as HtmlValue;
  return mintXml({ content: value[CONTENT], flags: value[FLAGS] }, unbound);
}

function write(name: string, attributes: Attributes, children: unknown): SafeHtml {
  const place = `<${name}>`;
  const entries = Object.entries(attributes).filter(([, value]) => value !== null && value !== undefined);
  if (entries.some(([, value]) => isDeferredHtml(value))) {
    const around: Parent = { place, dialect: VOCABULARY, declared: [] };
    const late = deferElement(around, Object.fromEntries(entries), children, (...rest) =>
      write(name, ...rest),
    );
    return asElement(late, []);
  }
  const start = entries.reduce((markup, entry) => markup + attributeMarkup(place, ...entry), `<${name}`);
  const names = entries.map(([key]) => key);
  const { declared, namespaces } = declarationsIn(
    entries
      .filter(([key]) => key.startsWith('xmlns:'))
      .map(([key, value]) => [key, escapeValue(String(value))]),
  );
  const parent = { place, dialect: VOCABULARY, declared, namespaces };
  const unbound: UnboundName[] = [];
  noteUnbound(unbound, namesToBind(name, names), parent);
  const written = writeInto(parent, children, unbound);
  return asElement(encloseForeign({ end: `</${name}>` }, `${start}>`, written), unbound);
}

/**
 * Writes any XML element. HTML's rules do not apply: `link` can have children, `script` takes text, and an attribute
 * set to `false` is written as "false". For that reason, HTML elements refuse the result.
 *
 * @example element('guid', { isPermaLink: false }, post.id)
 */
export function element<First = undefined, Rest extends unknown[] = []>(
  name: string,
  ...args: XmlArguments<First, Rest>
): SafeHtml<'#xml', ''>;
export function element(name: string, ...args: unknown[]): SafeHtml {
  expectTagName(expectString('element()', name), 'element()');
  return write(name, isPlainObject(args[0]) ? (args.shift() as Attributes) : {}, args);
}
