import { specialElements } from '../../../generated/special-elements.js';
import { gatherHtml } from '../core/deferred/gather.js';
import type { ElementDefinition, TagFunction } from '../core/elements/element.js';
import { isPlain, preformatted } from '../core/elements/syntaxes.js';
import { HAS_MARKUP, isDeferredHtml, isPlainObject } from '../core/values/brands.js';
import { refuse } from '../core/values/errors.js';
import { mint, mintInDialect } from '../core/values/safe-html.js';
import type { AnyTag, AttributesArgument } from '../types/composition.js';
import type { SafeHtml } from '../types/safe-html.js';
import { elementOf } from './tags.js';

/** Returns the element of `tag`. Throws if it has a rule for its content, which separate tags could not enforce. */
function divisible(place: string, tag: unknown): ElementDefinition {
  const element = elementOf(place, tag);
  const syntax = specialElements.get(element.key);
  if (!isPlain(syntax) && syntax !== preformatted) {
    throw new TypeError(
      `${place} cannot write half of ${element.place}, which is void or has rules for its content. Write it whole`,
    );
  }
  // The dialect of a tag from an earlier version has no `mint`, so it is added here.
  return { ...element, dialect: element.dialect && { ...element.dialect, mint: mintInDialect } };
}

/**
 * A start tag alone, for a page that is written in pieces. Nothing checks that it is closed. Void, raw-text and
 * text-only elements are refused, and so are `svg`, `math` and `foreignObject`.
 */
export function startTag<Base extends AnyTag>(tag: Base, ...attributes: AttributesArgument<Base>): SafeHtml;
export function startTag(tag: unknown, attributes?: unknown): SafeHtml {
  const element = divisible('startTag()', tag);
  if (attributes && !isPlainObject(attributes)) refuse('startTag()', 'an object of attributes', attributes);
  // The whole element is written around one newline, and then that newline and the end tag are cut off. This way, a
  // `pre` keeps the extra newline that the parser drops after its start tag.
  const whole = (tag as TagFunction)(attributes || {}, mint('\n', 0, element.dialect));
  const cut = (flat: SafeHtml): SafeHtml =>
    mint(String(flat).slice(0, -element.end.length - 1), HAS_MARKUP, element.dialect);
  return isDeferredHtml(whole) ? gatherHtml(element, whole, HAS_MARKUP, cut) : cut(whole);
}

/** The end tag that goes with `startTag`. */
export function endTag(tag: AnyTag): SafeHtml {
  const element = divisible('endTag()', tag);
  return mint(element.end, HAS_MARKUP, element.dialect);
}
