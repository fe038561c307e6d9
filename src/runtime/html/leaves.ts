import { HAS_MARKUP } from '../core/values/brands.js';
import { expectOptions, expectString } from '../core/values/errors.js';
import { escapeText } from '../core/values/escape.js';
import type { Dialect } from '../core/values/parts.js';
import { concatenate, mint } from '../core/values/safe-html.js';
import type { SafeHtml } from '../types/safe-html.js';

type Text = (value: string) => SafeHtml<'#text', ''>;

export function textIn(dialect?: Dialect): Text {
  return (value) => concatenate({ place: 'text()', dialect }, [expectString('text()', value)]);
}

/** Text as `SafeHtml`: escaped once, and never again. */
export const text: Text = /* @__PURE__ */ textIn();

// https://html.spec.whatwg.org/multipage/syntax.html#comments
const ENDS_COMMENT = /(?<=^-?|--!?)>|\0/g;

/**
 * Writes exactly one comment. The text is kept as it is, except that a `>` that would end the comment becomes `&gt;`.
 * Inside a `noscript`, that element's end tag is escaped too.
 */
export function comment(value: string): SafeHtml<'#comment', ''> {
  return mint(`<!--${expectString('comment()', value).replace(ENDS_COMMENT, escapeText)}-->`, HAS_MARKUP);
}

export interface DoctypeOptions {
  publicId?: string | undefined;
  systemId?: string | undefined;
}

/** A doctype has no escapes: https://html.spec.whatwg.org/multipage/parsing.html#doctype-public-identifier-(double-quoted)-state */
function quoteIdentifier(name: string, identifier: string | undefined): string {
  if (identifier === undefined) return '';
  const place = `doctype() option "${name}"`;
  if (/["<>\0]/.test(expectString(place, identifier)))
    throw new TypeError(`${place} cannot hold ", <, > or NUL`);
  return ` "${identifier}"`;
}

/** `<!DOCTYPE html>`, or a legacy doctype with the given identifiers. */
export function doctype(options: DoctypeOptions = {}): SafeHtml<'#doctype', ''> {
  expectOptions('doctype()', options, ['publicId', 'systemId']);
  const publicId = quoteIdentifier('publicId', options.publicId);
  const systemId = quoteIdentifier('systemId', options.systemId);
  const keyword = publicId ? ' PUBLIC' : systemId && ' SYSTEM';
  return mint(`<!DOCTYPE html${keyword}${publicId}${systemId}>`, HAS_MARKUP);
}
