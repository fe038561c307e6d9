// V8 keeps a concatenation as a tree of its pieces. Those of a small page die young, but in a large one the garbage collector
// has to move them all, which takes longer than writing them. So a large page has its elements joined as they are made.

const ELEMENTS_OF_A_SMALL_PAGE = 10_000;
let elementsSinceRender = 0;

export function noteRender(): void {
  elementsSinceRender = 0;
}

/** Gives `markup` unchanged. A short element is left to its parent, and a long one would be copied again by each ancestor. */
export function compact(markup: string): string {
  // A match needs the string in one piece.
  if (++elementsSinceRender > ELEMENTS_OF_A_SMALL_PAGE && markup.length > 100 && markup.length < 1000)
    /^/.test(markup);
  return markup;
}
