// In JSX, the type of an element cannot depend on what it is given. So an element whose attributes depend on one another is
// a union, with one plain interface for each of its forms. A mapped type would be worked out again after every edit.
//
// `Omit` and `Pick` do not work on such a union. So `ComponentProps` has a looser type for these elements, in which every
// attribute is optional that some form lacks. To let a component spread those props, an optional `src` has to count as given.
// TypeScript allows that in one case: if the property is a discriminant of the union, and each form that has this property fits.
// We call such a property a witness.

import { type InterfaceDeclarationStructure, type StatementStructures, StructureKind } from 'ts-morph';
import type { Attribute, Element, Spec } from '../model.js';
import { attributesName } from './attributes.js';
import { attributeDoc } from './hover.js';
import { attributesOf, hasForms, importsFor, KEY, keyAndChildren, namesakesIn, ownNames } from './jsx.js';
import {
  ifStrict,
  importUsedTypes,
  pascalCase,
  printModule,
  propertyName,
  quote,
  typeAlias,
  union,
} from './source-file.js';

type Property = NonNullable<InterfaceDeclarationStructure['properties']>[number];

interface Forms {
  readonly statements: StatementStructures[];
  /** The union of the forms. */
  readonly element: string;
  /** What `ComponentProps` gives. */
  readonly passedOn: string;
}

const form = (name: string, bases: string[], properties: Property[] = []): InterfaceDeclarationStructure => ({
  kind: StructureKind.Interface,
  name,
  extends: bases,
  properties,
});

/** Puts a declaration in a namespace, so that it can have the name that errors should print. */
const within = (name: string, statement: StatementStructures): StatementStructures => ({
  kind: StructureKind.Module,
  hasDeclareKeyword: true,
  name,
  statements: [statement],
});

const extrasName = (element: Element): string => `${pascalCase(element.name)}Extras`;
const extrasOf = (element: Element): string => keyAndChildren(quote(element.name));

// TypeScript does not compare a property that two types inherit from one interface. A mapped type would make it work out
// the types of all the global attributes, so only an element's own are mapped.
const GLOBAL = 'Guarded<GlobalAttributes>';
const listOf = (names: readonly string[]): string =>
  union(names.map((name) => (name === 'Seal' ? name : quote(name))));
const ownPart = (attributes: string, names: readonly string[], hidden: readonly string[] = []): string =>
  `OwnPart<${attributes}, ${listOf(names.filter((name) => !hidden.includes(name)))}, ${listOf(hidden)}>`;

/** `type` decides the names. The values are those of any type, so that a component can pass its props on. */
function formsByType(spec: Spec, element: Element): Forms {
  const prefix = pascalCase(element.name);
  const [baseNames, allNames] = [Object.keys(element.attributes), ownNames(spec, element)];
  const [base, any] = [`${prefix}Base`, `Any${prefix}`];
  const docs = attributeDoc(spec, element, 'type', element.attributes.type as Attribute);
  const statements = [
    typeAlias(base, `Standard<Html.${base}Attributes, ${listOf(baseNames)}>`, undefined, false),
    typeAlias(any, `Standard<Html.${any}Attributes, ${listOf(allNames)}>`, undefined, false),
  ];
  const basesWithout = new Map<string, string>();
  const basesFor = (type: string): string[] => {
    const barred = Object.keys(element.attributes).filter((name) =>
      element.attributes[name]?.exceptTypes?.includes(type),
    );
    if (barred.length === 0) return [base];
    const name = `${prefix}Without${barred.map(pascalCase).join('')}`;
    basesWithout.set(
      name,
      ifStrict(
        ownPart(`Html.${base}Attributes`, baseNames, barred),
        ownPart(`Html.${base}Attributes`, baseNames),
      ),
    );
    return [GLOBAL, name];
  };
  const ownFor = (attributes: object): string[] =>
    Object.keys(attributes).length > 0 ? [`Pick<${any}, ${union(Object.keys(attributes).map(quote))}>`] : [];
  const variants = Object.entries(element.variants ?? {}).map(([type, attributes]) => {
    const isDefault = type === 'text';
    const property = {
      hasQuestionToken: isDefault,
      type: quote(type) + (isDefault ? ' | null | undefined' : ''),
    };
    const name = `${pascalCase(type)}${prefix}Attributes`;
    statements.push(
      form(
        name,
        [...basesFor(type), ...ownFor(attributes), extrasName(element)],
        [{ name: 'type', docs, ...property }],
      ),
    );
    return { name, type: `{ type${isDefault ? '?' : ''}: ${property.type} }` };
  });
  const textLast = variants.toSorted(
    (a, b) => Number(a.name.startsWith('Text')) - Number(b.name.startsWith('Text')),
  );
  // An error about an element without a `type` explains the form that comes last, by its place or by its name.
  const untyped = form(
    `WithoutType${prefix}Attributes`,
    [base, ...ownFor(element.variants?.text ?? {}), extrasName(element)],
    [{ name: 'type', docs, hasQuestionToken: true, type: 'undefined' }],
  );
  return {
    statements: [
      ...[...basesWithout].map(([name, type]) => typeAlias(name, type, undefined, false)),
      ...statements,
      untyped,
    ],
    element: union([...variants, untyped].map(({ name }) => name)),
    passedOn: `${GLOBAL} & ${ownPart(attributesOf(element), allNames)} & ${extrasOf(element)} & (${union(textLast.map(({ type }) => type))})`,
  };
}

