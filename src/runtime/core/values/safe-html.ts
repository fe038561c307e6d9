import type { SafeHtml } from '../../types/safe-html.js';
import { renderNow } from '../deferred/assembly.js';
import { CONTENT, FLAGS, HAS_MARKUP, type HtmlValue, isHtmlValue } from './brands.js';
import { writeChildren } from './output.js';
import type { Content, Dialect, Environment, Writer } from './parts.js';

class Html implements HtmlValue {
  /**
   * Shows the content to consoles and test assertions, which cannot see private fields. The library never reads it. The
   * key is deliberately not a valid attribute name.
   */
  declare readonly '<markup>': Content;
  readonly #content: Content;
  readonly #flags: number;

  constructor(content: Content, flags: number) {
    this['<markup>'] = this.#content = content;
    this.#flags = flags;
  }

  get [CONTENT](): Content {
    return this.#content;
  }

  get [FLAGS](): number {
    return this.#flags;
  }

  concat(...children: unknown[]): SafeHtml {
    return concatenate({ place: 'concat()' }, [this, children]);
  }

  toString(): string {
    return renderNow(this.#content);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Remembers its dialect, so that `.concat` escapes as its tag did. */
class HtmlInDialect extends Html {
  readonly #dialect: Dialect;

  constructor(content: Content, flags: number, dialect: Dialect) {
    super(content, flags | (dialect.flags ?? 0));
    this.#dialect = dialect;
  }

  override concat(...children: unknown[]): SafeHtml {
    return concatenate({ place: 'concat()', dialect: this.#dialect }, [this, children]);
  }
}

/** Whether this copy of the package made `value`. Unlike `isHtmlValue`, it reads no property of the value. */
export const isOwnHtml = (value: unknown): boolean => value instanceof Html;

/**
 * Returns the markup of `value` if this copy made it, nothing in it is deferred, and it has no flag but `HAS_MARKUP`.
 */
export function plainMarkupOf(value: unknown): string | undefined {
  if (!(value instanceof Html) || value[FLAGS] > HAS_MARKUP) return undefined;
  const content = value[CONTENT];
  return typeof content === 'string' ? content : undefined;
}

/** For `Dialect.mint`. */
export const mintInDialect = (content: Content, flags: number, dialect: Dialect): HtmlValue =>
  new HtmlInDialect(content, flags, dialect);

/** The only maker of `SafeHtml`. The caller vouches for `content`. */
export function mint(content: Content, flags: number, dialect?: Dialect): SafeHtml {
  return (dialect?.mint?.(content, flags, dialect) ?? new Html(content, flags)) as unknown as SafeHtml;
}

export function concatenate(writer: Writer, children: unknown): SafeHtml {
  const { content, flags } = writeChildren(writer, children);
  return mint(content, flags, writer.dialect);
}

/** Returns a deferred child that calls `run` at each render and writes the result. `flags` are those already known. */
export function deferTo(
  writer: Writer,
  flags: number,
  run: (environment: Environment) => unknown,
  holds?: unknown,
): SafeHtml {
  return mint([{ writer, run, holds }], flags, writer.dialect);
}

/** Whether `value` is `SafeHtml`, from this or any other installed copy of tagwright. */
export function isSafeHtml(value: unknown): value is SafeHtml {
  return isHtmlValue(value);
}
