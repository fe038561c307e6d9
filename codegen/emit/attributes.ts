import {
  type InterfaceDeclarationStructure,
  type JSDocStructure,
  type OptionalKind,
  type StatementStructures,
  StructureKind,
} from 'ts-morph';
import type { Attribute, Attributes, Element, Spec } from '../model.js';
import {
  importUsedTypes,
  pascalCase,
  printModule,
  propertyName,
  quote,
  typeAlias,
  union,
} from './source-file.js';
import { type KeywordUnions, OTHER_CASE, VALUE_TYPES, valueInWords } from './values.js';

export const attributesName = (element: Element): string => `${pascalCase(element.name)}Attributes`;

export function linksOf({ link, mdn }: { link: string; mdn?: string }, anchor = ''): string {
  return `[Specification](${link})${mdn ? ` | [MDN](${mdn}${anchor})` : ''}`;
}

export function jsDoc(
  paragraphs: readonly string[],
  deprecated: boolean | undefined,
): OptionalKind<JSDocStructure>[] {
  const tags = deprecated
    ? [{ tagName: 'deprecated', text: 'Obsolete, or no longer in the specification.' }]
    : [];
  return [{ description: paragraphs.join('\n\n'), tags }];
}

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
    const foreign = ['Omit<GlobalAttributes, HtmlGlobalName>'];
    const bases: Record<string, string[]> = {
      Global: ['AriaAttributes', 'EventAttributes'],
      SvgGlobal: foreign,
      MathGlobal: foreign,
    };
    const interfaces = Object.entries(this.spec.groups).map(([name, group]) => ({
      ...this.interface(`${name}Attributes`, bases[name] ?? [], group.attributes, group),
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

  elementsModule(elements: readonly Element[]): string {
    return this.module(
      '..',
      elements.flatMap((element) => this.element(element)),
    );
  }

  private module(generated: '.' | '..', statements: StatementStructures[]): string {
    const code = printModule(statements);
    const groups = generated === '.' ? [] : Object.keys(this.spec.groups).map((name) => `${name}Attributes`);
    const types = `${generated === '.' ? '..' : '../..'}/src/types`;
    const keywords = [...this.unions.types].filter(([name]) => new RegExp(`\\b${name}\\b`).test(code));
    return printModule([
      ...Object.entries(VALUE_TYPES).map(([file, names]) =>
        importUsedTypes(`${types}/${file}.js`, names, code),
      ),
      importUsedTypes(`${generated}/attribute-groups.js`, groups, code),
      // Not exported, so that a consumer's declaration files spell them out and need no path into the package.
      ...keywords.map(([name, type]) => typeAlias(name, type, undefined, false)),
      code.includes('OtherCase<')
        ? typeAlias('OtherCase<Keyword extends string>', OTHER_CASE, 'Accepted, but not suggested.', false)
        : undefined,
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
        ? `Omit<${group}Attributes, ${union(replaced.map(quote))}>`
        : `${group}Attributes`;
    });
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

  private variants(element: Element, base: string): StatementStructures[] {
    const prefix = pascalCase(element.name);
    const variants = Object.entries(element.variants ?? {});
    const nameOf = (type: string): string => `${pascalCase(type)}${prefix}Attributes`;
    return [
      ...variants.map(([type, attributes]) => this.interface(nameOf(type), [base], attributes, element)),
      {
        kind: StructureKind.Interface,
        isExported: true,
        name: `${prefix}AttributesByType`,
        properties: variants.map(([type]) => ({ name: propertyName(type), type: nameOf(type) })),
      },
      typeAlias(
        `${prefix}Type`,
        `keyof ${prefix}AttributesByType`,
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
        type: `{ type?: Type | null | undefined } & ${prefix}AttributesByType[Type]`,
      },
    ];
  }

  private interface(
    name: string,
    bases: string[],
    attributes: Attributes,
    owner: { link: string; mdn?: string },
  ): InterfaceDeclarationStructure {
    const entries = Object.entries(attributes).sort(([a], [b]) => (a < b ? -1 : 1));
    const docs = (key: string, attribute: Attribute): OptionalKind<JSDocStructure>[] =>
      jsDoc([valueInWords(attribute), linksOf(owner, `#${key.toLowerCase()}`)], attribute.deprecated);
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
          docs: docs(key, attribute),
        })),
      indexSignatures: entries
        .filter(([key]) => key.includes('*'))
        .map(([key, attribute]) => ({
          keyName: 'name',
          keyType: key === '*' ? 'string' : `\`${key.replace('*', `\${string}`)}\``,
          returnType: this.unions.typeOf(key, attribute),
          docs: docs(key, attribute),
        })),
    };
  }
}
