import { expectOptions, refuse } from '../core/values/errors.js';
import type { Child } from '../types/child.js';
import { Session } from './session.js';
import { until } from './task.js';

export interface RenderOptions {
  /** Stops the render, which then fails with the signal's reason. */
  signal?: AbortSignal | undefined;
}

export function signalOf(place: string, options: RenderOptions): AbortSignal | undefined {
  expectOptions(place, options, ['signal']);
  const signal = options.signal ?? undefined;
  return !signal || typeof signal.throwIfAborted === 'function'
    ? signal
    : refuse(`${place} option "signal"`, 'an AbortSignal', signal);
}

/** The markup of `child`, once all of it is ready. Siblings run at the same time, and come out in order. */
export async function renderAsync(child: Child, options: RenderOptions = {}): Promise<string> {
  const session = new Session('whole', signalOf('renderAsync()', options));
  const cursor = session.begin('renderAsync()', child);
  session.startReading();
  for (let task = session.advance(cursor); task; task = session.advance(cursor)) await until(task);
  session.end();
  return cursor.assembly.markup;
}
