// Data on its way into a tree. It is written by the code that serves the tag functions, and then parsed.
// Nothing here changes a tree, so a caller can prepare all of a change before it makes any.

import { html } from 'parse5';
import { rawTextElements } from '../../../generated/tables.js';
import { textOfAttribute } from '../../runtime/core/elements/attribute-list.js';
import type { Attributes } from '../../runtime/core/elements/attribute-rules.js';
import { defineElement } from '../../runtime/core/elements/element.js';
import { expectNoChildren, mathRoot, svgRoot } from '../../runtime/core/elements/syntaxes.js';
import { JsWithData } from '../../runtime/core/languages/json.js';
import { guardFallback } from '../../runtime/core/languages/script-body.js';
import { isPlainObject } from '../../runtime/core/values/brands.js';
import { refuse } from '../../runtime/core/values/errors.js';
import { leavesOf } from '../../runtime/core/values/flatten.js';
import { concatenate, isSafeHtml } from '../../runtime/core/values/safe-html.js';
import { Trusted } from '../../runtime/core/values/trusted.js';
import { preRender, renderHtml } from '../../runtime/html/render.js';
import { unsafeHtml } from '../../runtime/html/unsafe.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import { startOf } from '../parse/markup-start.js';
import { type ChildNode, isTag, type ParentNode, type TreeElement, TreeText } from './model.js';
import {
  ancestorsOf,
  attributeKey,
  copyAttributes,
  expectRoom,
  heightOf,
  isHtml,
  textContent,
} from './nodes.js';
import { parseContent, parseDocument, parseOuterElements } from './parse.js';
import { namespaceBelow, rulesOf } from './rules.js';
import { startTagOf } from './serialise.js';

/** Marks a `Tree`, which stands for its markup wherever content goes. */
export const TREE: unique symbol = /* @__PURE__ */ Symbol.for('tagwright.tree');

/** What the parser does to any text. */
const normalise = (text: string): string =>
  /[\r\0]/.test(text) ? text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD') : text;

function leavesWithTrees(place: string, content: unknown): unknown[] {
  return leavesOf(content, place).map((leaf) =>
    TREE in Object(leaf) ? (leaf as { toHtml(): SafeHtml }).toHtml() : leaf,
  );
}

/** Parses what the tag functions wrote, as children of `host`. Throws where the parser would drop an element. */
export function parseWritten(place: string, markup: string, host?: TreeElement): ChildNode[] {
  const start = startOf(markup);
  const isForeign = host && namespaceBelow(host, '') !== html.NS.HTML;
  // Parsing without a context keeps the parser from adding a `tbody` or moving elements. But it then accepts only one
  // kind of table part, so `host` is tried as the context if a tag is dropped.
  let parsed =
    isForeign || start === 'fragment'
      ? parseContent(place, markup, isForeign ? host : undefined)
      : (start === 'doctype' ? parseDocument : parseOuterElements)(place, markup);
  if (parsed.dropped && host) parsed = parseContent(place, markup, host);
  const { root, dropped } = parsed;
  if (dropped)
    throw new TypeError(`${place}: the HTML parser would drop <${dropped}> where it stands in this content`);
  return root.children;
}

/** The element whose rules hold for the children of `parent`. A copy in `repeat` has a fragment in between. */
export const hostOf = (parent: ParentNode): TreeElement | undefined =>
  isTag(parent) ? parent : parent.parent ? hostOf(parent.parent) : undefined;

/** Throws as `svg` or `math` would for a script that is unfit there. */
function checkForeignAncestors(place: string, enclosing: readonly TreeElement[], written: SafeHtml): void {
  let inIsland = false;
  for (const ancestor of enclosing) {
    inIsland ||= rulesOf(ancestor).sheltersScripts;
    if (isHtml(ancestor) || (inIsland && ancestor.namespace === html.NS.SVG)) continue;
    (ancestor.namespace === html.NS.SVG ? svgRoot : mathRoot)(
      { ...defineElement(ancestor.name), place },
      '',
      [written],
    );
    return;
  }
}

/**
 * Keeps `markup` from ending `ancestor`, if that could be read as text. Inside `svg`, a `noscript` or `textarea` may
 * hold elements. But it becomes raw text if an HTML element before it ends the `svg`.
 */
