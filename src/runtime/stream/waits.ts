// The three things that a session waits for. Each gives a task, which stays empty if its frame is stopped.

import { resolve } from '../core/deferred/expand.js';
import { leavesOf } from '../core/values/flatten.js';
import type { Deferred, Environment } from '../core/values/parts.js';
import type { Cursor } from './cursor.js';
import { type Frame, itemIn, withFrame } from './frame.js';
import { weightOf } from './pace.js';
import { release } from './release.js';
import { readAll, run } from './routine.js';
import { closeQuietly, type Item, openSource } from './source.js';
import { expandIn, Task, type TaskChild } from './task.js';

const holdsIterator = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(holdsIterator)
    : typeof value === 'object' && Symbol.iterator in Object(value);

/** Caches the children that a promise gave, if they came from an iterator. A second render could not read it again. */
const settledLeaves = /* @__PURE__ */ new WeakMap<object, unknown[]>();

const failIn = (frame: Frame, error: unknown): void =>
  frame.session.step(frame, () => {
    throw error;
  });

export function followPromise({ writer, source }: Deferred, environment: Environment, frame: Frame): Task {
  const promise = source as PromiseLike<unknown>;
  const { session } = frame;
  const task = new Task(frame, 'promise');
  const settle = (value: unknown): void => {
    if (task.isDone) release(value);
    session.step(frame, () => {
      session.note(value);
      const leaves = settledLeaves.get(promise) ?? leavesOf(value, writer.place);
      // Only real promises are cached, because another thenable may give something new each time.
      if (promise instanceof Promise && holdsIterator(value)) settledLeaves.set(promise, leaves);
      task.finish(session.write(writer, leaves, withFrame(environment, frame)));
    });
  };
  Promise.resolve(promise).then(settle, (error) => failIn(frame, error));
  return task;
}

export function followIterable({ writer, source }: Deferred, environment: Environment, frame: Frame): Task {
  const { session } = frame;
  const fail = (error: unknown): void => failIn(itemIn(frame), error);
  const iterator = openSource(source as AsyncIterable<unknown>, writer.place, (error) =>
    session.inContext(() => fail(error)),
  );
  const close = (): void => session.inContext(() => closeQuietly(() => iterator));

  const write = (task: Task, child: unknown): void => {
    const part = resolve(writer, child, environment);
    const segments =
      typeof part === 'string' ? (part ? [part] : []) : expandIn(itemIn(frame), part, environment);
    if (task.isDone) return;
    const [next, weight, { pullsAhead }] = [nextItem(), weightOf(segments), frame];
    if (session.delivery !== 'whole') session.turns.weight += weight;
    if (typeof pullsAhead === 'function' ? pullsAhead(weight) : pullsAhead) next.demand();
    task.finish([...segments, next]);
  };

  /** Makes a task for the next item. Its segments end with the task for the item after that. */
  const nextItem = (): Task => {
    const task = new Task(frame, 'item', close);
    const settle = (item: Item): void => {
      if (task.isDone) release(item?.value);
      session.step(frame, () => (item.done ? task.finish() : write(task, item.value)), fail);
    };
    const pull = (): void => {
      try {
        Promise.resolve(iterator.next()).then(settle, fail);
      } catch (error) {
        Promise.reject(error).catch(fail);
      }
    };
    task.onDemand = () => {
      if (session.turns.isDue) session.turns.take().then(() => task.isDone || pull());
      else pull();
    };
    return task;
  };

  const first = nextItem();
  session.demandOnceRead(first);
  return first;
}

/**
 * Finishes a gather that has to wait. It reads `cursor` to the end, and writes the child that `next` makes of the
 * markup.
 */
export function followGather(
  { writer, source }: Deferred,
  environment: Environment,
  frame: Frame,
  cursor: Cursor,
  next: (markup: string) => unknown,
): Task {
  const { session } = frame;
  const task = new Task(frame, 'page', () => session.release((source as unknown as TaskChild).holds));
  run(frame, readAll(cursor), (markup) =>
    task.finish(session.write(writer, next(markup), withFrame(environment, frame))),
  );
  return task;
}
