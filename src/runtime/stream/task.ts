import { expand } from '../core/deferred/expand.js';
import type { Deferred, Environment, Part, Segment, Unready } from '../core/values/parts.js';
import { mint } from '../core/values/safe-html.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { Cursor } from './cursor.js';
import { type Frame, withFrame } from './frame.js';
import type { Pending } from './pending.js';

/** A stretch of the page that is not ready yet. It is done when it has been finished or stopped. */
export class Task implements Unready {
  segments: Segment[] | undefined = undefined;
  isDone = false;
  /** Called once, when a reader has read all that stands before it. */
  onArrival: ((reader: Cursor) => void) | undefined = undefined;
  /**
   * Called once, when a reader asks for the content. That can be later than its arrival, if the current chunk is full.
   */
  onDemand: (() => void) | undefined = undefined;
  /** Gives what a task that waits for the reader is known to write, for code that looks ahead of the reader. */
  declare preview?: () => Segment[];
  private listener: (() => void) | undefined = undefined;

  /**
   * A task with `waitsFor` set to `'page'` may depend on any other part of the page. Boundaries and tracks do not count
   * it as their own work, because waiting for it could deadlock.
   */
  constructor(
    readonly frame: Frame,
    private readonly waitsFor: 'promise' | 'item' | 'page',
    private readonly onStop?: (() => void) | undefined,
  ) {
    if (frame.all.isStopped) {
      this.stop();
      return;
    }
    frame.all.add(this);
    if (waitsFor !== 'page') frame.own?.add(this);
    if (waitsFor === 'promise') frame.track.promises.add(this);
  }

  demand(): void {
    const { onDemand } = this;
    this.onDemand = undefined;
    if (!this.isDone) onDemand?.();
  }

  /** A task has one reader, so a second listener replaces the first. */
  whenDone(listener: () => void): void {
    if (this.isDone) listener();
    else this.listener = listener;
  }

  finish(segments: Segment[] = []): void {
    if (this.isDone) return;
    const { frame, waitsFor } = this;
    this.isDone = true;
    this.segments = segments;
    frame.all.delete(this);
    // The listener may start more promises. It runs before this task leaves the sets below, so that they do not look
    // finished too early.
    this.listener?.();
    if (waitsFor !== 'page') frame.own?.delete(this);
    if (waitsFor === 'promise') frame.track.promises.delete(this);
  }

  /** Ends the task without any content. */
  stop(): void {
    if (!this.isDone) this.onStop?.();
    this.finish();
  }
}

/** Settles when `work` is done, as it is once its session has ended. */
export const until = (work: Task | Pending): Promise<void> => new Promise((wake) => work.whenDone(wake));

/**
 * Runs the functions in `part` and starts its waits. A temporary task keeps `frame` from looking finished meanwhile.
 */
export function expandIn(frame: Frame, part: Part, environment: Environment): Segment[] {
  const busy = new Task(frame, 'promise');
  const segments = expand(part, withFrame(environment, frame));
  busy.finish();
  return segments;
}

/** A child that stands for a task. The core hands it to the renderer as it is. */
export interface TaskChild {
  readonly '~task': (part: Deferred, environment: Environment) => Task;
  /** The children that the task will write. */
  readonly holds?: unknown;
}

/** Makes a `TaskChild`. The result is also `SafeHtml`, because version 0.1 does not know `'~task'`. */
export function taskChild(taskAt: TaskChild['~task']): SafeHtml & TaskChild {
  const parts: Part[] = [];
  const child = mint(parts, 0) as SafeHtml & { '~task': typeof taskAt };
  child['~task'] = taskAt;
  parts.push({ writer: { place: 'a render', inherits: true }, source: child as never });
  return child;
}
