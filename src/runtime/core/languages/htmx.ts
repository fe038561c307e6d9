// Decides whether htmx would run a string as code. Braces, tabs and newlines are ignored here, since they could
// disguise a scheme. htmx strips all braces when it joins an `:append` value, and the URL parser skips tabs and
// newlines.

/**
 * Finds a scheme at the start of any setting's value. It also finds JSON escapes, because they could spell a scheme.
 */
const IN_SETTINGS = /(^|[:"'<])[\0- \s]*(js|javascript|data):|\\[a-z]/i;

/**
 * Finds the setting `text`, which holds markup to swap in, but not a selector such as `.help-text:empty`. It needs the
 * newlines left in, because a newline can separate two settings.
 */
const TEXT_SETTING = /(?<![\w#-])text\W*:/i;

export const holdsSettings = (key: string): boolean => /hx-(boost|config|status)/.test(key);

/** `key` is the attribute's name in lower case. */
export function htmxWouldRun(key: string, text: string): boolean {
  const joined = text.replace(/[{}]/g, '');
  const read = joined.replace(/[\t\n\r]/g, '');
  if (holdsSettings(key)) return IN_SETTINGS.test(read) || TEXT_SETTING.test(joined);
  // htmx swaps in the content of a `data:` address, including its scripts. Messages, events, parameters and selectors
  // are not addresses, so `data:` is harmless in them.
  return /confirm|prompt|trigger|close|vals|target|select/.test(key)
    ? /^\s*(js|javascript):/i.test(read)
    : /^[\0- \s]*(js|javascript|data):/i.test(read);
}
