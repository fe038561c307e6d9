import { guardUrl } from '../../core/elements/url.js';
import { isEmptyHtml, isHtmlValue, isPlainObject, isUrl } from '../../core/values/brands.js';
import { expectOptions, refuse } from '../../core/values/errors.js';
import type { SafeHtml } from '../../types/safe-html.js';
import type { XmlDocumentOptions, XmlRoot } from '../../types/xml.js';
import { mintXml, VOCABULARY, writeInto } from './dialect.js';
import { attributeMarkup } from './element.js';
import { expectAllBound, type UnboundName } from './prefixes.js';

const PLACE = 'xmlDocument()';

/** https://www.w3.org/TR/xml-stylesheet/ */
function stylesheetInstruction(address: unknown): string {
  if (address === undefined) return '';
  if (!address || (typeof address !== 'string' && !isUrl(address)))
    refuse(`${PLACE} option "stylesheet"`, 'an address that is not empty', address);
  // XSLT can write script, so the rule is that of a script's address.
  const href = guardUrl(String(address), 'src', 'script', {});
  const type = /^[^?#]*\.css([?#]|$)/i.test(href) ? 'text/css' : 'text/xsl';
  return `<?xml-stylesheet type="${type}"${attributeMarkup(PLACE, 'href', href)}?>`;
}

/**
 * Checks that `root` is a single value that is not empty. A function or a promise is checked when it gives its result.
 */
function single(root: unknown): unknown {
  if (typeof root === 'function') return () => single(root());
  const promise = root as Partial<PromiseLike<unknown>> | null | undefined;
  if (typeof promise?.then === 'function') return promise.then(single);
  return isHtmlValue(root) && !isEmptyHtml(root)
    ? root
    : refuse(PLACE, 'exactly one element as its root', root);
}

/**
 * The XML declaration, and `root`. Throws if a prefix in it is not declared.
 *
 * @example xmlDocument({ stylesheet: '/feed.css' }, element('rss', { version: '2.0' }, channel))
 */
export function xmlDocument(root: XmlRoot): SafeHtml<'#xml' | '#doctype', ''>;
export function xmlDocument(
  options: XmlDocumentOptions | undefined,
  root: XmlRoot,
): SafeHtml<'#xml' | '#doctype', ''>;
export function xmlDocument(...args: unknown[]): SafeHtml {
  const hasOptions = isPlainObject(args[0]) || (args[0] === undefined && args.length > 1);
  const options = ((hasOptions && args.shift()) || {}) as XmlDocumentOptions;
  expectOptions(PLACE, options, ['stylesheet']);
  const prolog = `<?xml version="1.0" encoding="UTF-8"?>${stylesheetInstruction(options.stylesheet)}`;
  const unbound: UnboundName[] = [];
  const parent = { place: PLACE, dialect: VOCABULARY, declared: [], isDocument: true };
  const { content, flags } = writeInto(parent, single(args.length > 1 ? args : args[0]), unbound);
  expectAllBound(unbound);
  return mintXml({ content: typeof content === 'string' ? prolog + content : [prolog, content], flags });
}
