// The three things that a session waits for. Each gives a task, which becomes empty if its zone is stopped.

import { derive } from '../core/deferred/environment.js';
import { leavesOf } from '../core/values/flatten.js';
import type { Deferred, Task } from '../core/values/parts.js';
import type { Cursor } from './cursor.js';
import { release } from './release.js';
import type { Placed, Session } from './session.js';
import { closeQuietly, openSource } from './source.js';
import { fill, newTask, type Slot, startTask } from './task.js';
import { Job, type Spot, Track } from './zone.js';

const holdsIterator = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(holdsIterator)
    : typeof value === 'object' && Symbol.iterator in Object(value);

/** What a promise gave, if that holds an iterator, which a second render could not read again. */
const settledLeaves = /* @__PURE__ */ new WeakMap<object, unknown[]>();

const failWith = (session: Session, spot: Spot, error: unknown): void =>
  session.step(spot, () => {
    throw error;
  });

export function followPromise(session: Session, part: Deferred, outer: Placed, spot: Spot): Task {
  const promise = part.source as PromiseLike<unknown>;
  const task = newTask();
  const job = new Job(spot, 'promise', () => fill(task, []));
  const settle = (value: unknown): void => {
    if (job.isOver) release(value);
    session.step(spot, () => {
      session.note(value);
      const leaves = settledLeaves.get(promise) ?? leavesOf(value, part.writer.place);
      // Any other thenable may give something new each time.
      if (promise instanceof Promise && holdsIterator(value)) settledLeaves.set(promise, leaves);
      fill(task, session.write(part.writer, leaves, derive(outer, { spot })));
      job.finish();
    });
  };
  Promise.resolve(promise).then(settle, (error) => failWith(session, spot, error));
  return task;
}

export function followIterable(session: Session, part: Deferred, outer: Placed, spot: Spot): Task {
  const itemSpot = (): Spot => ({ zone: spot.zone, track: new Track(spot.track), position: spot.position });
  const fail = (error: unknown): void => failWith(session, itemSpot(), error);
  const source = openSource(part.source as AsyncIterable<unknown>, part.writer.place, (error) =>
    session.inContext(() => fail(error)),
  );
  let latest: Task;
  const job = new Job(spot, 'iterable', () => {
    session.inContext(() => closeQuietly(() => source));
    fill(latest, []);
  });
  const settle = (result: Awaited<ReturnType<typeof source.next>>): void => {
    if (job.isOver) release(result?.value);
    const item = itemSpot();
    session.step(item, () => {
      const task = latest;
      if (result.done) {
        fill(task, []);
        return job.finish();
      }
      item.track.hold();
      const segments = session.write(part.writer, result.value, derive(outer, { spot: item }));
      segments.push(pull());
      if (spot.zone.rules.pullsAhead) startTask(latest);
      fill(task, segments);
      item.track.release();
    });
  };
  /** A task for the next item, which ends with a task for the one after it. */
  const pull = (): Task => {
    latest = newTask();
    latest.start = () => {
      try {
        if (!job.isOver) Promise.resolve(source.next()).then(settle, fail);
      } catch (error) {
        Promise.reject(error).catch(fail);
      }
    };
    return latest;
  };
  const first = pull();
  session.startOnceRead(first);
  return first;
}

/** The rest of a gather: `next` makes a child of the markup that `cursor` reads. */
export function followGather(
  session: Session,
  part: Deferred,
  outer: Placed,
  cursor: Cursor,
  next: (markup: string) => unknown,
): Task {
  const { holds } = part.source as unknown as Slot;
  const [task, spot] = [newTask(), session.spotIn(outer)];
  const job = new Job(spot, 'gather', () => {
    session.inContext(() => release(holds));
    fill(task, []);
  });
  session.read(spot, cursor, (markup) => {
    fill(task, session.write(part.writer, next(markup), derive(outer, { spot })));
    job.finish();
  });
  return task;
}
