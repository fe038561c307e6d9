import {
  html,
  Parser,
  type ParserOptions,
  type Token,
  type TreeAdapter,
  type TreeAdapterTypeMap,
} from 'parse5';

const ENDS_SELECT = /<(\/?(?:select|input|keygen|textarea|t[dhr]|table))[\s/>]/gi;
const NEW_IN_SELECT = /<(?!(?:option|optgroup|hr|script|template)[\s/>])[a-z]/i;

/** Whether the `select` whose content begins at `start` ends at its own end tag, and holds more than options. */
function isCustomisable(markup: string, start: number): boolean {
  ENDS_SELECT.lastIndex = start;
  const end = ENDS_SELECT.exec(markup);
  return end?.[1]?.toLowerCase() === '/select' && NEW_IN_SELECT.test(markup.slice(start, end.index));
}

/**
 * parse5 predates the customisable `select`, and drops the elements in one. Such a `select` is parsed as `object` is, which
 * is what the standard now does: https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody
 */
class PageParser<T extends TreeAdapterTypeMap> extends Parser<T> {
  markup = '';
  afterStartTag: (token: Token.TagToken) => void = () => {};
  #inSelect = false;

  override onStartTag(token: Token.TagToken): void {
    if (token.tagID === html.TAG_ID.SELECT) {
      this.#inSelect = isCustomisable(this.markup, this.tokenizer.preprocessor.offset + 1);
      if (this.#inSelect) token.tagID = html.TAG_ID.OBJECT;
    } else if (this.#inSelect && /^(optgroup|hr)$/.test(token.tagName)) {
      this.openElements.generateImpliedEndTags();
    }
    super.onStartTag(token);
    this.afterStartTag(token);
  }

  override onEndTag(token: Token.TagToken): void {
    if (this.#inSelect && token.tagID === html.TAG_ID.SELECT) {
      this.#inSelect = false;
      token.tagID = html.TAG_ID.OBJECT;
    }
    super.onEndTag(token);
  }
}

/**
 * Parses a document, or with a `context` a fragment; `null` stands for a `template`, where any element may stand.
 * `dropped` has the start tags that gave no element, since they may not stand where they do.
 */
export function parseHtml<T extends TreeAdapterTypeMap>(
  markup: string,
  options: ParserOptions<T> & { treeAdapter: TreeAdapter<T> },
  context?: T['element'] | null,
): { root: T['document'] | T['documentFragment']; dropped: Token.TagToken[] } {
  const dropped: Token.TagToken[] = [];
  // An element is made with the very list of attributes that its token has.
  let lastUsed: Token.Attribute[] | undefined;
  const treeAdapter: TreeAdapter<T> = {
    ...options.treeAdapter,
    createElement(name, namespace, attributes) {
      lastUsed = attributes;
      return options.treeAdapter.createElement(name, namespace, attributes);
    },
  };
  const parser =
    context === undefined
      ? new PageParser({ ...options, treeAdapter })
      : (PageParser.getFragmentParser(context, { ...options, treeAdapter }) as PageParser<T>);
  parser.markup = markup;
  parser.afterStartTag = (token) => lastUsed === token.attrs || dropped.push(token);
  parser.tokenizer.write(markup, true);
  return { root: context === undefined ? parser.document : parser.getFragment(), dropped };
}
