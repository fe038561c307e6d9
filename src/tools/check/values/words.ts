// The small syntaxes. Each function gives what would be right, or `undefined` if the value is.

import { parse as parseLanguage } from 'bcp-47';
import { attempt } from '../../../runtime/core/values/errors.js';
import { asciiLowerCase } from '../../../standard/names.js';
import { quote, words } from '../visit.js';
import { problemWithUrl } from './url.js';

type Check = (value: string) => string | undefined;

const matching =
  (pattern: RegExp, takes: string): Check =>
  (value) =>
    pattern.test(value) ? undefined : `it takes ${takes}`;

/** https://html.spec.whatwg.org/multipage/custom-elements.html#valid-custom-element-name */
export function problemWithCustomName(name: string): string | undefined {
  if (/^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/.test(name))
    return 'that name is reserved';
  return /^[a-z][^A-Z\s/>\0]*$/.test(name) && name.includes('-')
    ? undefined
    : 'the name of a custom element starts with a letter, is in lower case and has a hyphen';
}

/** Whether the locale data of the platform has a name for it. Of the longer codes it has too few to judge by. */
const isNamed = (type: 'language' | 'region', code: string): boolean =>
  code.length !== 2 || new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;

const languages = new Map<string, string | undefined>();

function problemWithLanguage(value: string): string | undefined {
  const { language, region, irregular, regular, privateuse } = parseLanguage(value, { normalize: false });
  if (value === '' || irregular || regular || (!language && privateuse.length > 0)) return undefined;
  if (!language || language.length > 3) return 'it takes a language tag, as en or pt-BR';
  if (!isNamed('language', language)) return `${quote(language)} is no language`;
  // The locale data takes UK for GB.
  return region && (/^uk$/i.test(region) || !isNamed('region', region.toUpperCase()))
    ? `${quote(region)} is no region`
    : undefined;
}

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const MIME_TYPE = new RegExp(`^${TOKEN}/${TOKEN}([ \\t]*;[ \\t]*${TOKEN}=(${TOKEN}|"([^"\\\\]|\\\\.)*"))*$`);
const mimeType = matching(MIME_TYPE, 'a MIME type, as text/html');

const linkTypes: Check = (value) => {
  const types = words(asciiLowerCase(value));
  return new Set(types).size < types.length ? 'it has a word twice' : undefined;
};

/** https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-http-equiv-refresh */
const refresh: Check = (value) => {
  const [match, url] = /^\d+(?:;[ \t\n\f\r]+url=(?!['"])(.+))?$/is.exec(value) ?? [];
  return match
    ? url && problemWithUrl(url)
    : 'it takes seconds, and then perhaps a URL without quotes, as "5; url=/next"';
};

/** https://w3c.github.io/webappsec-csp/#framework-policy */
const policy: Check = (value) => {
  if (/[^\t\n\f\r -~]/.test(value)) return 'a policy is ASCII: write a host in Punycode';
  for (const [name = '', ...sources] of value.split(/[;,]/).map(words)) {
    if (!/^[a-z\d-]*$/i.test(name)) return `${quote(name)} is no directive`;
    if (sources.length > 1 && sources.includes("'none'")) return `'none' stands alone in ${quote(name)}`;
    const wrong =
      /-src(-\w+)?$/.test(name) &&
      sources.find(
        (source) =>
          /['"]/.test(source) &&
          !/^'(none|self|unsafe-[a-z-]+|strict-dynamic|report-s[a-z\d]+|wasm-unsafe-eval|trusted-types-eval|inline-speculation-rules|(nonce|sha(256|384|512))-[\w+/=-]+)'$/i.test(
            source,
          ),
      );
    if (wrong) return `${quote(wrong)} is no source`;
  }
  return undefined;
};

export const WORDS: Record<string, Check> = {
  Accept: (value) =>
    /^\.[^,]+$/.test(value) || !mimeType(value)
      ? undefined
      : 'it takes MIME types and extensions, as image/*,.pdf',
  BCP47(value) {
    if (languages.size > 1000) languages.clear();
    if (!languages.has(value)) languages.set(value, problemWithLanguage(value));
    return languages.get(value);
  },
  ContentSecurityPolicy: policy,
  Coordinates: matching(/^-?\d+(,-?\d+)*$/, 'whole numbers with commas, and no spaces, between them'),
  CustomElementName: problemWithCustomName,
  DOMID: matching(/^[^ \t\n\f\r]+$/, 'one word, without white space'),
  Email: matching(/^\s*$|@/, 'an email address'),
  HashName: matching(/^#./s, '# and the name of a <map>'),
  HTTPEquivContentType: matching(/^text\/html;[ \t\n\f\r]*charset=utf-8$/i, '"text/html; charset=utf-8"'),
  HTTPEquivRefresh: refresh,
  IconSize: matching(/^(any|[1-9]\d*x[1-9]\d*)$/, 'any, or a size such as 32x32'),
  ItemProp: (value) => (/[:.]/.test(value) ? problemWithUrl(value, true) : undefined),
  LinkTypeForAnchorAndAreaElement: linkTypes,
  LinkTypeForFormElement: linkTypes,
  LinkTypeForLinkElement: linkTypes,
  MIMEType: mimeType,
  NavigableTargetName: matching(/^[^_]/, 'a name that does not start with _'),
  NavigableTargetNameOrKeyword: matching(
    /^([^_]|_(blank|self|parent|top|unfencedtop)$)/i,
    '_blank, _self, _parent, _top, or a name that does not start with _',
  ),
  NoEmptyAny: (value) => (value === '' ? 'it may not be empty' : undefined),
  OneCodePointChar: matching(/^.$/su, 'single characters'),
  OneLineAny: matching(/^[^\n\r]*$/, 'one line'),
  Pattern: (value) =>
    attempt(() => new RegExp(value, 'v'))
      ? undefined
      : 'it takes a regular expression, which is read with the flag v',
  RdfaPrefixes: matching(
    /^\s*([\p{L}_][\p{L}\d_.-]*: +\S+(\s+|$))*$/u,
    'prefixes with their addresses, as "og: https://ogp.me/ns#"',
  ),
  RdfaResource: (value) => (/^\[\S*\]$/.test(value) ? undefined : problemWithUrl(value)),
  RdfaTerm: matching(
    /^([\p{L}_][\p{L}\d_./-]*)?(:\S*)?$/u,
    'a term, a name with a prefix as og:title, or an absolute URL',
  ),
  ScriptType: (value) =>
    /^(|module|importmap|speculationrules)$/i.test(value) || !mimeType(value)
      ? undefined
      : 'it takes module, importmap, speculationrules or a MIME type',
  SerializedPermissionsPolicy: matching(
    /^\s*([a-z\d-]+(\s[^;]*)?)?(;\s*([a-z\d-]+(\s[^;]*)?)?)*$/i,
    'features, as "camera; fullscreen *"',
  ),
  SimpleColor: matching(/^(#[\da-f]{6})?$/i, 'a colour, as #ff8800'),
  SRIHash: (value) =>
    words(value).every((hash) => /^sha(256|384|512)-[\w+/-]+={0,2}(\?.*)?$/.test(hash))
      ? undefined
      : 'it takes hashes, as sha384-…',
  ValidCustomCommand: matching(/^--/, 'a command of your own, which starts with --'),
};
