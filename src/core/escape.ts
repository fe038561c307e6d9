// Text ends at `<` and changes at `&`: https://html.spec.whatwg.org/multipage/parsing.html#data-state
const SPECIAL_IN_TEXT = /[&<>\0]/g;
// A value also ends at `"`: https://html.spec.whatwg.org/multipage/parsing.html#attribute-value-(double-quoted)-state
// `<` and `>` matter where a parent such as `noscript` makes the parser read the whole tag as raw text.
const SPECIAL_IN_VALUE = /[&<>"\0]/g;

function replacement(code: number): string {
  if (code === 38) return '&amp;';
  if (code === 60) return '&lt;';
  if (code === 62) return '&gt;';
  return code === 34 ? '&quot;' : '\uFFFD';
}

function escapeAll(special: RegExp, text: string): string {
  let escaped = '';
  let copied = 0;
  special.lastIndex = 0;
  while (special.test(text)) {
    const index = special.lastIndex - 1;
    escaped += text.slice(copied, index) + replacement(text.charCodeAt(index));
    copied = index + 1;
  }
  return copied === 0 ? text : escaped + text.slice(copied);
}

export function escapeText(text: string): string {
  return escapeAll(SPECIAL_IN_TEXT, text);
}

export function escapeValue(value: string): string {
  return escapeAll(SPECIAL_IN_VALUE, value);
}
