// Text ends at `<` and changes at `&`: https://html.spec.whatwg.org/multipage/parsing.html#data-state
const SPECIAL_IN_TEXT = /[&<>\0]/g;
// A value also ends at `"`: https://html.spec.whatwg.org/multipage/parsing.html#attribute-value-(double-quoted)-state
// `<` and `>` matter where a parent such as `noscript` makes the parser read the whole tag as raw text.
const SPECIAL_IN_VALUE = /[&<>"\0]/g;

/** From this length, a search for each special character beats one scan for all. */
const LONG = 160;
const SHORT = 64;

function replacementOf(code: number): string {
  if (code === 38) return '&amp;';
  if (code === 60) return '&lt;';
  if (code === 62) return '&gt;';
  return code === 34 ? '&quot;' : '\uFFFD';
}

/** Escapes `text`. The caller must have just found the first match with `special`, whose `lastIndex` is used. */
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

/** JSON and code have a quote every few characters. In a short value, reading each character beats a search for each quote. */
function escapeShortValue(value: string, first: number): string {
  let escaped = '';
  let copied = 0;
  for (let index = first; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code > 62 || (code !== 34 && code !== 38 && code !== 60 && code !== 62 && code !== 0)) continue;
    escaped += value.slice(copied, index) + replacementOf(code);
    copied = index + 1;
  }
  return escaped + value.slice(copied);
}

export function escapeText(text: string): string {
  // An earlier call may have thrown half way, as when a string grows too long, and left `lastIndex` set.
  SPECIAL_IN_TEXT.lastIndex = 0;
  if (text.length < LONG) return SPECIAL_IN_TEXT.test(text) ? escapeFrom(SPECIAL_IN_TEXT, text) : text;
  let escaped = text;
  for (const special of ['&', '<', '>', '\0'])
    if (text.includes(special)) escaped = escaped.replaceAll(special, replacementOf(special.charCodeAt(0)));
  return escaped;
}

export function escapeValue(value: string): string {
  SPECIAL_IN_VALUE.lastIndex = 0;
  if (!SPECIAL_IN_VALUE.test(value)) return value;
  return value.length < SHORT
    ? escapeShortValue(value, SPECIAL_IN_VALUE.lastIndex - 1)
    : escapeFrom(SPECIAL_IN_VALUE, value);
}

/** Writes each carriage return as `&#13;`. The parser would turn a literal one into a newline. */
export const keepReturns = (escaped: string): string =>
  escaped.includes('\r') ? escaped.replaceAll('\r', '&#13;') : escaped;
