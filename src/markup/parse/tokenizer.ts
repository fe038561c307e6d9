import { Token, Tokenizer } from 'parse5';

export class PageTokenizer extends Tokenizer {
  /** Whether the parser, in its current state, treats white space after a letter in the same way as the letter. */
  joinsWords: () => boolean = () => false;
  /** The last comment that was not spelt `<!--…-->`: https://html.spec.whatwg.org/multipage/parsing.html#bogus-comment-state */
  #bogus: unknown;

  protected override _stateBogusComment(code: number): void {
    this.#bogus = this.currentToken;
    super._stateBogusComment(code);
  }

  /**
   * Keeps words and spaces in one token. parse5 would make a token of each, and the joined text would take ten times
   * the memory.
   */
  protected override _emitCodePoint(code: number): void {
    const isSpace = code === 0x20 || code === 0x0a || code === 0x09;
    if (isSpace && this.currentCharacterToken?.type === Token.TokenType.CHARACTER && this.joinsWords())
      this._extendRun(code);
    else super._emitCodePoint(code);
  }

  /**
   * A browser takes `<![if !mso]>` and `<?php … ?>` for comments, but Outlook and PHP do not, so they keep their spelling.
   * The XML declaration does not: it would declare an encoding that the output may not have.
   */
  markOf(token: Token.CommentToken): string | undefined {
    if (token !== this.#bogus) return undefined;
    if (/^\[(?!CDATA\[)/.test(token.data)) return `<!${token.data}>`;
    return /^\?(?!xml\s)/.test(token.data) ? `<${token.data}>` : undefined;
  }
}
