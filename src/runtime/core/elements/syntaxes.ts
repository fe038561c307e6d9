// The elements that the HTML parser treats in a way of their own. The generator says which element has which.

import { keepLeadingNewline } from '../../../standard/parsing.js';
import type { SafeHtml } from '../../types/safe-html.js';
import { derive } from '../deferred/environment.js';
import { gatherHtml, gatherLeaves } from '../deferred/gather.js';
import {
  guardFallback,
  guardScript,
  joinScript,
  type ScriptLanguage,
  scriptLanguage,
} from '../languages/script-body.js';
import { guardStyle, joinStyle } from '../languages/style-body.js';
import {
  atRender,
  HAS_MARKUP,
  isDeferred,
  isEmptyHtml,
  isLateCode,
  languageOf,
  UNFIT_FOR_MATH,
  UNFIT_FOR_SVG,
} from '../values/brands.js';
import { refuse } from '../values/errors.js';
import { escapeText } from '../values/escape.js';
import { leavesOf, writesNothing } from '../values/flatten.js';
import { writeChildren } from '../values/output.js';
import type { Deferred, Scope, Written } from '../values/parts.js';
import { deferTo, mint } from '../values/safe-html.js';
import type { Attributes } from './attribute-rules.js';
import { type ElementDefinition, type ElementSyntax, enclose, normal } from './element.js';

/** Lists the children that are not empty, for elements that do not write their children as markup. */
function leavesIn(element: ElementDefinition, children: unknown): unknown[] {
  return leavesOf(children, element.place).filter((leaf) => !isEmptyHtml(leaf));
}

export function expectNoChildren(element: ElementDefinition, children: unknown): void {
  if (children !== undefined)
    for (const leaf of leavesIn(element, children)) refuse(element.place, 'no children', leaf);
}

/** https://html.spec.whatwg.org/multipage/syntax.html#void-elements */
export const empty: ElementSyntax = (element, start, children) => {
  expectNoChildren(element, children);
  return mint(start, HAS_MARKUP);
};

/**
 * Makes the syntax of a `script` or `style`. The code is checked after it is joined, because something like an end tag
 * could be split over several children.
 */
export function codeElement(
  write: (place: string, leaves: unknown[], language: ScriptLanguage) => string,
  unfitIfRaw = 0,
): ElementSyntax {
  const finish = (
    element: ElementDefinition,
    start: string,
    children: unknown,
    language: ScriptLanguage,
  ): SafeHtml => {
    const isFinished = languageOf(children)
      ? !isLateCode(children)
      : typeof children === 'string' && children !== '';
    const leaves = isFinished ? [children] : leavesIn(element, children);
    if (!isFinished && (leaves.some(isDeferred) || leaves.some(isLateCode)))
      return later(element, leaves, (all) => finish(element, start, all, language));
    const content = write(element.place, leaves, language);
    return enclose(element, start, {
      content,
      flags: unfitIfRaw && holdsMarkupSigns(content) ? unfitIfRaw : 0,
    });
  };
  return (element, start, children, attributes) =>
    finish(element, start, children, scriptLanguage(typeIn(attributes)));
}

/** Calls `finish` once the deferred ones among `leaves` are known, or else the code that holds the value of a context. */
const later = (
  element: ElementDefinition,
  leaves: unknown[],
  finish: (all: unknown) => SafeHtml,
): SafeHtml =>
  leaves.some(isDeferred)
    ? gatherLeaves(element, leaves, HAS_MARKUP, finish)
    : deferTo(
        element,
        HAS_MARKUP,
        (environment) => finish(leaves.map((leaf) => atRender(leaf, environment))),
        [],
      );

/** Returns the `type` that the parser will see. That is the first one written, in any letter case. */
function typeIn(attributes: Attributes | undefined): string {
  for (const name in attributes) {
    const value =
      name.length === 4 && /^type$/i.test(name) && Object.hasOwn(attributes, name) && attributes[name];
    if ((value ?? false) !== false) return writesNothing(value) ? '' : String(value);
  }
  return '';
}

/** Whether raw text would change if it were read as markup. */
export const holdsMarkupSigns = (code: string): boolean => code.includes('<') || code.includes('&');

/** https://html.spec.whatwg.org/multipage/parsing.html#script-data-state */
export const script: ElementSyntax = /* @__PURE__ */ codeElement(
  (place, leaves, language) => guardScript(place, language, joinScript(place, leaves)),
  UNFIT_FOR_SVG | UNFIT_FOR_MATH,
);

/** https://html.spec.whatwg.org/multipage/parsing.html#rawtext-state */
export const style: ElementSyntax = /* @__PURE__ */ codeElement((place, leaves) =>
  guardStyle(joinStyle(place, leaves)),
);

/** In SVG, code is text like any other: it is escaped, and the parser undoes that. */
export const foreignScript: ElementSyntax = /* @__PURE__ */ codeElement((place, leaves) =>
  escapeText(joinScript(place, leaves)),
);
export const foreignStyle: ElementSyntax = /* @__PURE__ */ codeElement((place, leaves) =>
  escapeText(joinStyle(place, leaves)),
);

/** Wraps deferred content in a scope. Finished content needs no scope, and stays as it is. */
function scoped({ content, flags }: Written, scope: Omit<Scope, 'parts'>): Written {
  return { content: typeof content === 'string' ? content : [{ ...scope, parts: content }], flags };
}

