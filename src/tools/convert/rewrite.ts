// What the runtime would write for parsed nodes. Where that differs from the input, a tag function will not do.

import { html } from 'parse5';
import type { ElementDefinition as Runtime } from '../../runtime/core/elements/element.js';
import { holdsMarkupSigns, isPlain } from '../../runtime/core/elements/syntaxes.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { escapeValue } from '../../runtime/core/values/escape.js';
import { element, sheltersScripts } from '../../runtime/html/by-name.js';
import { comment, doctype } from '../../runtime/html/leaves.js';
import { render } from '../../runtime/html/render.js';
import { unsafeJs } from '../../runtime/html/unsafe.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import type { ParsedElement, ParsedNode } from '../../standard/display.js';
import { attributeRuleOf } from '../../standard/model.js';
import { tagFunction } from './module.js';
import { childrenOf, elementsIn, identify, parentOf, textOf } from './nodes.js';
import { isBlank } from './white-space.js';

/** Whether a `script` with the attribute `type` and these pieces of code holds exactly their text. */
export function scriptSurvives(pieces: readonly string[], type = ''): boolean {
  const written = attempt(() => String(element('script', { type }, pieces.map(unsafeJs))));
  return written === `<script type="${escapeValue(type)}">${pieces.join('')}</script>`;
}

/** Whether `node` is in a `math`, or in an `svg` outside its `foreignObject`. */
function isInForeign(node: ParsedElement, inIsland = false): boolean {
  const parent = parentOf(node);
  if (!parent) return false;
  const name = parent.tagName;
  return (
    name === 'math' || (name === 'svg' && !inIsland) || isInForeign(parent, inIsland || sheltersScripts(name))
  );
}

/** Whether the runtime would write the content of `node` back as it is. */
export function contentSurvives(node: ParsedElement, runtime: Runtime): boolean {
  const name = node.tagName;
  if (/^(script|style|title)$/.test(name) && childrenOf(node).some((child) => !('value' in child)))
    return false;
  if (name === 'style' && textOf(node).includes('\r')) return false;
  if (name === 'noscript' && elementsIn(node.childNodes).some(({ tagName }) => tagName === name))
    return false;
  // `element` would treat an unknown SVG or MathML element as its HTML namesake.
  if (node.namespaceURI !== html.NS.HTML) return isPlain(runtime.syntax) || identify(node).rule !== undefined;
  if (/^(iframe|noembed|noframes|xmp|plaintext)$/.test(name))
    return name === 'iframe' && isBlank(textOf(node));
  if (name !== 'script') return true;
  const code = textOf(node);
  return (
    scriptSurvives([code], identify(node).given.get('type')) && !(holdsMarkupSigns(code) && isInForeign(node))
  );
}

function rewritten(node: ParsedNode): unknown {
  if ('value' in node) return node.parentNode?.nodeName === 'script' ? unsafeJs(node.value) : node.value;
  if ('data' in node) return comment(node.data);
  if (!('tagName' in node)) return doctype();
  const { entry, rule, given } = identify(node);
  const attributes = [...given].map(([name, value]) => [
    name,
    (value === '' && rule && attributeRuleOf(rule, given, name)?.accepts.includes('boolean')) ||
      unsafeJs(value),
  ]);
  const args = [Object.fromEntries(attributes), childrenOf(node).map(rewritten) as SafeHtml[]] as const;
  return rule ? tagFunction(node.tagName, entry)(...args) : element(node.tagName, ...args);
}

/** Whether the calls for `nodes`, which need no way out, give `markup` to the letter. */
export const rewritesAs = (nodes: readonly ParsedNode[], markup: string): boolean =>
  attempt(() => render(nodes.map(rewritten) as SafeHtml[])) === markup;
