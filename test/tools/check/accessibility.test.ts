import { check } from 'tagwright/check';
import { describe, expect, it } from 'vitest';
import { ACCESSIBILITY_RULES } from '../../../src/tools/check/problem.js';
import { useScratchFile } from '../../support/files.js';
import { marksIn } from '../../support/marks.js';
import { documentOf } from './cases.js';
import { buttonWith, LABELS_IN_NAME, LABELS_NOT_IN_NAME, NAMED, NAMELESS } from './shown-cases.js';

const expectMarks = marksIn(useScratchFile().folder);

const rulesIn = (markup, accessibility = true) =>
  check(documentOf(markup), { accessibility }).flatMap(({ rule }) =>
    ACCESSIBILITY_RULES.includes(rule) ? rule : [],
  );

/** By rule: what fails it, and what comes close but is right. */
const CASES = {
  'accessible-name': [
    [
      '<button><svg><path d="" /></svg></button>',
      '<a href="/"><img src="a" alt=""></a>',
      '<a href="/"><b aria-hidden="true">a</b></a>',
      '<button aria-labelledby="missing" role="none"></button>',
      '<label>Name</label><input>',
      '<label for="b"><select id="a"><option>a</option></select></label><p id="b">',
      '<div role="textbox">a</div>',
      '<input type="button">',
      '<h2> </h2>',
      '<details><summary></summary></details>',
      '<iframe name="a"></iframe>',
      '<img src="a" alt="" tabindex="0">',
      '<svg role="img"><text>a</text></svg>',
      '<object data="a.mp3">a</object>',
      '<div style="visibility: hidden"><a href="/" style="visibility: visible"></a></div>',
    ],
    [
      '<button><svg><title>a</title></svg></button><button title="a"></button><input type="submit">',
      '<button aria-labelledby="a"></button><p id="a" hidden><b>a</b></p>',
      '<label>a <input></label><label for="a">a</label><textarea id="a"></textarea><input placeholder="a">',
      '<p hidden><input></p><a href="/" aria-hidden="true" tabindex="-1"></a><input class="hidden"><a></a>',
      '<iframe tabindex="-1"></iframe><iframe role="none"></iframe><object data="a.html"></object>',
      '<button><my-icon></my-icon></button><button x-text="a"></button><template><button></button></template>',
    ],
  ],
  'label-in-name': [
    [
      '<button aria-label="Close">Cancel</button>',
      '<a href="/" aria-label="Teapots">Tea</a>',
      '<a href="/" aria-label="ab"><p>a</p><p>b</p></a>',
    ],
    [
      '<button aria-label="Save the draft">SAVE… (Ctrl+S)</button><button aria-label="Close">×</button>',
      '<a href="/" aria-label="Green tea">Tea<span class="sr-only">and more</span></a>',
      '<a href="/" aria-label="High Street">High St.</a><a href="/" aria-label="e-mail">email</a><button aria-label="お茶を検索">検索</button>',
    ],
  ],
  'hidden-focus': [
    [
      '<p aria-hidden="true"><a href="/">a</a></p>',
      '<div role="tab">a<b tabindex="0"></b></div>',
      '<button aria-hidden="true" class="close">a</button>',
    ],
    [
      '<p aria-hidden="true"><a href="/" tabindex="-1">a</a><button disabled>a</button><b inert><button>a</button></b></p>',
      '<link rel="stylesheet" href="a"><div class="modal" aria-hidden="true"><button>a</button></div>',
    ],
  ],
  'page-language': [
    ['<!DOCTYPE html><title>a</title>', '<!DOCTYPE html><html lang=" " xml:lang="en">'],
    ['<p>a'],
  ],
  refresh: [
    ['head:<meta http-equiv="refresh" content="x"><meta http-equiv="Refresh" content="9; url=/">'],
    [
      'head:<meta http-equiv="refresh" content="0; url=/">',
      'head:<meta http-equiv="refresh" content="80000">',
    ],
  ],
  zoom: [
    [
      'head:<meta name="viewport" content="width=device-width, user-scalable=0">',
      'head:<meta name="viewport" content="maximum-scale=1">',
    ],
    ['head:<meta name="viewport" content="user-scalable=yes, maximum-scale=5">'],
  ],
};

describe.each(ACCESSIBILITY_RULES)('%s', (rule) => {
  const [wrong, right] = CASES[rule];
  it.each(wrong)('reports %s, once it is switched on', (markup) =>
    expect([rulesIn(markup), rulesIn(markup, false)]).toEqual([[rule], []]),
  );
  it.each(right)('passes %s', (markup) => expect(rulesIn(markup)).toEqual([]));
});

