// Updates the references to an id when that id is renamed.

import { idReferenceAttributes } from '../../../generated/tables.js';
import { cssTokens } from '../../runtime/core/languages/css-tokens.js';
import { escapeCharacter, escapeCss } from '../../runtime/core/languages/css-value.js';
import { guardStyle } from '../../runtime/core/languages/style-body.js';
import { attempt } from '../../runtime/core/values/errors.js';
import type { Ids } from './ids.js';
import { isText, type TreeElement } from './model.js';
import { rulesOf } from './rules.js';

/** The new id for each old one that changes. */
type Renamed = ReadonlyMap<string, string>;

/** The attributes that hold CSS in which a `url()` may stand: `style`, SVG's presentation attributes, and the values of its animations. */
const HOLDS_CSS = /^(style|fill|stroke|clip-path|mask|filter|marker.*|cursor|from|to|values)$/;

const unescapeCss = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,6})(?:\r\n|\s)?|\r\n|[\n\r\f]|(.))/gis, (_, hex?: string, plain = '') =>
    hex ? (attempt(() => String.fromCodePoint(Number.parseInt(hex, 16))) ?? '\uFFFD') : plain,
  );

/**
 * Escapes an id for a CSS selector. An id may come from data, so any character that could end the name is escaped. So
 * is a start that CSS does not allow, such as a digit.
 */
const asCssName = (id: string): string =>
  id.replace(/^-?\d|^-$|[^\w\u00a0-\uffff-]/g, (found) =>
    /\d$/.test(found) ? `${found.slice(0, -1)}\\3${found.slice(-1)} ` : escapeCharacter(found),
  );

/** The new form of a URL such as `#a`, if it has one. A browser tries the fragment as it is, and then decoded. */
function followUrl(url: string, renamed: Renamed): string | undefined {
  if (url[0] !== '#') return undefined;
  const id = renamed.get(url.slice(1)) ?? renamed.get(attempt(() => decodeURIComponent(url.slice(1))) ?? '');
  return id === undefined ? undefined : `#${id}`;
}

/** Updates the renamed ids in the `url()`s of `code`. In a style sheet, it also updates the selectors. */
function followInCss(code: string, renamed: Renamed, isSheet: boolean): string {
  if (!code.includes('#')) return code;
  const tokens = cssTokens(code);
  // Backwards, since only the `{` after `#abc` tells a selector from a colour.
  let inSelector = false;
  for (let at = tokens.length - 1; at >= 0; at--) {
    const token = tokens[at] as string;
    if (/^[{};]$/.test(token)) inSelector = isSheet && token === '{';
    const id = inSelector && token[0] === '#' ? renamed.get(unescapeCss(token.slice(1))) : undefined;
    if (id !== undefined) tokens[at] = `#${asCssName(id)}`;
    const [, open, url, close] =
      /^(url\(\s*)(#(?:.*\S)?)(\s*\))$/is.exec(token) ??
      (isInUrl(tokens, at) ? /^(["'])(.*)(\1)$/s.exec(token) : null) ??
      [];
    const followed = url && followUrl(unescapeCss(url), renamed);
    if (followed) tokens[at] = open + escapeCss(followed) + close;
  }
  return tokens.join('');
}

/** Whether the token at `at` is a string that follows `url(`. */
function isInUrl(tokens: readonly string[], at: number): boolean {
  if (!/^["']/.test(tokens[at] as string)) return false;
  let before = at - 1;
  while (/^\s$/.test(tokens[before] ?? '')) before--;
  return tokens[before] === '(' && tokens[before - 1]?.toLowerCase() === 'url';
}

function followInAttribute(name: string, value: string, renamed: Renamed): string {
  if (idReferenceAttributes.includes(name)) return value.replace(/\S+/g, (id) => renamed.get(id) ?? id);
  // Links within the page, and the targets of scripts such as Bootstrap's and htmx's.
  if (/href$|target$/.test(name)) return followUrl(value, renamed) ?? value;
  return HOLDS_CSS.test(name) ? followInCss(value, renamed, false) : value;
}

function follow(element: TreeElement, renamed: Renamed): void {
  const { attribs } = element;
  for (const name in attribs) attribs[name] = followInAttribute(name, attribs[name] as string, renamed);
  if (rulesOf(element).language !== 'SafeCss') return;
  for (const text of element.children.filter(isText)) {
    const code = followInCss(text.data, renamed, true);
    if (code !== text.data) text.data = guardStyle(code);
  }
}

/**
 * Renames the ids of `elements` so that they are unique in the tree that they are about to join, and updates the
 * references among them. `sampleIds` holds the ids that the elements had when they were copied.
 */
export function renameIds(
  elements: readonly TreeElement[],
  sampleIds: ReadonlyMap<TreeElement, string> | undefined,
  ids: Ids,
): void {
  const [renamed, coming] = [new Map<string, string>(), new Set<string>()];
  for (const element of elements) {
    const { id } = element.attribs;
    if (!id) continue;
    const unique = ids.unique(id, coming);
    coming.add(unique);
    element.attribs.id = unique;
    for (const old of [id, sampleIds?.get(element) || id]) if (!renamed.has(old)) renamed.set(old, unique);
  }
  for (const [old, id] of renamed) if (old === id) renamed.delete(old);
  if (renamed.size > 0) for (const element of elements) follow(element, renamed);
}
