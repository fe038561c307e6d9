import type * as htmlTags from '../../../generated/html/tags.js';
import type { math } from '../../../generated/mathml/tags.js';
import type { svg } from '../../../generated/svg/tags.js';
import type * as xhtmlTags from '../../../generated/xhtml/tags.js';
import type { ElementFunction } from '../../runtime/html/by-name.js';
import type { concat } from '../../runtime/html/concat.js';
import type { text } from '../../runtime/html/leaves.js';
import type { TokenList } from '../../runtime/types/attribute-values.js';
import type { AnyTag } from '../../runtime/types/composition.js';
import type { InputTag } from '../../runtime/types/input-tag.js';
import type { Tag } from '../../runtime/types/tag.js';

export interface WriterOptions {
  /**
   * Replaces the escaping of text. The result is written as markup, so your function must keep it safe. It must escape
   * every `&` and `<` that it does not mean as markup, also in the text of `title` and `textarea`. In XML, the result
   * must be well-formed. Attributes, URLs, scripts and styles keep their own rules.
   */
  unsafeEscape?: ((text: string) => string) | undefined;
  /** Writes non-ASCII characters in text and attribute values as references. In XML they are always numeric. */
  entities?: 'named' | 'numeric' | undefined;
  /** `xml` writes today's HTML as well-formed XML, as EPUB 3 needs. By default `html`. */
  syntax?: 'html' | 'xml' | undefined;
  /**
   * Is called for each URL that passes the built-in check. The URL is blocked unless this returns `true`. The names of
   * the tag and the attribute are in lower case. It is not called for an `unsafeUrl`.
   */
  allowUrl?: ((url: string, where: { tag: string; attribute: string }) => boolean) | undefined;
}

interface Helpers {
  readonly element: ElementFunction;
  readonly text: typeof text;
  readonly concat: typeof concat;
}

type HtmlTags = typeof htmlTags & { svg: typeof svg; math: typeof math };

/** What EPUB 3 adds to HTML: https://www.w3.org/TR/epub-33/#sec-epub-type-attribute */
export interface EpubAttributes {
  /** Takes tokens such as `chapter` and `footnote`. The `epub` prefix is declared for you. */
  'epub:type'?: TokenList | null | undefined;
  'epub:prefix'?: string | null | undefined;
  'xmlns:epub'?: 'http://www.idpf.org/2007/ops' | null | undefined;
}

type WithEpub<Base> = Base extends AnyTag
  ? Base['~tag']['name'] extends 'input'
    ? InputTag<never, EpubAttributes>
    : Tag<Base['~tag']['name'], Base['~tag']['attributes'] & EpubAttributes>
  : never;

type XmlTags = { readonly [Name in keyof HtmlTags]: WithEpub<HtmlTags[Name]> };

/** Every HTML tag, with `svg`, `math`, `element`, `text` and `concat`. */
export interface HtmlWriter extends Readonly<HtmlTags>, Helpers {}

/** Like `HtmlWriter`, but in XML syntax. The tags also take `epub:type`. */
export interface XmlWriter extends XmlTags, Helpers {}

/** Every XHTML 1.1 tag, with `element`, `text` and `concat`. */
export interface XhtmlWriter extends Readonly<typeof xhtmlTags>, Helpers {}
