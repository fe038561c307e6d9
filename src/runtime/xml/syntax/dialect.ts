import {
  defineElement,
  type ElementDefinition,
  type ElementSyntax,
  enclose,
  tagOf,
} from '../../core/elements/element.js';
import * as syntaxes from '../../core/elements/syntaxes.js';
import {
  CONTENT,
  FLAGS,
  HAS_MARKUP,
  type HtmlValue,
  IS_XML,
  UNFIT_FOR_MATH,
  UNFIT_FOR_SVG,
} from '../../core/values/brands.js';
import { escapeValue } from '../../core/values/escape.js';
import { refuseName } from '../../core/values/names.js';
import { writeChildren } from '../../core/values/output.js';
import type { Dialect } from '../../core/values/parts.js';
import { mint, mintInDialect } from '../../core/values/safe-html.js';
import { adoptIntoXml } from './adopt.js';
import { escapeXmlText, XML_NAME } from './characters.js';
import { writeXmlScript, writeXmlStyle } from './code.js';
import { xmlStartTag } from './start-tag.js';
import { writeWholeCharacters } from './surrogates.js';

export const XML: Dialect = {
  escape: escapeXmlText,
  adopt: adoptIntoXml,
  write: writeWholeCharacters,
  mint: mintInDialect,
  flags: IS_XML,
};

/**
 * Self-closes a void element, with a space so that it also reads as HTML. Other elements keep their end tag for that
 * reason.
 */
const empty: ElementSyntax = (element, start, children) => {
  syntaxes.expectNoChildren(element, children);
  return mint(syntaxes.selfClosed(start), HAS_MARKUP);
};

const script = /* @__PURE__ */ syntaxes.codeElement(writeXmlScript, UNFIT_FOR_SVG | UNFIT_FOR_MATH);
const style = /* @__PURE__ */ syntaxes.codeElement(writeXmlStyle);

/**
 * An XML parser keeps a leading newline, so none is added. If the content starts with two, the first is written as a
 * reference. Otherwise it would be mistaken for the extra newline that HTML needs.
 */
const preformattedBy =
  (write: typeof syntaxes.writeText): ElementSyntax =>
  (element, start, children) => {
    const written = write(element, children);
    // Only the first piece of deferred content is seen here, so a second newline may still follow.
    const ambiguous = typeof written.content === 'string' ? /^\n(?=\n)/ : /^\n(?=\n|$)/;
    return enclose(
      element,
      start,
      syntaxes.withLead(written, (markup) => markup.replace(ambiguous, '&#10;')),
    );
  };
const preformatted = /* @__PURE__ */ preformattedBy(writeChildren);
const preformattedText = /* @__PURE__ */ preformattedBy(syntaxes.writeText);

const writeStart = /* @__PURE__ */ xmlStartTag(escapeValue);

function counterpart(syntax: ElementSyntax): ElementSyntax {
  if (syntax === syntaxes.empty) return empty;
  if (syntax === syntaxes.script) return script;
  if (syntax === syntaxes.style) return style;
  if (syntax === syntaxes.preformatted) return preformatted;
  return syntax === syntaxes.preformattedText ? preformattedText : syntax;
}

/** The same element, written as XML. */
export function toXml(element: ElementDefinition): ElementDefinition {
  const name = element.start.slice(1);
  if (!XML_NAME.test(name)) refuseName('element()', 'XML tag', name);
  const write = counterpart(element.syntax);
  const syntax: ElementSyntax = (current, start, children, attributes) => {
    const written = write(current, start, children, attributes) as unknown as HtmlValue;
    return mint(written[CONTENT], written[FLAGS], current.dialect);
  };
  return { ...element, dialect: XML, syntax, writeStart, bare: writeStart(element, {}) as string };
}

export function makeXmlTag<T>(name: string, syntax?: ElementSyntax, switches?: RegExp): T {
  return tagOf(toXml(defineElement(name, syntax, switches))) as T;
}
