// The elements of other libraries' JSX, in the terms of HTML.

import type { JsxLibrary } from '../../../source/jsx-libraries.js';
import type { Source } from '../../../source/source.js';
import { choice, type ElementValue, list, oneOf, stringIn, UNKNOWN, type Value, without } from './values.js';

export const XML_ROOTS: readonly string[] = ['rss', 'channel', 'feed', 'urlset', 'sitemapindex', 'opml'];

/** JSX may write a feed or a sitemap, where `link` and `title` are not HTML's. */
export const writesXml = ({ scopes }: Source): boolean =>
  XML_ROOTS.some((name) => scopes.intrinsicNames.has(name));

/** Some libraries do not escape strings. There, a string may be markup unless it is known to have no `<`. */
export function asMarkup(child: Value, depth = 0): Value {
  if (child.kind === 'text' || stringIn(child)?.includes('<') || depth > 20) return UNKNOWN;
  if (child.kind === 'unknown' && child.oneOf)
    return oneOf(child.oneOf.map((one) => asMarkup(one, depth + 1)));
  if (child.kind === 'list') return { ...child, items: child.items.map((item) => asMarkup(item, depth + 1)) };
  if (child.kind === 'repeated') return { ...child, item: asMarkup(child.item, depth + 1) };
  return child.kind === 'choice' ? choice(child.options.map((option) => asMarkup(option, depth + 1))) : child;
}

export function foreignElement(library: JsxLibrary, element: ElementValue): Value {
  const { attributes, tag } = element;
  const { key } = tag.element;
  // Kita's `tag` stands for the element that `of` names.
  if (library.escapesOnlyWith && key === 'tag') return UNKNOWN;
  const among = (props: RegExp): string[] =>
    [...attributes.entries.keys()].filter((name) => props.test(`${key} ${name}`));
  const contentProps = among(library.contentProps);
  const isMarkup = library.escapesOnlyWith !== undefined && !attributes.entries.has(library.escapesOnlyWith);
  const given = contentProps.length > 0 ? UNKNOWN : isMarkup ? asMarkup(element.content) : element.content;
  return {
    library,
    ...element,
    attributes: {
      ...without(attributes, [...among(library.ownProps), ...contentProps]),
      isOpen: attributes.isOpen || (library.escapesOnlyWith !== undefined && attributes.entries.has('attrs')),
    },
    // A framework may supply the `head`, or a part of it.
    content: key === 'html' || key === 'head' ? list([UNKNOWN, given, UNKNOWN]) : given,
  };
}
