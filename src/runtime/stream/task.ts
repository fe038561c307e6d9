import type { Deferred, Environment, Segment, Task } from '../core/values/parts.js';

export const newTask = (arrive?: Task['arrive']): Task => ({
  segments: undefined,
  start: undefined,
  onReady: undefined,
  arrive,
});

export function startTask(task: Task): void {
  const { start } = task;
  task.start = undefined;
  start?.();
}

export function fill(task: Task, segments: Segment[]): Task {
  task.segments = segments;
  task.onReady?.();
  return task;
}

/** A child that makes its own task. It has a `then` only so that the core hands it to the renderer. */
export interface Slot {
  readonly then: () => void;
  readonly '~task': (part: Deferred, environment: Environment) => Task;
  readonly holds?: unknown;
}

export const slot = (taskAt: Slot['~task']): Slot => ({
  // biome-ignore lint/suspicious/noThenProperty: see `Slot`
  then() {},
  '~task': taskAt,
});
