// Where htmx takes a string for code. It joins an `:append` value to the inherited one and strips all braces, and the URL
// parser skips tabs and newlines, so neither hides anything.

/** A setting's value may be a message or an address, wherever it starts. In JSON, an escape could spell those. */
const IN_SETTINGS = /(^|[:"'<])[\0- \s]*(js|javascript|data):|\\[a-z]/i;

/** The setting that holds markup to swap in, unlike the selector `.help-text:empty`. A newline parts it from the one before. */
const TEXT_SETTING = /(?<![\w#-])text\W*:/i;

export const holdsSettings = (key: string): boolean => /hx-(boost|config|status)/.test(key);

/** `key` is the attribute's name in lower case. */
export function htmxWouldRun(key: string, text: string): boolean {
  const joined = text.replace(/[{}]/g, '');
  const read = joined.replace(/[\t\n\r]/g, '');
  if (holdsSettings(key)) return IN_SETTINGS.test(read) || TEXT_SETTING.test(joined);
  // What a `data:` address holds is swapped in, scripts and all. A message, an event, a parameter or a selector is no address.
  return /confirm|prompt|trigger|close|vals|target|select/.test(key)
    ? /^\s*(js|javascript):/i.test(read)
    : /^[\0- \s]*(js|javascript|data):/i.test(read);
}
