// The imports that a rewritten module needs, under names that it does not use yet.

import { importOf } from '../source/references.js';
import type { Source } from '../source/source.js';
import { endOf, findNode, nameOf, type Syntax, startOf, walkWithTypes } from '../source/syntax.js';
import { endOfHeader } from './comments.js';
import type { Edits } from './edits.js';

interface NewImport {
  readonly entry: string;
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

const ENTRY_OF: Readonly<Record<string, string>> = {
  element: 'tagwright/xml',
  Fragment: 'tagwright/jsx-runtime',
  JSX: 'tagwright/jsx-runtime',
  renderer: 'tagwright/hono',
  respond: 'tagwright/hono',
  settings: 'tagwright/hono',
};

const isType = (name: string): boolean => /^[A-Z]/.test(name) && name !== 'Fragment';

function declaredNames({ program, scopes }: Source): Set<string | undefined> {
  const names = new Set<string | undefined>();
  walkWithTypes(program, (node) => {
    if (node.type === 'Identifier' && scopes.bindingOf(node)) names.add(node.name);
    if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration')
      names.add(node.id.name);
    if (node.type === 'TSTypeParameter') names.add(nameOf(node.name));
  });
  return names;
}

export class NewImports {
  readonly #named: NewImport[] = [];
  readonly #bare: string[] = [];
  #declared: Set<string | undefined> | undefined;

  constructor(
    private readonly source: Source,
    private readonly edits: Edits,
  ) {}

  /** Imports one of our exports under a name that another import gives up. */
  useAs(name: string, local: string): void {
    this.#named.push({ entry: ENTRY_OF[name] ?? 'tagwright', name, local, isType: isType(name) });
  }

  /** What to write for one of our exports. */
  use(name: string): string {
    const { source } = this;
    const entry = ENTRY_OF[name] ?? 'tagwright';
    // An import would make a module of a file of global types.
    if (
      isType(name) &&
      !source.program.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
      source.scopes.intrinsicNames.size === 0
    )
      return `import(${this.quoted(entry)}).${name}`;
    const known =
      this.#named.find((each) => each.name === name)?.local ??
      [...source.scopes.topLevel.values()].find((binding) => {
        const imported = importOf(source, binding);
        return imported?.specifier === entry && imported.name === name;
      })?.name;
    if (known) return known;
    this.#declared ??= declaredNames(source);
    let local = name;
    for (let count = 2; this.#declared.has(local); count++) local = `${name}${count}`;
    this.useAs(name, local);
    return local;
  }

  /** Makes a name free whose import will go. */
  release(local: string): void {
    this.#declared ??= declaredNames(this.source);
    this.#declared.delete(local);
  }

  useBare(entry: string): void {
    this.#bare.push(entry);
  }

  get #firstImport(): Syntax | undefined {
    return this.source.program.body.find(({ type }) => type === 'ImportDeclaration');
  }

  /** In the quotes that the file uses. */
  quoted(text: string): string {
    const { program, scopes } = this.source;
    const first = findNode(
      program,
      (node) =>
        node.type === 'Literal' &&
        typeof node.value === 'string' &&
        scopes.parentOf(node)?.type !== 'JSXAttribute',
    );
    const quote = first ? this.source.text.charAt(startOf(first)) : "'";
    return quote + text + quote;
  }

  /** The line after the imports at the top. Without any, the place before the first statement and its comment. */
  #place(): number {
    const { text, program, comments } = this.source;
    const count = program.body.findIndex(
      (node) => node.type !== 'ImportDeclaration' && !('directive' in node && node.directive),
    );
    const last = count < 0 ? program.body.at(-1) : program.body[count - 1];
    if (last)
      return (
        endOf(last) +
        (/^[ \t]*((\/\*.*?\*\/[ \t]*)*(\/\/.*)?\r?\n)?/.exec(text.slice(endOf(last)))?.[0].length ?? 0)
      );
    let place = program.body[0] ? startOf(program.body[0]) : text.length;
    for (const { start, end, value } of [...comments].reverse())
      if (
        end <= place &&
        start >= endOfHeader(this.source) &&
        /^[ \t\r]*\n?[ \t]*$/.test(text.slice(end, place)) &&
        !/@jsx|@ts-(no)?check|^\/\s*</.test(value) &&
        text[start] !== '#'
      )
        place = start;
    return place;
  }

  write(): void {
    const { text, lineEnd } = this.edits;
    const first = this.#firstImport;
    const end = first && text[endOf(first) - 1] !== ';' ? '' : ';';
    const lines = [...new Set(this.#named.map(({ entry }) => entry))].sort().map((entry) => {
      const imports = this.#named
        .filter((each) => each.entry === entry)
        .sort((a, b) => a.name.localeCompare(b.name));
      const areTypes = imports.every((each) => each.isType);
      const names = imports.map(
        ({ name, local, isType }) =>
          `${isType && !areTypes ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`,
      );
      return `import ${areTypes ? 'type ' : ''}{ ${names.join(', ')} } from ${this.quoted(entry)}${end}`;
    });
    lines.push(...this.#bare.map((entry) => `import ${this.quoted(entry)}${end}`));
    if (lines.length === 0) return;
    const place = this.#place();
    const before = place > 0 && text[place - 1] !== '\n' ? lineEnd : '';
    this.edits.insert(place, before + lines.join(lineEnd) + lineEnd + (first ? '' : lineEnd));
  }
}
