import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { CheckedPage, PageJob } from './page-worker.js';

/** Hands one response at a time to the thread that checks them. */
export class PageChecker {
  #worker: Worker | undefined;

  constructor() {
    this.#start();
  }

  #start(): Worker {
    // The build puts both files in `dist/chunks/`. The options of the server's Node may not suit a thread.
    const worker = new Worker(new URL('./page-worker.js', import.meta.url), { execArgv: [] });
    worker.on('error', () => {
      this.#worker = undefined;
    });
    worker.unref();
    this.#worker = worker;
    return worker;
  }

  async check(job: PageJob): Promise<CheckedPage> {
    const worker = this.#worker ?? this.#start();
    worker.postMessage(job);
    const [checked] = await once(worker, 'message');
    return checked;
  }

  close(): void {
    void this.#worker?.terminate();
  }
}
