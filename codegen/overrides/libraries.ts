// htmx and Alpine. What is `code` here must be refused as a string in `src/runtime/core/elements/attribute-rules.ts`; a test compares them.

import { attribute, attributeLike, type Override, override, words } from './edits.js';

const EVENTS = words('blur change click focus input keydown keyup submit');
const BOUND = words('class style key id disabled href src');
const each = (prefix: string, names: readonly string[]): string =>
  names.map((name) => prefix + name).join(' ');

const SWAPS = words(`innerHTML outerHTML textContent beforebegin afterbegin beforeend afterend delete none
  innerMorph outerMorph outerSync before prepend append after`);
const SELECTORS = ['this', 'next', 'previous', 'body', 'closest ', 'find ', 'next ', 'previous '];

export const htmx: Override[] = [
  override(
    'htmx evaluates these. Version 2 also takes a hyphen after `hx-on`, and 4 a list of handlers in it.',
    'https://four.htmx.org/reference/attributes/hx-on',
    attribute('Htmx', 'hx-on:* hx-vars hx-live hx-live:*', { accepts: ['code'] }),
    attributeLike('Htmx', `hx-on hx-on-* ${each('hx-on:', EVENTS)}`, 'hx-on:*'),
  ),
  override(
    'These hold JSON, or in version 2 `unset`.',
    'https://htmx.org/attributes/hx-vals/',
    attribute('Htmx', 'hx-vals hx-headers', { accepts: ['json'], keywords: ['unset'] }),
  ),
  override(
    'A swap style, then modifiers. Extensions bring the styles that are not suggested.',
    'https://four.htmx.org/reference/attributes/hx-swap',
    attribute('Htmx', 'hx-swap', {
      keywords: SWAPS,
      spellings: words('morph morph:innerHTML morph:outerHTML morphdom upsert download'),
      modifiers:
        words(`swap:100ms settle:100ms transition:true ignoreTitle:true scroll:top scroll:bottom show:top show:none
        focus-scroll:true focusScroll:true scrollTarget:body showTarget:body target:this strip:true swapEmpty:true`),
    }),
    attribute('Htmx', 'hx-swap-oob', { accepts: ['true-false', 'format'], keywords: SWAPS }),
  ),
  override(
    'These take any event or selector. The keywords are suggestions.',
    'https://four.htmx.org/reference/attributes/hx-trigger',
    attribute('Htmx', 'hx-trigger', {
      accepts: ['format'],
      keywords: [
        ...EVENTS,
        'load',
        'revealed',
        'intersect once',
        'every 5s',
        'click once',
        'input changed delay:300ms',
      ],
    }),
    attribute('Htmx', 'hx-target hx-targets hx-include hx-indicator hx-disabled-elt hx-disable', {
      accepts: ['format'],
      keywords: SELECTORS,
    }),
    attribute('Htmx', 'hx-sync', {
      accepts: ['format'],
      keywords: ['this:drop', 'this:abort', 'this:replace', 'this:queue last', 'closest form:abort'],
    }),
    attribute('Htmx', 'hx-params', { accepts: ['format'], keywords: ['*', 'none', 'not '] }),
    attribute('Htmx', 'hx-method', { keywords: words('get post put patch delete query'), anyCase: true }),
    attribute('Htmx', 'hx-encoding', {
      keywords: ['multipart/form-data', 'application/x-www-form-urlencoded'],
    }),
  ),
  override(
    'htmx reads the words `true` and `false` in these.',
    'https://htmx.org/attributes/hx-push-url/',
    attribute('Htmx', 'hx-validate hx-history hx-browser-indicator', {
      accepts: ['true-false'],
      keywords: ['true', 'false'],
    }),
    attribute('Htmx', 'hx-boost hx-push-url hx-replace-url', {
      accepts: ['true-false', 'format'],
      keywords: ['true', 'false'],
    }),
  ),
  override(
    'These count by being there, whatever their value.',
    'https://htmx.org/attributes/hx-preserve/',
    attribute('Htmx', 'hx-preserve hx-ignore hx-history-elt hx-morph-skip hx-morph-skip-children', {
      accepts: ['boolean'],
      keywords: ['true'],
    }),
    attribute('Htmx', 'hx-disable hx-preload hx-ws:send', { accepts: ['boolean', 'format'] }),
    attribute('Htmx', 'hx-ptag', { accepts: ['boolean', 'text'] }),
  ),
  override(
    'These take a URL, a selector, a message or settings.',
    'https://four.htmx.org/reference',
    attribute(
      'Htmx',
      `hx-get hx-post hx-put hx-patch hx-delete hx-query hx-action hx-select hx-select-oob hx-confirm hx-prompt hx-pending
      hx-status:* hx-config hx-request hx-ext hx-inherit hx-disinherit hx-partial hx-head hx-nonce hx-sse:connect hx-sse:close
      hx-ws:connect`,
      { accepts: ['format'] },
    ),
    attributeLike('Htmx', each('hx-status:', words('404 422 4xx 5xx')), 'hx-status:*'),
  ),
  override(
    "htmx's own extensions read these, and its file does not list them.",
    'https://htmx.org/extensions/',
    attribute('Htmx', 'sse-connect sse-swap sse-close ws-connect hx-target-*', { accepts: ['text'] }),
    attributeLike('Htmx', each('hx-target-', words('400 401 403 404 422 500 4xx 5xx error')), 'hx-target-*'),
    attribute('Htmx', 'ws-send', { accepts: ['boolean', 'text'] }),
    attribute('Htmx', 'preload-images', { accepts: ['true-false', 'text'], keywords: ['true', 'false'] }),
    attribute('Htmx', 'preload', {
      accepts: ['boolean', 'text'],
      keywords: words('mousedown mouseover always preload:init'),
    }),
    attribute(
      'Htmx',
      `data-loading ${each('data-loading-', words('aria-busy class class-remove delay disable path states target'))}`,
      { accepts: ['data'] },
    ),
  ),
  override(
    'htmx 4 looks these up as it does the attributes that its file marks as inheritable.',
    'https://four.htmx.org/docs',
    attribute('Htmx', 'hx-validate hx-method hx-pending hx-browser-indicator', { inheritable: true }),
  ),
];

