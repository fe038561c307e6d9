// TypeScript expressions, and how they are laid out. Text from a page enters the code only through this file.

import { unicodeEscape } from '../../runtime/core/languages/unicode-escape.js';

/** An expression that is never broken, or a bracketed list. `width` is its length on one line. */
export type Printable =
  | string
  | {
      readonly open: string;
      readonly items: readonly Printable[];
      readonly close: string;
      readonly width: number;
    };

const LINE_WIDTH = 100;

const widthOf = (code: Printable): number =>
  typeof code !== 'string' ? code.width : code.includes('\n') ? LINE_WIDTH : code.length;

export function list(open: string, items: readonly Printable[], close: string): Printable {
  return {
    open,
    // A copy has no spare room.
    items: items.slice(),
    close,
    width: items.reduce<number>((sum, item) => sum + widthOf(item) + 2, open.length + close.length),
  };
}

export const call = (name: string, ...args: Printable[]): Printable => list(`${name}(`, args, ')');

export const withSuffix = (code: Printable, suffix: string): Printable =>
  typeof code === 'string'
    ? code + suffix
    : { ...code, close: code.close + suffix, width: code.width + suffix.length };

const INVISIBLE = /[\x7f-\xa0\xad\u061c\u200b\u200e\u200f\u2028-\u202f\u2060-\u2069\ufeff]/g;

export function stringLiteral(text: string): string {
  const quoted = JSON.stringify(text).replace(INVISIBLE, unicodeEscape);
  if (text.includes("'") && !text.includes('"')) return quoted;
  return `'${quoted.slice(1, -1).replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

/** What would command a terminal, or reorder the code around it on screen. */
export const UNPRINTABLE_IN_CODE: RegExp = /(?![\t\n])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/u;

/**
 * A raw template for `js` or `css`, unless a backslash would escape what has to be escaped, or the text has a character that
 * cannot be printed. A raw template has no escape for one.
 */
export function templateLiteral(text: string): string | undefined {
  let expressible = !UNPRINTABLE_IN_CODE.test(text);
  const escaped = text.replace(/\\(?:\$\{|.|$)|`|\$\{/gs, (found) => {
    if (found[0] !== '\\') return `\\${found}`;
    expressible &&= !/^\\(`|\$\{|)$/.test(found);
    return found;
  });
  return expressible ? `\`${escaped}\`` : undefined;
}

export function property(name: string, value: Printable): Printable {
  // Written plainly, `__proto__` would set the prototype.
  const key = name === '__proto__' ? "['__proto__']" : /^[a-z]\w*$/i.test(name) ? name : stringLiteral(name);
  return typeof value === 'string'
    ? `${key}: ${value}`
    : list(`${key}: ${value.open}`, value.items, value.close);
}

function onOneLine(code: Printable): string {
  if (typeof code === 'string') return code;
  const pad = code.open === '{' ? ' ' : '';
  return code.open + pad + code.items.map(onOneLine).join(', ') + pad + code.close;
}

/** `used` is the width of what stands before `code` on its line, beside the `indent`. */
export function print(code: Printable, indent: string, used = 0): string {
  if (typeof code === 'string' || code.items.length === 0 || indent.length + used + code.width <= LINE_WIDTH)
    return onOneLine(code);
  const [first] = code.items;
  // A lone object or array shares the lines of its call.
  if (code.items.length === 1 && typeof first === 'object' && first.open.length === 1)
    return code.open + print(first, indent, LINE_WIDTH) + code.close;
  const inner = `${indent}  `;
  // Joined at once: a string built by `+=` keeps all its parts.
  const lines = code.items.map((item) => print(item, inner)).join(`,\n${inner}`);
  return `${code.open}\n${inner}${lines},\n${indent}${code.close}`;
}
