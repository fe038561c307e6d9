// Markup whose names depend on what a browser shows. Chromium judges these in `test/conformance/accessibility.test.ts`.

const shadow = (content, mode = 'open') => `<template shadowrootmode="${mode}">${content}</template>`;

/** What the classes in the cases do. */
export const STYLES = String.raw`
  .hidden, .d-none { display: none } .invisible { visibility: hidden } .flex { display: flex }
  .govuk-visually-hidden, .usa-sr-only, .visually-hidden-focusable, .show-for-sr { position: absolute; clip: rect(0 0 0 0) }
  select, ::picker(select) { appearance: base-select }
  @media print { .print\:block { display: block } }
  @media (min-width: 640px) {
    .sm\:flex, .sm\:\!flex, .d-sm-flex { display: flex } .sm\:inline { display: inline } .sm\:hidden { display: none }
    .sm\:visible { visibility: visible } .sm\:flex-row { flex-direction: row }
  }`;

/** Each has one control without a name, on a small screen or a large one. */
export const NAMELESS = [
  '<select><button><selectedcontent></selectedcontent></button><option>a</option></select>',
  '<button><span popover>a</span></button>',
  '<button aria-labelledby="a"></button><p id="a"><b popover>a</b></p>',
  '<a href="/"><dialog>a</dialog></a>',
  '<a href="/"><dialog open>a</dialog></a>',
  '<button><span popover style="display: block">a</span></button>',
  '<a href="/"><noscript>a</noscript></a>',
  '<button><ruby><rp>(</rp></ruby></button>',
  `<div>${shadow('<button></button>')}</div>`,
  `<tea-card>${shadow(`<p>${shadow('<a href="/"></a>', 'closed')}</p>`)}</tea-card>`,
  `<div>${shadow('<button><slot></slot></button>')}</div>`,
  `<div>${shadow('<slot name="a"></slot>')}<button slot="a"></button></div>`,
  `<div>${shadow('<slot><button></button></slot>')}</div>`,
  `<button><span>${shadow('')}a</span></button>`,
  `<button>${shadow('a')}</button>`,
  `<h1>${shadow('<slot name="a"></slot>')}a</h1>`,
  `<h1>${shadow('<slot>a</slot>')} </h1>`,
  `<h1>${shadow('')}${shadow('a')}</h1>`,
  `<label>a<span>${shadow('<input>')}</span></label>`,
  `<label for="a">a</label><div>${shadow('<input id="a">')}</div>`,
  `<p id="a">a</p><div>${shadow('<button aria-labelledby="a"></button>')}</div>`,
  '<nav class="hidden sm:flex"><a href="/"></a></nav>',
  '<nav class="hidden sm:!flex"><a href="/"></a></nav>',
  '<nav class="d-none d-sm-flex"><a href="/"></a></nav>',
  '<a href="/" class="invisible sm:visible"></a>',
  '<button><span class="hidden sm:inline">a</span></button>',
];

export const NAMED = [
  '<label>a <select><button><selectedcontent></selectedcontent></button><option>a</option></select></label>',
  '<select aria-label="a"><button><img src="a"></button><option>a</option></select>',
  '<button aria-labelledby="a"></button><p id="a" popover><b>a</b></p>',
  '<h1><details open><summary aria-hidden="true" tabindex="-1"></summary>a</details></h1>',
  `<button><span>${shadow('a')}</span></button>`,
  `<h1>${shadow('<slot>a</slot>', 'OPEN')}</h1>`,
  `<div>${shadow('<button><slot></slot></button>')}a</div>`,
  `<div>${shadow('<button><slot name="a"></slot></button>')}<img slot="a" src="a" alt="a"></div>`,
  `<div>${shadow(`<p>${shadow('<button><slot></slot></button>')}<slot></slot></p>`)}a</div>`,
  `<div>${shadow('<label for="a"><slot></slot></label><input id="a">')}a</div>`,
  `<div>${shadow('a')}<button></button></div>`,
  `<div>${shadow('<slot><button></button></slot>')}a</div>`,
  `<div>${shadow('<p hidden><slot></slot></p>')}<button></button></div>`,
  `<div hidden>${shadow('<button></button>')}</div>`,
  `<div>${shadow('<button></button>', 'none')}</div>`,
  `<template><div>${shadow('<button></button>')}</div></template>`,
  '<nav class="hidden sm:flex"><a href="/"><span class="hidden sm:inline">a</span></a></nav>',
  '<a href="/"><span class="hidden sm:inline">a</span><span class="sm:hidden">b</span></a>',
  '<nav class="hidden sm:flex-row print:block"><a href="/"></a></nav>',
  '<input type="file" class="hidden">',
];

/** A button's content and its class. The name "Save draft" holds what is seen of it. */
export const LABELS_IN_NAME = [
  ['Sa&shy;ve dr&NoBreak;aft'],
  ['<span>Save</span><span>draft</span>', 'flex'],
  ['<span>Sa</span><span>ve</span> draft', 'other'],
  ['Save<span popover>Ctrl S</span>'],
  [`<span>${shadow('Save')}Cancel</span>`],
  ...['govuk-visually-hidden', 'usa-sr-only', 'visually-hidden-focusable', 'show-for-sr'].map((name) => [
    `Save <span class="${name}">this page</span>`,
  ]),
];

export const LABELS_NOT_IN_NAME = [
  ['Can&shy;cel'],
  ['<span>Save</span><span>all</span>', 'flex'],
  ['Cancel<span popover>Save</span>'],
  [`<span>${shadow('Cancel')}Save</span>`],
  ['Save <span class="not-sr-only">all</span>'],
];

export const buttonWith = ([content, name = '']) =>
  `<button aria-label="Save draft" class="${name}">${content}</button>`;
