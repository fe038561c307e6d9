/**
 * Gives a function that runs a job, a microtask later, in the `AsyncLocalStorage` context of this call. That takes no import,
 * since a promise's callback runs in the context in which it was registered.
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
