// Keeps Ctrl-C and its kind from ending the process in the middle of a change to users' files.

import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

let isHeld = false;

/** Runs `work` to its end. A signal that comes meanwhile ends the process afterwards. Calls may nest, but not overlap. */
export async function uninterrupted<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  if (isHeld) return work();
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };
  isHeld = true;
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    return await work();
  } finally {
    // Node hears of a signal when its event loop polls, which is sure to happen only between two of these.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    isHeld = false;
    if (received) process.kill(process.pid, received);
  }
}
