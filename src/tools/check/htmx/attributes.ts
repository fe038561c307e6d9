// The names of htmx's attributes, in each version. The model has them from htmx's own lists; here is what those leave out.

import { HTMX_ATTRIBUTES, own } from '../../../standard/model.js';
import { words } from '../visit.js';

export type Version = 2 | 4;

/** `data-hx-confirm:inherited` has the prefix `data-`, the base `hx-confirm` and the suffix `:inherited`. */
export function partsOf(name: string): { prefix: string; base: string; suffix: string } {
  const [, prefix = '', base = '', suffix = ''] =
    /^(data-(?=hx-))?(.*?)((?::inherited)?(?::append)?)$/s.exec(name) ?? [];
  return { prefix, base, suffix };
}

/** From the source of each version and of its extensions. */
const UNLISTED: Record<string, readonly Version[]> = Object.fromEntries([
  ...words('hx-on-* hx-target-* hx-disable-element hx-sse hx-ws sse-swap preload preload-images').map(
    (name) => [name, [2]],
  ),
  ...words('hx-on hx-multipart:connect hx-multipart:close').map((name) => [name, [4]]),
  ...words('hx-head sse-connect sse-close ws-connect ws-send').map((name) => [name, [2, 4]]),
]);

const VERSIONS: Record<string, readonly Version[]> = {
  ...Object.fromEntries(
    Object.entries(HTMX_ATTRIBUTES).flatMap(([name, { documented }]) =>
      documented ? [[name, Object.keys(documented).map(Number) as Version[]]] : [],
    ),
  ),
  ...UNLISTED,
};

const OPEN_NAMES = Object.keys(VERSIONS).filter((name) => name.endsWith('*'));

/** The name under which the tables have `base`: `hx-status:*` for `hx-status:404`. */
const keyOf = (base: string): string => OPEN_NAMES.find((name) => base.startsWith(name.slice(0, -1))) ?? base;

/** `undefined` if it is not htmx's. */
export const versionsWith = (base: string): readonly Version[] | undefined => own(VERSIONS, keyOf(base));

export const namesIn = (version: Version): string[] =>
  Object.keys(VERSIONS).filter((name) => !name.endsWith('*') && versionsWith(name)?.includes(version));

/** Whether htmx 4 hands it down, if it has `:inherited`. */
export const isInheritable = (base: string): boolean =>
  own(HTMX_ATTRIBUTES, base)?.inheritable === true || keyOf(base) === 'hx-status:*';

/** The name in the other version, where it takes the same value. */
const COUNTERPARTS: Record<string, string> = {
  'hx-disabled-elt': 'hx-disable',
  'hx-disable-element': 'hx-disable',
  'hx-request': 'hx-config',
  preload: 'hx-preload',
  'hx-config': 'hx-request',
  'hx-ignore': 'hx-disable',
  'hx-preload': 'preload',
  'hx-sse:connect': 'sse-connect',
  'hx-sse:close': 'sse-close',
  'hx-ws:connect': 'ws-connect',
  'hx-ws:send': 'ws-send',
};

export const counterpartOf = (base: string): string | undefined =>
  keyOf(base) === 'hx-on-*'
    ? base.replace(/^hx-on-(-|htmx-)?/, (_, ofHtmx) => (ofHtmx ? 'hx-on::' : 'hx-on:'))
    : own(COUNTERPARTS, base);

const REMEDIES: Record<string, string> = {
  'hx-disinherit': 'leave it out, since only an attribute with ":inherited" is handed down',
  'hx-inherit': 'add ":inherited" to each attribute that is to be handed down',
  'hx-ext': 'leave it out, since loading an extension switches it on',
  'hx-params': 'change the parameters in the event htmx:config:request',
  'hx-vars': 'use "hx-vals" with a value that starts with js:',
  'hx-target-*': 'use "hx-status:…", as in hx-status:404="target:#errors"',
  'hx-sse': 'use "hx-sse:connect"',
  'hx-ws': 'use "hx-ws:connect" or "hx-ws:send"',
  'sse-swap': 'a message without a name is swapped in by itself, and one with a name is an event',
  'hx-action': 'use "hx-get", "hx-post" or the like',
  'hx-method': 'use "hx-get", "hx-post" or the like',
  'hx-status:*': 'use "hx-target-…" of the extension response-targets',
  'hx-on': 'give each event an attribute of its own, such as "hx-on:click"',
};

export const remedyFor = (base: string): string | undefined => own(REMEDIES, keyOf(base));
