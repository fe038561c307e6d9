// Element trees with holes, from what is known of a value.

import { foreignContent, type Token } from 'parse5';
import { svgElementName } from '../../../markup/parse/svg-names.js';
import { isStandard } from '../../../runtime/core/elements/attribute-rules.js';
import { writesNothing } from '../../../runtime/core/values/flatten.js';
import { asciiLowerCase } from '../../../standard/names.js';
import {
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  namespaceIn,
  type OpenElement,
  SVG_NAMESPACE,
} from '../../../standard/parsing.js';
import { namespacesWith } from '../../source/references.js';
import type { Syntax } from '../../source/syntax.js';
import type { RuleOptions } from '../options.js';
import { namesSwapTarget } from '../rules/references.js';
import type { Hole, WrittenAttribute, WrittenElement, WrittenNode } from '../tree.js';
import { quote } from '../visit.js';
import { attributeForDomName, isSafeAsCode, knownAttributes, textsOf } from './attributes.js';
import { isEmpty } from './follow/branches.js';
import { MAX_DEPTH } from './follow/reading.js';
import { type ElementValue, type Origin, possibleValues, type Value } from './follow/values.js';
import { locate, pathTo, type SourceLocation } from './locations.js';
import { noteOfSuspicion, noteOn, type SourceNote } from './notes.js';

/** The names as the parser spells them in that namespace. */
function spelt(
  tagName: string,
  names: readonly string[],
  namespace: string,
): [name: string, attributeNames: string[]] {
  const token = { tagName, attrs: names.map((name) => ({ name: asciiLowerCase(name) })) } as Token.TagToken;
  if (namespace === MATHML_NAMESPACE) foreignContent.adjustTokenMathMLAttrs(token);
  if (namespace === SVG_NAMESPACE) foreignContent.adjustTokenSVGAttrs(token);
  return [
    namespace === SVG_NAMESPACE ? svgElementName(tagName) : tagName,
    token.attrs.map(({ name }) => name),
  ];
}

const MAX_ALTERNATIVES = 12;
const STEPS_FOR_AN_ALTERNATIVE = 2000;

/** The alternatives of a value, also through components that only pass one on. `undefined` if there are too many to check. */
function alternativesOf(whole: Value): Value[] | undefined {
  const found: Value[] = [];
  const waiting = [whole];
  for (let steps = 0, value = waiting.pop(); value; value = waiting.pop()) {
    if (++steps > STEPS_FOR_AN_ALTERNATIVE || found.length >= MAX_ALTERNATIVES) return undefined;
    if (value.kind === 'fragment') waiting.push(value.content);
    else if (value.kind === 'list' && value.items.length === 1) waiting.push(...value.items);
    else if (possibleValues(value)[0] !== value) waiting.push(...possibleValues(value).toReversed());
    else found.push(value);
  }
  return found;
}

interface Insertion {
  readonly siblings: WrittenNode[];
  readonly parent: OpenElement | undefined;
  /** The place to report for a value that has none of its own. */
  readonly origin: Origin;
  readonly isOptional: boolean;
  /** It is written for each item of a list. */
  readonly isInLoop: boolean;
  readonly depth: number;
}

/** Builds the nodes of one view. */
export class TreeBuilder {
  readonly notes: SourceNote[] = [];
  /** The elements that their library moves to `head`. Each is a view of its own. */
  readonly hoisted: WrittenElement[] = [];
  /** The calls and JSX elements of the file that are part of a tree. */
  readonly #placed: Set<Syntax>;
  readonly #leftOpen = new WeakSet<WrittenNode[]>();
  #stepsLeft: number;

  /** A value may hold another many times over, so `steps` bounds the work. */
  constructor(
    placed: Set<Syntax>,
    steps: number,
    private readonly options: RuleOptions,
  ) {
    this.#placed = placed;
    this.#stepsLeft = steps;
  }

