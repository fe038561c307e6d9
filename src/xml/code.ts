// Script and style bodies that mean the same to an XML parser and to an HTML one, which knows no escapes in them.
// https://www.w3.org/TR/html-polyglot/#raw-text-elements

import { positionAfter } from '../code/js-position.js';
import { guardScript, joinScript, scriptLanguage } from '../code/script-body.js';
import { guardStyle, joinStyle } from '../code/style-body.js';
import { replaceForbidden } from './characters.js';

const NEEDS_CDATA = /[<&]|\]\]>/;

const unicodeEscape = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;

/** `]]>` would end the CDATA section. In a string an escape parts it; between tokens, a space. */
function partCdataEnds(code: string): string {
  return code.replace(/\]\]>/g, (_, index: number) =>
    positionAfter(code.slice(0, index)) === 'code' ? ']] >' : ']]\\u003e',
  );
}

export function writeXmlScript(place: string, leaves: unknown[], start: string): string {
  const code = replaceForbidden(guardScript(place, start, joinScript(place, leaves)));
  if (!NEEDS_CDATA.test(code)) return code;
  const language = scriptLanguage(start);
  if (language === 'json') return code.replace(/[<>&]/g, unicodeEscape);
  if (language === 'js') return `//<![CDATA[\n${partCdataEnds(code)}\n//]]>`;
  throw new TypeError(
    `${place} of this type has no escapes or comments, so in XML it cannot hold "<", "&" or "]]>"`,
  );
}

export function writeXmlStyle(place: string, leaves: unknown[]): string {
  const code = replaceForbidden(guardStyle(joinStyle(place, leaves)).replaceAll('\f', '\n'));
  return NEEDS_CDATA.test(code) ? `/*<![CDATA[*/${code.replaceAll(']]>', ']]\\>')}/*]]>*/` : code;
}
