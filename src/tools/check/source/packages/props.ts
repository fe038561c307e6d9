// The element that a package's component makes of its props.

import { attributeRuleOf, ONLY_GLOBALS, own, ruleOf } from '../../../../standard/model.js';
import { asciiLowerCase } from '../../../../standard/names.js';
import { HTML_NAMESPACE } from '../../../../standard/parsing.js';
import type { Syntax } from '../../../source/syntax.js';
import { attributeForDomName } from '../attributes.js';
import { foreignElement } from '../follow/foreign.js';
import { originOf, type ReadingContext } from '../follow/reading.js';
import { elementOf, tagNamed } from '../follow/tags.js';
import { constant, entryIn, NOTHING, type RecordValue, UNKNOWN, type Value } from '../follow/values.js';
import type { ElementEntry } from './entries.js';

/** As `element prop`: the props that a component can be trusted to write as attributes. */
const COMMON =
  / (id|hidden|inert|role|tab[iI]ndex|aria-(hidden|label|labelledby))$|^a href$|^img alt$|^label (for|htmlFor)$|^(input|textarea) placeholder$|^input type$|^(a|button|input|select|textarea) title$/;
/** These change nothing in what an element is, or in how it is named. */
const HARMLESS =
  /^(children|class|className|color|data-.+|defaultValue|disabled|height|name|on[A-Z]\w*|ref|required|size|strokeWidth|style|type|value|variant|width)$/;
/** The accessibility rules take these as signs that an element may be hidden, or may pass the focus on. */
const HINTS = /^(class|className|onFocus|style)$/;
/** A component is unlikely to give one of these a name, a role or a required attribute unasked. */
const NAMED_BY_USER = /^(a|button|h[1-6]|input|select|svg|textarea)$/;
/** These are whole without children. */
const NEEDS_NO_CHILDREN = /^(img|input|svg|textarea)$/;

function isAttributeOf(element: string, prop: string): boolean {
  const rule = ruleOf(element) ?? ONLY_GLOBALS;
  const name = asciiLowerCase(attributeForDomName(prop, HTML_NAMESPACE));
  return (
    prop === 'dangerouslySetInnerHTML' ||
    attributeRuleOf(rule, new Map(), name) !== undefined ||
    Object.values(rule.variants ?? {}).some((attributes) => own(attributes, name))
  );
}

function attributesFrom(entry: ElementEntry, props: RecordValue): RecordValue {
  const { name, passes, keeps = [], namedBy = [] } = entry;
  const entries = new Map(props.entries);
  let isOpen = props.isOpen || entry.addsMore === true || (passes === 'unknown' && !NAMED_BY_USER.test(name));
  // What the other elements of SVG and custom elements take is not sorted out here.
  isOpen ||= name !== 'svg' && !ruleOf(name);
  for (const [prop, given] of props.entries) {
    const isWritten = passes === 'attributes' ? isAttributeOf(name, prop) : COMMON.test(`${name} ${prop}`);
    if (isWritten && !keeps.includes(prop)) continue;
    if (HINTS.test(prop)) entries.set(prop, { ...given, value: UNKNOWN });
    else entries.delete(prop);
    isOpen ||= namedBy.includes(prop) || prop === 'dangerouslySetInnerHTML';
    isOpen ||= passes === 'unknown' && !HARMLESS.test(prop);
  }
  // A role comes with states that are not among the common props.
  isOpen ||= passes !== 'attributes' && entries.has('role');
  return { kind: 'record', entries, isOpen };
}

export function elementFrom(
  entry: ElementEntry,
  props: RecordValue,
  site: Syntax,
  context: ReadingContext,
): Value {
  const tag = tagNamed(constant(entry.name));
  if (tag.kind !== 'tag') return UNKNOWN;
  const origin = originOf(site, context);
  const given = attributesFrom(entry, props);
  const entries = new Map(given.entries);
  for (const name of entry.adds ?? []) entries.set(name, { value: { kind: 'text', origin }, origin });
  const children = entryIn(props, 'children');
  const mayFillItself =
    (entry.passes === 'unknown' || entry.addsMore) &&
    children === NOTHING &&
    !NEEDS_NO_CHILDREN.test(entry.name);
  const library = context.reading.project.jsxOf(context.source);
  const isForeign = library !== undefined && library !== 'ours';
  // What is a hint in React may be no attribute in another library.
  if (!isForeign || !library.takesDomNames)
    for (const name of ['className', 'htmlFor', 'onFocus', 'tabIndex']) entries.delete(name);
  const element = elementOf(tag, { ...given, entries }, mayFillItself ? UNKNOWN : children, site, context);
  return isForeign ? foreignElement(library, element) : element;
}
