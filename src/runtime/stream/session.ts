import { expand, resolve, rootEnvironment } from '../core/deferred/expand.js';
import { expectOneLanguage, ignore, writeChildren } from '../core/values/output.js';
import type {
  Body,
  Deferred,
  Environment,
  Renderer,
  Segment,
  Tally,
  Task,
  Writer,
} from '../core/values/parts.js';
import { keepContext } from './async-context.js';
import { Cursor } from './cursor.js';
import { release } from './release.js';
import { fill, newTask, type Slot, slot, startTask } from './task.js';
import { followGather, followIterable, followPromise } from './waits.js';
import { positionIn, type Spot, Track, Zone } from './zone.js';

/** An environment as a session sees it. Without a `spot` it is at the root. */
export interface Placed extends Environment {
  readonly spot?: Spot | undefined;
}

/**
 * One render over time. Every promise is followed as soon as it is found, so siblings run together. The first failure
 * that no zone inside takes ends the session.
 */
export class Session implements Renderer {
  /** Why the session ended early. */
  failure: { error: unknown } | undefined;
  onFailure: (error: unknown) => void = ignore;
  readonly root: Spot;
  /** What is to follow the page. */
  readonly last: Segment[] = [];
  tally: Tally | undefined;
  /** The version of what `app/` uses of a session, which may come from another installed copy. */
  readonly '~session' = 1;
  /** For `app/` to keep what belongs to this render. */
  state: unknown;
  /** The first pulls of async iterables, held until someone reads. */
  #unasked: Task[] | undefined = [];
  /** The children of the steps that are running. */
  readonly #noted: unknown[] = [];
  #steps = 0;
  #inContext: ((job: () => void) => void) | undefined;
  #ended = false;
  #onEnd: () => void = ignore;

  constructor(
    pullsAhead: boolean,
    private readonly signal?: AbortSignal | undefined,
  ) {
    const zone = new Zone({ fail: this.fail, pullsAhead });
    this.root = { zone, track: new Track(), position: { index: 0, depth: 0, taken: 0 } };
    this.root.track.hold();
  }

  /** Runs the synchronous parts of `child`, and throws if one does. */
  begin(place: string, child: unknown): Cursor {
    const environment = rootEnvironment(this);
    this.tally = environment.tally;
    let segments: Segment[] = [];
    this.step(this.root, () => {
      this.note(child);
      const { content, flags } = writeChildren({ place }, child);
      environment.tally.flags |= flags;
      this.signal?.throwIfAborted();
      this.signal?.addEventListener('abort', this.#abort);
      segments = expand(content, environment);
    });
    return this.cursorOver(segments);
  }

  /** The reader of the whole page, once its synchronous parts have run. */
  cursorOver(segments: Segment[]): Cursor {
    this.root.track.release();
    this.throwIfFailed();
    return new Cursor(segments, this.last);
  }

  /** `cursor.advance()` for that reader. Throws if the session has failed. */
  advance(cursor: Cursor): Task | undefined {
    let task: Task | undefined;
    this.step(this.root, () => {
      task = cursor.advance();
      expectOneLanguage(this.tally?.flags ?? 0);
    });
    this.throwIfFailed();
    return task;
  }

  get isOver(): boolean {
    return this.#ended;
  }

  throwIfFailed(): void {
    if (this.failure) throw this.failure.error;
  }

  /** Lets the async iterables start, together. */
  startReading(): void {
    const tasks = this.#unasked ?? [];
    this.#unasked = undefined;
    tasks.forEach(startTask);
  }

  startOnceRead(task: Task): void {
    if (this.#unasked) this.#unasked.push(task);
    else startTask(task);
  }

  /** Settles when `task` is ready or the session has ended. For the one reader of the whole page. */
  until(task: Task): Promise<void> {
    return new Promise((wake) => {
      this.#onEnd = task.onReady = wake;
      if (this.#ended || task.segments) wake();
    });
  }

  /** Stops all work: no function child runs after this, and every open iterator is closed. */
  end(): void {
    this.#ended = true;
    this.signal?.removeEventListener('abort', this.#abort);
    this.root.zone.stop();
    this.#onEnd();
  }

  readonly fail = (error: unknown): void => {
    if (this.#ended) return;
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

  note(child: unknown): void {
    if (typeof child === 'object') this.#noted.push(child);
  }

  /** Runs `work`, unless its zone has stopped. If it throws, its children are let go, and `onError` is told, or else the zone. */
  step({ zone, track }: Spot, work: () => void, onError = zone.rules.fail): void {
    if (zone.isStopped) return;
    const noted = this.#noted.length;
    this.#steps++;
    try {
      work();
    } catch (error) {
      const children = this.#noted.splice(noted);
      try {
        onError(error, track);
      } finally {
        release(children);
      }
    } finally {
      // What `work` began after its zone was stopped.
      if (zone.isStopped) zone.stop();
      this.#noted.length = noted;
      this.#steps--;
    }
  }

  /** Runs the synchronous parts of what a deferred child gave. */
  write(writer: Writer, child: unknown, environment: Placed): Segment[] {
    return expand(resolve(writer, child, environment), environment);
  }

  /** A new spot, at the next position in that of `environment`. */
  spotIn({ spot = this.root }: Placed): Spot {
    return { zone: spot.zone, track: spot.track, position: positionIn(spot.position) };
  }

  wait(part: Deferred, environment: Placed): Task {
    const source = part.source as NonNullable<Deferred['source']> | Slot;
    this.#inContext ??= keepContext();
    if ('~task' in source) return source['~task'](part, environment);
    const follow = 'then' in source && typeof source.then === 'function' ? followPromise : followIterable;
    return follow(this, part, environment, this.spotIn(environment));
  }

  finish(segments: Segment[]): ReturnType<Renderer['finish']> {
    const cursor = new Cursor(segments);
    if (!cursor.advance()) return cursor.assembly.markup;
    return {
      // biome-ignore lint/suspicious/noThenProperty: a promise's shape, without its delay
      then: (next) =>
        slot((part, environment) => followGather(this, part, environment as Placed, cursor, next)),
    };
  }

  endOf(body: Body): Slot {
    const task = newTask(() => (body.end ? body.end(task) : fill(task, [])));
    return slot(() => task);
  }

  /** Reads `cursor` apart from the page, and passes its markup to `then` as soon as it is whole. */
  read(spot: Spot, cursor: Cursor, then: (markup: string) => void): void {
    const readOn = (): void =>
      this.step(spot, () => {
        for (let task = cursor.advance(); task; task = cursor.advance()) {
          startTask(task);
          task.onReady = readOn;
          if (!task.segments) return;
        }
        then(cursor.assembly.markup);
      });
    readOn();
  }
}
