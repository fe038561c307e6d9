import {
  html,
  Parser,
  type ParserOptions,
  type Token,
  type TreeAdapter,
  type TreeAdapterTypeMap,
} from 'parse5';
import { svgElementName } from './svg-names.js';
import { PageTokenizer } from './tokenizer.js';

const { TAG_ID } = html;

/** In these, the parser may drop words and keep the white space between them. */
const PARTS_WORDS = new Set<unknown>([TAG_ID.HTML, TAG_ID.FRAMESET, TAG_ID.COLGROUP, TAG_ID.TEMPLATE]);

/**
 * parse5 predates the customisable `select`, and drops the elements in one. So a `select` is parsed as `object` is, with the
 * few rules that the standard adds for it: https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody
 */
class PageParser<T extends TreeAdapterTypeMap> extends Parser<T> {
  afterStartTag: (token: Token.TagToken) => void = () => {};
  beforeEndTag: (token: Token.TagToken) => void = () => {};
  templateName: string | undefined;
  /** The spelling of the comment that is being added, if it must be kept. */
  mark: string | undefined;

  declare tokenizer: PageTokenizer;

  constructor(...args: ConstructorParameters<typeof Parser<T>>) {
    super(...args);
    const { inForeignNode } = this.tokenizer;
    const joinsWords = (): boolean => !PARTS_WORDS.has(this.openElements.currentTagId);
    this.tokenizer = Object.assign(new PageTokenizer(this.options, this), { inForeignNode, joinsWords });
  }

  override onComment(token: Token.CommentToken): void {
    this.mark = this.tokenizer.markOf(token);
    super.onComment(token);
  }

  /** parse5 has no token yet where it closes an implied `head` before the first tag. */
  override _setEndLocation(element: T['element'], token: Token.Token | null): void {
    if (token) super._setEndLocation(element, token);
  }

  #isInSelect(): boolean {
    const open = this.openElements;
    const topmost = open.items[open.indexOfTopmost(TAG_ID.OBJECT)] as T['element'] | undefined;
    return (
      topmost !== undefined &&
      this.treeAdapter.getTagName(topmost) === 'select' &&
      open.hasInScope(TAG_ID.OBJECT)
    );
  }

  #openSelect(token: Token.TagToken): void {
    token.tagID = TAG_ID.OBJECT;
    super.onStartTag(token);
    // Unlike `object`, it leaves no marker among the formatting elements.
    if (!this.currentNotInHTML && this.#isInSelect()) this.activeFormattingElements.clearToLastMarker();
  }

  override onStartTag(token: Token.TagToken): void {
    const [name, open] = [token.tagName, this.openElements];
    if (name === this.templateName) token.tagID = TAG_ID.TEMPLATE;
    const inSelect =
      /^(select|input|option|optgroup|hr)$/.test(name) && !this.currentNotInHTML && this.#isInSelect();
    if (inSelect && (name === 'select' || name === 'input')) open.popUntilTagNamePopped(TAG_ID.OBJECT);
    else if (inSelect && name === 'option') open.generateImpliedEndTagsWithExclusion(TAG_ID.OPTGROUP);
    else if (inSelect) open.generateImpliedEndTags();
    if (name !== 'select') super.onStartTag(token);
    else if (!inSelect) this.#openSelect(token);
    this.afterStartTag(token);
  }

  override onEndTag(token: Token.TagToken): void {
    this.beforeEndTag(token);
    if (token.tagName === this.templateName) token.tagID = TAG_ID.TEMPLATE;
    if (!/^(select|object)$/.test(token.tagName) || !this.#isInSelect()) super.onEndTag(token);
    else if (token.tagName === 'select') this.openElements.popUntilTagNamePopped(TAG_ID.OBJECT);
  }
}

export interface ParseOptions<T extends TreeAdapterTypeMap> extends ParserOptions<T> {
  treeAdapter: TreeAdapter<T>;
  /** Gets the `markup` of each node that is a comment to a browser, but has to keep its spelling. */
  keepSpelling(comment: T['commentNode'], markup: string): void;
  /** An element to parse as `template` is parsed. */
  templateName?: string;
  /**
   * Is called for each start tag. `isDropped` means that the parser made no element, because the tag is not allowed
   * there.
   */
  onStartTag?(token: Token.TagToken, isDropped: boolean): void;
  /** Hears of each end tag, perhaps more than once. */
  onEndTag?(token: Token.TagToken): void;
}

/**
 * Parses a document, or a fragment if `context` is given. A `null` context means `template`, which allows any element.
 */
export function parseHtml<T extends TreeAdapterTypeMap>(
  markup: string,
  options: ParseOptions<T>,
  context?: T['element'] | null,
): T['document'] | T['documentFragment'] {
  // parse5 passes a token's own array of attributes to `createElement`. Comparing the arrays shows whether a tag was
  // dropped.
  let lastUsed: Token.Attribute[] | undefined;
  const treeAdapter: TreeAdapter<T> = {
    ...options.treeAdapter,
    createElement(name, namespace, attributes) {
      lastUsed = attributes;
      const spelt = namespace === html.NS.SVG ? svgElementName(name) : name;
      return options.treeAdapter.createElement(spelt, namespace, attributes);
    },
    createCommentNode(data) {
      const comment = options.treeAdapter.createCommentNode(data);
      if (parser.mark) options.keepSpelling(comment, parser.mark);
      return comment;
    },
  };
  const parser: PageParser<T> =
    context === undefined
      ? new PageParser({ ...options, treeAdapter })
      : (PageParser.getFragmentParser(context, { ...options, treeAdapter }) as PageParser<T>);
  parser.templateName = options.templateName;
  parser.afterStartTag = (token) => options.onStartTag?.(token, lastUsed !== token.attrs);
  parser.beforeEndTag = (token) => options.onEndTag?.(token);
  parser.tokenizer.write(markup, true);
  return context === undefined ? parser.document : parser.getFragment();
}
