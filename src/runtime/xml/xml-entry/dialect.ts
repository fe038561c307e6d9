// How children get into an element of any vocabulary, or into a document.

import { derive } from '../../core/deferred/environment.js';
import { gatherHtml } from '../../core/deferred/gather.js';
import {
  CONTENT,
  FLAGS,
  HAS_MARKUP,
  type HtmlValue,
  IS_XML,
  isEmptyHtml,
  NOT_FOR_HTML,
} from '../../core/values/brands.js';
import { attempt } from '../../core/values/errors.js';
import { writeChildren } from '../../core/values/output.js';
import type { Content, Dialect, Environment, Part, Scope, Writer, Written } from '../../core/values/parts.js';
import { deferTo, mint } from '../../core/values/safe-html.js';
import type { SafeHtml } from '../../types/safe-html.js';
import { XML } from '../syntax/dialect.js';
import { type Outline, outlineOf, toWellFormed } from './markup.js';
import { type Declarations, expectAllBound, noteUnbound, type UnboundName } from './prefixes.js';

/**
 * The writer of one element or document. `.concat` passes a plain `Writer` instead, so the other fields are optional.
 */
export interface Parent extends Writer, Declarations {
  readonly isDocument?: boolean;
  /** Collects the children's names that lack a declaration, until the call is over. */
  unbound?: UnboundName[] | undefined;
}

/**
 * Marks the result of `element`, and the scope of its deferred content. Marked content is known to be well-formed, so
 * it is not parsed again.
 */
const OUTLINE: unique symbol = /* @__PURE__ */ Symbol();

interface Outlined {
  [OUTLINE]?: Outline | undefined;
}

const ALL_BOUND: Outline = { unbound: [], isOneRoot: true };

const enterXml = (outer: Environment): Environment =>
  derive(outer, { write: writeChildren, cleared: outer.cleared | HAS_MARKUP });

const sealed = (content: Content, outline?: Outline): Content =>
  typeof content === 'string' ? content : [{ parts: content, enter: enterXml, [OUTLINE]: outline } as Scope];

/**
 * Makes the `SafeHtml` of an element, or of a document if `unbound` is left out. Any HTML inside has become XML, so
 * `HAS_MARKUP` is cleared. That flag then shows only HTML that stands next to the XML.
 */
export function mintXml({ content, flags }: Written, unbound?: readonly UnboundName[]): SafeHtml {
  const outline = unbound && (unbound.length > 0 ? { unbound, isOneRoot: true } : ALL_BOUND);
  const html = mint(sealed(content, outline), flags & ~HAS_MARKUP, VOCABULARY);
  (html as Outlined)[OUTLINE] = outline;
  return html;
}

/**
 * Throws if the ancestors up to the document do not declare the prefixes of `names`. Without a document nothing is
 * thrown, because the caller may add the declarations as text.
 */
function expectBoundAbove(names: readonly UnboundName[], { ancestry }: Environment): void {
  let unbound = names;
  for (let at = ancestry; at && unbound.length > 0; at = at.outer) {
    const parent = at.writer as Parent;
    if (parent.isDocument) expectAllBound(unbound);
    const left: UnboundName[] = [];
    noteUnbound(left, unbound, parent);
    unbound = left;
  }
}

type Adopted = [content: Content, outline: Outline];

/**
 * Adopts deferred content from `concat`, a fragment or a context, so that its late children are written as children of
 * `parent`. Throws for any other content, which then has to be finished first.
 */
function unwrapped(content: Content, flags: number, parent: Parent): Adopted {
  const unbound: UnboundName[] = [];
  const open = (part: Part): Part => {
    if (typeof part === 'string') {
      const markup = part && toWellFormed(part, flags, parent.place);
      noteUnbound(unbound, outlineOf(markup).unbound, {});
      return markup;
    }
    if ('length' in part) return part.map(open);
    if (!('parts' in part)) return part;
    const outline = (part as Outlined)[OUTLINE];
    if (outline) noteUnbound(unbound, outline.unbound, {});
    else if (part.hooks) throw new Error('Hooks write markup of their own');
    return outline ? part : { ...part, parts: open(part.parts) as Content };
  };
  const write: Environment['write'] = (_, child) => {
    const written = writeChildren(parent, child);
    return { content: sealed(written.content), flags: written.flags };
  };
  const scope: Scope = { parts: open(content) as Content, enter: (outer) => derive(outer, { write }) };
  return [[scope], { unbound, isOneRoot: false }];
}

/**
 * Checks `given`, and returns its content and outline. Returns `undefined` if it has to be finished before it can be
 * checked.
 */
function read(given: HtmlValue & Outlined, parent: Parent): Adopted | undefined {
  const [content, flags, outline] = [given[CONTENT], given[FLAGS], given[OUTLINE]];
  if (outline) return [content, outline];
  if (typeof content !== 'string')
    return parent.isDocument ? undefined : attempt(() => unwrapped(content, flags, parent));
  const markup = toWellFormed(content, flags, parent.place, parent.isDocument);
  return [markup, outlineOf(markup)];
}

function adopt(given: HtmlValue, parent: Parent): HtmlValue {
  const [adopted, flags] = [read(given, parent), given[FLAGS]];
  // Once finished, the content is written into `parent` again, which calls this function once more. Empty content would
  // be skipped, so it is checked directly.
  if (!adopted)
    return gatherHtml(parent, given, flags, (flat) =>
      isEmptyHtml(flat) ? adopt(flat as unknown as HtmlValue, parent) : flat,
    ) as unknown as HtmlValue;
  const [content, { unbound, isOneRoot }] = adopted;
  if (parent.isDocument && !isOneRoot)
    throw new TypeError(`${parent.place} takes exactly one element as its root`);
  const html = content === given[CONTENT] ? given : (mint(content, flags) as unknown as HtmlValue);
  if (unbound.length === 0 || !parent.declared) return html;
  if (parent.unbound) {
    noteUnbound(parent.unbound, unbound, parent);
    return html;
  }
  return deferTo({ place: parent.place }, flags, (environment) => {
    expectBoundAbove(unbound, environment);
    return html;
  }) as unknown as HtmlValue;
}

export const VOCABULARY: Dialect = { ...XML, adopt, flags: IS_XML | NOT_FOR_HTML };

/**
 * Writes the children of one call, and adds the names with undeclared prefixes to `unbound`. Deferred children are
 * checked against their ancestors at the render instead.
 */
export function writeInto(parent: Parent, children: unknown, unbound: UnboundName[]): Written {
  parent.unbound = unbound;
  const written = writeChildren(parent, children);
  parent.unbound = undefined;
  return written;
}
