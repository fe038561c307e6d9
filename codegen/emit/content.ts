import { type StatementStructures, StructureKind } from 'ts-morph';
import { type Element, expand, type Mark, type Spec, unique } from '../model.js';
import { misplacedInWords, takesInWords } from './content-words.js';
import { pascalCase, printModule, propertyName, quote, typeAlias, union } from './source-file.js';

const CATEGORY_DOCS: Record<string, string> = {
  '#flow':
    'What goes in `body` and `div`: text, and inline and block elements. For `SafeHtml<Flow>` and `Child<Flow>`.',
  '#phrasing':
    'What goes in `p` and `span`: text and inline elements. For `SafeHtml<Phrasing>` and `Child<Phrasing>`.',
};

const categoryName = (name: string): string =>
  name in CATEGORY_DOCS ? pascalCase(name) : `${pascalCase(name)}Content`;

/** The type of the attribute objects that certainly earn a mark. */
function markPattern({ attributes, values, without = [] }: Mark): string {
  const absent = without.map((name) => `${propertyName(name)}?: undefined`);
  const value = values ? union(values.map(quote)) : 'Present';
  return union(attributes.map((name) => `{ ${[`${propertyName(name)}: ${value}`, ...absent].join('; ')} }`));
}

function marksOf(spec: Spec, id: string): string {
  const entries = (element: string): string[] =>
    Object.entries(spec.marks)
      .filter(([, mark]) => mark.element === element && !mark.exceptValues)
      .map(([name, mark]) => `{ mark: ${quote(name)}; when: ${markPattern(mark)} }`);
  return union(id === '*' ? entries('*') : ['GlobalMarks', ...entries(id)]);
}

/** The keywords of `rel` that do not keep a `link` in `head`, and the attributes that free it whatever its `rel`. */
function linkInBody({ marks, elements }: Spec): string {
  const { values = [], without = [] } = marks['head-only-link'] ?? {};
  const bodyOk = elements.link?.attributes.rel?.keywords.filter((keyword) => !values.includes(keyword)) ?? [];
  return `{ rel: ${union(bodyOk.map(quote))}; unless: ${union(without.map(quote))} }`;
}

/** Whether a parent reads its content as markup, in which a comment can stand. */
const takesMarkup = ({ content, syntax }: Element): boolean =>
  content.children.length > 0 &&
  !(syntax === 'fallback' && content.children.includes('#blank')) &&
  !/script|style|text/i.test(syntax ?? '');

const custom = (children: string[], passes: string[]): Element => ({
  vocabulary: 'html',
  name: 'custom-element',
  link: 'https://html.spec.whatwg.org/multipage/custom-elements.html',
  groups: [],
  attributes: {},
  requiresOneOf: [],
  content: { children, passes, forbids: [], clears: [] },
});

/** The rules for `defineTag`. What a custom element holds is its own affair, but a block in it still ends a `p`. */
const CUSTOM_ELEMENTS: [string, Element][] = [
  ['#custom', custom(['#any'], ['#block'])],
  ['#void-custom', custom([], [])],
];

/** The model with the custom elements, and without the rules about elements that were released before they had a description. */
function forTypes(model: Spec): Spec {
  const spec = structuredClone({
    ...model,
    elements: { ...model.elements, ...Object.fromEntries(CUSTOM_ELEMENTS) },
  });
  const isRuled = (id: string): boolean =>
    !(model.elements[id]?.openInTypes ?? model.elements[id]?.undescribed);
  const ruled = (name: string): string[] => {
    const members = expand(model, [name]);
    return members.every(isRuled) ? [name] : members.filter(isRuled);
  };
  for (const element of Object.values(spec.elements)) {
    for (const field of ['passes', 'forbids'] as const)
      element.content[field] = element.content[field].flatMap(ruled);
    if (!element.openInTypes) continue;
    element.undescribed = true;
    element.content = { children: ['#any'], passes: [], forbids: [], clears: [] };
  }
  return spec;
}

/** Writes what `src/runtime/types/tag.ts` checks nesting by. */
export function contentModule(model: Spec): string {
  const spec = forTypes(model);
  const elements = Object.entries(spec.elements).filter(([, element]) => !element.omitted);
  const undescribed = elements.filter(([, element]) => element.undescribed).map(([id]) => id);
  const aliases = new Map<string, string>();
  const members = (names: readonly string[]): string[] =>
    names.map((name) => (name in spec.categories ? categoryName(name) : quote(name)));

  /** A long or mixed union gets a name, from the first element that has it. */
  const named = (types: readonly string[], name: string): string => {
    const type = union(types);
    if (types.length < 2) return type;
    if (!aliases.has(type)) aliases.set(type, name);
    return aliases.get(type) as string;
  };

  const rules = elements.map(([id, element]) => {
    const { children, passes, forbids, clears } = element.content;
    const prefix = pascalCase(id);
    const fields = {
      takes: quote(takesInWords(spec, element, true)),
      children: named(
        [
          ...members(children),
          ...(takesMarkup(element) ? [element.vocabulary === 'xhtml' ? quote('#comment') : 'Anywhere'] : []),
        ],
        `${prefix}Children`,
      ),
      passes: union(members(passes)),
      forbids: named(members(forbids), `ForbiddenIn${prefix}`),
      clears: clears.includes('#any') ? 'string' : union(members(clears)),
      marks: marksOf(spec, id),
      needs: union(
        element.requiresOneOf.map(
          (names) => `{ oneOf: ${union(names.map(quote))}; usually: ${quote(names[0] as string)} }`,
        ),
      ),
    };
    return {
      name: propertyName(id),
      type: `{\n${Object.entries(fields)
        .map(([field, type]) => `${field}: ${type};`)
        .join('\n')}\n}`,
    };
  });

  const descendants = unique(elements.flatMap(([, { content }]) => expand(spec, content.forbids))).sort();
  const words = ['#text', '#comment', '#doctype', '#xml', '#custom', '#void-custom', ...descendants]
    .map((name) => ({ name: propertyName(name), type: quote(misplacedInWords(spec, name)) }))
    .filter(({ name, type }) => type !== quote(`<${name}>`) && !name.includes(':'));
  const statements: StatementStructures[] = [
    {
      kind: StructureKind.ImportDeclaration,
      isTypeOnly: true,
      moduleSpecifier: '../src/runtime/types/attribute-values.js',
      namedImports: ['Present'],
    },
    ...Object.entries(spec.categories).map(([name, ids]) =>
      typeAlias(categoryName(name), union(ids.map(quote)), CATEGORY_DOCS[name], name in CATEGORY_DOCS),
    ),
    typeAlias(
      'Anywhere',
      union(['#comment', ...undescribed].map(quote)),
      'Comments, and elements whose place is not known.',
      false,
    ),
    typeAlias(
      'Descendant',
      union(descendants.map(quote)),
      'The elements and marks that some element forbids at any depth.',
    ),
    typeAlias(
      'ExemptInputType',
      union((spec.marks.input?.exceptValues ?? []).map(quote)),
      'The types of `input` that are not interactive.',
    ),
    typeAlias('LinkInBody', linkInBody(spec), 'What lets a `link` stand in the body.'),
    typeAlias('GlobalMarks', marksOf(spec, '*'), undefined, false),
    ...[...aliases].map(([type, name]) => typeAlias(name, type, undefined, false)),
    {
      kind: StructureKind.Interface,
      isExported: true,
      name: 'KindWords',
      docs: ['How errors name what is not a plain `<name>`.'],
      properties: words,
    },
    { kind: StructureKind.Interface, isExported: true, name: 'ContentRules', properties: rules },
  ];
  return printModule(statements);
}
