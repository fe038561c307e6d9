import { StructureKind } from 'ts-morph';
import { type Element, idOf, type Spec, unique, type WebVocabulary } from '../model.js';
import { attributesName, elementDoc, requiredOf } from './attributes.js';
import { ifStrict, listInWords, printModule, propertyName, quote, union } from './source-file.js';

const NAMESPACES: Record<WebVocabulary, string> = { html: 'Html', svg: 'Svg', mathml: 'MathMl' };

const attributesOf = (element: Element): string =>
  `${NAMESPACES[element.vocabulary as WebVocabulary]}.${attributesName(element)}`;

function attributesWith(usual: Element, namesakes: readonly Element[]): string {
  const merged = namesakes.reduce(
    (type, other) => `Besides<${type}, ${attributesOf(other)}>`,
    attributesOf(usual),
  );
  const attributes = `Guarded<${merged}>`;
  const rules = usual.requiresOneOf.map((names) => names.map(quote));
  if (rules.length === 0) return attributes;
  const demands = rules.map(([first, ...others]) => `OneOf<${attributes}, ${first}, ${union(others)}>`);
  // The compiler tries at most 25 combinations of the witnesses' values, which the usual names of two rules exceed.
  const witnesses = rules.map((names) => names.at(rules.length > 1 ? -1 : 0) as string);
  return `Meeting<${attributes}, ${demands.join(' & ')}, ${union(witnesses)}>`;
}

/** What the first line of an error says about the element: in JSX it gives no more than the name of the type. */
function propsInWords(element: Element, proviso = ''): string {
  const needs = requiredOf(element).map((names) => listInWords(names, 'or'));
  const names = element.attributes.for ? 'class and for, not className and htmlFor' : 'class, not className';
  return `${needs.length > 0 ? `needs ${needs.join(', and ')}${proviso}; ` : ''}names are as in HTML: ${names}; code comes from js or json, and markup from unsafeHtml`;
}

/** The same as a type, which under `tagwright/strict` says what that adds. */
function wordsOf(usual: Element, namesakes: readonly Element[]): string {
  const words = propsInWords(usual);
  const forSvg = namesakes.length > 0 ? `; for SVG's attributes, use the ${usual.name} of tagwright/svg` : '';
  const strict =
    propsInWords(usual, usual.requiresOneOf.length > 0 ? ', not undefined or null' : '') + forSvg;
  return strict === words ? quote(words) : ifStrict(quote(strict), quote(words));
}

/** Each element by its name in JSX, where one name stands for its namesakes in HTML, SVG and MathML. */
export function jsxModule(spec: Spec): string {
  const elements = Object.values(spec.elements).filter(
    ({ vocabulary, omitted }) => vocabulary !== 'xhtml' && !omitted,
  );
  const names = unique(elements.map(({ name }) => name)).sort();
  const groups = names.map(
    (name) => elements.filter((element) => element.name === name) as [Element, ...Element[]],
  );
  const idIn = ({ vocabulary, name }: Element): string => idOf(vocabulary, name);
  const attributes = groups
    .filter(([usual]) => !usual.variants)
    .map(([usual, ...namesakes]) => ({
      name: propertyName(idIn(usual)),
      type: attributesWith(usual, namesakes),
    }));
  const properties = groups.map(([usual, ...namesakes]) => ({
    name: propertyName(usual.name),
    type: usual.variants
      ? `InputProps<${quote(`type decides the attributes; ${propsInWords(usual)}`)}>`
      : `Props<${quote(idIn(usual))}, ${wordsOf(usual, namesakes)}>`,
    docs: elementDoc(spec, usual),
  }));
  const importing = { kind: StructureKind.ImportDeclaration, isTypeOnly: true } as const;
  return printModule([
    {
      ...importing,
      moduleSpecifier: '../src/runtime/types/props.js',
      namedImports: ['Besides', 'InputProps', 'Props'],
    },
    { ...importing, moduleSpecifier: '../src/runtime/types/one-of.js', namedImports: ['Meeting', 'OneOf'] },
    { ...importing, moduleSpecifier: '../src/runtime/types/handlers.js', namedImports: ['Guarded'] },
    { ...importing, moduleSpecifier: '../src/runtime/types/switch.js', namedImports: ['IsStrict'] },
    ...Object.entries(NAMESPACES).map(([vocabulary, namespaceImport]) => ({
      ...importing,
      moduleSpecifier: `./${vocabulary}/attributes.js`,
      namespaceImport,
    })),
    { kind: StructureKind.Interface, isExported: true, name: 'AttributesInJsx', properties: attributes },
    { kind: StructureKind.Interface, isExported: true, name: 'StandardElements', properties },
  ]);
}
