// The core's rules for an element, looked up for a node.

import type { Element as Node } from 'domhandler';
import { html } from 'parse5';
import { specialElements } from '../../generated/special-elements.js';
import { rawTextElements } from '../../generated/tables.js';
import { defineElement, type Element, type Syntax } from '../core/element.js';
import { cacheByName } from '../core/names.js';
import * as syntaxes from '../core/syntaxes.js';
import { isHtml } from './nodes.js';

const IN_SVG = /* @__PURE__ */ new Map<string, Syntax>([
  ['script', syntaxes.foreignScript],
  ['style', syntaxes.foreignStyle],
  ['title', syntaxes.textOnly],
]);

const htmlElement = /* @__PURE__ */ cacheByName((name) => {
  const element = defineElement(name, specialElements.get(name));
  // A tree holds the text of a `textarea` as it is read, so the extra newline is added only when it is written.
  return element.syntax === syntaxes.preformattedText ? { ...element, syntax: syntaxes.textOnly } : element;
});

const foreignElement = /* @__PURE__ */ cacheByName((name) =>
  defineElement(name, IN_SVG.get(name.toLowerCase())),
);

export const rulesOf = (node: Node): Element => (isHtml(node) ? htmlElement : foreignElement)(node.name, '');

export const isVoid = (node: Node): boolean => rulesOf(node).syntax === syntaxes.empty;

/** Whether its text stands in the markup as it is, without escapes. */
export function holdsRawText(node: Node): boolean {
  const { syntax } = rulesOf(node);
  return (
    isHtml(node) &&
    (syntax === syntaxes.style || syntax === syntaxes.unwritable || rawTextElements.includes(node.name))
  );
}

export function codeLanguageOf(node: Node): 'SafeJs' | 'SafeCss' | undefined {
  const { syntax } = rulesOf(node);
  if (syntax === syntaxes.script || syntax === syntaxes.foreignScript) return 'SafeJs';
  return syntax === syntaxes.style || syntax === syntaxes.foreignStyle ? 'SafeCss' : undefined;
}

/** Whether its children are elements and text like any other's. */
export const holdsMarkup = (node: Node): boolean =>
  !isVoid(node) && !holdsRawText(node) && !codeLanguageOf(node) && rulesOf(node).syntax !== syntaxes.textOnly;

/** The namespace of a child named `name`: https://html.spec.whatwg.org/multipage/parsing.html#tree-construction-dispatcher */
export function namespaceIn(parent: Node | undefined, name: string): string {
  const holdsHtml =
    !parent ||
    isHtml(parent) ||
    (parent.namespace === html.NS.SVG ? /^(foreignObject|desc|title)$/i : /^(mi|mn|mo|ms|mtext)$/).test(
      parent.name,
    ) ||
    (parent.name === 'annotation-xml' && (name === 'svg' || /html/i.test(parent.attribs.encoding ?? '')));
  if (!holdsHtml) return parent.namespace as string;
  return name === 'svg' ? html.NS.SVG : name === 'math' ? html.NS.MATHML : html.NS.HTML;
}
