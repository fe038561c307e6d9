import type { SafeHtml } from '../types/safe-html.js';
import { FLAGS, type HtmlValue, isHtmlValue, MARKUP } from './brands.js';
import { writeChildren } from './output.js';

class Html implements HtmlValue {
  readonly #markup: string;
  readonly #flags: number;

  constructor(markup: string, flags: number) {
    this.#markup = markup;
    this.#flags = flags;
  }

  get [MARKUP](): string {
    return this.#markup;
  }

  get [FLAGS](): number {
    return this.#flags;
  }

  // Consoles print this and deep-equality assertions compare it; neither can see private fields.
  get [Symbol.toStringTag](): string {
    return `SafeHtml ${this.#markup}`;
  }

  concat(...children: unknown[]): SafeHtml {
    return concatenate('concat()', [this, children]);
  }

  toString(): string {
    return this.#markup;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** The only maker of `SafeHtml`. The caller vouches for `markup`. */
export function mint(markup: string, flags: number): SafeHtml {
  return new Html(markup, flags) as unknown as SafeHtml;
}

export function concatenate(place: string, children: readonly unknown[]): SafeHtml {
  const { markup, flags } = writeChildren(place, children);
  return mint(markup, flags);
}

/** Whether `value` is `SafeHtml`, from this or any other installed copy of tagwright. */
export function isSafeHtml(value: unknown): value is SafeHtml {
  return isHtmlValue(value);
}
