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

/** One element or document. `.concat` writes with a plain `Writer`. */
export interface Parent extends Writer, Declarations {
  readonly isDocument?: boolean;
  /** Collects the children's names that lack a declaration, until the call is over. */
  unbound?: UnboundName[] | undefined;
}

/** What `element` gives has this, and so has the scope of its deferred content. Those are well-formed, and are not read again. */
const OUTLINE: unique symbol = /* @__PURE__ */ Symbol();

interface Outlined {
  [OUTLINE]?: Outline | undefined;
}

const ALL_BOUND: Outline = { unbound: [], isOneRoot: true };

const enterXml = (outer: Environment): Environment =>
  derive(outer, { write: writeChildren, cleared: outer.cleared | HAS_MARKUP });

const sealed = (content: Content, outline?: Outline): Content =>
  typeof content === 'string' ? content : [{ parts: content, enter: enterXml, [OUTLINE]: outline } as Scope];

/** A finished element, or without `unbound` a document. HTML in it is XML now, so `HAS_MARKUP` is left for HTML beside it. */
export function mintXml({ content, flags }: Written, unbound?: readonly UnboundName[]): SafeHtml {
  const outline = unbound && (unbound.length > 0 ? { unbound, isOneRoot: true } : ALL_BOUND);
  const html = mint(sealed(content, outline), flags & ~HAS_MARKUP, VOCABULARY);
  (html as Outlined)[OUTLINE] = outline;
  return html;
}

/** Outside a document, the missing declarations may be in text that the caller adds. */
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

/** Deferred content as `concat`, a fragment or a context gives it: its late children become those of `parent`. Throws for any other. */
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

/** `undefined` if `given` can be judged only once it is flat. */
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
  // Once it is flat it is written into `parent` again, and comes back here. What is empty would not.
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

/** Writes the children of one call, and adds to `unbound` what they leave undeclared. Those that come later ask their ancestors. */
export function writeInto(parent: Parent, children: unknown, unbound: UnboundName[]): Written {
  parent.unbound = unbound;
  const written = writeChildren(parent, children);
  parent.unbound = undefined;
  return written;
}