/** Every way to choose one item from each list. */
const combinationsOf = <Item>(lists: readonly Item[][]): Item[][] =>
  lists.reduce<Item[][]>(
    (chosen, list) => chosen.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );

/** Alpine's bindings give an element an attribute too. */
const withBindings = (names: readonly string[]): string[] => [
  ...names.flatMap((name) => [`x-bind:${name}`, `:${name}`]),
  ...[...names].reverse(),
];

const inWords = (names: readonly string[]): string =>
  names.map((name) => pascalCase(name.replace(/^:/, 'bound-'))).join('And');

/** An optional brand, so that any value can be assigned. A value that was declared with `true` does not fit `never`. */
const mark = (type: 'true' | 'never'): string => `{ readonly '~passed on'?: ${type} }`;

/** One form for each way to meet the element's rules of "one of these". */
function formsByRule(spec: Spec, element: Element): Forms {
  const [prefix, attributes, rules] = [
    pascalCase(element.name),
    attributesOf(element),
    element.requiresOneOf,
  ];
  const declared = (name: string): string => `${attributes}[${quote(name)}]`;
  const given = (name: string): string =>
    ifStrict(`Exclude<${declared(name)}, null | undefined>`, declared(name));
  const property = (name: string, type = given(name)): Property => {
    const attribute = element.attributes[name];
    return {
      name: propertyName(name),
      type,
      docs: attribute ? attributeDoc(spec, element, name, attribute) : [],
    };
  };
  // TypeScript tries at most 25 combinations of the witnesses' values, which the usual names of two rules exceed.
  const witnesses = rules.map((names) => names.at(rules.length > 1 ? -1 : 0) as string);
  // This is no interface, since TypeScript would copy the properties of one for each form that extends it.
  const common = `${prefix}Common`;
  const [own, hidden] = [ownNames(spec, element), [...witnesses, 'Seal']];
  const guarded = `Standard<${attributes}, ${listOf([...own, 'Seal'])}>`;
  const changesGlobal = [...Object.keys(element.attributes), ...witnesses].some(
    (name) => spec.groups.Global?.attributes[name],
  );
  const without = changesGlobal ? `Without<${guarded}, ${listOf(hidden)}>` : ownPart(attributes, own, hidden);
  const bases = [...(changesGlobal ? [] : [GLOBAL]), common, extrasName(element)];

  // A form that does not need a witness must not have it as a property. A pattern that matches little else keeps it readable.
  const unwitnessed = (name: string) => ({
    keyName: 'name',
    keyType: `\`${name}\${string}\` & \`\${string}${name}\``,
    returnType: rules.length > 1 ? declared(name) : ifStrict(declared(name), 'undefined'),
  });
  const written = combinationsOf(rules.map(withBindings)).map((names) => ({
    ...form(
      `${prefix}With${inWords(names)}`,
      [...bases, 'Sealed'],
      names.map((name) => property(name, name.includes(':') ? 'SafeJs' : undefined)),
    ),
    indexSignatures: witnesses.filter((name) => !names.includes(name)).map(unwitnessed),
  }));

  // These forms make the witnesses discriminants, and take the `undefined` of an optional one.
  const absent = combinationsOf(witnesses.map((name) => [[name], []]))
    .map((lists) => lists.flat())
    .filter((names) => names.length > 0)
    .map((names) =>
      form(
        `${prefix}Without${inWords(names)}`,
        [...bases, 'SealedEmpty'],
        witnesses.map((name) => property(name, names.includes(name) ? 'null | undefined' : undefined)),
      ),
    );

  // Under `tagwright/strict`, a witness that may be `undefined` is refused, because its other values match this form and
  // nothing fits it. Props that are passed on escape that: the form lacks their seal, and refuses their mark.
  const uncertain = form(`${prefix}Uncertain`, bases, [
    ...witnesses.map((name) => property(name, `NonNullable<${declared(name)}> & ${mark('never')}`)),
    { name: `[Symbol.species]`, type: 'never' },
  ]);
  // `Pick` drops the seal, but not a mark on the value. A marked keyword would no longer be suggested.
  const marked = witnesses
    .filter((name) => element.attributes[name]?.keywords.length === 0)
    .map((name) => `${propertyName(name)}?: ${mark('true')} | null | undefined`);

  // An error explains the form that comes last, which is the usual one. All have one name, since TypeScript 7 sorts by that.
  const forms = [uncertain, ...absent, ...written];
  const printed = attributesName(element);
  const members = forms.map(({ name }) => `${name}.${printed}`);
  const marks = `${prefix}PassedOn`;
  return {
    statements: [
      typeAlias(common, without, undefined, false),
      ...forms.map((each) => within(each.name, { ...each, name: printed })),
      ...(marked.length > 0 ? [typeAlias(marks, `{ ${marked.join('; ')} }`, undefined, false)] : []),
    ],
    element: union([`(${ifStrict(members[0] as string, 'never')})`, ...members.slice(1)]),
    passedOn: [
      guarded,
      extrasOf(element),
      ...(marked.length > 0 ? [`(${ifStrict(marks, 'unknown')})`] : []),
    ].join(' & '),
  };
}

