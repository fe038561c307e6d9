// Pages in which a click on `#go` shows whether htmx reads something, with the versions that do.
// `test/conformance/htmx-version.test.ts` has the libraries confirm them.

const button = (attributes) => `<button type="button" id="go" ${attributes}>Go</button>`;
const asking = (attributes, inner = 'hx-delete="/x"') => `<div ${attributes}>${button(inner)}</div>`;
const swapping = (swap) =>
  `<div id="box"><i></i></div>${button(`hx-get="/x" hx-target="#box" hx-swap="${swap}"`)}`;
const listening = (from) =>
  `<section><p hx-get="/x" hx-trigger="click from:${from}"></p>${button('')}</section>`;
const IMPLICIT = '<meta name="htmx-config" content="implicitInheritance:true">';

/** The markup, what is seen if it works, and the versions in which it does. */
export const CASES = [
  [asking('hx-confirm="Sure?"'), 'asked', [2]],
  [asking('data-hx-confirm="Sure?"', 'data-hx-delete="/x"'), 'asked', [2]],
  [asking('hx-confirm:inherited="Sure?"'), 'asked', [4]],
  [asking('data-hx-confirm:inherited="Sure?"'), 'asked', [4]],
  [asking('hx-confirm:append="Sure?"'), 'asked', []],
  [asking('hx-confirm:inherited:append="Sure?"'), 'asked', [4]],
  [IMPLICIT + asking('hx-confirm="Sure?"'), 'asked', [2, 4]],
  [`<form hx-confirm="Sure?">${button('hx-post="/x"')}</form>`, 'asked', [2]],
  ['<nav hx-boost="true"><a id="go" href="/x">Go</a></nav>', 'sent', [2]],
  ['<nav hx-boost:inherited="true"><a id="go" href="/x">Go</a></nav>', 'sent', [4]],
  ['<a id="go" href="/x" hx-boost="true" hx-confirm="Sure?">Go</a>', 'asked', [2, 4]],
  [button('hx-get="/x" hx-disabled-elt="this"'), 'disabled', [2]],
  [button('hx-get="/x" hx-disable="this"'), 'disabled', [4]],
  [asking('hx-disable'), 'quiet', [2]],
  [asking('hx-ignore'), 'quiet', [4]],
  [button('hx-action="/x"'), 'sent', [4]],
  [button('hx-on-click="confirm()"'), 'asked', [2]],
  [button('hx-on="click -> confirm()"'), 'asked', [4]],
  [button('hx-on:click="confirm()"'), 'asked', [2, 4]],
  [button('hx-get="/x" hx-trigger="click delay:60s"'), 'quiet', [2, 4]],
  [button('hx-get="/x" hx-trigger="click dealy:60s"'), 'quiet', []],
  [button('hx-get="/x" hx-trigger="keyup, click[bubbles && Math.max(1, 2) > 1] once"'), 'sent', [2, 4]],
  [listening('closest section'), 'sent', [2]],
  [listening('(section button)'), 'sent', [2]],
  [listening('body'), 'sent', [2, 4]],
  [swapping('beforeend'), 'appended', [2, 4]],
  [swapping('append'), 'appended', [4]],
  [swapping('beforend'), 'appended', []],
];

/** These work in version 4. The checker does not say whether they do in 2. */
export const QUOTED_SELECTORS = [listening("'closest section'"), listening('<section button/>')];
