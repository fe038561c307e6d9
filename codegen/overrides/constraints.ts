// Corrections for the checker alone. Where the Nu checker differs from the standards, see `src/tools/check/nu-differences.ts`.

import { unique } from '../model.js';
import type {
  AriaConstraint,
  AttributeConstraint,
  ElementConstraints,
  Pattern,
  Role,
} from '../read/constraints.js';
import { type Edit, edit, HTML, type Override, override, words } from './edits.js';

const ARIA_IN_HTML = 'https://w3c.github.io/html-aria/#docconformance';

/** An element that the data lacks starts without constraints. */
const each = (names: string, label: string, change: (element: ElementConstraints) => void): Edit[] =>
  words(names).map((name) =>
    edit(
      `<${name}> ${label}`,
      ({ constraints: { elements } }) => {
        elements[name] ??= { attributes: {}, orders: [], aria: [] };
        return [elements[name]];
      },
      change,
    ),
  );

/** `undefined` removes a field. */
const attribute = (
  elements: string,
  names: string,
  fields: { [Field in keyof AttributeConstraint]: AttributeConstraint[Field] | undefined },
): Edit[] =>
  each(elements, `constraint on ${names}`, ({ attributes }) => {
    for (const name of words(names)) {
      attributes[name] = JSON.parse(JSON.stringify({ ...attributes[name], ...fields }));
      if (Object.keys(attributes[name] as object).length === 0) delete attributes[name];
    }
  });

const syntax = (elements: string, names: string, value: unknown): Edit[] =>
  attribute(elements, names, { syntaxes: [{ syntax: value }] });

const order = (elements: string, ...orders: ElementConstraints['orders']): Edit[] =>
  each(elements, 'order', (element) => Object.assign(element, { orders }));

const aria = (elements: string, ...cases: AriaConstraint[]): Edit[] =>
  each(elements, 'ARIA', (element) => element.aria.push(...cases));

const role = (names: string, fields: Partial<Role>): Edit[] =>
  words(names).map((name) =>
    edit(
      `role ${name}`,
      (spec) => [spec.constraints.roles[name]],
      (target) => Object.assign(target, fields),
    ),
  );

const moreRoles = (elements: string, names: string): Edit[] =>
  words(names).flatMap((name) =>
    each(elements, `role ${name}`, ({ aria: [usual] }) => {
      if (usual && usual.roles !== true) usual.roles = unique([...(usual.roles || []), name]);
    }),
  );

const mediaKeywords = (feature: string, names: string): Edit[] =>
  words(names).map((name) =>
    edit(
      `media feature ${feature}: ${name}`,
      (spec) => [spec.constraints.mediaFeatures[feature]],
      (values) => values.includes(name) || values.push(name),
    ),
  );

const OPTIONS: Pattern = { any: words('option optgroup hr div noscript') };
const GROUPED_OPTIONS: Pattern = { any: words('option div noscript') };

/** A `div` that has only others, up to four, between it and `parent`. */
const inDivsOf = (parent: string): string =>
  [1, 2, 3, 4, 5].map((depth) => parent + ' > div'.repeat(depth)).join(', ');

const some = (repeat: Pattern, min = 0): Pattern => ({ repeat, min, max: null });
const maybe = (repeat: Pattern): Pattern => ({ repeat, min: 0, max: 1 });

