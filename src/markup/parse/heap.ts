// Whether a job fits the heap.

const MB = 2 ** 20;

/** A job that needs less than this is assumed to fit, without asking for the size of the heap. */
const ALWAYS_FREE = 8 * MB;

/** Returns the size of the heap for long-lived objects. Only Node reports it, so elsewhere it counts as infinite. */
function heapSize(): number {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (!process?.getBuiltinModule || process.versions.bun) return Number.POSITIVE_INFINITY;
  try {
    const whole = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
    // V8's limit includes the space for young objects. Only the command-line option gives the exact size without it.
    const options = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
    const stated = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
    return Math.min(whole * 0.95, Number(stated) * MB || whole * 0.8) || Number.POSITIVE_INFINITY;
  } catch {
    // Other runtimes imitate the module, and may lack the function.
    return Number.POSITIVE_INFINITY;
  }
}

/**
 * Returns a function that adds up the bytes that a job needs, and throws once they would not fit the heap. Otherwise V8
 * would end the process, with no error to catch. `subject` starts the error message.
 */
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

/** Counts the matches of `signs`, which must have the `g` flag. */
export function countOf(signs: RegExp, text: string): number {
  let count = 0;
  while (signs.test(text)) count++;
  return count;
}
