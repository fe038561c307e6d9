import { LANGUAGE, type Language, PIECES, type Piece } from './brands.js';

/** A string vouched for as script, CSS or a URL. */
export class Trusted<L extends Language> {
  declare readonly '~language': L;
  /** For consoles and assertions, as in `SafeHtml`. */
  declare readonly '<text>': string;
  readonly #language: L;
  readonly #text: string;
  readonly #pieces: readonly Piece[] | undefined;

  constructor(language: L, text: string, pieces?: readonly Piece[]) {
    this.#pieces = pieces;
    this.#language = language;
    this['<text>'] = this.#text = text;
  }

  get [LANGUAGE](): L {
    return this.#language;
  }

  get [PIECES](): readonly Piece[] | undefined {
    return this.#pieces;
  }

  get [Symbol.toStringTag](): string {
    return this.#language;
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}