export const constraints: Override[] = [
  override(
    'The model knows which attributes each type of `input` takes, and `check/rules/script.ts` words those of `script`.',
    `${HTML}/input.html#input-type-attr-summary`,
    each('input script', 'conditions', ({ attributes }) => {
      for (const constraint of Object.values(attributes)) delete constraint.allowedWhen;
    }),
  ),
  override(
    'The data has these conditions wrong, or they are worded by hand in `check/rules/`.',
    `${HTML}/indices.html#attributes-3`,
    attribute('meta', 'charset content http-equiv itemprop name', { allowedWhen: undefined }),
    attribute('link', 'href target hreflang type referrerpolicy', { allowedWhen: undefined }),
    attribute('link', 'imagesrcset', { allowedWhen: '[rel~=preload i][as=image i]' }),
    attribute('link', 'imagesizes', { allowedWhen: '[imagesrcset]', requiredWhen: undefined }),
    attribute('link', 'sizes', {
      allowedWhen: '[rel~=icon i], [rel~=apple-touch-icon i], [rel~=apple-touch-icon-precomposed i]',
    }),
    attribute('link', 'as', { allowedWhen: '[rel~=preload i], [rel~=modulepreload i]' }),
    attribute('link', 'blocking', { allowedWhen: '[rel~=stylesheet i], [rel~=expect i]' }),
    attribute('img iframe', 'referrerpolicy', { allowedWhen: undefined }),
    attribute('img', 'usemap', { allowedWhen: undefined }),
    attribute('a', 'name', { allowedWhen: '[href]' }),
    attribute('area', 'coords', { allowedWhen: ':not([shape=default i])' }),
    attribute('li', 'value', { allowedWhen: ':not(ul > li, menu > li)' }),
    attribute('button', 'formaction formenctype formmethod formnovalidate formtarget', {
      allowedWhen: ':not([type=button i], [type=reset i])',
    }),
    attribute('a', 'itemprop', { allowedWhen: '[href]' }),
    attribute('link', 'rel', { allowedWhen: ':not([itemprop])' }),
    attribute('iframe', 'src', { requiredWhen: undefined }),
    attribute('textarea', 'cols', { requiredWhen: '[wrap=hard i]' }),
    attribute('object', 'data', { requiredWhen: '*' }),
  ),
  override(
    'The data has the syntax of these values wrong, or not at all.',
    `${HTML}/indices.html#attributes-3`,
    syntax('td th', 'rowspan', { type: 'integer', gte: 0, lte: 65534 }),
    syntax('option', 'label', 'NoEmptyAny'),
    syntax('input', 'alt', 'NoEmptyAny'),
    syntax('meta', 'name', 'NoEmptyAny'),
    syntax('map', 'name', 'DOMID'),
    syntax('area', 'coords', 'Coordinates'),
    syntax('*', 'itemprop', { token: 'ItemProp', separator: 'space' }),
    syntax('*', 'aria-level aria-posinset aria-colindex aria-rowindex aria-colspan', {
      type: 'integer',
      gte: 1,
    }),
    syntax('*', 'aria-rowcount aria-colcount aria-setsize', { type: 'integer', gte: -1 }),
    syntax(
      '*',
      'aria-controls aria-describedby aria-details aria-errormessage aria-flowto aria-labelledby aria-owns',
      {
        token: 'DOMID',
        separator: 'space',
        allowEmpty: false,
      },
    ),
    syntax('iframe', 'sandbox', {
      token: {
        enum: words(`downloads forms modals orientation-lock pointer-lock popups popups-to-escape-sandbox presentation same-origin
          scripts storage-access-by-user-activation top-navigation top-navigation-by-user-activation
          top-navigation-to-custom-protocols`).map((name) => `allow-${name}`),
      },
      separator: 'space',
      unique: true,
    }),
    attribute('form', 'rel', { syntaxes: undefined }),
    syntax('script', 'type', 'ScriptType'),
    syntax('input', 'step', [{ type: 'float', gt: 0 }, { enum: ['any'] }]),
    syntax('*', 'xmlns', { enum: ['http://www.w3.org/1999/xhtml'] }),
    attribute('*', 'slot', { syntaxes: undefined }),
    attribute('optgroup', 'label', { syntaxes: undefined }),
    attribute('slot', 'name', { syntaxes: undefined }),
  ),
  override(
    'The data lacks these orders, or has them wrong.',
    `${HTML}/dom.html#content-models`,
    order('select', { pattern: [some(OPTIONS), maybe('button'), some(OPTIONS)] }),
    order('optgroup', { pattern: [maybe('legend'), some(GROUPED_OPTIONS)] }),
    each('div', 'order in a select', ({ orders }) =>
      orders.push(
        { when: inDivsOf('select'), pattern: some(OPTIONS) },
        { when: inDivsOf('optgroup'), pattern: some(GROUPED_OPTIONS) },
      ),
    ),
    order('summary option datalist'),
    order('ruby', {
      pattern: some([some('#phrasing'), { any: [some('rt', 1), ['rp', some(['rt', 'rp'], 1)]] }], 1),
    }),
    order('math:mfrac math:mroot math:msub math:msup math:munder math:mover', { pattern: ['#any', '#any'] }),
    order('math:msubsup math:munderover', { pattern: ['#any', '#any', '#any'] }),
    order('head', { pattern: [some('#any'), 'title', some('#any')] }),
  ),
  override(
    'The data has these roles wrong.',
    ARIA_IN_HTML,
    aria('li label output', { roles: true }),
    aria('summary', { isFixed: true }),
    aria('img', { when: '[alt=""]', isFixed: true }),
    aria('tr td th', {
      when: 'table:not([role]) > * > *, table:not([role]) > * > tr > *, table:not([role]) > tr > *',
      isFixed: true,
    }),
    aria('rp', { isNameless: true }),
    aria('selectedcontent', { when: 'select > button *', roles: false, isFixed: true, only: [] }),
    role('caption', { within: [] }),
  ),
  override(
    'The data has `:has(…)` where the standard means that the element is inside one of these.',
    'https://w3c.github.io/html-aria/#el-header',
    each('header footer', 'scope', ({ aria: cases }) => {
      for (const one of cases) if (one.when) one.when = one.when.replace(/^:has(\(.*\))$/, ':is$1 *');
    }),
  ),
  override(
    'The data lacks the roles for publishing, and some that an element has by itself in other places.',
    ARIA_IN_HTML,
    moreRoles('a', 'doc-backlink doc-biblioref doc-glossref doc-noteref'),
    moreRoles(
      'aside',
      'complementary doc-dedication doc-example doc-footnote doc-glossary doc-pullquote doc-tip',
    ),
    moreRoles('footer header', 'doc-footnote'),
    moreRoles('h1 h2 h3 h4 h5 h6', 'doc-subtitle'),
    moreRoles('hr', 'doc-pagebreak'),
    moreRoles('img', 'doc-cover'),
    moreRoles('nav', 'doc-index doc-pagelist doc-toc'),
    moreRoles(
      'section',
      `region doc-abstract doc-acknowledgments doc-afterword doc-appendix doc-bibliography doc-chapter doc-colophon doc-conclusion
      doc-credit doc-credits doc-dedication doc-endnotes doc-epigraph doc-epilogue doc-errata doc-example doc-foreword doc-glossary
      doc-index doc-introduction doc-notice doc-pagelist doc-part doc-preface doc-prologue doc-pullquote doc-qna doc-toc`,
    ),
    moreRoles('form', 'form'),
    moreRoles('dt', 'term'),
    moreRoles('dd', 'definition'),
  ),
  override(
    'RDFa has these syntaxes.',
    'https://www.w3.org/TR/rdfa-core/#s_syntax',
    syntax('*', 'property rel rev typeof', { token: 'RdfaTerm', separator: 'space' }),
    syntax('*', 'datatype', 'RdfaTerm'),
    syntax('*', 'about resource', 'RdfaResource'),
    syntax('*', 'prefix', 'RdfaPrefixes'),
    syntax('*', 'vocab', 'AbsoluteURLOrEmpty'),
  ),
  override(
    'An animation without this attribute does nothing.',
    'https://svgwg.org/specs/animations/#TargetAttributes',
    attribute('svg:animate svg:animateTransform svg:set', 'attributeName', { requiredWhen: '*' }),
  ),
  override(
    'Browsers know, or once knew, these values too.',
    'https://wicg.github.io/manifest-incubations/#display-mode-extensions',
    mediaKeywords('display-mode', 'window-controls-overlay tabbed borderless'),
    mediaKeywords('prefers-color-scheme', 'no-preference'),
  ),
];
