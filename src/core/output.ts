import { CONTENT, FLAGS, IS_XML, isHtmlValue, isWaitable } from './brands.js';
import { refuse } from './errors.js';
import { escapeText } from './escape.js';
import { flatten, type Sink } from './flatten.js';
import type { Content, Part, Writer, Written } from './parts.js';

export function ignore(): void {}

/** A render reports a rejection, but may begin after it or end before it. Neither may count as unhandled. */
export function markHandled(child: unknown): void {
  if (child instanceof Promise) child.then(markHandled, ignore);
  else if (Array.isArray(child))
    for (const item of child.flat()) if (item instanceof Promise) item.catch(ignore);
}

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
    if (!this.#parts) return this.#markup;
    const { writer } = this;
    return [writer.inherits ? this.#parts : { parts: this.#parts, writer }, this.#markup];
  }

  add(leaf: unknown): void {
    const { dialect } = this.writer;
    if (typeof leaf === 'string') {
      this.#markup += dialect ? dialect.escape(leaf) : escapeText(leaf);
    } else if (isHtmlValue(leaf)) {
      const html = dialect?.adopt?.(leaf, this.writer) ?? leaf;
      const content = html[CONTENT];
      if (typeof content === 'string') this.#markup += content;
      else this.defer(content);
      this.flags |= html[FLAGS] & ~IS_XML;
    } else if (typeof leaf === 'number' || typeof leaf === 'bigint') {
      this.#markup += leaf;
    } else if (typeof leaf === 'function') {
      this.defer({ writer: this.writer, run: () => leaf() });
    } else if (isWaitable(leaf)) {
      markHandled(leaf);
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
