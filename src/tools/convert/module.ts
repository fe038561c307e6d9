import * as html from '../../index.js';
import * as mathml from '../../mathml.js';
import type { TagFunction } from '../../runtime/core/elements/element.js';
import { TAG } from '../../runtime/core/values/brands.js';
import * as svg from '../../svg.js';
import { list, type Printable, print } from '../source/print.js';

/** By element name: the name of its export, and the function. */
function tagsOf(entry: object): Map<string, [string, TagFunction]> {
  const tags = Object.entries(entry).filter(([, value]) => TAG in Object(value));
  return new Map(tags.map(([name, tag]: [string, TagFunction]) => [tag[TAG].start.slice(1), [name, tag]]));
}

/** By the prefix of an element id. */
const ENTRIES = {
  html: { from: 'tagwright', tags: tagsOf(html) },
  svg: { from: 'tagwright/svg', tags: tagsOf(svg) },
  math: { from: 'tagwright/mathml', tags: tagsOf(mathml) },
};

export type EntryName = keyof typeof ENTRIES;

const exportOf = (name: string, entry: EntryName): [string, TagFunction] =>
  ENTRIES[entry].tags.get(name) as [string, TagFunction];

export const tagFunction = (name: string, entry: EntryName): TagFunction => exportOf(name, entry)[1];

/** What a module defines for itself, so that valid HTML keeps its spelling and its checks. */
const HELPERS = {
  space: 'const space = (blank: string): SafeHtml => text(blank);',
  keyword: 'const keyword = <Word extends string>(anyCase: Word) => anyCase as Lowercase<Word>;',
};

/** The module under construction: it imports what was used, and nothing else. */
export class Module {
  readonly #imports = new Map<EntryName, Set<string>>([['html', new Set(['type SafeHtml'])]]);
  readonly #parts: Printable[] = [];
  readonly #libraries = new Set<string>();
  readonly #helpers = new Set<string>();

  /** The local name of an export. SVG's and MathML's get a prefix where HTML has the same name. */
  use(name: string, entry: EntryName = 'html'): string {
    const local =
      entry !== 'html' && name in html ? entry + name.replace(/^./, (first) => first.toUpperCase()) : name;
    this.#imports.set(
      entry,
      (this.#imports.get(entry) ?? new Set()).add(local === name ? name : `${name} as ${local}`),
    );
    return local;
  }

  useTag(name: string, entry: EntryName): string {
    return this.use(exportOf(name, entry)[0], entry);
  }

  /** Switches on the attributes of htmx or Alpine. */
  useLibrary(entry: string): void {
    this.#libraries.add(`import 'tagwright/${entry}';`);
  }

  useHelper(name: keyof typeof HELPERS): string {
    this.#helpers.add(HELPERS[name]);
    if (name === 'space') this.use('text');
    return name;
  }

  /** Moves `code` into a constant, and gives its name. */
  hoist(code: Printable): string {
    return `part${this.#parts.push(code)}`;
  }

  print(view: Printable): string {
    const imports = (Object.keys(ENTRIES) as EntryName[]).flatMap((entry) => {
      const names = [...(this.#imports.get(entry) ?? [])].sort((a, b) =>
        a.replace('type ', '').localeCompare(b.replace('type ', ''), 'en'),
      );
      const from = ` from '${ENTRIES[entry].from}';`;
      return names.length > 0 ? `import ${print(list('{', names, '}'), '', from.length + 7)}${from}` : [];
    });
    const statements = [
      ...this.#parts.map((part, index) => `  const part${index + 1} = ${print(part, '  ', 18)};`),
      `  return ${print(view, '  ', 8)};`,
    ];
    return `${[
      [...imports, ...[...this.#libraries].sort()].join('\n'),
      ...this.#helpers,
      `export default function page(): SafeHtml {\n${statements.join('\n')}\n}`,
    ].join('\n\n')}\n`;
  }
}
