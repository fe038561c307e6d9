import { Assembly } from '../core/deferred/assembly.js';
import type { Segment, Unready } from '../core/values/parts.js';
import type { Task } from './task.js';

export const isTask = (segment: Segment): segment is Task =>
  typeof segment === 'object' && segment !== null && 'segments' in segment;

/** A reader of segments, in document order. It lets go of what it has read. */
export class Cursor {
  readonly assembly: Assembly = new Assembly();
  /**
   * The patches for the markers that this reader has passed. If it is `undefined`, no markers may be written for this
   * reader.
   */
  readonly patches: Task[] | undefined;
  /** The segments still to be read, in reverse order, so that `pop` gives the next one. */
  readonly #unread: Segment[];

  constructor(segments: Segment[], takesMarkers = false) {
    this.#unread = segments.reverse();
    this.patches = takesMarkers ? [] : undefined;
  }

  /** Whether a hook is waiting for the next markup, as at the start of `pre`. */
  get awaitsOutput(): boolean {
    return this.assembly.begun < this.assembly.open.length;
  }

  get isDone(): boolean {
    return this.#unread.length === 0;
  }

  /** Assembles what is ready. Returns the task that it stopped at, if it did not reach the end. */
  advance(): Task | undefined {
    const unread = this.#unread;
    for (let segment = unread.pop(); segment !== undefined; segment = unread.pop()) {
      if (!isTask(segment)) {
        this.assembly.add(segment as Exclude<Segment, Unready>);
        continue;
      }
      const { onArrival } = segment;
      segment.onArrival = undefined;
      if (!segment.isDone) onArrival?.(this);
      if (!segment.segments) {
        unread.push(segment);
        return segment;
      }
      for (const inner of segment.segments.reverse()) unread.push(inner);
      segment.segments = undefined;
    }
    return undefined;
  }
}