it('in source, a component is read for a name, and what is not known silences the rule', () => {
  expectMarks(
    {
      'a.tsx': `import { Other } from 'icons';
      const Icon = ({ title }) => <svg>{title && <title>{title}</title>}<path d="" /></svg>;
      const Button = ({ children }) => <button type="button">{children}</button>;
      <p>»<button><Icon /></button>»<Button><Icon /></Button><button><Icon title="Save" /></button></p>;
      <p><button><Other /></button><button {...rest} /><button aria-label={label} /><a href={url}>{x && 'a'}</a></p>;
      <input />; <form><input id="a" />»<input /></form>`,
    },
    { accessibility: true },
  );
});

describe('only what a browser shows counts', () => {
  it.each(NAMELESS)('no name: %s', (markup) => expect(rulesIn(markup)).toEqual(['accessible-name']));
  it.each(LABELS_NOT_IN_NAME.map(buttonWith))('another label: %s', (markup) =>
    expect(rulesIn(markup)).toEqual(['label-in-name']),
  );
  it.each([
    ...NAMED,
    ...LABELS_IN_NAME.map(buttonWith),
    '<a href="/" id="a" aria-labelledby="a"><p>Green</p><p>tea</p></a>',
    ...[
      'onfocus="f()"',
      '@focus.stop="f"',
      'x-on:focusin="f"',
      'hx-on:focus="f()"',
      'data-radix-focus-guard',
    ].map((mark) => `<span tabindex="0" aria-hidden="true" ${mark}></span>`),
  ])('passes %s', (markup) => expect(rulesIn(markup)).toEqual([]));

  it('in a closed popover or dialog, which may be opened', () =>
    expect(
      rulesIn('<p popover><button></button></p><dialog><button></button><button>a</button></dialog>'),
    ).toEqual(['accessible-name', 'accessible-name']));

  it('however deep slots nest it', () => {
    const host = '<span><template shadowrootmode="open"><b><b><b><slot></slot></b></b></b></template>';
    expect(rulesIn(`<button>${host.repeat(900)}a`)).toEqual([]);
  });

  it('in source, where a shadow root or a slot may hold anything', () =>
    expectMarks(
      {
        'a.tsx': `<template shadowrootmode="open">»<button /><button><slot /></button></template>;
        <div><template shadowrootmode="open"><button><slot /></button></template>{children}</div>;
        <div><template shadowrootmode="open">{inner}</template>»<button /></div>;
        <h1><template shadowrootmode={mode}>a</template></h1>;
        <button><span popover={kind}>a</span></button>;
        <button aria-label="Save">Save <span class={styles.unseen}>all</span></button>;
        <select aria-label="a">{options}</select>; <button><selectedcontent /></button>`,
      },
      { accessibility: true },
    ));
});

describe('in React', () => {
  const inReact = (code) =>
    expectMarks({ 'a.tsx': `/** @jsxImportSource react */ ${code}` }, { accessibility: true, allJsx: true });

  it('a hidden file input needs no name, and a focus guard may be hidden', () =>
    inReact(`const Input = ({ className, ...props }) => <input className={cn('border', className)} {...props} />;
      <form>
        <input type="file" className="hidden" /><Input type="file" className="hidden" />»<input type="file" />
        <input style={{ display: 'none', top }} />»<input style={{ display: 'block' }} />
        <div tabIndex={0} aria-hidden onFocus={wrap} />»<div tabIndex={0} aria-hidden onClick={wrap} />
      </form>`));

  it.each([
    ["{ ImageResponse } from 'next/og'", 'new ImageResponse'],
    ["{ ImageResponse as Picture } from '@vercel/og'", 'new Picture'],
    ["* as og from 'npm:@vercel/og@0.6'", 'new og.ImageResponse'],
    ["satori from 'satori'", 'satori'],
  ])('what is drawn as a picture is no HTML: %s', (imported, draw) =>
    inReact(`import ${imported};
      function Logo() { return <img src="a" />; }
      const card = <p><div /><Logo /></p>;
      export const GET = () => ${draw}(<div tw="flex"><img src="b" />{card}</div>, { width: 1 });
      export const Page = () => »<img src="a" />;`),
  );
});

it.each([
  '<main><header role="banner">a</header></main>',
  '<article><div><footer role="contentinfo">a</footer></div></article>',
])('%s is a warning', (markup) =>
  expect(check(documentOf(markup))).toMatchObject([{ rule: 'role', severity: 'warning' }]),
);
