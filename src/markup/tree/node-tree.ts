import { elementOf } from '../../runtime/compose/tags.js';
import type { TagFunction } from '../../runtime/core/elements/element.js';
import { expectString, refuse } from '../../runtime/core/values/errors.js';
import { element } from '../../runtime/html/by-name.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import { toArray } from './arrays.js';
import { choose, keepFirst, keepOnly, prune } from './choose.js';
import {
  attributesWith,
  childrenOfSpecial,
  childrenWith,
  markupNodes,
  TREE,
  trustedContent,
  type Where,
} from './content.js';
import { insert, remove, replace, setAttributes, setChildren } from './edit.js';
import { fill } from './fill.js';
import { fillForm } from './fill-form.js';
import { isTag, type TreeElement } from './model.js';
import {
  ancestorsOf,
  attributeKey,
  cloneNode,
  elementsOf,
  expectRoom,
  heightOf,
  type Root,
  textContent,
} from './nodes.js';
import { elementsBeside } from './order.js';
import { repeat } from './repeat.js';
import { rulesOf } from './rules.js';
import { selectAll, selectOne } from './select.js';
import { serialise } from './serialise.js';
import type { FillOptions, RepeatOptions, Tree, TreeArray } from './types.js';

/** `selector` is the one that found the node, for errors to name. */
export function treeOf(node: Root, selector?: string): Tree {
  node.tree ??= new NodeTree(node);
  return (node.tree as NodeTree).foundBy(selector) as unknown as Tree;
}

const indexOf = (node: Root): number => (isTag(node) ? elementsBeside(node, 'prev') : 0);

/** For assertions, which cannot see private fields. */
const SHOWN: PropertyDescriptor = {
  enumerable: true,
  get(this: NodeTree): string {
    return this.toString();
  },
};

/** The members are documented on `Tree`. */
class NodeTree {
  readonly #node: Root;
  #selector: string | undefined;

  constructor(node: Root) {
    this.#node = node;
    Object.defineProperty(this, '<markup>', SHOWN);
  }

  get [TREE](): true {
    return true;
  }

  foundBy(selector: string | undefined): this {
    this.#selector = selector ?? this.#selector;
    return this;
  }

