import { type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import {
  type Attributes,
  attributeTables,
  type Element,
  type Spec,
  unique,
  type ValueKind,
} from '../model.js';
import { printModule, quote } from './source-file.js';

function constant(name: string, doc: string, type: string, initializer: string): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    leadingTrivia: '\n',
    docs: [doc],
    declarations: [{ name, type, initializer }],
  };
}

const sorted = (names: readonly string[]): string[] => unique(names.map((item) => item.toLowerCase())).sort();

interface Table {
  doc: string;
  names: string[];
  isPattern: boolean;
}

const nameList = (doc: string, names: readonly string[]): Table => ({
  doc,
  names: sorted(names),
  isPattern: false,
});

/** For the lists that every bundle holds: a pattern is shorter. */
const namePattern = (doc: string, names: readonly string[]): Table => ({
  ...nameList(doc, names),
  isPattern: true,
});

function declaration(name: string, { doc, names, isPattern }: Table): StatementStructures {
  if (!isPattern) return constant(name, doc, 'readonly string[]', `[${names.map(quote).join(', ')}]`);
  const escaped = names.map((item) => item.replace(/[^\w:-]/g, '\\$&'));
  return constant(name, doc, 'RegExp', `/^(${escaped.join('|')})$/`);
}

/** The attributes that take a boolean as one of `kinds`, and no number or list. Names with a modifier are left out. */
const switchesIn = (table: Attributes = {}, kinds: readonly ValueKind[] = ['boolean']): string[] =>
  Object.keys(table).filter((name) => {
    const accepts = table[name]?.accepts ?? [];
    return (
      accepts.some((kind) => kinds.includes(kind)) &&
      !accepts.some((kind) => kind === 'text' || kind === 'tokens') &&
      /^[\w-]+$/.test(name)
    );
  });

/** Those of an element that are on whatever their value, in any of its variants. */
export const switchesOf = (element: Element): string[] =>
  [element.attributes, ...Object.values(element.variants ?? {})].flatMap((table) => switchesIn(table));

/** The run-time tables, with names in lower case. */
export function runtimeTables(spec: Spec) {
  const attributes = (kind: ValueKind): string[] =>
    attributeTables(spec).flatMap(([, table]) =>
      Object.keys(table).filter((name) => table[name]?.accepts.includes(kind)),
    );
  const elements = (test: (element: Element) => unknown): string[] =>
    Object.values(spec.elements)
      .filter(test)
      .map(({ name }) => name);
  return {
    urlAttributes: namePattern('Attributes that hold one URL on some element.', attributes('url')),
    trueFalseAttributes: namePattern(
      'Attributes, beside `aria-*` and `data-*`, that write a boolean as a word. Any other writes its bare name or nothing.',
      attributes('true-false').filter((name) => !name.startsWith('aria-')),
    ),
    globalSwitches: namePattern('Attributes of every element that `0` would switch on.', [
      ...switchesIn(spec.groups.Global?.attributes),
      ...switchesIn(spec.groups.Alpine?.attributes),
      ...switchesIn(spec.groups.Htmx?.attributes, ['boolean', 'true-false']),
    ]),
    elementSwitches: namePattern(
      'The same for attributes of single elements. Only the tags that have one bring it into a bundle.',
      Object.values(spec.elements).flatMap(switchesOf),
    ),
    booleanAttributes: nameList(
      'Attributes that are only present or absent. In XML their value is their name.',
      attributeTables(spec).flatMap(([, table]) =>
        Object.keys(table).filter(
          (name) =>
            table[name]?.accepts.join() === 'boolean' &&
            table[name].keywords.every((keyword) => keyword === name),
        ),
      ),
    ),
    idReferenceAttributes: nameList(
      'Attributes that hold the ids of other elements.',
      attributeTables(spec).flatMap(([, table]) =>
        Object.keys(table).filter((name) => name !== 'id' && table[name]?.refersToIds),
      ),
    ),
    embeddedElements: nameList(
      'Elements that show content from elsewhere.',
      elements(({ embedded }) => embedded),
    ),
    blockElements: nameList(
      'Elements beside which white space does not show.',
      elements(({ display }) => display === 'block'),
    ),
    hiddenElements: nameList(
      'Elements that take no room.',
      elements(({ display }) => display === 'none'),
    ),
    verbatimElements: nameList(
      'Elements that the parser treats in a way of their own, and in which white space may count.',
      elements(
        ({ vocabulary, syntax }) =>
          syntax &&
          syntax !== 'empty' &&
          syntax !== 'documentBody' &&
          (vocabulary === 'html' || syntax.endsWith('Root')),
      ),
    ),
    tokenListAttributes: namePattern('Attributes that take an array of tokens.', attributes('tokens')),
    rawTextElements: nameList(
      'Elements that can hold a `script`, and whose content the parser reads as raw text.',
      elements(({ syntax }) => syntax === 'script' || syntax === 'fallback'),
    ),
    selfClosingElements: nameList(
      'The elements of SVG and MathML that are written with `/>` while they are empty.',
      elements(({ syntax }) => syntax === 'foreign'),
    ),
    newlineDroppingElements: nameList(
      'Elements after whose start tag the parser drops one newline.',
      elements(({ syntax }) => syntax?.startsWith('preformatted')),
    ),
    textOnlyElements: nameList(
      'Elements whose content the parser reads as text.',
      elements(({ syntax }) => /text/i.test(syntax ?? '')),
    ),
  };
}

export type TableName = keyof ReturnType<typeof runtimeTables>;

export const tablesModule = (spec: Spec): string =>
  printModule(Object.entries(runtimeTables(spec)).map(([name, table]) => declaration(name, table)));

/** What `element()` needs to treat a name as the HTML parser will. */
export function specialElementsModule(spec: Spec): string {
  const table = (name: string, doc: string, test: (element: Element) => unknown): StatementStructures => {
    const entries = Object.values(spec.elements)
      .filter(test)
      .map((element) => `[${quote(element.name.toLowerCase())}, syntaxes.${element.syntax}]`);
    return constant(
      name,
      doc,
      'ReadonlyMap<string, ElementSyntax>',
      `/* @__PURE__ */ new Map([${entries.sort().join(', ')}])`,
    );
  };
  return printModule([
    {
      kind: StructureKind.ImportDeclaration,
      isTypeOnly: true,
      moduleSpecifier: '../src/runtime/core/elements/element.js',
      namedImports: ['ElementSyntax'],
    },
    {
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier: '../src/runtime/core/elements/syntaxes.js',
      namespaceImport: 'syntaxes',
    },
    table(
      'specialElements',
      'The void elements, and the others that the parser treats in a way of their own, by lower-case name.',
      ({ vocabulary, syntax }) => (vocabulary === 'html' ? syntax : /Root|Island/.test(syntax ?? '')),
    ),
    table(
      'foreignNamesakes',
      'The elements of SVG that hold code or text, as their namesakes in HTML do.',
      ({ vocabulary, syntax }) => vocabulary === 'svg' && /Script|Style|textOnly/.test(syntax ?? ''),
    ),
  ]);
}
