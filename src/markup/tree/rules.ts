// The core's rules for an element, looked up for a node.

import { foreignNamesakes, specialElements } from '../../../generated/special-elements.js';
import { rawTextElements, textOnlyElements } from '../../../generated/tables.js';
import type { ElementDefinition, ElementSyntax } from '../../runtime/core/elements/element.js';
import * as syntaxes from '../../runtime/core/elements/syntaxes.js';
import { cacheByName } from '../../runtime/core/values/names.js';
import { elementWith, keyOf, sheltersScripts } from '../../runtime/html/by-name.js';
import { asciiLowerCase } from '../../standard/names.js';
import { dropsLeadingNewline, namespaceIn } from '../../standard/parsing.js';
import type { TreeElement as Node } from './model.js';
import { attributeKey, isHtml } from './nodes.js';

/** What can be decided once for each tag name. */
export interface Rules {
  readonly element: ElementDefinition;
  readonly isVoid: boolean;
  /** Its text stands in the markup as it is, without escapes. */
  readonly holdsRawText: boolean;
  /** Its children are elements and text like any other's. */
  readonly holdsMarkup: boolean;
  readonly dropsNewline: boolean;
  /** An HTML `script` below it is safe inside `svg`. */
  readonly sheltersScripts: boolean;
  readonly language: 'SafeJs' | 'SafeCss' | undefined;
}

function rulesFor(
  name: string,
  syntax: ElementSyntax | undefined,
  holdsRawText: boolean,
  dropsNewline = false,
): Rules {
  const isVoid = syntax === syntaxes.empty;
  const isScript = syntax === syntaxes.script || syntax === syntaxes.foreignScript;
  const language = isScript
    ? 'SafeJs'
    : syntax === syntaxes.style || syntax === syntaxes.foreignStyle
      ? 'SafeCss'
      : undefined;
  const holdsMarkup =
    !isVoid && !holdsRawText && !language && syntax !== syntaxes.textOnly && syntax !== syntaxes.unwritable;
  return {
    element: elementWith(name, syntax),
    isVoid,
    holdsRawText,
    holdsMarkup,
    language,
    dropsNewline,
    sheltersScripts: sheltersScripts(name),
  };
}

const htmlRules = /* @__PURE__ */ cacheByName((name) => {
  // To an HTML parser, `h:script` is an element like any other.
  if (keyOf(name) !== name) return foreignRules(name, '');
  const syntax = specialElements.get(name);
  const isRaw = syntax === syntaxes.style || syntax === syntaxes.unwritable || rawTextElements.includes(name);
  // A tree holds the text of a `textarea` as it is read, so the extra newline is added only when it is written.
  return rulesFor(
    name,
    syntax === syntaxes.preformattedText ? syntaxes.textOnly : syntax,
    isRaw,
    dropsLeadingNewline(name),
  );
});

/**
 * The rules for an SVG or MathML element. An HTML element before it may end the `svg`, and the parser then reads it as
 * the HTML element of the same name. So it accepts only content that is also safe there.
 */
const foreignRules = /* @__PURE__ */ cacheByName((name) => {
  const key = keyOf(name);
  const inHtml = specialElements.get(key);
  const syntax = textOnlyElements.includes(key)
    ? syntaxes.textOnly
    : inHtml === syntaxes.unwritable
      ? inHtml
      : undefined;
  return rulesFor(name, foreignNamesakes.get(key) ?? syntax, false);
});

export const rulesOf = (node: Node): Rules =>
  isHtml(node) ? htmlRules(node.name, '') : foreignRules(node.name, '');

/** The namespace that the parser gives a child named `name`. */
export const namespaceBelow = (
  parent: Node | undefined,
  name: string,
  attributeNames?: readonly string[],
): string =>
  namespaceIn(
    parent && {
      name: asciiLowerCase(parent.name),
      namespace: parent.namespace,
      encoding: parent.attribs[attributeKey(parent, 'encoding')],
    },
    asciiLowerCase(name),
    attributeNames,
  );
