import { StructureKind } from 'ts-morph';
import { type Element, idOf, type Spec, unique, type WebVocabulary } from '../model.js';
import { attributesName, jsDoc, linksOf } from './attributes.js';
import { printModule, propertyName, quote, union } from './source-file.js';

const NAMESPACES: Record<WebVocabulary, string> = { html: 'Html', svg: 'Svg', mathml: 'MathMl' };

const attributesOf = (element: Element): string =>
  element.variants
    ? 'InputVariants'
    : `${NAMESPACES[element.vocabulary as WebVocabulary]}.${attributesName(element)}`;

function propsOf(usual: Element, namesakes: readonly Element[]): string {
  const attributes = namesakes.reduce(
    (type, other) => `Besides<${type}, ${attributesOf(other)}>`,
    attributesOf(usual),
  );
  const needs = usual.requiresOneOf.map((names) => ` & OneOf<${union(names.map(quote))}>`);
  return `Props<${quote(idOf(usual.vocabulary, usual.name))}, ${attributes}${needs.join('')}>`;
}

/** Each element by its name in JSX, where one name stands for its namesakes in HTML, SVG and MathML. */
export function jsxModule(spec: Spec): string {
  const elements = Object.values(spec.elements).filter(
    ({ vocabulary, omitted }) => vocabulary !== 'xhtml' && !omitted,
  );
  const names = unique(elements.map(({ name }) => name)).sort();
  const properties = names.map((name) => {
    const [usual, ...namesakes] = elements.filter((element) => element.name === name) as [
      Element,
      ...Element[],
    ];
    return {
      name: propertyName(name),
      type: propsOf(usual, namesakes),
      docs: jsDoc([linksOf(usual)], usual.deprecated),
    };
  });
  const importing = { kind: StructureKind.ImportDeclaration, isTypeOnly: true } as const;
  return printModule([
    {
      ...importing,
      moduleSpecifier: '../src/types/props.js',
      namedImports: ['Besides', 'InputVariants', 'OneOf', 'Props'],
    },
    ...Object.entries(NAMESPACES).map(([vocabulary, namespaceImport]) => ({
      ...importing,
      moduleSpecifier: `./${vocabulary}/attributes.js`,
      namespaceImport,
    })),
    { kind: StructureKind.Interface, isExported: true, name: 'StandardElements', properties },
  ]);
}
