import { NOT_FOR_HTML } from '../core/values/brands.js';
import type { Cursor } from './cursor.js';
import { Session } from './session.js';
import { until } from './task.js';

/** In UTF-16 units. It is the size at which a Node stream asks its writer to wait. */
const CHUNK_LENGTH = 16_384;

/** What is ready within this many microtasks is not waiting for the outside world, and joins the chunk. */
const PATIENCE = 16;

/** For a page with these flags. Sent as HTML, XML would be a way round HTML's rules. */
export const contentTypeOf = (flags = 0): string =>
  `${flags & NOT_FOR_HTML ? 'application/xml' : 'text/html'}; charset=utf-8`;

interface ChunkOptions {
  signal?: AbortSignal | undefined;
  inOrder?: boolean;
}

/** A page as a sequence of strings, made only as they are asked for. */
export class Chunks {
  readonly #session: Session;
  readonly #cursor: Cursor;
  #first = true;
  #chosenType: string | undefined;

  /** Runs the synchronous parts of `child`, and throws if one does. */
  constructor(place: string, child: unknown, { signal, inOrder }: ChunkOptions = {}) {
    this.#session = new Session(inOrder ? 'in order' : 'with patches', signal);
    this.#cursor = this.#session.begin(place, child);
  }

  /** The whole page, if there is nothing to wait for. Then no more is to be done. */
  whole(): string | undefined {
    return this.#session.advance(this.#cursor) ? undefined : this.#takeLast();
  }

  /** The content type of what has been written so far. From now on, the page fails rather than change it. */
  chooseType(): string {
    this.#chosenType = contentTypeOf(this.#session.tally.flags);
    return this.#chosenType;
  }

  /** The next chunk, or `''` at the end. */
  next(): Promise<string> {
    // Generators advance here, and must not see the `AsyncLocalStorage` of whoever reads.
    return new Promise((resolve) => this.#session.inContext(() => resolve(this.#next())));
  }

  async #next(): Promise<string> {
    const session = this.#session;
    const { assembly } = this.#cursor;
    session.startReading();
    for (;;) {
      const task = session.advance(this.#cursor);
      if (!task) return this.#takeLast();
      const ready = assembly.markup.length;
      if (ready < CHUNK_LENGTH && !(ready > 0 && this.#first)) {
        task.demand();
        for (let turn = 0; ready > 0 && turn < PATIENCE && !task.isDone; turn++) await undefined;
        if (task.isDone) continue;
      }
      const chunk = this.#take();
      if (chunk) return chunk;
      task.demand();
      await until(task);
    }
  }

  /** Calls `listener` when the render fails, even if nobody is reading. */
  onFailure(listener: (error: unknown) => void): void {
    this.#session.onFailure = listener;
  }

  /** Stops the work. A pending `next` then rejects with `reason`. */
  cancel(reason: unknown): void {
    this.#session.fail(reason);
  }

  #takeLast(): string {
    this.#session.end();
    return this.#take();
  }

  #take(): string {
    if (this.#chosenType && this.#chosenType !== contentTypeOf(this.#session.tally.flags)) {
      const error = new TypeError(
        'XML came after the content type of HTML was chosen. Await it first, or give a content type',
      );
      this.cancel(error);
      throw error;
    }
    const { assembly, isDone } = this.#cursor;
    const { markup } = assembly;
    // The first half of a surrogate pair waits for its second.
    const length = markup.length - (!isDone && /[\ud800-\udbff]/.test(markup.slice(-1)) ? 1 : 0);
    assembly.markup = markup.slice(length);
    this.#first &&= length === 0;
    return markup.slice(0, length);
  }
}
