import { describe, expect, it } from 'vitest';
import { completions, errors, hover } from '../support/editor.js';

const IMPORTS =
  "import { a, button, center, div, img, input, meta, table, ul } from 'tagwright'; import { svg } from 'tagwright/svg';\n";

describe('completion', () => {
  it.each(['a({ ‸', 'a({ ‸ })', "ul(div(a({ class: 'x', ‸ }, 'text')))", 'a({ hr‸ })'])(
    "in %s lists the element's attributes",
    (code) => {
      const names = completions(IMPORTS + code);
      expect(names).toEqual(expect.arrayContaining(['href', 'id', 'aria-label', 'onclick']));
      expect(names.filter((name) => /^(colspan|concat|length|then|valueOf|~.*)$/.test(name))).toEqual([]);
    },
  );

  it.each(["button({ type: '‸", "button({ type: '‸' })", "button({ type: 'submit‸' }, 'Go')"])(
    'in %s lists exactly the keywords',
    (code) => {
      expect(completions(IMPORTS + code).sort()).toEqual(['button', 'reset', 'submit']);
    },
  );

  it.each([
    ["a({ target: '‸' })", '_blank'],
    ["a({ rel: ['‸'] })", 'noopener'],
    ["div({ role: '‸' })", 'tabpanel'],
    ['div({ style: { ‸ } })', 'fontSize'],
    ['img({ ‸ })', 'alt'],
    ["meta({ name: '‸' })", 'viewport'],
    ["meta({ property: '‸' })", 'og:image'],
    ['<meta property="‸" />', 'og:title'],
    ['<meta name="‸" />', 'twitter:card'],
    ['<img ‸ />', 'src'],
    ["declare const F: (p: import('tagwright').ComponentProps<'input'>) => string; <F ‸ />", 'placeholder'],
    ['svg({ ‸ })', 'viewBox'],
    ["input({ type: '‸' })", 'checkbox'],
    ["input({ type: 'text‸' })", 'checkbox'],
    ["input({ type: 'checkbox', ‸ })", 'checked'],
  ])('in %s suggests %s', (code, name) => {
    expect(completions(IMPORTS + code)).toContain(name);
  });

  it.each([
    'div({ style: { ‸ } })',
    '<div style={{ ‸ }} />',
    "const s: import('tagwright').StyleObject = { ‸ }",
  ])('in %s lists only CSS properties', (code) => {
    const names = completions(IMPORTS + code);
    expect(names).toContain('color');
    expect(names.filter((name) => /^(toString|~.*)$/.test(name))).toEqual([]);
  });

  it.each(['div({ onclick: undefined, ‸ })', "div({ children: 'a', ‸ })", '<img ‸ />', '<my-element ‸ />'])(
    'in %s lists nothing that is there only for the checks',
    (code) => {
      const names = completions(IMPORTS + code);
      expect(names).toContain('class');
      expect(names.filter((name) => /^(className|once|~.*)$/i.test(name))).toEqual([]);
    },
  );

  it('leaves out the attributes of other input types', () => {
    expect(completions(`${IMPORTS}input({ type: 'checkbox', ‸ })`)).not.toContain('maxlength');
  });
});

describe('hover', () => {
  it('on a tag shows its content and links', () => {
    const { text, tags } = hover(`${IMPORTS}u‸l()`);
    expect(text).toContain('`<ul>` takes only `<li>`');
    expect(text).toContain('(https://html.spec.whatwg.org/multipage/grouping-content.html#the-ul-element)');
    expect(text).toContain('(https://developer.mozilla.org/');
    expect(tags).toEqual([]);
  });

  it('on an attribute shows its values and links', () => {
    const { text } = hover(`${IMPORTS}button({ ty‸pe: 'reset' })`);
    expect(text).toContain('`submit`, `reset` or `button`');
    expect(text).toContain('https://html.spec.whatwg.org/');
  });

  it.each([
    ["button({ command‸for: 'a' })", /^The id of the element that the button controls.*Baseline 2025/s],
    ['<button command‸for="a" />', /^The id of the element that the button controls/],
    ['<dia‸log />', /^A box above the page.*Baseline 2022/s],
    ['u‸l()', /^A list whose order does not matter/],
    ["input({ ty‸pe: 'email' })", /^Decides what kind of value/],
    ['<input ty‸pe="email" />', /^Decides what kind of value/],
    ['<input type="text" place‸holder="a" />', /^An example that is shown/],
    ["img({ sr‸c: 'a', alt: '' })", /^The address of the file/],
    ['<img sr‸c="a" alt="" />', /^The address of the file/],
    ['<a hr‸ef="a" />', /^The address that the link/],
    ["div({ 'aria-li‸ve': 'polite' })", /^Makes screen readers announce/],
    ['div({ heading‸offset: 1 })', /Limited availability/],
    ["svg({ view‸Box: '' })", /^The rectangle of the drawing/],
  ])('on %s begins with the purpose', (code, text) => expect(hover(IMPORTS + code).text).toMatch(text));

  it('on ComponentProps leads to what an interface can extend', () => {
    expect(
      hover("import type { ComponentProps } from 'tagwright'; type A = Component‸Props<'input'>").text,
    ).toContain('`InputAttributes`');
  });

  it('marks what is obsolete', () => {
    expect(hover(`${IMPORTS}cen‸ter()`).tags).toEqual(['deprecated']);
    expect(hover(`${IMPORTS}table({ cellpad‸ding: 0 })`).tags).toEqual(['deprecated']);
  });
});

