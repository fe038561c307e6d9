// Text ends at `<` and changes at `&`: https://html.spec.whatwg.org/multipage/parsing.html#data-state
const SPECIAL_IN_TEXT = /[&<>\0]/g;
// A value also ends at `"`: https://html.spec.whatwg.org/multipage/parsing.html#attribute-value-(double-quoted)-state
// `<` and `>` matter where a parent such as `noscript` makes the parser read the whole tag as raw text.
const SPECIAL_IN_VALUE = /[&<>"\0]/g;

/** From this length, a search for each special character beats one scan for all. */
const LONG = 160;

function replacementOf(code: number): string {
  if (code === 38) return '&amp;';
  if (code === 60) return '&lt;';
  if (code === 62) return '&gt;';
  return code === 34 ? '&quot;' : '\uFFFD';
}

/** `special` has just found its first match in `text`. */
function escapeFrom(special: RegExp, text: string): string {
  let escaped = '';
  let copied = 0;
  do {
    const index = special.lastIndex - 1;
    escaped += text.slice(copied, index) + replacementOf(text.charCodeAt(index));
    copied = index + 1;
  } while (special.test(text));
  return escaped + text.slice(copied);
}

export function escapeText(text: string): string {
  // A failure half way, such as a string that grows too long, must not make the next search start late.
  SPECIAL_IN_TEXT.lastIndex = 0;
  if (text.length < LONG) return SPECIAL_IN_TEXT.test(text) ? escapeFrom(SPECIAL_IN_TEXT, text) : text;
  let escaped = text;
  for (const special of ['&', '<', '>', '\0'])
    if (text.includes(special)) escaped = escaped.replaceAll(special, replacementOf(special.charCodeAt(0)));
  return escaped;
}

export function escapeValue(value: string): string {
  SPECIAL_IN_VALUE.lastIndex = 0;
  return SPECIAL_IN_VALUE.test(value) ? escapeFrom(SPECIAL_IN_VALUE, value) : value;
}

/** A carriage return in parsed markup came from a reference, and only one gives it back. */
export const keepReturns = (escaped: string): string =>
  escaped.includes('\r') ? escaped.replaceAll('\r', '&#13;') : escaped;
