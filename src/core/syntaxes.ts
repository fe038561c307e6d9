// The elements that the HTML parser treats in a way of their own. The generator says which element has which.

import { guardScript, joinScript } from '../code/script-body.js';
import { guardStyle, joinStyle } from '../code/style-body.js';
import type { SafeHtml } from '../types/safe-html.js';
import { FLAGS, HAS_MARKUP, isHtmlValue, MARKUP, UNFIT_FOR_MATH, UNFIT_FOR_SVG } from './brands.js';
import { type Element, enclose, type Syntax } from './element.js';
import { refuse } from './errors.js';
import { escapeText } from './escape.js';
import { leavesOf } from './flatten.js';
import { type Output, writeChildren } from './output.js';
import { mint } from './safe-html.js';

/** The children that write something, for the elements that do not take them as markup. */
function contentOf(element: Element, children: unknown[]): unknown[] {
  return leavesOf(children, element.place).filter((leaf) => !isHtmlValue(leaf) || leaf[MARKUP] !== '');
}

/** https://html.spec.whatwg.org/multipage/syntax.html#void-elements */
export const empty: Syntax = (element, start, children) => {
  if (children.length > 1 || children[0] !== undefined) {
    for (const leaf of contentOf(element, children)) refuse(element.place, 'no children', leaf);
  }
  return mint(start + '>', HAS_MARKUP);
};

/** https://html.spec.whatwg.org/multipage/parsing.html#script-data-state */
export const script: Syntax = (element, start, children) => {
  const markup = guardScript(element.place, start, joinScript(element.place, contentOf(element, children)));
  return enclose(element, start, { markup, flags: /[<&]/.test(markup) ? UNFIT_FOR_SVG | UNFIT_FOR_MATH : 0 });
};

/** https://html.spec.whatwg.org/multipage/parsing.html#rawtext-state */
export const style: Syntax = (element, start, children) =>
  enclose(element, start, {
    markup: guardStyle(joinStyle(element.place, contentOf(element, children))),
    flags: 0,
  });

function writeText(element: Element, children: unknown[]): Output {
  const leaves = contentOf(element, children);
  for (const leaf of leaves) {
    if (isHtmlValue(leaf) && leaf[FLAGS] & HAS_MARKUP) {
      throw new TypeError(`${element.place} takes only text, but got SafeHtml that holds markup`);
    }
  }
  return writeChildren(element.place, leaves);
}

/** The parser drops one newline after the start tag: https://html.spec.whatwg.org/multipage/syntax.html#element-restrictions */
function keepLeadingNewline(content: Output): Output {
  if (/^[\n\r]/.test(content.markup)) content.markup = '\n' + content.markup;
  return content;
}

/** https://html.spec.whatwg.org/multipage/parsing.html#rcdata-state */
export const textOnly: Syntax = (element, start, children) =>
  enclose(element, start, writeText(element, children));

export const preformattedText: Syntax = (element, start, children) =>
  enclose(element, start, keepLeadingNewline(writeText(element, children)));

export const preformatted: Syntax = (element, start, children) =>
  enclose(element, start, keepLeadingNewline(writeChildren(element.place, children)));

/** https://html.spec.whatwg.org/multipage/syntax.html#foreign-elements */
function encloseForeign(element: Element, start: string, content: Output): SafeHtml {
  return content.markup === '' ? mint(start + ' />', HAS_MARKUP) : enclose(element, start, content);
}

export const foreign: Syntax = (element, start, children) =>
  encloseForeign(element, start, writeChildren(element.place, children));

/** In SVG, code is text like any other: it is escaped, and the parser undoes that. */
export const foreignScript: Syntax = (element, start, children) =>
  enclose(element, start, {
    markup: escapeText(joinScript(element.place, contentOf(element, children))),
    flags: 0,
  });

export const foreignStyle: Syntax = (element, start, children) =>
  enclose(element, start, {
    markup: escapeText(joinStyle(element.place, contentOf(element, children))),
    flags: 0,
  });

/** Below these a `script` is not raw text: https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign */
function foreignRoot(unfit: number): Syntax {
  return (element, start, children) => {
    const content = writeChildren(element.place, children);
    if (content.flags & unfit) {
      throw new TypeError(
        `${element.place} got an HTML <script> that holds "<" or "&", which would be read as markup there`,
      );
    }
    return encloseForeign(element, start, content);
  };
}

export const svgRoot: Syntax = /* @__PURE__ */ foreignRoot(UNFIT_FOR_SVG);
export const mathRoot: Syntax = /* @__PURE__ */ foreignRoot(UNFIT_FOR_MATH);

/** https://html.spec.whatwg.org/multipage/parsing.html#html-integration-point */
export const htmlIsland: Syntax = (element, start, children) => {
  const content = writeChildren(element.place, children);
  content.flags &= ~UNFIT_FOR_SVG;
  return enclose(element, start, content);
};

/** Raw text that is shown as written, where neither an escape nor a raw `<` would do. */
export const unwritable: Syntax = (element) => {
  throw new TypeError(
    `${element.place} cannot be written, since the parser knows no escapes in it: use <pre>`,
  );
};
