import type { Visit } from './visit.js';

const ANSWERS = Symbol('answers');

/**
 * What has been found out about an element or scope, by the function that asked. It is kept on the object itself.
 * Long-lived `WeakMap`s would be slower, and would keep each view in memory until the next full garbage collection.
 */
export function answersAbout<Result>(subject: object): Map<unknown, Result> {
  const holder = subject as { [ANSWERS]?: Map<unknown, Result> };
  holder[ANSWERS] ??= new Map();
  return holder[ANSWERS];
}

/** Returns a function that calls `find` only once for each element or scope. */
export function remembered<Result, Key extends object = Visit>(
  find: (key: Key) => Result,
): (key: Key) => Result {
  return (key) => {
    const answers = answersAbout<Result>(key);
    if (!answers.has(find)) answers.set(find, find(key));
    return answers.get(find) as Result;
  };
}
