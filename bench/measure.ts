import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';

export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length * share)] as number;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The median, with the range of the middle half. */
export const withSpread = (values: readonly number[]): string =>
  `${median(values).toFixed(2)} (${quantile(values, 0.25).toFixed(2)}–${quantile(values, 0.75).toFixed(2)})`;

export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log(
    `\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
  );
}

/** A script in a process of its own, in production mode and without a loader, that answers one question at a time. */
export class Worker {
  readonly #process: ChildProcess;

  constructor(script: string, ...args: string[]) {
    this.#process = fork(script, args, { execArgv: [], env: { ...process.env, NODE_ENV: 'production' } });
    this.#process.on('exit', (code) => code && process.exit(code));
  }

  async ask<Answer>(question: object): Promise<Answer> {
    this.#process.send(question);
    return (await once(this.#process, 'message'))[0];
  }

  stop(): void {
    this.#process.kill();
  }
}

/** The answer of a new process to its only question. */
export function askOnce<Answer>(script: string, question: object): Promise<Answer> {
  const worker = new Worker(script);
  return worker.ask<Answer>(question).finally(() => worker.stop());
}
