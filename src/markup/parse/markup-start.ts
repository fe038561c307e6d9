const PROLOGUE = /\s+|<(?:\?|!\[)[^>]*>|<!--.*?-->/sy;

/**
 * Says what `markup` starts with, ignoring comments. `outer` means an element that only a document can hold, such as
 * `body`.
 */
export function startOf(markup: string): 'doctype' | 'outer' | 'fragment' {
  let index = 0;
  for (PROLOGUE.lastIndex = 0; PROLOGUE.test(markup); ) index = PROLOGUE.lastIndex;
  const start = markup.slice(index, index + 10);
  if (/^<!doctype/i.test(start)) return 'doctype';
  return /^<(html|head|body|frameset)[\s/>]/i.test(start) ? 'outer' : 'fragment';
}
