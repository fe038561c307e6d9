import { expand, resolve, rootEnvironment } from '../core/deferred/expand.js';
import { expectOneLanguage, ignore, writeChildren } from '../core/values/output.js';
import type { Deferred, Environment, Renderer, Segment, Tally, Writer } from '../core/values/parts.js';
import { keepContext } from './async-context.js';
import { Cursor } from './cursor.js';
import { type Frame, nextIn } from './frame.js';
import { Turns } from './pace.js';
import { Pending } from './pending.js';
import { release } from './release.js';
import { Task, type TaskChild, taskChild } from './task.js';
import { Track } from './track.js';
import { followGather, followIterable, followPromise } from './waits.js';

/** A `body` in one render. */
export interface OpenBody {
  /** Gives what goes just before the end tag. */
  end?: (reader: Cursor, frame: Frame) => Segment[];
}

/**
 * How the page is delivered: as one string, as a stream in document order, or as a stream that sends slow parts later.
 */
export type Delivery = 'whole' | 'in order' | 'with patches';

/**
 * One render over time. Every promise is followed as soon as it is found, so siblings run together. The first failure
 * that no boundary takes ends the session.
 */
export class Session implements Renderer {
  /** Why the session ended early. */
  failure: { error: unknown } | undefined;
  onFailure: (error: unknown) => void = ignore;
  readonly root: Frame;
  /** What is to follow the page. */
  readonly afterPage: Segment[] = [];
  /**
   * The version of the interface between a session and the features. They check it, because the session may come from
   * another installed copy.
   */
  readonly '~session' = 2;
  /** For the features to keep what belongs to this render. */
  state: Map<string | object, unknown> | undefined;
  readonly turns: Turns = new Turns();
  /** Whether nothing is sent until the promises outside `Suspense` have settled. `withSettings` sets it. */
  waitsForShell = false;
  /** Done when the synchronous parts of the page have run. */
  readonly #beginning: Task;
  /** The first task of each async iterable. They are not started until someone reads the page. */
  #unasked: Task[] | undefined = [];
  /** The children that the running steps have been given. They are released if their step throws. */
  readonly #noted: unknown[] = [];
  #steps = 0;
  #inContext: ((job: () => void) => void) | undefined;

  constructor(
    readonly delivery: Delivery,
    private readonly signal?: AbortSignal | undefined,
    readonly tally: Tally = { flags: 0 },
  ) {
    const all = new Pending();
    this.root = {
      session: this,
      position: { index: 0, depth: 0, taken: 0 },
      track: new Track('page', all),
      all,
      own: undefined,
      // A page that is rendered to one string has no slow reader to wait for, so async iterables are read ahead.
      pullsAhead: delivery === 'whole',
      onError: this.fail,
    };
    this.#beginning = new Task(this.root, 'promise');
  }

  /** Runs the synchronous parts of `child`, and throws if one does. */
  begin(place: string, child: unknown): Cursor {
    let segments: Segment[] = [];
    this.step(this.root, () => {
      this.note(child);
      const { content, flags } = writeChildren({ place }, child);
      this.tally.flags |= flags;
      this.signal?.throwIfAborted();
      this.signal?.addEventListener('abort', this.#abort);
      segments = expand(content, rootEnvironment(this, this.tally));
    });
    return this.#readerOf(segments);
  }

  /** Makes the reader of the whole page. Call it after the page's synchronous parts have run. */
  #readerOf(segments: Segment[]): Cursor {
    const end = new Task(this.root, 'page');
    end.onArrival = () => end.finish(this.afterPage);
    segments.push(end);
    this.#beginning.finish();
    this.throwIfFailed();
    return new Cursor(segments, this.delivery === 'with patches');
  }

  /** Advances the page's reader, as `cursor.advance()` does. Throws if the session has failed. */
  advance(cursor: Cursor): Task | undefined {
    let task: Task | undefined;
    this.step(this.root, () => {
      task = cursor.advance();
      expectOneLanguage(this.tally.flags);
    });
    this.throwIfFailed();
    return task;
  }

  /** Reads the whole page and ends, in a render that does not wait. */
  finishPage(segments: Segment[]): string {
    const cursor = this.#readerOf(segments);
    this.advance(cursor);
    this.end();
    return cursor.assembly.markup;
  }

  get isOver(): boolean {
    return this.root.all.isStopped;
  }

  throwIfFailed(): void {
    if (this.failure) throw this.failure.error;
  }

  /** Starts all the async iterables that were waiting for the first read. */
  startReading(): void {
    const tasks = this.#unasked ?? [];
    this.#unasked = undefined;
    for (const task of tasks) task.demand();
  }

  demandOnceRead(task: Task): void {
    if (this.#unasked) this.#unasked.push(task);
    else task.demand();
  }

  /** Stops all work: no function child runs after this, and every open iterator is closed. */
  end(): void {
    this.signal?.removeEventListener('abort', this.#abort);
    this.root.all.stop();
  }

  readonly fail = (error: unknown): void => {
    if (this.isOver) return;
    this.failure = { error };
    this.end();
    this.onFailure(error);
  };

  readonly #abort = (): void => this.fail(this.signal?.reason);

  /** Runs `job` in the `AsyncLocalStorage` context in which the render began: at once, if that is the current one. */
  inContext(job: () => void): void {
    if (this.#steps > 0 || !this.#inContext) job();
    else this.#inContext(job);
  }

  /** Closes the sources in a child that will not be rendered. */
  release(child: unknown): void {
    this.inContext(() => release(child));
  }

  note(child: unknown): void {
    if (typeof child === 'object') this.#noted.push(child);
  }

  /** Runs `work`, unless `frame` is stopped. If it throws, `onError` is told, and the children that it got are released. */
  step(frame: Frame, work: () => void, onError = frame.onError): void {
    if (frame.all.isStopped) return;
    const noted = this.#noted.length;
    this.#steps++;
    try {
      work();
    } catch (error) {
      const children = this.#noted.splice(noted);
      try {
        onError(error, frame.track);
      } finally {
        release(children);
      }
    } finally {
      // Setting the length calls into V8's run time, and this runs for each step.
      while (this.#noted.length > noted) this.#noted.pop();
      this.#steps--;
    }
  }

  /** Runs the synchronous parts of what a deferred child gave. */
  write(writer: Writer, child: unknown, environment: Environment): Segment[] {
    return expand(resolve(writer, child, environment), environment);
  }

  frameOf(environment: Environment): Frame {
    return (environment.spot as Frame | undefined) ?? this.root;
  }

  wait(part: Deferred, environment: Environment): Task {
    const source = part.source as NonNullable<Deferred['source']> | TaskChild;
    this.#inContext ??= keepContext();
    if ('~task' in source) return source['~task'](part, environment);
    const follow = 'then' in source && typeof source.then === 'function' ? followPromise : followIterable;
    return follow(part, environment, nextIn(this.frameOf(environment)));
  }

  finish(segments: Segment[]): ReturnType<Renderer['finish']> {
    const cursor = new Cursor(segments);
    if (!cursor.advance()) return cursor.assembly.markup;
    return {
      // biome-ignore lint/suspicious/noThenProperty: version 0.1 gives a promise here, and the core serves both
      then: (next) =>
        taskChild((part, environment) =>
          followGather(part, environment, nextIn(this.frameOf(environment)), cursor, next),
        ),
    };
  }

  endOf(body: OpenBody): TaskChild {
    return taskChild((_, environment) => {
      const task = new Task(this.frameOf(environment), 'page');
      task.onArrival = (reader) => task.finish(body.end?.(reader, task.frame));
      return task;
    });
  }
}
