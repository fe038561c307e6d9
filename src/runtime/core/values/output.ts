import { CONTENT, FLAGS, HAS_MARKUP, type HtmlValue, IS_XML, isWaitable, NOT_FOR_HTML } from './brands.js';
import { refuse, refuseXml } from './errors.js';
import { escapeText } from './escape.js';
import { type OpenList, openList, writesNothing } from './flatten.js';
import type { Content, Deferred, Part, Writer, Written } from './parts.js';

export function ignore(): void {}

/**
 * Keeps the promises in `child` from counting as unhandled rejections. The render reports a rejection, but a promise
 * may reject before the render begins or after it ends.
 */
export function markHandled(child: unknown): void {
  if (child instanceof Promise) child.then(markHandled, ignore);
  else if (Array.isArray(child))
    for (const item of child.flat()) if (item instanceof Promise) item.catch(ignore);
}

/** Throws if `writer` is an HTML element. It is called for each writer around a value that is `NOT_FOR_HTML`. */
export function expectNoElement(writer: Writer): void {
  if ('key' in writer) refuseXml(writer.place);
}

/** Throws if a page's flags show both HTML and XML, because the XML would then be read as HTML. */
export function expectOneLanguage(flags: number): void {
  if (flags & NOT_FOR_HTML && flags & HAS_MARKUP) refuseXml('HTML');
}

/** Markup under construction. Whatever is added is escaped, already safe, or kept for the render. */
export class Output implements Written {
  // One is made for each element, and V8 sets declared fields faster than initialised or private ones.
  declare readonly writer: Writer;
  declare flags: number;
  /** What came after the last deferred part. */
  declare private markup: string;
  declare private parts: Part[] | undefined;

  constructor(writer: Writer) {
    this.writer = writer;
    this.flags = 0;
    this.markup = '';
    this.parts = undefined;
  }

  get content(): Content {
    const { writer, parts, markup } = this;
    return parts ? [writer.inherits ? parts : { parts, writer }, markup] : markup;
  }

  add(child: unknown, outer?: OpenList): void {
    const { writer } = this;
    const { dialect } = writer;
    if (typeof child === 'string') {
      if (child) this.markup += dialect ? dialect.escape(child) : escapeText(child);
    } else if (typeof child === 'number' || typeof child === 'bigint') {
      this.markup += child;
    } else if (writesNothing(child)) {
      return;
    } else if ((child as Partial<HtmlValue>)[FLAGS] !== undefined) {
      // The test above is `isHtmlValue`, inlined so that V8 optimises it for children alone and not for attributes too.
      const flags = (child as HtmlValue)[FLAGS];
      if (flags & NOT_FOR_HTML) expectNoElement(writer);
      const html = dialect?.adopt?.(child as HtmlValue, writer) ?? (child as HtmlValue);
      const content = html[CONTENT];
      if (typeof content === 'string') this.markup += content;
      else this.defer(content);
      this.flags |= flags & ~IS_XML;
    } else {
      const open = openList(child, writer.place, outer);
      if (open) for (const item of open.list) this.add(item, open);
      else this.defer(deferredOf(child, writer));
    }
  }

  defer(part: Part): void {
    this.parts ??= [];
    this.parts.push(this.markup, part);
    this.markup = '';
  }
}

function runChild(this: Deferred): unknown {
  const { child } = this;
  return (child as () => unknown)();
}

/**
 * Makes the part for a function, a promise or an async iterable. Test assertions find all promises equal, but compare
 * functions by identity. So `child` wraps each promise or iterable in a new function.
 */
function deferredOf(child: unknown, writer: Writer): Deferred {
  if (typeof child === 'function') return { writer, run: runChild, child };
  if (!isWaitable(child))
    refuse(writer.place, 'text, SafeHtml, or an array, function or promise of them as a child', child);
  markHandled(child);
  return { writer, source: child, child: () => child };
}

export function writeChildren(writer: Writer, children: unknown): Written {
  if (writer.dialect?.write) return writer.dialect.write(writer, children);
  const output = new Output(writer);
  output.add(children);
  return output;
}
