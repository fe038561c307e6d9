// Which corrections of an attribute's name may be made unseen. A browser ignores the wrong name, so each switches something on.

import { attributeRuleOf, ONLY_GLOBALS } from '../../../standard/model.js';
import type { Visit } from '../visit.js';

/** These describe or style an element. None runs code, loads or sends anything, or limits what a person may do. */
const DESCRIBES =
  /^(aria-\w+|autocapitalize|class|colspan|datetime|enterkeyhint|for|hreflang|inputmode|itemprop|itemscope|placeholder|rowspan|srclang|tabindex)$/;

/** In SVG, a name with a hyphen is a property of CSS. */
const DRAWS = /^([a-z]+(-[a-z]+)+|preserveAspectRatio|viewBox)$/;

const INITIAL_STATE = /^(checked|value)$/;

/** In the place of a name, the signs of a template language, which may write any attribute. */
const PLACEHOLDER = /[{<]/;

/** A label with `for` no longer labels the control inside it, unless that has the id. */
const losesControl = (label: Visit, id: string | undefined): boolean =>
  [...label.descendants()].some(
    (each) =>
      /^(button|input|meter|output|progress|select|textarea)$/.test(each.id) &&
      (each.lacks('id') || each.value('id') !== id),
  );

/** Whether it cannot harm to rename `name` as `to`. `meansTheSame` tells the names that stand for `to`. */
export function isHarmlessRenaming(
  visit: Visit,
  name: string,
  to: string,
  meansTheSame: (name: string) => boolean,
): boolean {
  const { attributes, unwrittenNames = [], takesDomNames } = visit.element;
  const rule = attributeRuleOf(visit.rule ?? ONLY_GLOBALS, visit.given, to);
  const isPassive =
    DESCRIBES.test(to) || (visit.isHtml ? visit.id === 'input' && INITIAL_STATE.test(to) : DRAWS.test(to));
  if (!isPassive || !rule || rule.entry || rule.deprecated) return false;
  // React has spellings of its own, and the script of a customised element may read any name.
  if ((takesDomNames && !to.startsWith('aria-')) || attributes.has('is')) return false;

  const others = [...attributes.keys(), ...unwrittenNames].filter((each) => each !== name);
  if (!visit.lacks(to) || others.some((each) => meansTheSame(each) || PLACEHOLDER.test(each))) return false;

  const value = attributes.get(name)?.value;
  // `checked="false"` is on.
  if (rule.accepts.includes('boolean') && value && value !== to && value !== 'true') return false;
  return !(visit.id === 'label' && to === 'for' && losesControl(visit, value));
}
