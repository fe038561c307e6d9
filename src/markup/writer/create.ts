import he from 'he';
import * as htmlTags from '../../../generated/html/tags.js';
import { math } from '../../../generated/mathml/tags.js';
import { svg } from '../../../generated/svg/tags.js';
import * as xhtmlTags from '../../../generated/xhtml/tags.js';
import { listAttributes } from '../../runtime/core/elements/attribute-list.js';
import type { Attributes } from '../../runtime/core/elements/attribute-rules.js';
import {
  type ElementDefinition,
  type ElementSyntax,
  type TagFunction,
  tagOf,
} from '../../runtime/core/elements/element.js';
import { CONTENT, FLAGS, type HtmlValue, TAG } from '../../runtime/core/values/brands.js';
import { expectOptions, expectString, refuse } from '../../runtime/core/values/errors.js';
import { escapeText, escapeValue } from '../../runtime/core/values/escape.js';
import type { Dialect } from '../../runtime/core/values/parts.js';
import { mint, mintInDialect } from '../../runtime/core/values/safe-html.js';
import { elementIn } from '../../runtime/html/by-name.js';
import { concatIn } from '../../runtime/html/concat.js';
import { textIn } from '../../runtime/html/leaves.js';
import { replaceForbidden, textToXml } from '../../runtime/xml/syntax/characters.js';
import { toXml, XML } from '../../runtime/xml/syntax/dialect.js';
import { xmlStartTag } from '../../runtime/xml/syntax/start-tag.js';
import { writeWholeCharacters } from '../../runtime/xml/syntax/surrogates.js';
import { restrictUrlsBy } from './allow-url.js';
import type { HtmlWriter, WriterOptions, XhtmlWriter, XmlWriter } from './types.js';

function checkOptions(place: string, options: WriterOptions, known: readonly (keyof WriterOptions)[]): void {
  expectOptions(place, options, known);
  for (const name of ['unsafeEscape', 'allowUrl'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function')
      refuse(`${place} option "${name}"`, 'a function', options[name]);
  }
  for (const [name, ...keywords] of [
    ['entities', 'named', 'numeric'],
    ['syntax', 'html', 'xml'],
  ] as const) {
    if (![undefined, ...keywords].includes(options[name])) {
      throw new TypeError(
        `${place} option "${name}" takes '${keywords.join("' or '")}', but got ${String(options[name])}`,
      );
    }
  }
}

/** Writes what is not ASCII in escaped text as references. */
function encoderFor(entities: WriterOptions['entities'], isXml: boolean): (escaped: string) => string {
  if (!entities) return (escaped) => escaped;
  const options = { useNamedReferences: entities === 'named' && !isXml };
  return (escaped) =>
    escaped.replace(/[^\0-\x7f]+/g, (run) => he.encode(isXml ? replaceForbidden(run) : run, options));
}

/** For `Element.writeStart`, with another way to escape values. */
const htmlStartTag =
  (escapeAttribute: (text: string) => string) =>
  (element: ElementDefinition, attributes: Attributes): string | undefined =>
    listAttributes(element, attributes)
      ?.reduce(
        (start, [name, text]) => `${start} ${name}${text === true ? '' : `="${escapeAttribute(text)}"`}`,
        element.start,
      )
      .concat('>');

/** `convertTags` is false for `tags` that are XML already. */
function build(
  tags: object,
  { unsafeEscape, entities, allowUrl }: WriterOptions,
  isXml: boolean,
  convertTags: boolean,
): unknown {
  const encode = encoderFor(entities, isXml);
  const guard = unsafeEscape
    ? (text: string) => expectString('The result of unsafeEscape', unsafeEscape(text))
    : escapeText;
  const dialect: Dialect = {
    ...(isXml && XML),
    ...(entities && { write: writeWholeCharacters }),
    mint: mintInDialect,
    restrictUrls: allowUrl && restrictUrlsBy(allowUrl),
    escape: (text) => encode(isXml ? textToXml(guard(text)) : guard(text)),
  };

  const writeStart = entities && (isXml ? xmlStartTag : htmlStartTag)((text) => encode(escapeValue(text)));

  const customise = (element: ElementDefinition): ElementDefinition => {
    const syntax: ElementSyntax = (current, start, children, attributes) => {
      const written = element.syntax(current, start, children, attributes) as unknown as HtmlValue;
      return mint(written[CONTENT], written[FLAGS], dialect);
    };
    return { ...element, dialect, syntax, ...(writeStart && { writeStart }) };
  };
  const convert = (element: ElementDefinition): ElementDefinition =>
    customise(isXml ? toXml(element) : element);

  const own = Object.entries(tags).map(([name, tag]: [string, TagFunction]) => [
    name,
    tagOf((convertTags ? convert : customise)(tag[TAG])),
  ]);
  return Object.freeze({
    ...Object.fromEntries(own),
    element: elementIn(convert),
    text: textIn(dialect),
    concat: concatIn(dialect),
  });
}

/**
 * Returns the HTML tags with your own options. It does not affect other writers or the plain tags. The options apply to
 * the children given to its tags, including deferred ones, but not to `SafeHtml` that other tags have made.
 */
export function createWriter(options: WriterOptions & { syntax: 'xml' }): XmlWriter;
export function createWriter(options?: WriterOptions): HtmlWriter;
export function createWriter(options: WriterOptions = {}): unknown {
  checkOptions('createWriter()', options, ['unsafeEscape', 'entities', 'syntax', 'allowUrl']);
  return build({ ...htmlTags, svg, math }, options, options.syntax === 'xml', true);
}

/** Works like `createWriter`, for the tags of XHTML 1.1. */
export function createXhtmlWriter(options: Omit<WriterOptions, 'syntax'> = {}): XhtmlWriter {
  checkOptions('createXhtmlWriter()', options, ['unsafeEscape', 'entities', 'allowUrl']);
  return build(xhtmlTags, options, true, false) as XhtmlWriter;
}
