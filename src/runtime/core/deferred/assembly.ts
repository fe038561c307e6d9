import { noteRender } from '../values/compact.js';
import type { Content, Hooks, Renderer, Tally } from '../values/parts.js';
import { expand, rootEnvironment } from './expand.js';

/** Joins the segments that are ready, in document order. */
export class Assembly {
  markup = '';
  readonly open: Hooks[] = [];
  /** How many of the open scopes have written something. They are the outer ones. */
  begun = 0;

  add(segment: string | Hooks | null): void {
    const { open } = this;
    if (typeof segment === 'string') {
      let markup = segment;
      for (let index = open.length - 1; index >= this.begun; index--)
        markup = open[index]?.lead?.(markup) ?? markup;
      this.begun = open.length;
      this.markup += markup;
      noteRender();
    } else if (segment) {
      open.push(segment);
    } else {
      const wroteAny = this.begun === open.length;
      if (wroteAny) this.begun--;
      const markup = open.pop()?.close?.(wroteAny);
      if (markup) this.add(markup);
    }
  }
}

const atOnce: Renderer = {
  wait({ writer }): never {
    throw new TypeError(
      `${writer.place} got a promise or an async iterable, so this needs renderAsync or a stream`,
    );
  },
  finish(segments) {
    // A caller may have looked this method up before a child replaced it.
    if (this.finishPage) return this.finish(segments);
    const assembly = new Assembly();
    for (const segment of segments) assembly.add(segment as string | Hooks | null);
    return assembly.markup;
  },
};

/** Renders without waiting. The flags of what deferred children write are added to `tally`. */
export function renderNow(content: Content, tally: Tally = { flags: 0 }): string {
  noteRender();
  if (typeof content === 'string') return content;
  // A copy, since a child that needs more of the render, such as a portal, replaces its methods.
  const renderer: Renderer = { ...atOnce, tally };
  const segments = expand(content, { ...rootEnvironment(renderer), tally });
  return renderer.finishPage?.(segments) ?? (renderer.finish(segments) as string);
}
