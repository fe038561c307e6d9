// Writes a tree back. No rule is applied here: data met the rules on its way in, and the template is trusted.

import { holdsMarkupSigns } from '../../runtime/core/elements/syntaxes.js';
import { HAS_MARKUP, UNFIT_FOR_MATH, UNFIT_FOR_SVG } from '../../runtime/core/values/brands.js';
import { escapeText, escapeValue, keepReturns } from '../../runtime/core/values/escape.js';
import { mint } from '../../runtime/core/values/safe-html.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import { type AnyNode, isTag, isText, Note, type TreeElement } from './model.js';
import { type Rules, rulesOf } from './rules.js';

export function startTagOf(element: TreeElement, rules: Rules = rulesOf(element)): string {
  let start = rules.element.start;
  for (const name in element.attribs) {
    const value = element.attribs[name] as string;
    start += ` ${name}="${keepReturns(escapeValue(value))}"`;
  }
  return start + '>';
}

/**
 * The markup is flattened each time it reaches this length. Until then, a string built by `+=` is a tree of its parts,
 * which the garbage collector has to move.
 */
const PIECE_LENGTH = 4096;

class Serialiser {
  /** What came before `markup`. */
  settled = '';
  markup = '';
  flags = 0;

  write(node: AnyNode): void {
    if (isText(node)) {
      this.markup += keepReturns(escapeText(node.data));
    } else if (isTag(node)) {
      this.#writeElement(node);
    } else if (node instanceof Note) {
      this.markup += node.markup;
      this.flags |= HAS_MARKUP;
    } else {
      for (const child of node.children) this.write(child);
    }
  }

  #settle(): void {
    // Reading a character makes the engine join the parts.
    this.markup.charCodeAt(0);
    this.settled += this.markup;
    this.markup = '';
  }

  #writeElement(element: TreeElement): void {
    const { first } = element;
    const rules = rulesOf(element);
    this.markup += startTagOf(element, rules);
    this.flags |= HAS_MARKUP;
    if (rules.isVoid) return;
    const outerFlags = this.flags;
    if (rules.holdsRawText) {
      const text = element.children.map((child) => (isText(child) ? child.data : '')).join('');
      if (rules.language === 'SafeJs' && holdsMarkupSigns(text)) this.flags |= UNFIT_FOR_SVG | UNFIT_FOR_MATH;
      this.markup += text;
    } else {
      if (rules.dropsNewline && isText(first) && first.data[0] === '\n') this.markup += '\n';
      for (let child = first; child; child = child.next) this.write(child);
    }
    if (rules.sheltersScripts) this.flags &= outerFlags | ~UNFIT_FOR_SVG;
    this.markup += rules.element.end;
    if (this.markup.length > PIECE_LENGTH) this.#settle();
  }
}

export function serialise(nodes: readonly AnyNode[]): SafeHtml {
  const serialiser = new Serialiser();
  for (const node of nodes) serialiser.write(node);
  return mint(serialiser.settled + serialiser.markup, serialiser.flags);
}
