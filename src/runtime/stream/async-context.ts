/**
 * Captures the current `AsyncLocalStorage` context, and returns a function that runs a job in it a microtask later.
 * This needs no import from Node, because a promise's callback runs in the context in which it was registered.
 */
export function keepContext(): (job: () => void) => void {
  let jobs: (() => void)[] = [];
  let wake: () => void;
  const listen = (): void => {
    new Promise<void>((resolve) => {
      wake = resolve;
    }).then(() => {
      const due = jobs;
      jobs = [];
      listen();
      for (const job of due) job();
    });
  };
  listen();
  return (job) => {
    jobs.push(job);
    wake();
  };
}
