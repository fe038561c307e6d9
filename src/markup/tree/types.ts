import type { Nothing, Text } from '../../runtime/types/child.js';
import type { AnyTag } from '../../runtime/types/composition.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import type { SafeCss, SafeJs } from '../../runtime/types/trusted.js';

/** What can go into a tree. Another tree is copied. */
export type TreeContent = Nothing | Text | SafeHtml | SafeJs | SafeCss | Tree | readonly TreeContent[];

/**
 * A node as an array. The first item is a tag name, `#fragment`, `#comment` or `#doctype`. Optional attributes follow,
 * and then the children. A child that is an array is another node.
 */
export type TreeArray = readonly [name: string, ...rest: unknown[]];

export interface FillOptions {
  /** The attribute whose value is the key. By default `id`. */
  by?: string | undefined;
  /** Keys whose elements, and all inside them, are left alone. */
  except?: readonly string[] | undefined;
  /** What happens to an element whose key the data lacks. By default `keep`. */
  missing?: 'keep' | 'clear' | undefined;
}

export interface RepeatOptions {
  /** How many neighbouring samples make one copy, such as 2 for `dt` and `dd`. By default 1. */
  size?: number | undefined;
}

/**
 * A mutable element, fragment or document. Data goes in under the rules of the tag functions. A call that throws leaves
 * the tree as it was.
 */
export interface Tree {
  /** The first match below this. Throws if there is none. */
  one(selector: string): Tree;
  /** Every match below this, in document order. */
  all(selector: string): Tree[];
  readonly parent: Tree | undefined;
  /** The child elements. */
  readonly children: Tree[];
  /** The other child elements of the parent. */
  readonly siblings: Tree[];
  /** Its place among the child elements of its parent, from 0. */
  readonly index: number;
  /** The `index` of each step down from the top of the tree. */
  readonly position: number[];
  /** `undefined` for a fragment or document. */
  readonly tagName: string | undefined;
  /** All the text below this. */
  readonly text: string;
  attribute(name: string): string | undefined;

  setContent(...content: TreeContent[]): this;
  append(...content: TreeContent[]): this;
  prepend(...content: TreeContent[]): this;
  /** Moves the content into a new element, made by a tag function or named by a string. */
  wrapContent(tag: AnyTag | string): this;
  replaceWith(...content: TreeContent[]): void;
  remove(): void;
  /** Takes values as a tag function does. One that writes nothing, such as `null`, removes its attribute. */
  setAttributes(attributes: object): this;
  /** Rewrites the attribute `name` here and on every element below that has it. */
  mapAttribute(name: string, map: (value: string, element: Tree) => unknown): this;
  /** A deep copy, without a parent. */
  clone(): Tree;

  /** Sets the content of each element, here or below, whose `id` is a key of `data`. Other keys are ignored. */
  fill(data: object, options?: FillOptions): this;
  /** Sets form controls by name, from an object, `FormData` or `URLSearchParams`. Never writes a password or a file. */
  fillForm(values: object): this;
  /** Replaces the samples that `selector` matches by one copy for each item. The samples are used in turn. */
  repeat<Item>(
    selector: string,
    items: Iterable<Item>,
    fill: (copy: Tree, item: Item, index: number) => void,
    options?: RepeatOptions,
  ): this;

  /** Drops the other element siblings of the matches. */
  keepOnly(...selectors: [string, ...string[]]): this;
  /**
   * Keeps the matches of the first selector whose condition is truthy, and removes the matches of the others. Returns
   * the first element that was kept.
   */
  choose<const Conditions extends Readonly<Record<string, unknown>>>(
    conditions: Conditions,
  ): Survivor<Conditions>;
  /** Drops the matches after the first `count`. */
  keepFirst(selector: string, count: number): this;

  /** Drops the empty elements below this, except those that mean something while empty, such as `img` and `iframe`. */
  prune(): this;
  toHtml(): SafeHtml;
  /**
   * Returns the tree in the form that `fromArray` takes. The template's own code comes as trusted values, such as
   * `SafeJs`, so that `fromArray` accepts it.
   */
  toArray(): TreeArray;
  /** The markup. */
  toString(): string;
}

/** The result of `choose`. It cannot be `undefined` if one of the conditions is the literal `true`. */
type Survivor<Conditions> = true extends {
  [Key in keyof Conditions]: [Conditions[Key]] extends [true] ? true : false;
}[keyof Conditions]
  ? Tree
  : Tree | undefined;