export const alpine: Override[] = [
  override(
    'Alpine ships no list of its directives. It evaluates these.',
    'https://alpinejs.dev/directives/data',
    attribute('Alpine', 'x-data', { accepts: ['code', 'boolean'] }),
    attribute(
      'Alpine',
      `x-init x-effect x-show x-show.* x-text x-html x-model x-model.* x-modelable x-for x-if x-id x-bind x-bind:* :*
      ${each(':', BOUND)} ${each('x-bind:', BOUND)}`,
      { accepts: ['code'] },
    ),
    attribute(
      'Alpine',
      `x-on:* @* ${each('x-on:', EVENTS)} ${each('@', EVENTS)} @click.outside @submit.prevent`,
      {
        accepts: ['code', 'boolean'],
      },
    ),
  ),
  override(
    'It reads these as text, or only looks for them.',
    'https://alpinejs.dev/directives/transition',
    attribute('Alpine', 'x-ref x-teleport x-teleport.*', { accepts: ['format'] }),
    attribute('Alpine', 'x-cloak x-ignore x-ignore.self x-transition x-transition.*', {
      accepts: ['boolean'],
      keywords: [''],
    }),
    attribute(
      'Alpine',
      `x-transition:* ${each('x-transition:', words('enter enter-start enter-end leave leave-start leave-end'))}`,
      {
        accepts: ['format', 'boolean'],
      },
    ),
  ),
  override(
    "The directives of Alpine's own plugins.",
    'https://alpinejs.dev/plugins/mask',
    attribute(
      'Alpine',
      `x-anchor x-anchor.* x-intersect x-intersect.* x-intersect:* x-mask:dynamic x-resize x-resize.* x-trap x-trap.*
      x-sort:item x-sort:config`,
      { accepts: ['code'] },
    ),
    attribute('Alpine', 'x-sort x-sort.*', { accepts: ['code', 'boolean'] }),
    attribute('Alpine', 'x-collapse x-collapse.* x-sort:handle x-sort:ignore', {
      accepts: ['boolean'],
      keywords: [''],
    }),
    attribute('Alpine', 'x-mask x-sort:group', { accepts: ['format'] }),
  ),
];
