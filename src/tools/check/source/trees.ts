// Element trees with holes, from what is known of a value.

import { foreignContent, type Token } from 'parse5';
import { svgElementName } from '../../../markup/parse/svg-names.js';
import { textOfAttribute } from '../../../runtime/core/elements/attribute-list.js';
import type { Attributes } from '../../../runtime/core/elements/attribute-rules.js';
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
import { type Syntax, startOf } from '../../source/syntax.js';
import type { Location, WrittenAttribute, WrittenElement, WrittenNode } from '../tree.js';
import { MAX_DEPTH } from './follow/reading.js';
import { type ElementValue, type Origin, optionsOf, plainValue, type Value } from './follow/values.js';

/** The place in the file that is being read: for what comes from a component or a variable, its use. */
export interface SourceLocation extends Location {
  readonly origin: Origin;
}

/** From the use in the file that is being read to the place where the thing is written. */
export function pathTo(origin: Origin): [Origin, ...Origin[]] {
  const path: [Origin, ...Origin[]] = [origin];
  for (let { use } = origin; use; { use } = use) path.unshift(use);
  return path;
}

/** JSX text starts at its first word. */
export function offsetOf({ node, source }: Origin): number {
  let offset = startOf(node);
  if (node.type === 'JSXText') while (/\s/.test(source.text.charAt(offset))) offset++;
  return offset;
}

function locate(origin: Origin): SourceLocation {
  const [first] = pathTo(origin);
  const { line, column } = first.source.locate(offsetOf(first));
  return { line, column, file: first.source.path, origin };
}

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

/** What the core may write for the attribute: `false` for nothing, `undefined` for some text. */
function textsOf(
  { tag }: ElementValue,
  name: string,
  value: Value,
  all: Attributes,
): (string | false | undefined)[] {
  return optionsOf(value).flatMap((option) => {
    if (option.kind === 'text') return undefined;
    const plain = plainValue(option);
    if (!plain) return [false, undefined];
    try {
      const text = textOfAttribute(tag.element, name, plain[0], all);
      return text === true ? '' : text;
    } catch {
      // The core refuses it, with a message of its own.
      return undefined;
    }
  });
}

function attributesOf(element: ElementValue, names: readonly string[]): Map<string, WrittenAttribute> {
  const attributes = new Map<string, WrittenAttribute>();
  const entries = [...element.attributes.entries];
  const all = Object.fromEntries(entries.map(([name, { value }]) => [name, (plainValue(value) ?? [''])[0]]));
  for (const [index, [given, { value, origin }]] of entries.entries()) {
    const texts = new Set(textsOf(element, given, value, all));
    const isOptional = texts.delete(false);
    const name = names[index] as string;
    if (texts.size === 0 || attributes.has(name)) continue;
    const [text] = texts as Set<string | undefined>;
    attributes.set(name, { value: texts.size === 1 ? text : undefined, at: locate(origin), isOptional });
  }
  return attributes;
}

interface Insertion {
  readonly siblings: WrittenNode[];
  readonly parent: OpenElement | undefined;
  /** For what has no place of its own. */
  readonly origin: Origin;
  readonly isOptional: boolean;
  readonly depth: number;
}

/** Builds the nodes of one view. */
export class TreeBuilder {
  /** The calls and JSX elements of the file that are part of a tree. */
  readonly #placed: Set<Syntax>;
  readonly #leftOpen = new WeakSet<WrittenNode[]>();
  #stepsLeft: number;

  /** A value may hold another many times over, so `steps` bounds the work. */
  constructor(placed: Set<Syntax>, steps: number) {
    this.#placed = placed;
    this.#stepsLeft = steps;
  }

  build(value: Value, origin: Origin): WrittenNode[] {
    const siblings: WrittenNode[] = [];
    this.#add(value, { siblings, parent: undefined, origin, isOptional: false, depth: 0 });
    return siblings;
  }

  #add(value: Value, outer: Insertion): void {
    const { siblings, parent, origin, isOptional, depth } = outer;
    if (this.#leftOpen.has(siblings)) return;
    const place = { siblings, parent, origin, isOptional, depth: depth + 1 };
    const isOverLimit = --this.#stepsLeft < 0 || place.depth > 3 * MAX_DEPTH;
    if (!isOverLimit && 'origin' in value) this.#placed.add(pathTo(value.origin)[0].node);
    if (isOverLimit || value.kind === 'opening') {
      siblings.push({ kind: 'hole', at: locate(place.origin) });
      this.#leftOpen.add(siblings);
    } else if (value.kind === 'list') for (const item of value.items) this.#add(item, place);
    else if (value.kind === 'fragment') this.#add(value.content, place);
    else if (value.kind === 'repeated') this.#add(value.item, { ...place, isOptional: true });
    else if (value.kind === 'choice')
      for (const option of value.options) this.#add(option, { ...place, isOptional: true });
    else if (value.kind === 'element') siblings.push(this.#element(value, place));
    else if (value.kind === 'text')
      siblings.push({ kind: 'text', value: undefined, at: locate(value.origin), isOptional });
    else if (value.kind !== 'constant') siblings.push({ kind: 'hole', at: locate(place.origin) });
    else if (!writesNothing(value.value))
      siblings.push({
        kind: 'text',
        value: String(value.value),
        at: locate(value.origin ?? place.origin),
        isOptional,
      });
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

  #element(value: ElementValue, { parent, isOptional, depth }: Insertion): WrittenElement {
    const { origin } = value;
    const key = asciiLowerCase(value.tag.element.start.slice(1));
    const given = [...value.attributes.entries.keys()];
    const namespace = parent ? namespaceIn(parent, key, given) : this.#namespaceAtTop(value);
    const [name, names] = spelt(key, given, namespace);
    const attributes = attributesOf(value, names);
    const encoding = attributes.get('encoding');
    const children: WrittenNode[] = [];
    this.#add(value.content, {
      siblings: children,
      parent: { name: key, namespace, encoding: encoding && (encoding.value ?? 'text/html') },
      origin,
      isOptional: false,
      depth,
    });
    return {
      kind: 'element',
      name,
      namespace,
      attributes,
      hasUnknownAttributes: value.attributes.isOpen,
      children,
      at: locate(origin),
      isOptional,
    };
  }
}
