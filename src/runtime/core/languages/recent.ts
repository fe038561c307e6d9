// A style sheet or a script is mostly the same long string in each render. V8 compares a string with itself at once, while any
// guard has to read all of it.

/** A shorter text is guarded about as fast as it is looked up. */
const SHORTEST = 256;
const MOST_KEPT = 16;

type Pairs = [text: string, result: string][];

/**
 * Returns a function that does what `work` does, and remembers its latest 16 long texts. A text may hold users' data. So the
 * texts are held weakly, and each full garbage collection drops them all.
 */
export function withRecent(work: (text: string) => string): (text: string) => string {
  let kept: WeakRef<Pairs> | undefined;
  return (text) => {
    if (text.length < SHORTEST || typeof WeakRef === 'undefined') return work(text);
    let pairs = kept?.deref();
    if (!pairs) {
      pairs = [];
      kept = new WeakRef(pairs);
    }
    for (const pair of pairs) if (pair[0] === text) return pair[1];
    const result = work(text);
    if (pairs.push([text, result]) > MOST_KEPT) pairs.shift();
    return result;
  };
}
