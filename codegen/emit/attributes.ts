import {
  type InterfaceDeclarationStructure,
  type JSDocStructure,
  type OptionalKind,
  type StatementStructures,
  StructureKind,
} from 'ts-morph';
import type { Attribute, Attributes, Element, Group, Spec, Vocabulary } from '../model.js';
import { supportOf } from '../read/support.js';
import { mergeValues } from '../read/value-types.js';
import {
  adviceForAttribute,
  adviceForElement,
  type Home,
  purposeOfAttribute,
  purposeOfElement,
} from '../words/index.js';
import {
  ifStrict,
  importUsedTypes,
  listInWords,
  namesIn,
  pascalCase,
  printModule,
  propertyName,
  quote,
  typeAlias,
  union,
} from './source-file.js';
import { type KeywordUnions, VALUE_HELPERS, VALUE_TYPES, valueInWords } from './values.js';

type Owner = { link: string; mdn?: string; entry?: string };

export const attributesName = (element: Element): string => `${pascalCase(element.name)}Attributes`;

/** The sets of attributes, of each of which `element` needs one. */
export const requiredOf = ({ attributes, requiresOneOf }: Element): string[][] => [
  ...Object.keys(attributes)
    .filter((name) => attributes[name]?.required)
    .map((name) => [name]),
  ...requiresOneOf,
];

export function linksOf({ link, mdn }: Owner, anchor = ''): string {
  return `[Specification](${link})${mdn ? ` | [MDN](${mdn}${anchor})` : ''}`;
}

/** `advice` is for a name that is obsolete: what to use in its place. */
export function jsDoc(
  paragraphs: readonly (string | undefined)[],
  deprecated: boolean | undefined,
  advice?: string,
): OptionalKind<JSDocStructure>[] {
  const text = advice
    ? `Obsolete: ${advice.replace(/<[^>]+>/g, '`$&`')}.`
    : 'Obsolete, or no longer in the specification.';
  return [
    {
      description: paragraphs.filter(Boolean).join('\n\n'),
      tags: deprecated ? [{ tagName: 'deprecated', text }] : [],
    },
  ];
}

/** The hover text of an element, around what `details` say. */
export function elementDoc(spec: Spec, element: Element, details?: string): OptionalKind<JSDocStructure>[] {
  const support = element.deprecated ? undefined : supportOf(element.vocabulary, element.name);
  return jsDoc(
    [purposeOfElement(element), details, support, linksOf(element)],
    element.deprecated,
    adviceForElement(spec, element),
  );
}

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

/** Where an attribute is described, and for htmx, which versions have it. */
function sourceOf(name: string, { documented }: Attribute, owner: Owner): string {
  if (!documented)
    return owner.entry ? `[Documentation](${owner.link})` : linksOf(owner, `#${name.toLowerCase()}`);
  const versions = Object.entries(documented).map(([major, link]) => `[htmx ${major}](${link})`);
  return `${versions.length === 1 ? 'Only in' : 'In'} ${listInWords(versions, 'and')}.`;
}

/** The hover text of an attribute. */
export function attributeDoc(
  spec: Spec,
  owner: Owner & Home,
  key: string,
  attribute: Attribute,
): OptionalKind<JSDocStructure>[] {
  const isCurrent = !attribute.deprecated && !owner.entry;
  const [purpose, support] = isCurrent
    ? [purposeOfAttribute(owner, key), supportOf(owner.vocabulary, owner.name, key)]
    : [];
  const paragraphs = [purpose, valueInWords(attribute), support, sourceOf(key, attribute, owner)];
  return jsDoc(paragraphs, attribute.deprecated, adviceForAttribute(spec, owner, key));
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
