import { NOT_FOR_HTML } from '../core/values/brands.js';
import type { Cursor } from './cursor.js';
import { Session } from './session.js';
import { until } from './task.js';

/** The size of a full chunk, in UTF-16 units. At this size a Node stream asks its writer to wait. */
const CHUNK_LENGTH = 16_384;

/**
 * How many microtasks to wait before a chunk is sent. Work that finishes this soon is not doing I/O, so it joins the
 * chunk.
 */
const PATIENCE = 16;

/**
 * Chooses the content type from a page's flags. XML must not be sent as HTML, because it has skipped HTML's safety
 * rules.
 */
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

  /** Returns the whole page and ends the render, if there is nothing to wait for. Otherwise returns `undefined`. */
  whole(): string | undefined {
    // To read on now would write the fallback of a `Suspense` whose child may be ready before the shell is.
    if (this.#mustWaitForShell) return undefined;
    return this.#session.advance(this.#cursor) ? undefined : this.#takeLast();
  }

  /** Whether the first chunk was the whole page, in a render that has waited for its shell. */
  get cameWithShell(): boolean {
    return this.#session.waitsForShell && this.#cursor.isDone;
  }

  /** The shell is all that the page's own track waits for: its promises outside `Suspense` and async iterables. */
  get #mustWaitForShell(): boolean {
    const { waitsForShell, root } = this.#session;
    return waitsForShell && this.#first && !root.track.promises.isDone;
  }

  /**
   * Fixes the content type from what has been written so far. If later content needs another type, the render fails.
   */
  chooseType(): string {
    this.#chosenType = contentTypeOf(this.#session.tally.flags);
    return this.#chosenType;
  }

  /** The next chunk, or `''` at the end. */
  next(): Promise<string> {
    // Generators advance here. They must see the render's `AsyncLocalStorage` context, and not the reader's.
    return new Promise((resolve) => this.#session.inContext(() => resolve(this.#next())));
  }

  async #next(): Promise<string> {
    const session = this.#session;
    const { assembly } = this.#cursor;
    session.startReading();
    for (;;) {
      // If the next item had to wait for the turn, the chunk would be sent before it is full.
      if (session.turns.isDue) await session.turns.take();
      while (this.#mustWaitForShell) await until(session.root.track.promises);
      const task = session.advance(this.#cursor);
      if (!task) return this.#takeLast();
      if (this.#mustWaitForShell) continue;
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
    // A chunk must not end in the middle of a surrogate pair, so the first half is held back.
    const length = markup.length - (!isDone && /[\ud800-\udbff]/.test(markup.slice(-1)) ? 1 : 0);
    assembly.markup = markup.slice(length);
    this.#first &&= length === 0;
    return markup.slice(0, length);
  }
}