function guardBelow(place: string, ancestor: TreeElement, markup: string): string {
  const { element, holdsMarkup } = rulesOf(ancestor);
  const isReadAsText = !holdsMarkup || rawTextElements.includes(element.key);
  return isReadAsText ? guardFallback(place, element.key, markup) : markup;
}

/** The nodes for `content` as children of an element that holds markup, or of a fragment. */
export function markupNodes(place: string, parent: ParentNode, content: unknown): ChildNode[] {
  // `Array.of` is used because V8 may allocate an array literal straight in old space. That doubled the time to fill a
  // table.
  if (typeof content === 'string' || typeof content === 'number')
    return content === '' ? [] : Array.of(new TreeText(normalise(String(content))));
  const host = hostOf(parent);
  const written: SafeHtml = preRender(concatenate({ place }, leavesWithTrees(place, content)));
  const enclosing = host ? [host, ...ancestorsOf(host)].filter(isTag) : [];
  checkForeignAncestors(place, enclosing, written);
  const markup = enclosing.reduce(
    (guarded, ancestor) => guardBelow(place, ancestor, guarded),
    renderHtml(place, written),
  );
  const nodes = parseWritten(place, markup, host);
  expectRoom(place, parent, heightOf(nodes));
  return nodes;
}

/** Returns the current content of `element`, in the trusted form that the tag functions would accept. */
export function trustedContent(element: TreeElement): unknown {
  const [text, language] = [textContent(element), rulesOf(element).language];
  // A script may hold data from an earlier call, which must not end up in a string that new code opens.
  if (language)
    return text && (language === 'SafeJs' ? new JsWithData(language, text) : new Trusted(language, text));
  return rulesOf(element).holdsRawText ? unsafeHtml(text) : text;
}

export type Where = 'instead' | 'start' | 'end';

/** Returns the nodes that would replace the children of `parent` if its content were set to `content`. */
export function childrenWith(place: string, parent: ParentNode, content: unknown): ChildNode[] {
  return !isTag(parent) || rulesOf(parent).holdsMarkup
    ? markupNodes(place, parent, content)
    : childrenOfSpecial(place, parent, content, 'instead');
}

/** The children of an element that holds no markup, once `content` has replaced or joined those it has. */
export function childrenOfSpecial(
  place: string,
  parent: TreeElement,
  content: unknown,
  where: Where,
): ChildNode[] {
  const element = { ...rulesOf(parent).element, place: `${place}: <${parent.name}>` };
  const leaves = leavesWithTrees(place, content);
  if (rulesOf(parent).isVoid) {
    expectNoChildren(element, leaves);
    return [];
  }
  // These have rules for their content as a whole, so the old content is written again with the new.
  const start = startTagOf(parent);
  const old = where === 'instead' ? undefined : trustedContent(parent);
  const whole = String(
    element.syntax(element, start, where === 'start' ? [leaves, old] : [old, leaves], parent.attribs),
  );
  return parseContent(place, whole.slice(start.length, -element.end.length), parent).root.children;
}

/** The value that a tag function would write for an attribute of `element`, as a parser would read it. */
export function checkedValue(
  place: string,
  element: TreeElement,
  name: string,
  value: unknown,
  others: object = element.attribs,
): string | undefined {
  const rules = { ...rulesOf(element).element, place: `${place}: <${element.name}>` };
  const text = textOfAttribute(
    rules,
    name,
    isSafeHtml(value) ? preRender(value) : value,
    others as Attributes,
  );
  return typeof text === 'string' ? normalise(text) : text ? '' : undefined;
}

/** Returns the attributes of `element` with `given` applied. A value that writes nothing removes its attribute. */
export function attributesWith(place: string, element: TreeElement, given: unknown): Record<string, string> {
  if (!isPlainObject(given)) refuse(place, 'an object of attributes', given);
  const attributes = copyAttributes(element.attribs);
  for (const name of Object.keys(given)) {
    const value = checkedValue(
      place,
      element,
      name,
      given[name],
      Object.hasOwn(given, 'download') ? given : attributes,
    );
    if (value === undefined) delete attributes[attributeKey(element, name)];
    else attributes[attributeKey(element, name)] = value;
  }
  const lostDownload = 'download' in element.attribs && !('download' in attributes);
  if (lostDownload && /^\s*data:/i.test(attributes.href ?? ''))
    attributes.href = checkedValue(place, element, 'href', attributes.href, attributes) as string;
  return attributes;
}
