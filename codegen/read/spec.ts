import { type Element, type Group, idOf, type Spec, type WebVocabulary } from '../model.js';
import { readAria } from './aria.js';
import { readAttributes, readRequiredSets, splitVariants } from './attributes.js';
import { readConstraints } from './constraints.js';
import { ContentReader } from './content.js';
import { addHandlers } from './handlers.js';
import { readHtmx } from './htmx.js';
import {
  expectFields,
  type LintAttribute,
  type LintData,
  type LintElement,
  type Sources,
  unknownShape,
  type WebrefElement,
} from './sources.js';
import { readXhtml } from './xhtml.js';

const LINT_PREFIXES: Record<WebVocabulary, string> = { html: '', svg: 'svg:', mathml: 'mml:' };
const GLOBAL_GROUPS: Record<WebVocabulary, string> = {
  html: 'Global',
  svg: 'SvgGlobal',
  mathml: 'MathGlobal',
};
const PRESENTATION = '#SVGPresentationAttrs';

/** markuplint's sets that become shared interfaces. The others are copied into the elements that pick from them. */
const SHARED_SETS: Record<string, [group: string, link: string]> = {
  '#HTMLGlobalAttrs': ['Global', 'https://html.spec.whatwg.org/multipage/dom.html#global-attributes'],
  '#GlobalEventAttrs': [
    'Event',
    'https://html.spec.whatwg.org/multipage/webappapis.html#event-handler-attributes',
  ],
  '#SVGCoreAttrs': ['SvgGlobal', 'https://w3c.github.io/svgwg/svg2-draft/struct.html#CommonAttributes'],
  [PRESENTATION]: [
    'SvgPresentation',
    'https://w3c.github.io/svgwg/svg2-draft/styling.html#PresentationAttributes',
  ],
  '#MathMLGlobalAttrs': ['MathGlobal', 'https://w3c.github.io/mathml-core/#global-attributes'],
};

/** The part of a shared set that its interface holds. Geometry such as `cx` is presentation too, but only on a few elements. */
function sharedPart(lint: LintData, set: string): Record<string, LintAttribute> {
  const all = lint.def['#globalAttrs'][set] ?? {};
  if (set !== PRESENTATION) return all;
  const picks = lint.specs.map((element) => element.globalAttrs[set]).filter((pick) => Array.isArray(pick));
  const isCommon = (name: string): boolean =>
    picks.filter((pick) => pick.includes(name)).length > picks.length / 2;
  return Object.fromEntries(Object.entries(all).filter(([name]) => isCommon(name)));
}

/** An element's own attributes: what it picks from the sets, with its own entries laid over them. */
function ownAttributes(
  lint: LintData,
  source: LintElement,
  vocabulary: WebVocabulary,
): Record<string, LintAttribute> {
  const own: Record<string, LintAttribute> = {};
  const shared: Record<string, LintAttribute> = {};
  for (const [set, pick] of Object.entries(source.globalAttrs)) {
    const all = lint.def['#globalAttrs'][set] ?? unknownShape(`<${source.name}>`, 'attribute set', set);
    if (set === '#ARIAAttrs' || (set === '#HTMLGlobalAttrs' && vocabulary !== 'html')) continue;
    const common = set in SHARED_SETS ? sharedPart(lint, set) : {};
    Object.assign(shared, common);
    for (const name of pick === true ? Object.keys(all) : pick || []) {
      if (!(name in common))
        own[name] = all[name] ?? unknownShape(`<${source.name}> attribute "${name}"`, 'member of', set);
    }
  }
  for (const [name, attribute] of Object.entries(source.attributes)) {
    const addsNothing =
      name in shared && !(name in own) && !attribute.type && !attribute.noUse && !attribute.requiredEither;
    if (!addsNothing) own[name] = { ...shared[name], ...own[name], ...attribute };
  }
  return own;
}

function readElement(
  lint: LintData,
  reader: ContentReader,
  vocabulary: WebVocabulary,
  listed: WebrefElement,
): Element {
  const { name } = listed;
  const element: Element = {
    vocabulary,
    name,
    link: listed.href,
    ...(listed.interface && { interface: listed.interface }),
    ...(listed.obsolete && { deprecated: true }),
    ...(vocabulary !== 'html' && { syntax: 'foreign' }),
    groups: [GLOBAL_GROUPS[vocabulary]],
    attributes: {},
    requiresOneOf: [],
    content: { children: ['#any'], passes: [], forbids: [], clears: [] },
  };
  const source = lint.specs.find((candidate) => candidate.name === LINT_PREFIXES[vocabulary] + name);
  if (!source) return { ...element, undescribed: true };
  // Ancestor rules are restated by the ancestors' own models or by an override.
  expectFields(`<${source.name}> content`, source.contentModel, [
    'contents',
    'conditional',
    'forbiddenAncestors',
    'descendantOf',
    'uniqueAttrs',
  ]);
  const own = ownAttributes(lint, source, vocabulary);
  if (source.cite.startsWith('https://developer.mozilla.org/')) element.mdn = source.cite;
  if (source.deprecated) element.deprecated = true;
  if (vocabulary === 'html' && source.contentModel.contents === false) element.syntax = 'empty';
  if (source.globalAttrs[PRESENTATION]) element.groups.push('SvgPresentation');
  element.attributes = readAttributes(own, `<${idOf(vocabulary, name)}>`);
  element.requiresOneOf = readRequiredSets(own);
  element.content = reader.content(source, vocabulary);
  if (vocabulary === 'html' && name === 'input') splitVariants(element, own);
  return element;
}

/** The model as the packages have it, before any override. */
export function readSpec({ versions, elements: listed, lint, media, idl, dtd, htmx }: Sources): Spec {
  const reader = new ContentReader(lint);
  const groups: Record<string, Group> = { Aria: readAria(lint) };
  for (const [set, [group, link]] of Object.entries(SHARED_SETS)) {
    groups[group] = { link, attributes: readAttributes(sharedPart(lint, set), group) };
  }
  const elements: Record<string, Element> = {};
  for (const vocabulary of Object.keys(listed) as WebVocabulary[]) {
    for (const element of listed[vocabulary])
      elements[idOf(vocabulary, element.name)] ??= readElement(lint, reader, vocabulary, element);
  }
  addHandlers({ groups, elements }, idl);
  const categories = reader.categories();
  for (const id of categories['#embedded'] ?? []) if (elements[id]) elements[id].embedded = true;
  const xhtml = readXhtml(dtd);
  return {
    sources: versions,
    groups: {
      ...groups,
      XhtmlCommon: xhtml.group,
      Htmx: readHtmx(htmx),
      Alpine: { link: 'https://alpinejs.dev/start-here', entry: 'alpine', attributes: {} },
    },
    categories,
    marks: reader.marks,
    elements: { ...elements, ...xhtml.elements },
    constraints: readConstraints(lint, media, (source) => ownAttributes(lint, source, 'html')),
  };
}
