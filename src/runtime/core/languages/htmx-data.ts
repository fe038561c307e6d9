// htmx splits some attributes with patterns that ignore escapes, before they are read as JSON or JavaScript. So data in
// those attributes is written without the characters that htmx splits at: https://four.htmx.org/docs#hcon

import { type Piece, piecesOf } from '../values/brands.js';
import { attempt } from '../values/errors.js';
import { cacheByName } from '../values/names.js';
import { holdsSettings, htmxPrefixIn } from './htmx.js';
import { unicodeEscape } from './unicode-escape.js';

/** How htmx reads one of its attributes. */
interface HtmxAttribute {
  /** It has no `data-`. */
  readonly name: string;
  readonly hasSettings: boolean;
  /** It holds one piece of JavaScript, which htmx runs whole. */
  readonly isWhole: boolean;
  readonly holdsTriggers: boolean;
  /** Even JSON is run as code there. */
  readonly isRun: boolean;
  /** htmx may join it to another value. */
  readonly isJoined: boolean;
}

/** Gives `false` for an attribute that is not htmx's. */
export const htmxAttribute: (key: string, place: string) => HtmxAttribute | false =
  /* @__PURE__ */ cacheByName((key) => {
    const name = /^(?:data-)?(hx-.*)/.exec(key)?.[1];
    return (
      name !== undefined && {
        name,
        hasSettings: holdsSettings(name),
        isWhole: /^hx-(on[:-]|live|vars)/.test(name),
        holdsTriggers: /^hx-(on$|trigger)/.test(name),
        isRun: /^hx-(on|live|vars|trigger)/.test(name),
        isJoined: /:(inherited|append)$/.test(name),
      }
    );
  });

/**
 * Throws if the attribute holds htmx's settings, and the data could be a message, an address or markup that htmx would run.
 */
function expectInert(written: string, { name, hasSettings }: HtmxAttribute, place: string): string {
  if (!hasSettings) return written;
  const decoded = written.replace(/\\u(\w{4})|\\[a-z]/g, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
  );
  const prefix = htmxPrefixIn(name, decoded.replaceAll('\\', ''));
  if (prefix) throw new TypeError(`${place} got data that htmx could run, because it holds "${prefix}"`);
  return written;
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/**
 * Rewrites the characters that `signs` matches in JSON's strings as Unicode escapes. `signs` must also match each
 * backslash with the character after it, so that existing escapes stay whole.
 */
const escapeSigns = (json: string, signs: RegExp): string =>
  json.replace(STRING, (string) => {
    const inner = string
      .slice(1, -1)
      .replace(signs, (found) =>
        found.length === 1 || found === '\\"' ? unicodeEscape(found.slice(-1)) : found,
      );
    return `"${inner}"`;
  });

/**
 * Matches the characters at which htmx ends a filter, a trigger, a handler, an address or a quoted setting. It also
 * matches braces, which `:append` strips.
 */
const CUTS = /\\.|[[\](){},;'#]/g;

/**
 * Whether data after `code` would be the value of a trigger's modifier, as in `click from:…`. htmx reads no escapes
 * there.
 */
function isModifier(code: string): boolean {
  const latest = code.replace(/\[[^\]]*\]/g, '').replace(/.*;/s, '');
  return /^[^[({?=>]*\s[\w.]+:\s*$/.test(latest);
}

function writeModifier(literal: string, place: string): string {
  if (!/[\\',;]/.test(literal)) return literal;
  throw new TypeError(
    `${place} got a value for a modifier that holds a quote, a comma, a semicolon or another sign that htmx cannot read there`,
  );
}

/** Writes a `js` template that holds data. */
export function codeForHtmx(code: Piece, attribute: HtmxAttribute, place: string): string {
  const { isWhole, holdsTriggers } = attribute;
  const whole = isWhole && !('data' in (code as object)) ? code.toString() : undefined;
  if (whole?.includes('class') === false) return expectInert(whole, attribute, place);
  let written = '';
  const write = (piece: Piece): void => {
    if (typeof piece === 'string') written += piece;
    else if (!('data' in piece)) (piecesOf(piece) ?? [String(piece)]).forEach(write);
    // The hx-live extension rewrites `class.` wherever it does not see a string.
    else if (isWhole) written += piece.data.replace(/\bclass(?=\s*[.?[])/g, '\\u0063lass');
    else if (holdsTriggers && isModifier(written)) written += writeModifier(piece.data, place);
    else written += escapeSigns(piece.data, CUTS);
  };
  write(code);
  return expectInert(written, attribute, place);
}

/**
 * Whether htmx gets `value` back unchanged when it reads its JSON. htmx does not decode the escapes in a string. It
 * trims the string and then tries to parse it as JSON.
 */
function readsBack(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value !== 'object' || value === null;
  const reread: unknown = attempt(() => JSON.parse(value));
  const isSame = reread === undefined || (typeof reread !== 'object' && String(reread) === value);
  return isSame && isPlain(value) && value === value.trim();
}

const isPlain = (text: string): boolean => JSON.stringify(text) === `"${text}"` && !/[{}]/.test(text);

/** Writes one key and value of an object that htmx may join to an inherited one. */
function writeSetting([key, value]: [string, unknown], isAppended: boolean, place: string): string {
  if (!isPlain(key) || /^(__proto__|constructor|prototype|)$|\*\//.test(key))
    throw new TypeError(`${place} got a key that htmx cannot read once it joins inherited values`);
  const json = JSON.stringify(value);
  if (readsBack(value)) return `"${key}":${json}`;
  if (isAppended && json.replace(STRING, '').includes('{'))
    throw new TypeError(`${place} got an object inside an object, whose braces htmx strips when it appends`);
  const inert = escapeSigns(json, /\\.|[\s{},'*]/g);
  // htmx parses a value in single quotes as JSON.
  const quoted = `"${key}":'${inert}'`;
  if (!isAppended) return quoted;
  // The inherited value may be JavaScript or htmx's own syntax, so this text has to work as both. JavaScript skips the
  // comments and reads `0 || value`. htmx skips the key `constructor`, and lets the last pair replace the first.
  return `"${key}":0/*,constructor:'*/||${inert}/*',${quoted},constructor:*/`;
}

/** The text of `json` for the attribute. */
export function jsonForHtmx(json: string, attribute: HtmxAttribute, place: string): string {
  const { name, isJoined } = attribute;
  expectInert(json, attribute, place);
  if (isJoined && json[0] === '{') {
    const settings = Object.entries(JSON.parse(json) as object);
    const written = settings.map((setting) => writeSetting(setting, name.endsWith(':append'), place)).join();
    return settings.every(([, value]) => readsBack(value)) ? `{${written}}` : written;
  }
  // htmx 2 needs this to stay JSON. But under `implicitInheritance` it may still be joined to another value, and an
  // escaped quote would then end its string. So the separators in such a string are escaped.
  if (!json.includes('\\"')) return json;
  return json.replace(STRING, (string) =>
    string.includes('\\"') ? string.replace(/[\s,:]/g, unicodeEscape) : string,
  );
}
