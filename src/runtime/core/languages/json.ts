import type { JsonData, SafeJs } from '../../types/trusted.js';
import {
  EXPRESSION,
  HOLDS_DATA,
  type HtmlValue,
  IN_ATTRIBUTE,
  isDeferredHtml,
  languageOf,
} from '../values/brands.js';
import { refuse } from '../values/errors.js';
import { Trusted } from '../values/trusted.js';
import { codeForHtmx, htmxAttribute, jsonForHtmx } from './htmx-data.js';
import { dataUnder, lateCode } from './late-code.js';
import { isPlainData } from './plain-data.js';
import { unicodeEscape } from './unicode-escape.js';

const TAKES = 'values that JSON can hold';
const SURE_DEPTH = 1000;

/** Whether `JSON.stringify` would silently drop `value`, or turn it into `null` or `{}`. */
function isLost(value: unknown): boolean {
  if (typeof value === 'number') return !Number.isFinite(value);
  if (typeof value !== 'object') return /^(function|symbol|bigint)$/.test(typeof value);
  return /^\[object ((Weak)?(Map|Set)|Promise|RegExp|Error|ArrayBuffer|FormData|URLSearchParams|Headers|.*(Generator|Iterator))\]$/.test(
    Object.prototype.toString.call(value),
  );
}

/** Gives the placeholder for a deferred value. `key` is its key in an object, and is left out in an array. */
type StandIn = (late: HtmlValue, key?: string) => string;

/**
 * Replaces each deferred value in `holder` with a placeholder, copying `holder` if it has any. Otherwise
 * `JSON.stringify` would render those values too early.
 */
function withStandIns(holder: object, standIn: StandIn): object {
  if (!Object.values(holder).some(isDeferredHtml)) return holder;
  const replace = (item: unknown, key?: string): unknown =>
    isDeferredHtml(item) ? standIn(item as HtmlValue, key) : item;
  return Array.isArray(holder)
    ? holder.map((item) => replace(item))
    : Object.fromEntries(Object.entries(holder).map(([key, item]) => [key, replace(item, key)]));
}

/** `JSON.stringify` with a check of each item. */
function stringifyChecked(value: unknown, place: string, standIn: StandIn): string | undefined {
  /** The objects around an item, as they were given and as they are being written. */
  const [enclosing, written]: [unknown[], unknown[]] = [[], []];
  function check(this: Record<string, unknown>, key: string, item: unknown): unknown {
    if (languageOf(this[key]) === 'SafeJs')
      refuse(place, 'only data inside an object or an array', this[key]);
    if (item === null && this[key] instanceof Date) throw new TypeError(`${place} got an invalid Date`);
    if (isLost(item)) refuse(place, TAKES, item);
    if (typeof item !== 'object' || item === null) return item;
    enclosing.length = written.length = written.lastIndexOf(this) + 1;
    if (enclosing.includes(item)) throw new TypeError(`${place} got a value that contains itself`);
    enclosing.push(item);
    written.push(withStandIns(item, standIn));
    return written.at(-1);
  }
  let text: string | undefined;
  try {
    text = JSON.stringify(isDeferredHtml(value) ? standIn(value as HtmlValue) : value, check);
  } catch (error) {
    // How deep `JSON.stringify` can go depends on the stack that is left.
    if ((error as Error | undefined)?.name !== 'RangeError' || enclosing.length <= SURE_DEPTH) throw error;
    throw new TypeError(`${place} got data nested more than ${SURE_DEPTH} deep`, { cause: error });
  }
  return text;
}

const SIGNS = ['<', '>', '&', '\u2028', '\u2029'];

/** JSON in which nothing can start markup, close a comment or a regular expression, or break a line. */
function withoutSigns(json: string): string {
  if (json.length < 200 && !/[<>&/\u2028\u2029]/.test(json)) return json;
  let text = json.replaceAll('/', '\\/');
  for (const sign of SIGNS) if (json.includes(sign)) text = text.replaceAll(sign, unicodeEscape(sign));
  return text;
}

function toJson(value: unknown, place: string, standIn: StandIn): string {
  return withoutSigns(stringifyChecked(value, place, standIn) ?? refuse(place, TAKES, value));
}

