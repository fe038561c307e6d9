// V8 stores a concatenated string as a tree of its pieces. In a small page the pieces are soon freed. In a large page
// the garbage collector has to move them all, which takes longer than writing them. So once a page is large, each
// element's string is flattened as it is made.

const ELEMENTS_OF_A_SMALL_PAGE = 10_000;
let elementsSinceRender = 0;

export function noteRender(): void {
  elementsSinceRender = 0;
}

/**
 * Returns `markup`, after making V8 flatten it if that pays. A short element is flattened later with its parent. A long
 * one is skipped, because each ancestor would copy it again.
 */
export function compact(markup: string): string {
  // Running a regular expression makes V8 flatten the string.
  if (++elementsSinceRender > ELEMENTS_OF_A_SMALL_PAGE && markup.length > 100 && markup.length < 1000)
    /^/.test(markup);
  return markup;
}
