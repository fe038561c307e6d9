// Times the shapes of one renderer.

import { pathToFileURL } from 'node:url';

export interface Answer {
  names: [guarded: string[], others: string[]];
  /** Both are missing if the renderer refuses the shape. */
  microseconds?: number;
  markup?: string;
}

const { guarded, others, finish } = await import(pathToFileURL(process.argv[2] as string).href);

function answer({ shape, duration }: { shape: string; duration: number }): Answer {
  const names: Answer['names'] = [Object.keys(guarded), Object.keys(others)];
  const view = guarded[shape] ?? others[shape];
  const started = performance.now();
  let [count, bytes] = [0, Buffer.alloc(0)];
  try {
    do for (const end = count + 5; count < end; count++) bytes = Buffer.from(finish(view()));
    while (performance.now() - started < duration);
  } catch {
    return { names };
  }
  return {
    names,
    microseconds: ((performance.now() - started) * 1000) / count,
    ...(duration === 0 && { markup: String(bytes) }),
  };
}

process.on('message', (question: { shape: string; duration: number }) => process.send?.(answer(question)));
