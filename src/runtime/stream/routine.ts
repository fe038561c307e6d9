// A routine is a generator that yields what it waits for, much as an async function awaits it. Unlike an async
// function, it continues synchronously if that is already done. So the same code works under `render`, which cannot
// wait. A routine ends when its frame is stopped. Declare one that runs often at the top of its module, since V8
// makes a new prototype each time that it meets a generator function.

import type { Segment } from '../core/values/parts.js';
import type { Cursor } from './cursor.js';
import type { Frame } from './frame.js';
import type { Pending } from './pending.js';
import { Task } from './task.js';

export type Routine<Result> = Generator<Pending | Task, Result, void>;

/** Runs `routine` and passes its result to `then`. If either throws, that is a failure in `frame`. */
export function run<Result>(frame: Frame, routine: Routine<Result>, then: (result: Result) => void): void {
  const resume = (): void =>
    frame.session.step(frame, () => {
      let next = routine.next();
      while (!frame.all.isStopped && !next.done && next.value.isDone) next = routine.next();
      if (frame.all.isStopped) return;
      if (next.done) then(next.value);
      else next.value.whenDone(resume);
    });
  resume();
}

/** Makes a task for content that depends on everything before it. `write` starts when a reader reaches the task. */
export function onArrival(
  frame: Frame,
  write: (reader: Cursor) => Routine<Segment[]>,
  onStop?: () => void,
): Task {
  const task = new Task(frame, 'page', onStop);
  task.onArrival = (reader) => run(frame, write(reader), (segments) => task.finish(segments));
  return task;
}

/** Reads `cursor` to its end, apart from the page, and gives its markup. */
export function* readAll(cursor: Cursor): Routine<string> {
  for (let task = cursor.advance(); task; task = cursor.advance()) {
    task.demand();
    yield task;
  }
  return cursor.assembly.markup;
}