/**
 * Writes children, and throws if they have any of the flags in `refused`. Deferred children are checked when they run.
 */
function writeRefusing(
  element: ElementDefinition,
  children: unknown,
  refused: number,
  reason: string,
): Written {
  const written = writeChildren(element, children);
  if (typeof written.content === 'string' && !(written.flags & refused)) return written;
  const refusal = `${element.place} ${reason}`;
  if (written.flags & refused) throw new TypeError(refusal);
  return scoped(written, { enter: (outer) => derive(outer, { refused: outer.refused | refused, refusal }) });
}

export function writeText(element: ElementDefinition, children: unknown): Written {
  return writeRefusing(element, children, HAS_MARKUP, 'takes only text, but got SafeHtml that holds markup');
}

/** Applies `lead` to the first markup that `written` produces. */
export function withLead(written: Written, lead: (markup: string) => string): Written {
  const { content, flags } = written;
  return typeof content === 'string'
    ? { content: lead(content), flags }
    : scoped(written, { hooks: { lead } });
}

/** https://html.spec.whatwg.org/multipage/parsing.html#rcdata-state */
export const textOnly: ElementSyntax = (element, start, children) =>
  enclose(element, start, writeText(element, children));

export const preformattedText: ElementSyntax = (element, start, children) =>
  enclose(element, start, withLead(writeText(element, children), keepLeadingNewline));

export const preformatted: ElementSyntax = (element, start, children) =>
  enclose(element, start, withLead(writeChildren(element, children), keepLeadingNewline));

/**
 * The syntax of `body`. It leaves room just before the end tag, where a stream sends the late content of `Suspense`.
 */
export const documentBody: ElementSyntax = (element, start, children) => {
  const { content, flags } = writeChildren(element, children);
  if (typeof content === 'string') return enclose(element, start, { content, flags });
  const end: Deferred = {
    writer: { place: element.place },
    run: ({ renderer, body }) => renderer.endOf?.(body as object),
    holds: [],
  };
  return enclose(
    element,
    start,
    scoped({ content: [content, end], flags }, { enter: (outer) => derive(outer, { body: {} }) }),
  );
};

/** Whether `syntax` has no rule for the content of its element. */
export const isPlain = (syntax: ElementSyntax = normal): boolean =>
  syntax === normal || syntax === documentBody;

export const selfClosed = (start: string): string => start.slice(0, -1) + ' />';

/** Self-closes when empty: https://html.spec.whatwg.org/multipage/syntax.html#foreign-elements */
export function encloseForeign(
  element: Pick<ElementDefinition, 'end'>,
  start: string,
  written: Written,
): SafeHtml {
  const { content, flags } = written;
  if (typeof content === 'string')
    return content ? enclose(element, start, written) : mint(selfClosed(start), HAS_MARKUP);
  const hooks = {
    lead: (markup: string) => '>' + markup,
    close: (wroteAny: boolean) => (wroteAny ? element.end : ' />'),
  };
  return mint([start.slice(0, -1), { parts: content, hooks }], flags | HAS_MARKUP);
}

export const foreign: ElementSyntax = (element, start, children) =>
  encloseForeign(element, start, writeChildren(element, children));

// Below `svg` and `math` a `script` is not raw text: https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign
const UNFIT_SCRIPT = 'got an HTML <script> that holds "<" or "&", which would be read as markup there';

export const svgRoot: ElementSyntax = (element, start, children) =>
  encloseForeign(element, start, writeRefusing(element, children, UNFIT_FOR_SVG, UNFIT_SCRIPT));

export const mathRoot: ElementSyntax = (element, start, children) =>
  encloseForeign(element, start, writeRefusing(element, children, UNFIT_FOR_MATH, UNFIT_SCRIPT));

/**
 * The syntax of `foreignObject`, inside which an HTML script is allowed again. The other integration points (see
 * `standard/parsing.ts`) are meant for text. They still refuse such a script, which is safe wherever they end up.
 */
export const htmlIsland: ElementSyntax = (element, start, children) => {
  const { content, flags } = scoped(writeChildren(element, children), {
    enter: (outer) =>
      derive(outer, {
        refused: outer.refused & ~UNFIT_FOR_SVG,
        cleared: outer.cleared | UNFIT_FOR_SVG,
      }),
  });
  return enclose(element, start, { content, flags: flags & ~UNFIT_FOR_SVG });
};

/**
 * The syntax of elements such as `noscript`. The parser reads their content as raw text up to the first matching end
 * tag, even one inside a comment or a script.
 */
export const fallback: ElementSyntax = (element, start, children) => {
  const { content, flags } = writeChildren(element, children);
  return typeof content === 'string'
    ? enclose(element, start, { content: guardFallback(element.place, element.key, content), flags })
    : gatherHtml(element, mint(content, flags), flags | HAS_MARKUP, (flat) => fallback(element, start, flat));
};

/**
 * The syntax of elements that show raw text. They always throw: an escape would show as it is, and a raw `<` is unsafe.
 */
export const unwritable: ElementSyntax = (element) => {
  throw new TypeError(
    `${element.place} cannot be written, since the parser knows no escapes in it: use <pre>`,
  );
};
