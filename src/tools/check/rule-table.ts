// Every rule of the checker. The lists of names, the schema of `tagwright.json` and the help in SARIF come from here.
// The names are kept for good. A new rule must not be `always` on, since it would fail builds that pass today.

export interface RuleEntry {
  /** When the rule is on, unless `rules` gives it a level. */
  readonly isOn: 'always' | 'with accessibility' | 'with htmx' | 'by name';
  /** A rendered page cannot show the mistake. */
  readonly needsSource?: true;
  readonly sentence: string;
  /** The standard that the rule comes from. For a rule of tagwright's own, it gives the background. */
  readonly link: string;
}

const HTML = 'https://html.spec.whatwg.org/multipage';
const WCAG = 'https://www.w3.org/TR/WCAG22';

export const RULE_TABLE = {
  syntax: {
    isOn: 'always',
    sentence: 'Markup must be written so that a browser has nothing to repair.',
    link: `${HTML}/parsing.html#parse-errors`,
  },
  doctype: {
    isOn: 'always',
    sentence: 'A document must start with <!DOCTYPE html>.',
    link: `${HTML}/syntax.html#the-doctype`,
  },
  'unknown-element': {
    isOn: 'always',
    sentence: 'An element must be one of HTML, SVG or MathML, or a custom element.',
    link: `${HTML}/custom-elements.html#valid-custom-element-name`,
  },
  obsolete: {
    isOn: 'always',
    sentence: 'Elements and attributes that HTML no longer has should not be used.',
    link: `${HTML}/obsolete.html#non-conforming-features`,
  },
  nesting: {
    isOn: 'always',
    sentence: 'An element must stand where its parent and its ancestors allow it.',
    link: `${HTML}/dom.html#content-models`,
  },
  'child-order': {
    isOn: 'always',
    sentence: 'Some elements take their children in a fixed order or number.',
    link: `${HTML}/dom.html#content-models`,
  },
  'required-child': {
    isOn: 'always',
    sentence: 'Some elements need a certain child, or text.',
    link: `${HTML}/dom.html#content-models`,
  },
  'heading-level': {
    isOn: 'always',
    sentence: 'A heading may be at most one level below the heading before it.',
    link: `${HTML}/sections.html#headings-and-outlines-2`,
  },
  'unknown-attribute': {
    isOn: 'always',
    sentence: 'An attribute must exist on its element.',
    link: `${HTML}/indices.html#attributes-3`,
  },
  'required-attribute': {
    isOn: 'always',
    sentence: 'Some elements need a certain attribute.',
    link: `${HTML}/indices.html#attributes-3`,
  },
  'attribute-dependency': {
    isOn: 'always',
    sentence: 'Some attributes need another attribute, or a certain parent.',
    link: `${HTML}/indices.html#attributes-3`,
  },
  'attribute-value': {
    isOn: 'always',
    sentence: 'A value must have the form that its attribute takes.',
    link: `${HTML}/common-microsyntaxes.html`,
  },
  url: {
    isOn: 'always',
    sentence: 'An address must be a valid URL.',
    link: 'https://url.spec.whatwg.org/#url-writing',
  },
  date: {
    isOn: 'always',
    sentence: 'A date, a time or a duration must have the form that programs can read.',
    link: `${HTML}/common-microsyntaxes.html#dates-and-times`,
  },
  language: {
    isOn: 'always',
    sentence: 'A language tag must be well formed and name a real language.',
    link: `${HTML}/dom.html#the-lang-and-xml:lang-attributes`,
  },
  'number-range': {
    isOn: 'always',
    sentence: 'A number must lie in the range of its attribute.',
    link: `${HTML}/common-microsyntaxes.html#numbers`,
  },
  srcset: {
    isOn: 'always',
    sentence: 'The sources and sizes of a responsive image must be valid and agree.',
    link: `${HTML}/images.html#srcset-attributes`,
  },
  'media-query': {
    isOn: 'always',
    sentence: 'A media attribute must hold a valid media query.',
    link: 'https://drafts.csswg.org/mediaqueries-4/#mq-syntax',
  },
  autocomplete: {
    isOn: 'always',
    sentence: 'The words in autocomplete must be known, in order, and suit the field.',
    link: `${HTML}/form-control-infrastructure.html#autofill`,
  },
  id: { isOn: 'always', sentence: 'An id must be one word.', link: `${HTML}/dom.html#the-id-attribute` },
  'duplicate-id': {
    isOn: 'always',
    sentence: 'An id may be used only once in a page.',
    link: `${HTML}/dom.html#the-id-attribute`,
  },
  'id-reference': {
    isOn: 'always',
    sentence: 'A reference to an id must lead to an element of the right kind.',
    link: `${HTML}/forms.html#attr-label-for`,
  },
  'only-one': {
    isOn: 'always',
    sentence: 'Some elements and attributes may appear only once in a page.',
    link: `${HTML}/grouping-content.html#the-main-element`,
  },
  metadata: {
    isOn: 'always',
    sentence: 'The elements that describe a page must be used as the standard says.',
    link: `${HTML}/semantics.html#the-meta-element`,
  },
  script: {
    isOn: 'always',
    sentence: 'Each kind of script takes only certain attributes.',
    link: `${HTML}/scripting.html#the-script-element`,
  },
  'script-json': {
    isOn: 'always',
    sentence: 'An import map or speculation rules must be JSON of the right shape.',
    link: `${HTML}/webappapis.html#import-map-authoring-requirements`,
  },
  role: {
    isOn: 'always',
    sentence: 'A role must suit its element and its place.',
    link: 'https://w3c.github.io/html-aria/#docconformance',
  },
  aria: {
    isOn: 'always',
    sentence: 'An ARIA attribute must suit the role of its element.',
    link: 'https://w3c.github.io/aria/#states_and_properties',
  },
  'form-control': {
    isOn: 'always',
    sentence: 'Labels, options and the values of fields must agree with their control.',
    link: `${HTML}/forms.html#the-label-element`,
  },
  table: {
    isOn: 'always',
    sentence: 'The cells of a table must form a grid.',
    link: `${HTML}/tables.html#table-processing-model`,
  },
  microdata: {
    isOn: 'always',
    sentence: 'Microdata must belong to an item.',
    link: `${HTML}/microdata.html#items`,
  },
  'accessible-name': {
    isOn: 'with accessibility',
    sentence: 'A control, an image or a frame needs a name that a screen reader can announce.',
    link: `${WCAG}/#name-role-value`,
  },
  'label-in-name': {
    isOn: 'with accessibility',
    sentence: 'The name of a control must include its visible text.',
    link: `${WCAG}/#label-in-name`,
  },
  'hidden-focus': {
    isOn: 'with accessibility',
    sentence: 'The keyboard must not reach what is hidden from screen readers.',
    link: `${WCAG}/#name-role-value`,
  },
  'page-language': {
    isOn: 'with accessibility',
    sentence: 'A document must say which language it is in.',
    link: `${WCAG}/#language-of-page`,
  },
  refresh: {
    isOn: 'with accessibility',
    sentence: 'A page must not reload or leave by itself after a delay.',
    link: `${WCAG}/#timing-adjustable`,
  },
  zoom: {
    isOn: 'with accessibility',
    sentence: 'A page must let people zoom in.',
    link: `${WCAG}/#resize-text`,
  },
  'will-throw': {
    isOn: 'always',
    needsSource: true,
    sentence: 'An attribute must have a value that tagwright accepts when the code runs.',
    link: `${HTML}/webappapis.html#event-handler-content-attributes`,
  },
  'code-attribute': {
    isOn: 'always',
    needsSource: true,
    sentence: 'An attribute that a library runs must be a literal, or come from js or json.',
    link: 'https://cheatsheetseries.owasp.org/cheatsheets/Cross_Site_Scripting_Prevention_Cheat_Sheet.html',
  },
  'blocked-url': {
    isOn: 'always',
    needsSource: true,
    sentence: 'An address that could run script is blocked, so it leads nowhere.',
    link: `${HTML}/browsing-the-web.html#the-javascript:-url-special-case`,
  },
  'context-as-string': {
    isOn: 'always',
    needsSource: true,
    sentence: 'The value of a context must not be made a string before the render.',
    link: 'https://tc39.es/ecma262/#sec-tostring',
  },
  'stray-zero': {
    isOn: 'always',
    needsSource: true,
    sentence: 'A length before && shows as 0 when the list is empty.',
    link: 'https://tc39.es/ecma262/#sec-binary-logical-operators',
  },
  'escaped-view': {
    isOn: 'always',
    needsSource: true,
    sentence: 'Views that are joined into a string are shown as text.',
    link: 'https://tc39.es/ecma262/#sec-array.prototype.join',
  },
  'id-in-loop': {
    isOn: 'always',
    needsSource: true,
    sentence: 'A constant id in a loop is repeated.',
    link: `${HTML}/dom.html#the-id-attribute`,
  },
  'repaired-nesting': {
    isOn: 'by name',
    sentence: 'Elements must not be nested so that a browser builds another tree.',
    link: `${HTML}/parsing.html#tree-construction`,
  },
  'htmx-version': {
    isOn: 'with htmx',
    sentence: 'An attribute of htmx must do something in the version that the project loads.',
    link: 'https://four.htmx.org/docs',
  },
  'unused-ignore': {
    isOn: 'by name',
    sentence: 'An ignore comment must silence something.',
    link: `${HTML}/syntax.html#comments`,
  },
} as const satisfies Record<string, RuleEntry>;

export type Rule = keyof typeof RULE_TABLE;

export const entryOf = (rule: string): RuleEntry | undefined =>
  Object.hasOwn(RULE_TABLE, rule) ? RULE_TABLE[rule as Rule] : undefined;
