// What a whole page needs: a language, and to leave reading and zooming to its reader.

import type { Visit } from '../visit.js';

export function checkLanguage(html: Visit): void {
  if (html.keyword('lang')?.trim() === '')
    html.report(
      'page-language',
      '<html> needs "lang", as in lang="en", so that screen readers know how to speak',
    );
}

/** WCAG takes more than 20 hours for no time limit. */
const NO_LIMIT = 72_000;

/** A browser follows the first one that it can read: https://html.spec.whatwg.org/multipage/semantics.html#shared-declarative-refresh-steps */
export function checkRefresh(metas: readonly Visit[]): void {
  for (const meta of metas.filter((each) => each.keyword('http-equiv') === 'refresh')) {
    const content = meta.keyword('content');
    const [isRead, digits] = /^\s*(?=[\d.])(\d*)[\d.]*($|[\s;,])/.exec(content ?? '0') ?? [];
    if (!isRead) continue;
    const seconds = Number(digits);
    if (seconds > 0 && seconds <= NO_LIMIT)
      meta.report(
        'refresh',
        `This takes the page from its reader after ${seconds} s: redirect at once, or offer a link`,
        { attribute: 'content' },
      );
    return;
  }
}

/** As a browser reads it: https://drafts.csswg.org/css-viewport/#translate-into-viewport */
const numberOf = (value: string): number =>
  value === 'yes' ? 1 : /^device-(width|height)$/.test(value) ? 10 : Number.parseFloat(value) || 0;

export function checkZoom(meta: Visit): void {
  if (meta.keyword('name') !== 'viewport') return;
  for (const [setting, name, value = ''] of (meta.keyword('content') ?? '').matchAll(
    /(user-scalable|maximum-scale)\s*=\s*([^\s,;]*)/g,
  )) {
    const number = numberOf(value);
    if (name === 'user-scalable' ? Math.abs(number) < 1 : number >= 0 && number < 2)
      meta.report('zoom', `${setting} keeps readers from zooming in: leave it out`, { attribute: 'content' });
  }
}
