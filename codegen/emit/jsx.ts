import { type ImportDeclarationStructure, type StatementStructures, StructureKind } from 'ts-morph';
import { type Element, idOf, type Spec, unique, type WebVocabulary } from '../model.js';
import { attributesName } from './attributes.js';
import { elementDoc } from './hover.js';
import {
  ifStrict,
  importUsedTypes,
  namesIn,
  printModule,
  propertyName,
  quote,
  typeAlias,
  union,
} from './source-file.js';

const NAMESPACES: Record<WebVocabulary, string> = { html: 'Html', svg: 'Svg', mathml: 'MathMl' };

/** The hand-written types that JSX uses, by their file in `src/runtime/types/`. */
const HELPERS = {
  'attribute-values': ['Without'],
  handlers: ['Guarded'],
  'one-of': ['Seal', 'Sealed', 'SealedEmpty'],
  props: ['ChildrenOf', 'OwnPart', 'Standard'],
  switch: ['IsStrict'],
  trusted: ['SafeJs'],
};

export const attributesOf = (element: Element): string =>
  `${NAMESPACES[element.vocabulary as WebVocabulary]}.${attributesName(element)}`;

export const KEY: StatementStructures = typeAlias(
  'Key',
  'string | number | bigint | null | undefined',
  undefined,
  false,
);

/** The names that `element` has beside the global ones of HTML. */
export const ownNames = (spec: Spec, { attributes, groups, variants = {} }: Element): string[] =>
  unique(
    [
      attributes,
      ...groups.map((group) => (group === 'Global' ? {} : (spec.groups[group]?.attributes ?? {}))),
      ...Object.values(variants),
    ].flatMap(Object.keys),
  ).filter((name) => !name.includes('*'));

/** What JSX takes beside the attributes. It is written out, so that a user's declaration file can name it. */
export const keyAndChildren = (id: string): string => `{
  /** Accepted, and not written. */
  key?: Key;
  children?: ChildrenOf<${id}>;
}`;

/** The imports that `code` needs, in a module directly in `generated/`. */
export function importsFor(code: string): (ImportDeclarationStructure | undefined)[] {
  const mentioned = namesIn(code);
  return [
    ...Object.entries(HELPERS).map(([file, names]) =>
      importUsedTypes(`../src/runtime/types/${file}.js`, names, code),
    ),
    ...Object.entries(NAMESPACES)
      .filter(([, name]) => mentioned.has(name))
      .map(
        ([vocabulary, namespaceImport]): ImportDeclarationStructure => ({
          kind: StructureKind.ImportDeclaration,
          isTypeOnly: true,
          moduleSpecifier: `./${vocabulary}/attributes.js`,
          namespaceImport,
        }),
      ),
  ];
}

/** Whether the element is a union in JSX, which `jsx-forms.ts` writes. */
export const hasForms = ({ variants, requiresOneOf }: Element): boolean =>
  variants !== undefined || requiresOneOf.length > 0;

/** The elements of each name. In JSX one name stands for its namesakes in HTML, SVG and MathML, and the first is the usual one. */
export function namesakesIn(spec: Spec): [Element, ...Element[]][] {
  const elements = Object.values(spec.elements).filter(
    ({ vocabulary, omitted }) => vocabulary !== 'xhtml' && !omitted,
  );
  return unique(elements.map(({ name }) => name))
    .sort()
    .map((name) => elements.filter((element) => element.name === name) as [Element, ...Element[]]);
}

function namesOf(spec: Spec, { attributes, groups }: Element): string[] {
  return [attributes, ...groups.map((group) => spec.groups[group]?.attributes ?? {})].flatMap(Object.keys);
}

/**
 * Adds the attributes that only a namesake has. `tagwright/strict` refuses them. JSX lets an unknown name with a hyphen pass,
 * so those have to be named.
 */
function attributesWith(spec: Spec, usual: Element, namesakes: readonly Element[]): string {
  const own = attributesOf(usual);
  // SVG's and MathML's elements share many names, which are not worth listing for each.
  const guarded =
    usual.vocabulary === 'html'
      ? `Standard<${own}, ${union(ownNames(spec, usual).map(quote))}>`
      : `Guarded<${own}>`;
  if (namesakes.length === 0) return guarded;
  const types = [own, ...namesakes.map(attributesOf)];
  const merged = types.map((type, index) =>
    index === 0
      ? type
      : `Omit<${type}, ${types
          .slice(0, index)
          .map((earlier) => `keyof ${earlier}`)
          .join(' | ')}>`,
  );
  const barred = unique(namesakes.flatMap((namesake) => namesOf(spec, namesake)))
    .filter((name) => name.includes('-') && !name.includes('*') && !namesOf(spec, usual).includes(name))
    .map((name) => `${quote(name)}?: never`);
  const strict = barred.length > 0 ? ` & Omit<{ ${barred.join('; ')} }, keyof ${own}>` : '';
  return ifStrict(guarded + strict, `Guarded<${merged.join(' & ')}>`);
}

/** Each element by its name in JSX. */
export function jsxModule(spec: Spec): string {
  const groups = namesakesIn(spec);
  const attributes = groups
    .filter(([usual]) => !hasForms(usual))
    .map(([usual, ...namesakes]) => ({
      name: propertyName(usual.name),
      type: attributesWith(spec, usual, namesakes),
    }));
  const properties = groups.map(([usual]) => ({
    name: propertyName(usual.name),
    type: hasForms(usual)
      ? `ElementsWithForms[${quote(usual.name)}]`
      : `ComponentProps<${quote(usual.name)}>`,
    docs: elementDoc(spec, usual),
  }));
  const ids = groups.map(([usual]) => ({
    name: propertyName(usual.name),
    type: quote(idOf(usual.vocabulary, usual.name)),
  }));
  const statements = [
    KEY,
    { kind: StructureKind.Interface, name: 'Ids', properties: ids } as const,
    { kind: StructureKind.Interface, name: 'AttributesInJsx', properties: attributes } as const,
    typeAlias(
      'ComponentProps<Name extends keyof AttributesInJsx>',
      `AttributesInJsx[Name] & ${keyAndChildren('Ids[Name]')}`,
      'Errors print this name, so it is that of the public type. Unless it is exported, TypeScript 5.9 spells it out for each element that it checks.',
    ),
    { kind: StructureKind.Interface, isExported: true, name: 'StandardElements', properties } as const,
  ];
  const code = printModule(statements);
  return printModule([
    ...importsFor(code),
    importUsedTypes('./jsx-forms.js', ['ElementsWithForms'], code),
    ...statements,
  ]);
}