describe('under tagwright/strict', () => {
  it.each(['img({ ‸ })', '<img ‸ />'])('%s suggests the same names', (code) => {
    const usual = completions(IMPORTS + code).sort();
    expect(usual).toContain('src');
    expect(completions(`${IMPORTS}import 'tagwright/strict';\n${code}`).sort()).toEqual(usual);
  });

  it('still suggests the name that was meant', () => {
    expect(errors(`${IMPORTS}import 'tagwright/strict'; ul({ clas: 'a' })`)).toMatchObject([
      { at: 'clas', message: expect.stringContaining("Did you mean to write 'class'?") },
    ]);
  });
});

describe('with htmx and Alpine', () => {
  const LIBRARIES = `${IMPORTS}import 'tagwright/htmx'; import 'tagwright/alpine';\n`;

  it.each([
    ['div({ ‸ })', ['hx-get', 'hx-target:inherited', 'x-data', '@click']],
    ['a({ ‸ })', ['hx-get', 'hx-on:click', '@click', ':class']],
    ["div({ 'hx-swap': '‸' })", ['outerHTML', 'outerHTML swap:100ms', 'beforeend scroll:bottom']],
    ["div({ 'hx-trigger': '‸' })", ['click', 'revealed', 'input changed delay:300ms']],
    ["div({ 'hx-target:inherited': '‸' })", ['this', 'closest ']],
    ['<a ‸ />', ['href', 'hx-get']],
    ['<div hx-swap="‸" />', ['outerHTML']],
    ['<input type="checkbox" ‸ />', ['checked']],
  ])('%s suggests %j', (code, names) => {
    expect(completions(LIBRARIES + code)).toEqual(expect.arrayContaining(names));
  });

  it.each([
    ['hx-get', /In \[htmx 2\].* and \[htmx 4\]/],
    ['hx-ext', /Only in \[htmx 2\]/],
    ['hx-status:404', /Only in \[htmx 4\]/],
    ['hx-swap:inherited', /Only in \[htmx 4\]/],
  ])('the hover text of %s names its versions', (name, versions) => {
    expect(hover(`${LIBRARIES}div({ '‸${name}': undefined })`).text).toMatch(versions);
  });
});

describe('a tag from tagwright generate', () => {
  const LIBRARY = "import { uiButton, uiOld } from './types/cases/library.js';\n";

  it.each(['uiButton({ ‸ })', '<ui-button ‸ />'])(
    'in %s has its own attributes and the global ones',
    (code) => {
      expect(completions(LIBRARY + code)).toEqual(
        expect.arrayContaining(['variant', 'pill', 'id', 'onclick']),
      );
    },
  );

  it.each([
    ["uiButton({ variant: '‸' })", ['danger', 'plain']],
    ['<ui-button variant="‸" />', ['danger', 'plain']],
    ["uiButton({ target: '‸' })", ['_blank']],
  ])('in %s has its keywords', (code, keywords) => {
    expect(completions(LIBRARY + code).sort()).toEqual(keywords);
  });

  it.each([
    ['uiBut‸ton()', 'Starts an action.\n\nSlots:\n- `icon`: Stands first.', []],
    ['<ui-but‸ton />', 'Starts an action.', []],
    ["uiButton({ vari‸ant: 'plain' })", "How it looks.\n\nDefault: `'plain'`.", []],
    ['<ui-button d‸ir="rtl" />', 'Which way it reads.', []],
    ["uiButton({ lab‸el: 'a' })", 'at all.', []],
    ['uiButton({ pi‸ll: true })', '', ['deprecated']],
    ['<ui-button pi‸ll />', '', ['deprecated']],
    ['uiO‸ld()', '<ui-old>', ['deprecated']],
    ['<ui-o‸ld />', '<ui-old>', ['deprecated']],
  ])('in %s has hover text', (code, text, tags) => {
    expect(hover(LIBRARY + code)).toEqual({ text: expect.stringContaining(text), tags });
  });
});
