import { noteRender } from '../values/compact.js';
import type { Content, Hooks, Renderer, Segment, Tally } from '../values/parts.js';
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

function assemble(segments: Segment[]): string {
  const assembly = new Assembly();
  for (const segment of segments) assembly.add(segment as string | Hooks | null);
  return assembly.markup;
}

/** The renderer of `render`. It cannot wait, and it knows nothing of boundaries, portals and the like. */
export interface ImmediateRenderer extends Renderer {
  /** The first such feature in the page starts a session, which then handles all of them. */
  session: (Renderer & { fail(error: unknown): void; finishPage(segments: Segment[]): string }) | undefined;
  /** The features of version 0.2 set this too. */
  finishPage?(segments: Segment[]): string;
}

/** Renders without waiting. The flags of what deferred children write are added to `tally`. */
export function renderNow(content: Content, tally: Tally = { flags: 0 }): string {
  noteRender();
  if (typeof content === 'string') return content;
  const renderer: ImmediateRenderer = {
    tally,
    session: undefined,
    finish: (segments) => renderer.session?.finish(segments) ?? assemble(segments),
    wait(part, environment) {
      const { session } = renderer;
      if (session && '~task' in (part.source as object)) return session.wait(part, environment);
      const error = new TypeError(
        `${part.writer.place} got a promise or an async iterable, so this needs renderAsync or a stream`,
      );
      // That is the caller's mistake, which no boundary should hide.
      session?.fail(error);
      throw error;
    },
  };
  const segments = expand(content, rootEnvironment(renderer, tally));
  return renderer.finishPage?.(segments) ?? renderer.session?.finishPage(segments) ?? assemble(segments);
}
