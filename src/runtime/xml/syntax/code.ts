// Writes scripts and styles that mean the same to an XML parser and to an HTML parser, which reads no escapes in them.
// https://www.w3.org/TR/html-polyglot/#raw-text-elements

import { greaterThanSigns } from '../../core/languages/js-position.js';
import { guardScript, joinScript, type ScriptLanguage } from '../../core/languages/script-body.js';
import { guardStyle, joinStyle } from '../../core/languages/style-body.js';
import { unicodeEscape } from '../../core/languages/unicode-escape.js';
import { FORBIDDEN, replaceForbidden } from './characters.js';

const NEEDS_CDATA = /[<&]|\]\]>/;

/** Breaks up each `]]>`, which would end the CDATA section. It uses an escape inside a string, and a space in code. */
function partCdataEnds(place: string, code: string): string {
  if (!code.includes(']]>')) return code;
  const [signs, onOtherReading] = greaterThanSigns(code);
  return code.replace(/(?<=\]\])>/g, (_, offset: number) => {
    if (signs.has(offset) === onOtherReading.has(offset))
      return signs.has(offset) ? ' >' : unicodeEscape('>');
    throw new TypeError(`${place} holds a "]]>" that may be code or text. Write it as "]] >" or "]]\\u003e"`);
  });
}

export function writeXmlScript(place: string, leaves: unknown[], language: ScriptLanguage): string {
  const guarded = guardScript(place, language, joinScript(place, leaves));
  // In valid code, a character that XML forbids is either white space or in a place where an escape means the same.
  const code =
    language === 'other'
      ? replaceForbidden(guarded)
      : guarded.replace(/[\f\v]/g, ' ').replace(FORBIDDEN, unicodeEscape);
  if (!NEEDS_CDATA.test(code)) return code;
  if (language === 'json') return code.replace(/[<>&]/g, unicodeEscape);
  if (language === 'js') return `//<![CDATA[\n${partCdataEnds(place, code.replace(/^#!/, '//'))}\n//]]>`;
  throw new TypeError(
    `${place} of this type has no escapes or comments, so in XML it cannot hold "<", "&" or "]]>"`,
  );
}

export function writeXmlStyle(place: string, leaves: unknown[]): string {
  const code = replaceForbidden(guardStyle(joinStyle(place, leaves)).replaceAll('\f', '\n'));
  return NEEDS_CDATA.test(code) ? `/*<![CDATA[*/${code.replaceAll(']]>', ']]\\>')}/*]]>*/` : code;
}