  build(value: Value, origin: Origin): WrittenNode[] {
    const siblings: WrittenNode[] = [];
    const page = value.kind === 'rendered' ? value.content : value;
    this.#add(page, { siblings, parent: undefined, origin, isOptional: false, isInLoop: false, depth: 0 });
    const [first, second] = siblings;
    if (first?.kind === 'text' && second && /^\s*<!doctype/i.test(first.value ?? '')) {
      const message =
        'This doctype is text, so it is escaped and shown on the page. Write doctype() in its place';
      this.notes.push(noteOn((first.at as SourceLocation).origin, 'doctype', message));
    }
    return siblings;
  }

  #add(value: Value, outer: Insertion): void {
    const { siblings, parent, origin, isOptional, isInLoop, depth } = outer;
    if (this.#leftOpen.has(siblings)) return;
    const place = { siblings, parent, origin, isOptional, isInLoop, depth: depth + 1 };
    // A suspicious value is a mistake only as a child. At the top, the user may want the string.
    if (depth > 0 && 'suspicion' in value) this.notes.push(noteOfSuspicion(value.suspicion, origin));
    const isOverLimit = --this.#stepsLeft < 0 || place.depth > 3 * MAX_DEPTH;
    if (!isOverLimit && 'origin' in value) this.#placed.add(pathTo(value.origin)[0].node);
    if (isOverLimit || value.kind === 'opening') {
      siblings.push({ kind: 'hole', at: locate(place.origin) });
      this.#leftOpen.add(siblings);
    } else if (value.kind === 'list') for (const item of value.items) this.#add(item, place);
    else if (value.kind === 'fragment') this.#add(value.content, place);
    else if (value.kind === 'repeated')
      this.#add(value.item, { ...place, isOptional: true, isInLoop: value.isLoop === true });
    else if (value.kind === 'choice')
      for (const option of value.options) this.#add(option, { ...place, isOptional: true, isInLoop: false });
    else if (value.kind === 'element') this.#addElement(value, place);
    else if (value.kind === 'text')
      siblings.push({ kind: 'text', value: undefined, at: locate(value.origin), isOptional });
    else if (value.kind === 'unknown' && value.oneOf) siblings.push(this.#holeFor(value, place));
    else if (value.kind !== 'constant') siblings.push({ kind: 'hole', at: locate(place.origin) });
    else if (!writesNothing(value.value))
      siblings.push({
        kind: 'text',
        value: String(value.value),
        at: locate(value.origin ?? place.origin),
        isOptional,
      });
  }

  /** An element that is written in an alternative also stays a view of its own, since a fault that only one alternative has is dropped. */
  #holeFor(value: Value, place: Insertion): Hole {
    const at = locate(place.origin);
    const all = alternativesOf(value);
    if (!all || all.length === 0) return { kind: 'hole', at };
    for (const one of all)
      if ('origin' in one && one.origin.use) this.#placed.add(pathTo(one.origin)[0].node);
    const isOptional = place.isOptional || all.some((one) => isEmpty(one));
    const build = (one: Value): WrittenNode[] => {
      const siblings: WrittenNode[] = [];
      new TreeBuilder(new Set(), STEPS_FOR_AN_ALTERNATIVE, this.options).#add(one, {
        ...place,
        siblings,
        isOptional,
      });
      return siblings;
    };
    const alternatives = all.filter((one) => !isEmpty(one)).map((one) => () => build(one));
    return { kind: 'hole', at, ...(alternatives.length > 0 && { alternatives }) };
  }

  #addElement(value: ElementValue, place: Insertion): void {
    const { library, tag } = value;
    const element = this.#element(value, place);
    const isAtTop = place.parent === undefined;
    // An element that is not HTML's, with nothing around it, belongs to some other renderer or to XML.
    if (library && isAtTop && isStandard(tag.element) && namespacesWith(tag.element.key).length === 0) return;
    const isInBody = !isAtTop && place.parent.name !== 'head' && element.namespace === HTML_NAMESPACE;
    if (isInBody && library?.hoists?.test(element.name)) this.hoisted.push(element);
    else place.siblings.push(element);
  }

  /** Where the parent is not known, a name such as `a` is SVG's if it has an attribute or a child that only SVG has. */
  #namespaceAtTop({ tag, attributes, content }: ElementValue): string {
    const namespaces = namespacesWith(tag.element.key);
    if (tag.namespace || namespaces.length < 2) return tag.namespace ?? namespaces[0] ?? HTML_NAMESPACE;
    const holdsSvg = (value: Value, depth: number): boolean => {
      if (value.kind === 'element')
        return value.tag.element.key !== 'svg' && namespacesWith(value.tag.element.key)[0] === SVG_NAMESPACE;
      const inner =
        value.kind === 'list'
          ? value.items
          : value.kind === 'choice'
            ? value.options
            : value.kind === 'repeated'
              ? [value.item]
              : value.kind === 'fragment'
                ? [value.content]
                : [];
      return depth < MAX_DEPTH && inner.some((one) => --this.#stepsLeft > 0 && holdsSvg(one, depth + 1));
    };
    const isSvg = attributes.entries.has('xlink:href') || holdsSvg(content, 0);
    return isSvg && namespaces.includes(SVG_NAMESPACE) ? SVG_NAMESPACE : (namespaces[0] as string);
  }

  /** `names` are those of its attributes, as the parser spells them. */
  #attributesOf(element: ElementValue, names: readonly string[]): Map<string, WrittenAttribute> {
    const attributes = new Map<string, WrittenAttribute>();
    const all = knownAttributes(element);
    for (const [index, [given, entry]] of [...element.attributes.entries].entries()) {
      const name = names[index] as string;
      const texts = new Set(textsOf(element, element.library ? name : given, entry, all, this.notes));
      const isOptional = texts.delete(false);
      if (this.options.addedAttribute(name) === 'code' && !isSafeAsCode(entry)) {
        const message = `"${given}" holds code, so data in it would run. Write it as a literal${element.library ? '' : ', or with js`…` or json(…)'}`;
        this.notes.push(noteOn(entry.origin, 'code-attribute', message, element.origin));
      }
      if (texts.size === 0 || attributes.has(name)) continue;
      const [text] = texts as Set<string | undefined>;
      attributes.set(name, {
        value: texts.size === 1 ? text : undefined,
        spelling: given,
        at: locate(entry.origin),
        isOptional,
      });
    }
    return attributes;
  }

  #element(value: ElementValue, { parent, isOptional, isInLoop, depth }: Insertion): WrittenElement {
    const { origin } = value;
    const key = asciiLowerCase(value.tag.element.start.slice(1));
    const given = [...value.attributes.entries.keys()];
    const namespace = parent ? namespaceIn(parent, key, given) : this.#namespaceAtTop(value);
    const isDom = value.library?.takesDomNames === true;
    const [name, names] = spelt(
      key,
      isDom ? given.map((each) => attributeForDomName(each, namespace)) : given,
      namespace,
    );
    const attributes = this.#attributesOf(value, names);
    const id = attributes.get('id');
    if (isInLoop && id?.value && !id.isOptional && !namesSwapTarget(attributes)) {
      const message = `Every item of this list gets the id ${quote(id.value)}. Make it from the item, or use a class`;
      this.notes.push(noteOn((id.at as SourceLocation).origin, 'id-in-loop', message, origin));
    }
    const encoding = attributes.get('encoding');
    const children: WrittenNode[] = [];
    this.#add(value.content, {
      siblings: children,
      parent: { name: key, namespace, encoding: encoding && (encoding.value ?? 'text/html') },
      origin,
      isOptional: false,
      isInLoop: isInLoop && key !== 'template',
      depth,
    });
    return {
      kind: 'element',
      name,
      spelling: value.tag.element.start.slice(1),
      namespace,
      attributes,
      hasUnknownAttributes: value.attributes.isOpen,
      unwrittenNames: names.filter((each) => !attributes.has(each)),
      takesDomNames: isDom,
      children,
      at: locate(origin),
      isOptional,
    };
  }
}
