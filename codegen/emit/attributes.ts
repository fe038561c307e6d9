import { type InterfaceDeclarationStructure, type StatementStructures, StructureKind } from 'ts-morph';
import type { Attributes, Element, Group, Spec, Vocabulary } from '../model.js';
import { mergeValues } from '../read/value-types.js';
import type { Home } from '../words/index.js';
import { attributeDoc, jsDoc, type Owner } from './hover.js';
import {
  ifStrict,
  importUsedTypes,
  namesIn,
  pascalCase,
  printModule,
  propertyName,
  quote,
  typeAlias,
  union,
} from './source-file.js';
import { type KeywordUnions, VALUE_HELPERS, VALUE_TYPES } from './values.js';

export const attributesName = (element: Element): string => `${pascalCase(element.name)}Attributes`;

/** The sets of attributes, of each of which `element` needs one. */
export const requiredOf = ({ attributes, requiresOneOf }: Element): string[][] => [
  ...Object.keys(attributes)
    .filter((name) => attributes[name]?.required)
    .map((name) => [name]),
  ...requiresOneOf,
];

const vocabularyOfGroup = (name: string): Vocabulary =>
  name.startsWith('Svg')
    ? 'svg'
    : name.startsWith('Math')
      ? 'mathml'
      : name.startsWith('Xhtml')
        ? 'xhtml'
        : 'html';

const NAME_MODIFIERS = {
  ':inherited': 'for the descendants too',
  ':append': 'added to the inherited value',
  ':inherited:append': 'added to the inherited value, for the descendants too',
};

/** Writes the interfaces of attributes, for groups and for elements. */
export class AttributeEmitter {
  constructor(
    private readonly spec: Spec,
    private readonly unions: KeywordUnions,
  ) {}

  groupsModule(): string {
    // SVG and MathML take what users add to `GlobalAttributes`, but not HTML's own global attributes.
    const htmlOnly = Object.keys(this.spec.groups.Global?.attributes ?? {}).filter(
      (name) => !name.includes('*'),
    );
    const foreign = ['Without<GlobalAttributes, HtmlGlobalName>'];
    const bases: Record<string, string[]> = {
      Global: ['AriaAttributes', 'EventAttributes', 'LibraryAttributes', 'OfficeNamespaces'],
      SvgGlobal: foreign,
      MathGlobal: foreign,
    };
    const standard = Object.entries(this.spec.groups).filter(([, { entry }]) => !entry);
    const interfaces = standard.map(([name, group]) => ({
      ...this.interface(`${name}Attributes`, bases[name] ?? [], group.attributes, {
        ...group,
        vocabulary: vocabularyOfGroup(name),
      }),
      docs:
        name === 'Global'
          ? ['The attributes that every element takes. Add your own by augmenting this interface.']
          : [],
    }));
    return this.module('.', [
      typeAlias('HtmlGlobalName', union(htmlOnly.map(quote)), undefined, false),
      ...interfaces,
    ]);
  }

  /** The attributes of a library, which its entry point adds to the global ones. */
  libraryModule(name: string, group: Group): string {
    const declared = this.interface(`${name}Attributes`, [], group.attributes, {
      ...group,
      vocabulary: 'html',
    });
    const modified = Object.entries(group.attributes).flatMap(([key, { inheritable, documented }]) =>
      Object.entries(inheritable ? NAME_MODIFIERS : {}).map(([modifier, effect]) => ({
        name: propertyName(key + modifier),
        hasQuestionToken: true,
        type: `${declared.name}[${quote(key)}]`,
        docs: jsDoc([`\`${key}\`, ${effect}.`, `Only in [htmx 4](${documented?.[4] ?? group.link}).`], false),
      })),
    );
    return this.module('.', [{ ...declared, properties: [...(declared.properties ?? []), ...modified] }]);
  }

  elementsModule(elements: readonly Element[]): string {
    return this.module(
      '..',
      elements.flatMap((element) => this.element(element)),
    );
  }

  private module(generated: '.' | '..', statements: StatementStructures[]): string {
    const code = printModule(statements);
    const groups = generated === '.' ? [] : Object.keys(this.spec.groups).map((name) => `${name}Attributes`);
    const types = `${generated === '.' ? '..' : '../..'}/src/runtime/types`;
    // A named type may use another.
    const unionsIn = (names: Set<string>): [string, string][] =>
      [...this.unions.types].filter(([name]) => names.has(name));
    const withUnions = [code, ...unionsIn(namesIn(code)).map(([, type]) => type)].join('\n');
    const mentioned = namesIn(withUnions);
    const keywords = unionsIn(mentioned);
    const helpersIn = (names: Set<string>): typeof VALUE_HELPERS =>
      VALUE_HELPERS.filter(([head]) => names.has(head.replace(/<.*/, '')));
    // A helper may use another.
    const helpers = helpersIn(
      namesIn([withUnions, ...helpersIn(mentioned).map(([, type]) => type)].join('\n')),
    );
    return printModule([
      ...Object.entries(VALUE_TYPES).map(([file, names]) =>
        importUsedTypes(
          `${types}/${file}.js`,
          names,
          [withUnions, ...helpers.map(([, type]) => type)].join('\n'),
        ),
      ),
      importUsedTypes(`${generated}/attribute-groups.js`, groups, code),
      // Not exported, so that a consumer's declaration files spell them out and need no path into the package.
      ...keywords.map(([name, type]) => typeAlias(name, type, undefined, false)),
      ...helpers.map(([head, type, doc]) => typeAlias(head, type, doc, false)),
      ...statements,
    ]);
  }

