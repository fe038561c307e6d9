import { expectString } from '../core/values/errors.js';

// Unlike CSS, a name may hold `:`, `/` and `[…]` as they are, as utility classes do. A backslash escapes a `.` or `#`.
const PART = /([#.])((?:\\.|\[[^\s\]=]*\](?<=-\[[^\]]*\])|[^\s#.,>+~[\]\\])+)/gy;

/**
 * Turns a selector such as `#main.card` into `id` and `class` attributes.
 *
 * @example div(selector('#main.card.wide'))
 */
export function selector(text: string): { id?: string; class?: string } {
  const parts = [...expectString('selector()', text).matchAll(PART)];
  const named = (sign: string): string[] =>
    parts.filter((part) => part[1] === sign).map((part) => (part[2] as string).replace(/\\(.)/g, '$1'));
  const [[id, ...moreIds], classes] = [named('#'), named('.')];
  if (parts.map((part) => part[0]).join('') !== text || moreIds.length > 0) {
    throw new TypeError(
      `selector() takes one id and any classes, such as "#main.card", but got ${JSON.stringify(text)}`,
    );
  }
  return { ...(id && { id }), ...(classes.length > 0 && { class: classes.join(' ') }) };
}
