import { asciiLowerCase } from '../../standard/names.js';
import type { Attributes } from '../core/elements/attribute-rules.js';
import { writeDeclarations } from '../core/elements/style-object.js';
import { joinClasses } from '../core/elements/token-lists.js';
import { closeCss } from '../core/languages/css-tokens.js';
import { isDeferredHtml, isPlainObject, languageOf } from '../core/values/brands.js';
import { refuse } from '../core/values/errors.js';
import { leavesOf } from '../core/values/flatten.js';
import type { Merged } from '../types/composition.js';

function declarationsOf(style: unknown, place: string): string {
  if (style === null || style === false) return '';
  return typeof style === 'string' || languageOf(style)
    ? String(style).trim()
    : writeDeclarations(style, place);
}

/** Later declarations win in CSS itself, so the two only have to follow each other. */
function addStyles(earlier: unknown, later: unknown, place: string): string {
  const [first, second] = [declarationsOf(earlier, place), declarationsOf(later, place)];
  if (!first || !second) return first + second;
  const closed = closeCss(first);
  return closed + (/(^|[^\\]);$/.test(closed) ? '' : ';') + second;
}

/** A class that comes from a context is known only at the render. */
function addClasses(earlier: unknown, later: unknown, place: string): unknown {
  const leaves = leavesOf([earlier, later], place);
  return leaves.some(isDeferredHtml) ? leaves : joinClasses(leaves, place) || undefined;
}

export function merge(place: string, sets: readonly unknown[]): Attributes {
  // The keys are in lower case. If two spellings of a name were both written, the parser would keep the earlier one.
  const merged = new Map<string, [name: string, value: unknown]>();
  for (const set of sets) {
    if (!set) continue;
    if (!isPlainObject(set)) refuse(place, 'objects of attributes', set);
    for (const [name, given] of Object.entries(set)) {
      if (given === undefined) continue;
      const key = asciiLowerCase(name);
      const earlier = merged.get(key)?.[1];
      let value: unknown = given;
      if (earlier && key === 'class') value = addClasses(earlier, given, `${place} attribute "class"`);
      if (earlier && key === 'style')
        value = addStyles(earlier, given, `${place} attribute "style"`) || undefined;
      merged.set(key, [name, value]);
    }
  }
  return Object.fromEntries(merged.values());
}

/**
 * Merges several sets of attributes into one. A later value wins, except that values of `class` and `style` are
 * combined. `undefined` keeps the earlier value. `null` removes it, except for `class` and `style`. A falsy set is
 * skipped.
 */
export function mergeAttributes<const Sets extends readonly (object | false | '' | null | undefined)[]>(
  ...sets: Sets
): Merged<Sets> {
  return merge('mergeAttributes()', sets) as Merged<Sets>;
}
