// Whether a job fits the heap.

const MB = 2 ** 20;

/** Any heap is taken to have this much. */
const ALWAYS_FREE = 8 * MB;

/** The size of the heap for lasting objects. Only Node tells it. */
function heapSize(): number {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (!process?.getBuiltinModule || process.versions.bun) return Number.POSITIVE_INFINITY;
  try {
    const whole = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
    // The whole includes the space for young objects, whose size only the option gives away.
    const options = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
    const stated = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
    return Math.min(whole * 0.95, Number(stated) * MB || whole * 0.8) || Number.POSITIVE_INFINITY;
  } catch {
    // Other runtimes imitate the module, and may lack the function.
    return Number.POSITIVE_INFINITY;
  }
}

/** Adds up what a job will need, and throws once that is too much: V8 would end the process, with no error to catch. `subject` starts the message. */
export function budgetFor(subject: string): (bytes: number) => void {
  let needed = 0;
  let heap: number | undefined;
  return (bytes) => {
    needed += bytes;
    if (needed < ALWAYS_FREE) return;
    heap ??= heapSize();
    // The rest is for the program itself, and for the garbage collector to work in.
    if (needed < (heap - 32 * MB) * 0.9) return;
    throw new RangeError(
      `${subject} needs more memory than the heap of ${Math.round(heap / MB)} MB has. ` +
        "Split it, or raise Node's --max-old-space-size",
    );
  };
}

/** `signs` has the flag `g`. */
export function countOf(signs: RegExp, text: string): number {
  let count = 0;
  while (signs.test(text)) count++;
  return count;
}
