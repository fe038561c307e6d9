import { escapeText } from '../../core/values/escape.js';

/** What XML cannot hold, not even as a reference: https://www.w3.org/TR/xml/#charsets */
export const FORBIDDEN: RegExp = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

export const replaceForbidden = (text: string): string => text.replace(FORBIDDEN, '\uFFFD');

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** The parser would turn a carriage return into a newline: https://www.w3.org/TR/xml/#sec-line-ends */
export const textToXml = (escaped: string): string => replaceForbidden(escaped).replaceAll('\r', reference);

export const escapeXmlText = (text: string): string => textToXml(escapeText(text));

/** In an attribute, the parser would turn tabs and line breaks into spaces: https://www.w3.org/TR/xml/#AVNormalize */
export const valueToXml = (escaped: string): string =>
  replaceForbidden(escaped).replace(/[\t\n\r]/g, reference);

// https://www.w3.org/TR/xml/#NT-Name, with at most one colon, as namespaces demand.
const START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const PART = `[${START}][\\u0300-\\u036f${START}\\d.\\xb7\\u203f\\u2040-]*`;
export const XML_NAME: RegExp = /* @__PURE__ */ new RegExp(`^${PART}(:${PART})?$`, 'u');
