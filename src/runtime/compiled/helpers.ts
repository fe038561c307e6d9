// The helpers that compiled code calls. Libraries publish compiled code, so these must never change their meaning. A
// "piece" is a string of finished markup, or `SafeHtml` if something in it is deferred or has flags. Only common values
// are handled here. The rest go through the same code as an uncompiled call.

import { type AttributeDefinition, attributeNamed } from '../core/elements/attribute-rules.js';
import {
  type ElementDefinition,
  type TagFunction,
  writeAtRender,
  writeElement,
} from '../core/elements/element.js';
import { attributeText } from '../core/elements/start-tag.js';
import { CONTENT, FLAGS, HAS_MARKUP, type HtmlValue, TAG } from '../core/values/brands.js';
import { compact } from '../core/values/compact.js';
import { escapeText, escapeValue } from '../core/values/escape.js';
import { writeChildren } from '../core/values/output.js';
import type { Part } from '../core/values/parts.js';
import { isOwnHtml, mint, plainMarkupOf } from '../core/values/safe-html.js';
import { intrinsic } from '../jsx/runtime.js';
import type { SafeHtml } from '../types/safe-html.js';

/** A tag function, or the name of an element in JSX. */
type Subject = object | string;
type Piece = string | SafeHtml;

const elementOf = (subject: Subject): ElementDefinition =>
  typeof subject === 'string' ? intrinsic(subject, 'JSX') : (subject as TagFunction)[TAG];

const NO_OTHERS = {};

/** An element's finished markup as `SafeHtml`. */
export const html = (markup: string): SafeHtml => mint(compact(markup), HAS_MARKUP);

/**
 * Turns the result of a compiled child into `SafeHtml`. A string result lacks its constant ends, `before` and `after`.
 */
export const inner = (before: string, piece: Piece, after: string): SafeHtml =>
  typeof piece === 'string' ? mint(before + piece + after, HAS_MARKUP) : piece;

/** Whether a first argument is certainly a child, and not attributes. The test runs none of the user's code. */
export const isChild = (given: unknown): boolean =>
  typeof given !== 'object' || given === null || isOwnHtml(given) || Array.isArray(given);

export const isList = (given: unknown): boolean => Array.isArray(given);

/**
 * Looks up the rule for one attribute of one element. Compiled code caches the result, and only passes it to `value`.
 */
export const rule = (subject: Subject, name: string): object => ({
  attribute: attributeNamed(name, ''),
  element: elementOf(subject),
});

/**
 * Returns an attribute's escaped value. `true` means that only the name is written, `false` that nothing is, and
 * `undefined` that the value has to wait for the render. A string always gives a string.
 */
export function value(kept: object, given: unknown): string | boolean | undefined {
  const { attribute, element } = kept as { attribute: AttributeDefinition; element: ElementDefinition };
  if (typeof given === 'string' && !attribute.guard) return escapeValue(given);
  if (given === null || given === undefined) return false;
  const text = attributeText(given, attribute, element, NO_OTHERS);
  return typeof text === 'string' && typeof given !== 'number' ? escapeValue(text) : text;
}

/** The markup of an attribute, from what `value` gave. */
export const attribute = (name: string, text: string | boolean): string =>
  typeof text === 'string' ? ` ${name}="` + text + '"' : text ? ' ' + name : '';

function anyChild(subject: Subject, given: unknown): Piece {
  const { content, flags } = writeChildren(elementOf(subject), given);
  return typeof content === 'string' && flags <= HAS_MARKUP ? content : mint(content, flags);
}

/** Writes `given` as a child of `subject`. */
export function child(subject: Subject, given: unknown): Piece {
  if (typeof given === 'string') return escapeText(given);
  if (typeof given === 'number') return '' + given;
  if (given === null || given === undefined || typeof given === 'boolean') return '';
  return plainMarkupOf(given) ?? anyChild(subject, given);
}

/** Joins the pieces of an element when some of them are not strings. */
export function joined(pieces: readonly Piece[]): SafeHtml {
  const parts: Part[] = [];
  let [markup, flags] = ['', HAS_MARKUP];
  for (const piece of pieces as readonly (string | HtmlValue)[]) {
    const content = typeof piece === 'string' ? piece : piece[CONTENT];
    if (typeof piece !== 'string') flags |= piece[FLAGS];
    if (typeof content === 'string') markup += content;
    else parts.push(markup, content);
    if (typeof content !== 'string') markup = '';
  }
  return mint(parts.length > 0 ? [...parts, markup] : markup, flags);
}

/**
 * The slow path, which writes the element as uncompiled code would. `waits` means that an attribute is already known to
 * have to wait for the render.
 */
export function general(subject: Subject, args: unknown[], waits?: boolean): SafeHtml {
  const isJsx = typeof subject === 'string';
  if (!isJsx && !waits) return (subject as TagFunction)(...args);
  return (waits ? writeAtRender : writeElement)(
    elementOf(subject),
    args[0] as Record<string, unknown>,
    args.slice(1),
    isJsx,
  );
}

/**
 * Replaces `list.map(write)` as a child, where `write` gives the piece of a whole element. It joins the strings
 * directly, instead of making `SafeHtml` for each item.
 */
export function each(
  list: unknown[],
  write: (item: unknown, index: number, list: unknown[]) => Piece,
): unknown {
  const { map } = list;
  if (map !== Array.prototype.map || list.constructor !== Array)
    return Reflect.apply(map, list, [(...args: Parameters<typeof write>) => inner('', write(...args), '')]);
  let markup = '';
  let others: SafeHtml[] | undefined;
  for (let index = 0, { length } = list; index < length; index++) {
    if (!(index in list)) continue;
    const piece = write(list[index], index, list);
    if (typeof piece === 'string') {
      markup += compact(piece);
    } else {
      others ??= [];
      others.push(mint(markup, HAS_MARKUP), piece);
      markup = '';
    }
  }
  return others ? [others, mint(markup, HAS_MARKUP)] : mint(markup, HAS_MARKUP);
}
