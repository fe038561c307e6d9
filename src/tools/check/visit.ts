// An element in its place, and the questions that rules ask of it. `has` and `lacks` are true only for what is certain.

import { type ElementRule, type Given, idOf, ruleOf } from '../../standard/model.js';
import { asciiLowerCase } from '../../standard/names.js';
import { HTML_NAMESPACE } from '../../standard/parsing.js';
import type { RuleOptions } from './options.js';
import type { Rule } from './rule-table.js';
import type { Finding, Renaming, WrittenElement, WrittenText } from './tree.js';

/** A document, a fragment or the content of a `template`. An id has to be unique within one of these. */
export interface IdScope {
  readonly visits: Visit[];
  readonly ids: Map<string, Visit>;
  /** It is a whole document, without holes or unknown ids. So an id that is not in `ids` does not exist. */
  isWhole: boolean;
  /** The `template` whose content it is. */
  readonly template: Visit | undefined;
  /** Some element may take others as its children, by `aria-owns`. */
  hasOwners: boolean;
}

/** What is wrong, for `nu-differences.ts`. The name is that of the attribute, role, ancestor, element or syntax. */
export interface Fault {
  readonly kind:
    | 'ARIA attribute'
    | 'descendant'
    | 'missing id'
    | 'missing owner'
    | 'obsolete attribute'
    | 'obsolete element'
    | 'role'
    | 'unknown attribute'
    | 'unknown element'
    | 'value';
  readonly name: string;
}

/** What the visits of one check share. */
export interface Run {
  readonly findings: Finding[];
  readonly options: RuleOptions;
  isTolerated(fault: Fault, visit: Visit): boolean;
}

export interface Details {
  /** Points at this attribute, or at this child. */
  readonly attribute?: string;
  readonly text?: WrittenText;
  /** Points at the end of the element, for something that is missing there. */
  readonly isAtEnd?: boolean;
  readonly other?: Visit | undefined;
  readonly fault?: Fault | undefined;
  readonly renaming?: Renaming | undefined;
}

export const words = (list: string): string[] => list.split(/[ \t\n\f\r]+/).filter(Boolean);

/** Quotes a value for a message, and shortens a long one. */
export const quote = (value: string): string =>
  JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}…` : value);

/** Joins the items as in `a, b or c`. */
export const either = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;

/** htmx 4 reads this element of a response as a `template`. */
export const HTMX_PARTIAL = 'hx-partial';

function idInModel({ name, namespace }: WrittenElement): string {
  if (namespace !== HTML_NAMESPACE) return idOf(name, namespace);
  // An HTML element that is written `<svg:g>` must not be taken for SVG's `g`.
  return name === HTMX_PARTIAL ? 'template' : name.includes(':') && !name.includes('-') ? `?${name}` : name;
}

export class Visit {
  /** Its key in the model, such as `div` or `svg:g`. */
  readonly id: string;
  readonly isHtml: boolean;
  readonly isCustom: boolean;
  readonly rule: ElementRule | undefined;
  readonly children: Visit[] = [];
  /** For a `template`, the outermost elements of its content. */
  content: readonly Visit[] = [];
  /** It is there whenever the outermost element is. */
  readonly isSure: boolean;
  /** The nearest of itself and its ancestors that may be missing. */
  readonly branch: Visit | undefined;
  /** All its ancestors are known. */
  readonly isRooted: boolean;
  /** Its attributes that are certain. */
  readonly given: Given;

  constructor(
    readonly element: WrittenElement,
    readonly parent: Visit | undefined,
    readonly scope: IdScope,
    readonly run: Run,
  ) {
    this.isHtml = element.namespace === HTML_NAMESPACE;
    this.isCustom = this.isHtml && element.name.includes('-');
    this.id = idInModel(element);
    this.rule = ruleOf(this.id);
    this.branch = element.isOptional ? this : parent?.branch;
    this.isSure = !this.branch;
    this.isRooted = parent ? parent.isRooted : this.id === 'html';
    const given = new Map<string, string>();
    for (const [name, { value, isOptional }] of element.attributes)
      if (value !== undefined && !isOptional) given.set(name, value);
    this.given = given;
  }

  /** Its name for a message, as in `<div>`. */
  get tag(): string {
    return `<${this.element.spelling ?? this.element.name}>`;
  }

  /** Whether this element is on the page whenever `other` is. */
  isThereWith(other: Visit): boolean {
    let branch = other.branch;
    while (branch && branch !== this.branch) branch = branch.parent?.branch;
    return branch === this.branch;
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  /** Whether it is sure not to have the attribute. One that Alpine binds counts as present. */
  lacks(name: string): boolean {
    const { attributes, hasUnknownAttributes } = this.element;
    return (
      !hasUnknownAttributes &&
      !attributes.has(name) &&
      !attributes.has(`:${name}`) &&
      !attributes.has(`x-bind:${name}`) &&
      !attributes.has('x-bind')
    );
  }

  value(name: string): string | undefined {
    return this.given.get(name);
  }

  /** The value in lower case; `missing` if there is none, and `undefined` if that is not known. */
  keyword(name: string, missing = ''): string | undefined {
    const value = this.given.get(name);
    return value === undefined ? (this.lacks(name) ? missing : undefined) : asciiLowerCase(value);
  }

  /** Whether all its children are known, and certain. */
  get hasKnownChildren(): boolean {
    return this.element.children.every((child) => child.kind !== 'hole' && !child.isOptional);
  }

  /** All the text in it, if that is known. */
  get text(): string | undefined {
    const textOf = ({ children }: WrittenElement): string | undefined => {
      const pieces = children.map((child) =>
        child.kind === 'hole' || child.isOptional
          ? undefined
          : child.kind === 'text'
            ? child.value
            : textOf(child),
      );
      return pieces.includes(undefined) ? undefined : pieces.join('');
    };
    return textOf(this.element);
  }

  closest(test: (ancestor: Visit) => unknown): Visit | undefined {
    let ancestor = this.parent;
    while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
    return ancestor;
  }

  *descendants(): Generator<Visit> {
    const unseen = this.children.toReversed();
    for (let next = unseen.pop(); next; next = unseen.pop()) {
      yield next;
      for (let index = next.children.length - 1; index >= 0; index--)
        unseen.push(next.children[index] as Visit);
    }
  }

  report(
    rule: Rule,
    message: string,
    { attribute, text, isAtEnd, other, fault, renaming }: Details = {},
  ): void {
    const { element } = this;
    const at =
      text?.at ??
      (isAtEnd ? element.end : undefined) ??
      (attribute === undefined ? undefined : element.attributes.get(attribute)?.at) ??
      element.at;
    const severity = fault && this.run.isTolerated(fault, this) ? 'warning' : 'error';
    this.run.findings.push({
      rule,
      severity,
      message,
      at,
      renaming,
      node: text ?? element,
      other: (text ? this : other)?.element,
    });
  }
}