export function jsxFormsModule(spec: Spec): string {
  const elements = namesakesIn(spec)
    .map(([usual]) => usual)
    .filter(hasForms);
  const all = elements.map((element) => ({
    name: element.name,
    extras: typeAlias(extrasName(element), extrasOf(element), undefined, false),
    ...(element.variants ? formsByType(spec, element) : formsByRule(spec, element)),
  }));
  const table = (name: string, typeOf: (each: (typeof all)[number]) => string) =>
    form(
      name,
      [],
      all.map((each) => ({ name: propertyName(each.name), type: typeOf(each) })),
    );
  // Errors print the name of this alias, which it keeps only if it is written as a union.
  const alias = (source: string, isExported: boolean): StatementStructures =>
    typeAlias(
      `ComponentProps<Name extends keyof ${source}>`,
      `${source}[Name] | Exclude<Name, Name>`,
      undefined,
      isExported,
    );
  const exported = (name: string, type: string) => ({
    ...table(name, (each) => `${type}<${quote(each.name)}>`),
    isExported: true,
  });
  const statements = [
    KEY,
    ...all.flatMap(({ extras, statements }) => [extras, ...statements]),
    table('Elements', ({ element }) => element),
    table('Components', ({ passedOn }) => passedOn),
    // The first is exported for speed, as in `jsx.ts`. The second is not, so that declaration files spell it out.
    alias('Elements', true),
    within('Passed', alias('Components', false)),
    exported('ElementsWithForms', 'ComponentProps'),
    exported('PropsToPassOn', 'Passed.ComponentProps'),
  ];
  const code = printModule(statements);
  return printModule([
    ...importsFor(code),
    importUsedTypes('./attribute-groups.js', ['GlobalAttributes'], code),
    ...statements,
  ]);
}
