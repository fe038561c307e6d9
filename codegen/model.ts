// The one description of HTML, SVG, MathML and XHTML 1.1 that readers fill, overrides correct and emitters write out.

import type { Constraints } from './read/constraints.js';

/** The vocabularies of today's browsers, which mix with one another. */
export type WebVocabulary = Exclude<Vocabulary, 'xhtml'>;
export type Vocabulary = 'html' | 'svg' | 'mathml' | 'xhtml';

/** The kinds of value an attribute takes beside its keywords. `emit/values.ts` gives each its type. */
export type ValueKind =
  | 'text'
  /** A string in a syntax of its own, such as a media query. */
  | 'format'
  | 'number'
  /** Present or absent. */
  | 'boolean'
  /** Written as the words `true` and `false`. */
  | 'true-false'
  /** A space-separated list, for which the keywords are suggestions. */
  | 'tokens'
  | 'url'
  | 'code'
  /** Data from `json`. */
  | 'json'
  | 'class'
  | 'style'
  | 'frame-source'
  | 'custom-command'
  /** A keyword, then a space and others to fall back on. */
  | 'fallbacks'
  | 'data'
  | 'anything';

export interface Attribute {
  accepts: ValueKind[];
  keywords: string[];
  /** The keywords are also accepted in capitals, or with a first one. */
  anyCase?: boolean;
  /** Further keywords, accepted but not suggested. */
  spellings?: string[];
  /** Examples such as `swap:1s` of what may follow a keyword, or stand alone. Any value may follow their colon. */
  modifiers?: string[];
  /** For an attribute of htmx: its documentation, by the major versions that have it. */
  documented?: Record<string, string>;
  /** htmx 4 also reads it with `:inherited` and `:append` after its name. */
  inheritable?: boolean;
  /** Its value is the id of another element, or a list of ids. */
  refersToIds?: boolean;
  required?: boolean;
  /** The values of `type` beside which it must be left out. Only `tagwright/strict` refuses it there. */
  exceptTypes?: string[];
  deprecated?: boolean;
  /** In no standard yet. It is left out unless an override adopts it, since whatever ships stays for good. */
  proposed?: boolean;
}

/** By name. A `*` in a name stands for any text. */
export type Attributes = Record<string, Attribute>;

export interface Group {
  /** Where the attributes are defined. */
  link: string;
  /** The entry point that adds these to every element. They are off without it. */
  entry?: string;
  attributes: Attributes;
}

/**
 * Lists hold element ids, categories (`#flow`) and the leaves `#text`, `#blank`, `#js` and `#css`.
 * `forbids` and `clears` hold marks too.
 */
export interface Content {
  children: string[];
  /** The children that the element's own parent must permit too. */
  passes: string[];
  /** What may not be inside, at any depth. */
  forbids: string[];
  /** What an ancestor's `forbids` does not reach in here. */
  clears: string[];
}

/** A state of an element that some ancestors forbid, such as `a[href]`. */
export interface Mark {
  /** An element id, or `*` for every HTML element. */
  element: string;
  /** The element has one of these attributes. */
  attributes: string[];
  /** Its value is one of these; any value if there are none. */
  values?: string[];
  /** Its value is none of these. */
  exceptValues?: string[];
  /** It has none of these attributes. */
  without?: string[];
}

/** The name of an export of `src/runtime/core/elements/syntaxes.ts`. */
export type Syntax =
  | 'empty'
  | 'script'
  | 'style'
  | 'textOnly'
  | 'preformatted'
  | 'preformattedText'
  | 'fallback'
  | 'documentBody'
  | 'unwritable'
  | 'foreign'
  | 'foreignScript'
  | 'foreignStyle'
  | 'svgRoot'
  | 'mathRoot'
  | 'htmlIsland';

export interface Element {
  vocabulary: Vocabulary;
  name: string;
  link: string;
  mdn?: string;
  interface?: string;
  deprecated?: boolean;
  /** Only `@webref/elements` knows it, so it has the global attributes and open content. */
  undescribed?: boolean;
  /** It was released undescribed, so the types still take it anywhere and with any content. The checker does not. */
  openInTypes?: boolean;
  /** It gets no function. */
  omitted?: boolean;
  /** Absent for a normal element. */
  syntax?: Syntax;
  /** Its layout without a style sheet; absent for inline. */
  display?: 'block' | 'none';
  /** It shows content from elsewhere, so it counts even while it is empty. */
  embedded?: boolean;
  groups: string[];
  attributes: Attributes;
  /** Sets of attributes, of each of which one is required. The first is the usual one. */
  requiresOneOf: string[][];
  /** More attributes for each value of `type`. */
  variants?: Record<string, Attributes>;
  content: Content;
}

export interface Spec {
  /** Package versions. */
  sources: Record<string, string>;
  groups: Record<string, Group>;
  categories: Record<string, string[]>;
  marks: Record<string, Mark>;
  /** By id. */
  elements: Record<string, Element>;
  /** For the checker, which follows the specification where the types must stay as they are. */
  constraints: Constraints;
}

const PREFIXES: Record<Vocabulary, string> = { html: '', svg: 'svg:', mathml: 'math:', xhtml: 'xhtml:' };

/** `div`, `svg:circle`, `math:mi`. The roots `svg` and `math` have no prefix, since HTML takes them as children. */
export function idOf(vocabulary: Vocabulary, name: string): string {
  return PREFIXES[vocabulary] === `${name}:` ? name : PREFIXES[vocabulary] + name;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Every table of attributes, with the name of its owner as messages give it. */
export function attributeTables(
  spec: Pick<Spec, 'groups' | 'elements'>,
): [owner: string, attributes: Attributes][] {
  const tables = Object.entries(spec.groups).map(([name, group]): [string, Attributes] => [
    `${name} attributes`,
    group.attributes,
  ]);
  for (const [id, element] of Object.entries(spec.elements)) {
    tables.push([`<${id}>`, element.attributes]);
    for (const [type, attributes] of Object.entries(element.variants ?? {}))
      tables.push([`<${id} type=${type}>`, attributes]);
  }
  return tables;
}

/** Replaces the categories in `names` by their members. */
export function expand(spec: Spec, names: readonly string[]): string[] {
  return unique(names.flatMap((name) => spec.categories[name] ?? name));
}
