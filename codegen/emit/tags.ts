import { type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import { type Element, idOf, type Spec } from '../model.js';
import { attributesName, requiredOf } from './attributes.js';
import { refusesInWords, takesInWords } from './content-words.js';
import { elementDoc } from './hover.js';
import { importUsedTypes, pascalCase, printModule, quote } from './source-file.js';
import { switchesOf } from './tables.js';

// https://tc39.es/ecma262/#prod-ReservedWord, with the names that strict mode adds.
const RESERVED_WORDS =
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/);

export function exportName(name: string, taken: readonly string[]): string {
  const camelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return RESERVED_WORDS.includes(camelCase) || taken.includes(camelCase) ? `${camelCase}_` : camelCase;
}

function rulesInWords(spec: Spec, element: Element): string {
  const { content } = element;
  const required = requiredOf(element).map((names) => names.map((name) => `\`${name}\``).join(' or '));
  const sentences = [
    takesInWords(spec, element, false),
    content.passes.includes('#block') && 'It takes block elements only where its parent does',
    refusesInWords(spec, element),
    required.length > 0 && `It needs ${required.join(', and ')}`,
    element.interface && `In the DOM it is an \`${element.interface}\``.replace(/an (?=`Math)/, 'a '),
  ];
  return sentences
    .filter(Boolean)
    .map((sentence) => `${sentence}.`)
    .join('\n')
    .replace(/<[^>]+>/g, '`$&`');
}

function tagType(element: Element): string {
  if (element.variants) return 'InputTag';
  return `Tag<${quote(idOf(element.vocabulary, element.name))}, ${attributesName(element)}>`;
}

function argumentsOf(element: Element): string {
  const syntax = element.syntax && `syntaxes.${element.syntax}`;
  const rest = switchesOf(element).length > 0 ? [syntax ?? 'undefined', 'elementSwitches'] : (syntax ?? []);
  return [quote(element.name), rest].flat().join(', ');
}

/** The attribute types that an entry point exports. */
function publicAttributeTypes(elements: readonly Element[]): string[] {
  return elements.flatMap((element) => [
    attributesName(element),
    ...(element.variants ? [`${pascalCase(element.name)}Type`] : []),
  ]);
}

/** `taken` holds the names that the entry point exports beside its tags. */
export function tagsModule(spec: Spec, elements: readonly Element[], taken: readonly string[]): string {
  const isXml = elements[0]?.vocabulary === 'xhtml';
  const maker = isXml ? 'makeXmlTag' : 'makeTag';
  const tags = elements.map(
    (element): StatementStructures => ({
      kind: StructureKind.VariableStatement,
      isExported: true,
      declarationKind: VariableDeclarationKind.Const,
      leadingTrivia: '\n',
      docs: elementDoc(spec, element, rulesInWords(spec, element)),
      declarations: [
        {
          name: exportName(element.name, taken),
          type: tagType(element),
          initializer: `/* @__PURE__ */ ${maker}(${argumentsOf(element)})`,
        },
      ],
    }),
  );
  const code = printModule(tags);
  const attributeTypes = publicAttributeTypes(elements);
  return printModule([
    {
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier: `../../src/runtime/${isXml ? 'xml/syntax/dialect' : 'core/elements/element'}.js`,
      namedImports: [maker],
    },
    {
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier: '../../src/runtime/core/elements/syntaxes.js',
      namespaceImport: 'syntaxes',
    },
    code.includes('elementSwitches')
      ? {
          kind: StructureKind.ImportDeclaration,
          moduleSpecifier: '../tables.js',
          namedImports: ['elementSwitches'],
        }
      : undefined,
    importUsedTypes('../../src/runtime/types/input-tag.js', ['InputTag'], code),
    importUsedTypes('../../src/runtime/types/tag.js', ['Tag'], code),
    importUsedTypes('./attributes.js', attributeTypes, code),
    {
      kind: StructureKind.ExportDeclaration,
      isTypeOnly: true,
      namedExports: attributeTypes,
      moduleSpecifier: './attributes.js',
    },
    ...tags,
  ]);
}
