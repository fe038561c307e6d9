import { CONTENT, FLAGS, isHtmlValue, isWaitable } from './brands.js';
import { refuse } from './errors.js';
import { escapeText } from './escape.js';
import { flatten, type Sink } from './flatten.js';
import type { Content, Part, Writer, Written } from './parts.js';

export function ignore(): void {}

/** Markup under construction. Whatever is added is escaped, already safe, or kept for the render. */
export class Output implements Sink, Written {
  flags = 0;
  /** What came after the last deferred part. */
  #markup = '';
  #parts: Part[] | undefined;

  constructor(readonly writer: Writer) {}

  get place(): string {
    return this.writer.place;
  }

  get content(): Content {
    return this.#parts ? [this.#parts, this.#markup] : this.#markup;
  }

  add(leaf: unknown): void {
    if (typeof leaf === 'string') {
      this.#markup += escapeText(leaf);
    } else if (isHtmlValue(leaf)) {
      const content = leaf[CONTENT];
      if (typeof content === 'string') this.#markup += content;
      else this.defer(content);
      this.flags |= leaf[FLAGS];
    } else if (typeof leaf === 'number' || typeof leaf === 'bigint') {
      this.#markup += leaf;
    } else if (typeof leaf === 'function') {
      this.defer({ writer: this.writer, run: () => leaf() });
    } else if (isWaitable(leaf)) {
      // The render reports a rejection, and may begin only after it.
      if (leaf instanceof Promise) leaf.catch(ignore);
      this.defer({ writer: this.writer, source: leaf });
    } else {
      refuse(this.place, 'text, SafeHtml, or an array, function or promise of them as a child', leaf);
    }
  }

  defer(part: Part): void {
    this.#parts ??= [];
    this.#parts.push(this.#markup, part);
    this.#markup = '';
  }
}

export function writeChildren(writer: Writer, children: readonly unknown[]): Written {
  const output = new Output(writer);
  for (let index = 0; index < children.length; index++) flatten(children[index], output);
  return output;
}
