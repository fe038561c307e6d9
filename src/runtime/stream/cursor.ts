import { Assembly } from '../core/deferred/assembly.js';
import type { Reader, Segment, Task } from '../core/values/parts.js';

const isTask = (segment: Segment): segment is Task =>
  typeof segment === 'object' && segment !== null && 'segments' in segment;

/** Reads segments in document order, and lets go of what it has read. */
export class Cursor implements Reader {
  readonly assembly: Assembly = new Assembly();
  /** What is still to be read, the next last. */
  readonly #unread: Segment[];
  readonly #last: Segment[];

  /** What is in `last` when the rest has been read is read then. */
  constructor(segments: Segment[], last: Segment[] = []) {
    this.#unread = segments.reverse();
    this.#last = last;
  }

  get awaitsOutput(): boolean {
    return this.assembly.begun < this.assembly.open.length;
  }

  get done(): boolean {
    return this.#unread.length === 0;
  }

  /** Assembles what is ready. Returns the task that it stopped at, if it did not reach the end. */
  advance(): Task | undefined {
    const unread = this.#unread;
    const next = (): Segment | undefined => (unread.length > 0 ? unread.pop() : this.#last.shift());
    for (let segment = next(); segment !== undefined; segment = next()) {
      if (!isTask(segment)) {
        this.assembly.add(segment);
        continue;
      }
      const { arrive } = segment;
      segment.arrive = undefined;
      if (!segment.segments) arrive?.(this);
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
