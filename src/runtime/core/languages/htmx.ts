// Decides whether htmx would run a string as code. Braces, tabs and newlines are ignored here, since they could
// disguise a scheme. htmx strips all braces when it joins an `:append` value, and the URL parser skips tabs and
// newlines. htmx knows its own prefixes only in lower case, while the scheme of an address may have any case.

/**
 * Finds a scheme at the start of any setting's value. It also finds JSON escapes, because they could spell a scheme.
 */
const IN_SETTINGS = /(?<=^|[:"'<])[\0- \s]*(js|javascript|data):|\\[a-z]/i;

/** Finds the first word of a quoted `confirm` setting, unless it is one of htmx's prefixes. A message is no address. */
const START_OF_MESSAGE = /(\bconfirm"?: *["'])(?!js:|javascript:)[a-zA-Z]+:/g;

/**
 * Finds the setting `text`, which holds markup to swap in, but not a selector such as `.help-text:empty`. It needs the
 * newlines left in, because a newline can separate two settings.
 */
const TEXT_SETTING = /(?<![\w#-])text\W*:/i;

export const holdsSettings = (key: string): boolean => /hx-(boost|config|status)/.test(key);

/**
 * Returns the part of `text` that could make htmx run it, such as `js:`, or `undefined` if there is none. `key` is the
 * attribute's name in lower case.
 */
export function htmxPrefixIn(key: string, text: string): string | undefined {
  if (!text.includes(':') && !text.includes('\\')) return undefined;
  const joined = text.replace(/[{}]/g, '');
  const read = joined.replace(/[\t\n\r]/g, '');
  // htmx swaps in the content of a `data:` address, including its scripts. Messages, events, parameters and selectors
  // are not addresses, so `data:` is harmless in them.
  const match = holdsSettings(key)
    ? (IN_SETTINGS.exec(read.replace(START_OF_MESSAGE, '$1_:')) ?? TEXT_SETTING.exec(joined))
    : /confirm|prompt|trigger|close|vals|target|select/.test(key)
      ? /^\s*(js|javascript):/.exec(read)
      : /^[\0- \s]*(js|javascript|data):/i.exec(read);
  return match?.[0].trim();
}
