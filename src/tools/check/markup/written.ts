// The tags of a page as they were written. The parser repairs what does not nest, so comparing its tree with them shows the fault.

import type { DefaultTreeAdapterTypes, Token } from 'parse5';
import { specialElements } from '../../../../generated/special-elements.js';
import { empty } from '../../../runtime/core/elements/syntaxes.js';
import { asciiLowerCase } from '../../../standard/names.js';
import { HTML_NAMESPACE, mayOmitEndTag } from '../../../standard/parsing.js';
import type { Rule } from '../rule-table.js';
import { takesInWords } from '../rules/nesting.js';

type Parsed = DefaultTreeAdapterTypes.Element;

/** A problem, at an offset of the markup. */
export type Repair = [rule: Rule, message: string, offset: number];

interface Tag {
  readonly name: string;
  readonly offset: number;
  /** `undefined` if the parser dropped it. */
  readonly element: Parsed | undefined;
  /** The latest that was open. */
  readonly outer: Tag | undefined;
  hasEndTag: boolean;
}

export class WrittenTags {
  readonly notes: Repair[] = [];
  readonly #tags: Tag[] = [];
  /** Those that were written, or have been reported. */
  readonly #rows = new Set<object>();
  #open: Tag | undefined;
  readonly #openByName = new Map<string, number>();
  #lastEnd: Token.TagToken | undefined;

  /** Whether an element that needs an end tag is open. */
  get isAtTop(): boolean {
    return this.#open === undefined;
  }

  start({ tagName, location, selfClosing }: Token.TagToken, element: Parsed | undefined): void {
    const name = asciiLowerCase(tagName);
    const tag = { name, offset: location?.startOffset ?? 0, element, outer: this.#open, hasEndTag: false };
    this.#tags.push(tag);
    const row = element?.parentNode;
    if (row?.nodeName === 'tr' && !this.#rows.has(row)) {
      this.#rows.add(row);
      this.notes.push(['syntax', `<${name}> stands in no row: write <tr> before it`, tag.offset]);
    }
    if (element?.nodeName === 'tr') this.#rows.add(element);
    const isHtml = (element?.namespaceURI ?? HTML_NAMESPACE) === HTML_NAMESPACE;
    if (isHtml ? specialElements.get(name) === empty : selfClosing) return;
    this.#open = tag;
    this.#count(name, 1);
  }

  end(token: Token.TagToken): void {
    if (token === this.#lastEnd) return;
    this.#lastEnd = token;
    const name = asciiLowerCase(token.tagName);
    if (!this.#openByName.get(name)) {
      // These may have been opened without a tag.
      if (!/^(html|head|body|tbody|colgroup)$/.test(name))
        this.notes.push([
          'syntax',
          `</${name}> closes nothing: ${specialElements.get(name) === empty ? `<${name}> has no end tag` : `no <${name}> is open`}`,
          token.location?.startOffset ?? 0,
        ]);
      return;
    }
    while (this.#open?.name !== name) this.#leaveOpen(`before </${name}>`);
    this.#open.hasEndTag = true;
    this.#pop();
  }

  /** `parentOf` also leads from the content of a `template` to it. */
  finish(parentOf: (element: Parsed) => Parsed | undefined): void {
    while (this.#open) this.#leaveOpen('');
    const holders = new Map<Tag | undefined, Tag | undefined>();
    const broken = new Set<Tag>();
    for (const tag of this.#tags) {
      const holder = tag.outer?.hasEndTag ? tag.outer : holders.get(tag.outer);
      if (!tag.hasEndTag) holders.set(tag, holder);
      let ancestor = tag.element && parentOf(tag.element);
      while (ancestor && holder && ancestor !== holder.element) ancestor = parentOf(ancestor);
      if (!tag.element && !(holder && !holder.element)) {
        const place = holder ? `in <${holder.name}>` : 'here';
        this.notes.push([
          'nesting',
          `<${tag.name}> cannot stand ${place}, so the parser drops its tags`,
          tag.offset,
        ]);
      } else if (holder?.element && !ancestor && !broken.has(holder)) {
        broken.add(holder);
        const advice = holder.name === tag.name ? '' : takesInWords(holder.name);
        this.notes.push([
          'nesting',
          `<${holder.name}> cannot hold <${tag.name}>, so the parser moves it out${advice}`,
          tag.offset,
        ]);
      }
    }
  }

  #count(name: string, change: number): void {
    this.#openByName.set(name, (this.#openByName.get(name) ?? 0) + change);
  }

  #pop(): void {
    const { name, outer } = this.#open as Tag;
    this.#count(name, -1);
    this.#open = outer;
  }

  #leaveOpen(where: string): void {
    const { name, offset, element } = this.#open as Tag;
    if (element && !mayOmitEndTag(name))
      this.notes.push(['syntax', `<${name}> is not closed: write </${name}> ${where}`.trim(), offset]);
    this.#pop();
  }
}