  #place(method: string): string {
    return this.#selector === undefined ? `${method}()` : `${method}() on "${this.#selector}"`;
  }

  #element(place: string): TreeElement {
    if (isTag(this.#node)) return this.#node;
    throw new TypeError(`${place} needs an element, but this is a fragment or document. Find one first`);
  }

  #put(method: string, given: unknown[], where: Where): this {
    const [place, node, content] = [this.#place(method), this.#node, given.length === 1 ? given[0] : given];
    if (isTag(node) && !rulesOf(node).holdsMarkup)
      setChildren(node, childrenOfSpecial(place, node, content, where));
    else if (where === 'instead') setChildren(node, markupNodes(place, node, content));
    else insert(node, markupNodes(place, node, content), where === 'end' ? null : node.first);
    return this;
  }

  one(selector: string): Tree {
    return treeOf(selectOne(this.#place('one'), this.#node, selector), selector);
  }

  all(selector: string): Tree[] {
    return selectAll(this.#place('all'), this.#node, selector).map((node) => treeOf(node, selector));
  }

  get parent(): Tree | undefined {
    return this.#node.parent ? treeOf(this.#node.parent as Root) : undefined;
  }

  get children(): Tree[] {
    return this.#node.children.filter(isTag).map((node) => treeOf(node));
  }

  get siblings(): Tree[] {
    return this.parent?.children.filter((tree) => tree !== (this as unknown)) ?? [];
  }

  get index(): number {
    return indexOf(this.#node);
  }

  get position(): number[] {
    return [this.#node, ...ancestorsOf(this.#node)]
      .filter((node) => isTag(node) && node.parent)
      .map(indexOf)
      .reverse();
  }

  get tagName(): string | undefined {
    // A failed test assertion may read this from a copy of the object, which has no private fields.
    return #node in this && isTag(this.#node) ? this.#node.name : undefined;
  }

  get text(): string {
    return textContent(this.#node);
  }

  attribute(name: string): string | undefined {
    const node = this.#node;
    return isTag(node) ? node.attribs[attributeKey(node, expectString('attribute()', name))] : undefined;
  }

  setContent(...content: unknown[]): this {
    return this.#put('setContent', content, 'instead');
  }

  append(...content: unknown[]): this {
    return this.#put('append', content, 'end');
  }

  prepend(...content: unknown[]): this {
    return this.#put('prepend', content, 'start');
  }

  wrapContent(tag: unknown): this {
    const [place, node] = [this.#place('wrapContent'), this.#node];
    if (typeof tag !== 'string') elementOf(place, tag);
    const wrap = (content?: unknown): SafeHtml =>
      typeof tag === 'string' ? element(tag, null, content as SafeHtml) : (tag as TagFunction)(content);
    // The wrapped content is first written as markup, to apply the rules of both elements. If both hold ordinary
    // markup, the original nodes are then moved into the wrapper instead of being copied.
    const children = childrenWith(
      place,
      node,
      wrap(isTag(node) && rulesOf(node).holdsRawText ? trustedContent(node) : serialise(node.children)),
    );
    const [wrapper] = children.length === 1 ? markupNodes(place, node, wrap()) : [];
    const moves =
      wrapper &&
      isTag(wrapper) &&
      rulesOf(wrapper).holdsMarkup &&
      (!isTag(node) || rulesOf(node).holdsMarkup) &&
      wrapper.namespace === (node.children.find(isTag)?.namespace ?? wrapper.namespace);
    if (moves) expectRoom(place, node, 1 + heightOf(node.children));
    setChildren(node, moves ? [setChildren(wrapper, node.children)] : children);
    return this;
  }

  replaceWith(...content: unknown[]): void {
    const [place, node] = [this.#place('replaceWith'), this.#node];
    // The fragment of a copy in `repeat` stands for its children.
    if (!isTag(node) && node.parent) return void this.#put('replaceWith', content, 'instead');
    if (!node.parent) throw new TypeError(`${place} needs a parent, but this is the top of its tree`);
    replace(node as TreeElement, markupNodes(place, node.parent, content));
  }

  remove(): void {
    if (isTag(this.#node)) remove(this.#node);
    else setChildren(this.#node, []);
  }

  setAttributes(attributes: object): this {
    const place = this.#place('setAttributes');
    const node = this.#element(place);
    setAttributes(node, attributesWith(place, node, attributes));
    return this;
  }

  mapAttribute(name: string, map: (value: string, element: Tree) => unknown): this {
    const place = this.#place('mapAttribute');
    expectString(place, name);
    if (typeof map !== 'function') refuse(place, 'a function', map);
    const changes = elementsOf(this.#node).flatMap((node) => {
      const value = node.attribs[attributeKey(node, name)];
      const mapped = value === undefined ? value : map(value, treeOf(node));
      // An unchanged value is not checked again, because it still comes from the trusted template.
      return mapped === value ? [] : [{ node, attribs: attributesWith(place, node, { [name]: mapped }) }];
    });
    for (const { node, attribs } of changes) setAttributes(node, attribs);
    return this;
  }

  clone(): Tree {
    return treeOf(cloneNode(this.#node), this.#selector);
  }

  fill(data: object, options: FillOptions = {}): this {
    fill(this.#place('fill'), this.#node, data, options);
    return this;
  }

  fillForm(values: object): this {
    fillForm(this.#place('fillForm'), this.#node, values);
    return this;
  }

  repeat<Item>(
    selector: string,
    items: Iterable<Item>,
    fillCopy: (copy: Tree, item: Item, index: number) => void,
    options: RepeatOptions = {},
  ): this {
    const place = this.#place('repeat');
    if (typeof fillCopy !== 'function') refuse(place, 'a function that fills each copy', fillCopy);
    repeat(
      place,
      this.#node,
      selector,
      items,
      (copy, item, index) => fillCopy(treeOf(copy, selector), item, index),
      options,
    );
    return this;
  }

  keepOnly(...selectors: string[]): this {
    keepOnly(this.#place('keepOnly'), this.#node, selectors);
    return this;
  }

  choose(conditions: unknown): Tree | undefined {
    const survivor = choose(this.#place('choose'), this.#node, conditions);
    return survivor && treeOf(survivor);
  }

  keepFirst(selector: string, count: number): this {
    keepFirst(this.#place('keepFirst'), this.#node, selector, count);
    return this;
  }

  prune(): this {
    prune(this.#node);
    return this;
  }

  toHtml(): SafeHtml {
    return serialise([this.#node]);
  }

  toArray(): TreeArray {
    return toArray(this.#node);
  }

  toString(): string {
    return String(this.toHtml());
  }
}
