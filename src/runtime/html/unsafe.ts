// Every way round a safety rule. Each takes its argument on trust.

import { HAS_MARKUP } from '../core/values/brands.js';
import { expectString } from '../core/values/errors.js';
import { mint } from '../core/values/safe-html.js';
import { Trusted } from '../core/values/trusted.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { SafeJs, SafeUrl } from '../types/trusted.js';

/** Takes `markup` as it is. Never pass text that a user can influence, unless a sanitiser has been over it. */
export function unsafeHtml(markup: string): SafeHtml {
  return mint(markup, expectString('unsafeHtml()', markup).includes('<') ? HAS_MARKUP : 0);
}

/** Takes `code` as JavaScript. It still cannot end its `script`, but it runs: pass data through `js` instead. */
export function unsafeJs(code: string): SafeJs {
  return new Trusted('SafeJs', expectString('unsafeJs()', code));
}

/** Lets `url` into a URL attribute whatever its scheme, `javascript:` included. It is still escaped. */
export function unsafeUrl(url: string): SafeUrl {
  return new Trusted('SafeUrl', expectString('unsafeUrl()', url));
}