  private element(element: Element): StatementStructures[] {
    const name = attributesName(element);
    const bases = element.groups.map((group) => {
      const replaced = Object.keys(element.attributes).filter(
        (own) => this.spec.groups[group]?.attributes[own],
      );
      return replaced.length > 0
        ? `Without<${group}Attributes, ${union(replaced.map(quote))}>`
        : `${group}Attributes`;
    });
    if (element.requiresOneOf.length > 0) bases.push('Sealed');
    if (element.vocabulary === 'xhtml' && element.name === 'html') bases.push('OfficeNamespaces');
    if (element.variants) {
      const base = `${pascalCase(element.name)}BaseAttributes`;
      return [this.interface(base, bases, element.attributes, element), ...this.variants(element, base)];
    }
    return [
      {
        ...this.interface(name, bases, element.attributes, element),
        docs: [`The attributes of \`<${element.name}>\`.`],
      },
    ];
  }

  /** One interface for all the variants, since a union could not be extended or picked from. */
  private anyVariant(element: Element, name: string, base: string): InterfaceDeclarationStructure {
    const merged: Attributes = { type: { accepts: [], keywords: element.attributes.type?.keywords ?? [] } };
    for (const [key, { required: _, ...attribute }] of Object.values(element.variants ?? {}).flatMap(
      (table) => Object.entries(table),
    ))
      merged[key] = { ...attribute, ...mergeValues([merged[key] ?? attribute, attribute]) };
    return this.interface(name, [base], merged, element);
  }

  private variants(element: Element, base: string): StatementStructures[] {
    const prefix = pascalCase(element.name);
    const variants = Object.entries(element.variants ?? {});
    const nameOf = (type: string): string => `${pascalCase(type)}${prefix}Attributes`;
    const variant = ([type, attributes]: [string, Attributes]): StatementStructures[] => {
      const barred = Object.keys(element.attributes).filter((name) =>
        element.attributes[name]?.exceptTypes?.includes(type),
      );
      if (barred.length === 0) return [this.interface(nameOf(type), [base], attributes, element)];
      const own = pascalCase(type) + base;
      return [
        typeAlias(own, ifStrict(`Without<${base}, ${union(barred.map(quote))}>`, base), undefined, false),
        this.interface(nameOf(type), [own], attributes, element),
      ];
    };
    return [
      ...variants.flatMap(variant),
      this.anyVariant(element, nameOf('any'), base),
      {
        kind: StructureKind.Interface,
        isExported: true,
        name: `${prefix}AttributesByType`,
        properties: variants.map(([type]) => ({ name: propertyName(type), type: nameOf(type) })),
      },
      typeAlias(
        `${prefix}Type`,
        union(variants.map(([type]) => quote(type))),
        `The values of \`type\` on \`<${element.name}>\`.`,
      ),
      {
        kind: StructureKind.TypeAlias,
        isExported: true,
        name: attributesName(element),
        docs: [
          `The attributes of \`<${element.name}>\` with this \`type\`. A union of types takes what any of them does.`,
        ],
        typeParameters: [`Type extends ${prefix}Type = ${prefix}Type`],
        type: `{ type?: Type | null | undefined } & (${prefix}Type extends Type ? ${nameOf('any')} : ${prefix}AttributesByType[Type])`,
      },
    ];
  }

  private interface(
    name: string,
    bases: string[],
    attributes: Attributes,
    owner: Owner & Home,
  ): InterfaceDeclarationStructure {
    const entries = Object.entries(attributes).sort(([a], [b]) => (a < b ? -1 : 1));
    return {
      kind: StructureKind.Interface,
      isExported: true,
      name,
      extends: bases,
      properties: entries
        .filter(([key]) => !key.includes('*'))
        .map(([key, attribute]) => ({
          name: propertyName(key),
          hasQuestionToken: !attribute.required,
          type: this.unions.typeOf(key, attribute),
          docs: attributeDoc(this.spec, owner, key, attribute),
        })),
      indexSignatures: entries
        .filter(([key]) => key.includes('*'))
        .map(([key, attribute]) => ({
          keyName: 'name',
          keyType: key === '*' ? 'string' : `\`${key.replace('*', `\${string}`)}\``,
          returnType: this.unions.typeOf(key, attribute),
          docs: attributeDoc(this.spec, owner, key, attribute),
        })),
    };
  }
}