/** The JavaScript for a string or a finite number. `undefined` for any other value. */
export function literalOf(value: unknown): string | undefined {
  if (typeof value === 'string')
    return /["\\<>&/\0-\x1f\u2028\u2029\ud800-\udfff]/.test(value)
      ? withoutSigns(JSON.stringify(value))
      : `"${value}"`;
  return Number.isFinite(value) ? ((value as number) < 0 ? `(${value})` : `${value}`) : undefined;
}

/**
 * Turns JSON into a JavaScript expression with the same meaning. A negative number gets brackets, so that `1 - -1` does
 * not become `1--1`. A `__proto__` key is computed, so that it does not set the prototype.
 */
function toExpression(json: string): string {
  if (json[0] === '-') return `(${json})`;
  return !json.includes('__proto__') ? json : json.replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');
}

// A bundler keeps a class with a computed key even if nothing uses it, unless a pure call makes it.
export const JsWithData: typeof Trusted<'SafeJs'> = /* @__PURE__ */ (() =>
  class JsWithData extends Trusted<'SafeJs'> {
    get [HOLDS_DATA](): true {
      return true;
    }

    [IN_ATTRIBUTE](key: string, place: string): string {
      const attribute = htmxAttribute(key, place);
      return attribute ? codeForHtmx(this, attribute, place) : this.toString();
    }
  })();

const Json = /* @__PURE__ */ (() =>
  class Json extends JsWithData {
    get [EXPRESSION](): string {
      return toExpression(this.toString());
    }

    [IN_ATTRIBUTE](key: string, place: string, isCode?: boolean): string {
      const attribute = htmxAttribute(key, place);
      if (!attribute) return isCode ? this[EXPRESSION] : this.toString();
      return attribute.isRun
        ? codeForHtmx({ data: this[EXPRESSION] }, attribute, place)
        : jsonForHtmx(this.toString(), attribute, place);
    }
  })();

/** Joins the JSON around a key whose value is `undefined`, which leaves out that key and one comma. */
function withoutKey(before: string, key: string, after: string): string {
  const start = before.slice(0, -key.length - 1);
  return start.endsWith(',') ? start.slice(0, -1) + after : start + after.replace(/^,/, '');
}

/**
 * Implements `json`, and names `place` in errors. The data is read now. Only deferred values, such as a context's,
 * wait. `absent` is the code for a deferred value that stands alone and turns out to be `undefined`, which JSON lacks.
 */
export function jsonOf(value: unknown, place: string, absent?: string): SafeJs {
  return value !== undefined && isPlainData(value)
    ? new Json('SafeJs', withoutSigns(JSON.stringify(value)))
    : checkedJsonOf(value, place, absent);
}

function checkedJsonOf(value: unknown, place: string, absent: string | undefined): SafeJs {
  const late: { html: HtmlValue; key: string | undefined }[] = [];
  // The placeholder is random, so that no text in the data can be mistaken for it.
  let standIn = '';
  const text = toJson(value, place, (html, key) => {
    late.push({ html, key });
    standIn ||= `late-${Math.random()}-`;
    return standIn + (late.length - 1);
  });
  if (late.length === 0) return new Json('SafeJs', text);
  // The text around the placeholders, with the number of each placeholder in between.
  const [start = '', ...rest] = text.split(new RegExp(`"${standIn}(\\d+)"`));
  const write = (data: unknown): string => toJson(data, place, String);
  return lateCode((provided) => {
    let filled = start;
    for (let index = 0; index < rest.length; index += 2) {
      const { html, key } = late[Number(rest[index])] as (typeof late)[number];
      const [data, after] = [dataUnder(provided, html, place), rest[index + 1] as string];
      if (data !== undefined) filled += write(data) + after;
      else if (key !== undefined) filled = withoutKey(filled, write(key), after);
      else if (filled) filled += 'null' + after;
      else filled = absent ?? refuse(place, TAKES, data);
    }
    return new Json('SafeJs', filled);
  });
}

/**
 * Data as JSON that is safe in a `script` or an attribute. Throws on what JSON would lose, such as a `Map`.
 *
 * @example script({ type: 'application/ld+json' }, json(product))
 */
export function json(value: JsonData): SafeJs {
  return jsonOf(value, 'json()');
}
