// Writes a tree back. No rule is applied here: data met the rules on its way in, and the template is trusted.

import { type AnyNode, Comment, type Element, isTag, isText, ProcessingInstruction } from 'domhandler';
import { HAS_MARKUP, UNFIT_FOR_MATH, UNFIT_FOR_SVG } from '../core/brands.js';
import { escapeText, escapeValue } from '../core/escape.js';
import { mint } from '../core/safe-html.js';
import type { SafeHtml } from '../types/safe-html.js';
import { isHtml } from './nodes.js';
import { holdsRawText, isVoid, rulesOf } from './rules.js';

/** A carriage return in a tree came from a reference, and only one gives it back. */
const keepReturns = (escaped: string): string =>
  escaped.includes('\r') ? escaped.replaceAll('\r', '&#13;') : escaped;

/** The start tag, up to its `>`. */
export function startOfTag(element: Element): string {
  let start = rulesOf(element).start;
  for (const name in element.attribs) {
    const value = element.attribs[name] as string;
    start += ` ${name}="${keepReturns(escapeValue(value))}"`;
  }
  return start;
}

class Serialiser {
  markup = '';
  flags = 0;

  write(node: AnyNode): void {
    if (isText(node)) {
      this.markup += keepReturns(escapeText(node.data));
    } else if (isTag(node)) {
      this.#writeElement(node);
    } else if (node instanceof Comment || node instanceof ProcessingInstruction) {
      this.markup += node instanceof Comment ? `<!--${node.data}-->` : `<${node.data}>`;
      this.flags |= HAS_MARKUP;
    } else {
      for (const child of node.children) this.write(child);
    }
  }

  #writeElement(element: Element): void {
    const { name, children } = element;
    this.markup += startOfTag(element) + '>';
    this.flags |= HAS_MARKUP;
    if (isVoid(element)) return;
    const outerFlags = this.flags;
    if (holdsRawText(element)) {
      const text = children.map((child) => (isText(child) ? child.data : '')).join('');
      if (name === 'script' && /[<&]/.test(text)) this.flags |= UNFIT_FOR_SVG | UNFIT_FOR_MATH;
      this.markup += text;
    } else {
      const [first] = children;
      const dropsNewline = (name === 'pre' || name === 'textarea' || name === 'listing') && isHtml(element);
      if (dropsNewline && first && isText(first) && first.data[0] === '\n') this.markup += '\n';
      for (const child of children) this.write(child);
    }
    if (name === 'foreignObject') this.flags &= outerFlags | ~UNFIT_FOR_SVG;
    this.markup += rulesOf(element).end;
  }
}

export function serialise(nodes: readonly AnyNode[]): SafeHtml {
  const serialiser = new Serialiser();
  for (const node of nodes) serialiser.write(node);
  return mint(serialiser.markup, serialiser.flags);
}
