// The JSX settings in `tsconfig.json`, `jsconfig.json` or `deno.json`.

import { parseTsconfig } from 'get-tsconfig';
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { attempt } from '../../runtime/core/values/errors.js';
import { readSourceText } from '../source/files.js';
import { libraryOf } from '../source/jsx-libraries.js';
import { readPackageFile } from '../source/packages.js';
import { Edits, type Span } from './edits.js';
import { isMovable, KITAS_VIEWS } from './libraries.js';
import type { Remark } from './rewrite.js';

type Options = Readonly<Record<string, unknown>>;

const spanOf = ({ offset, length }: Node): Span => [offset, offset + length];

export class JsxConfig {
  readonly edits: Edits;
  readonly notes: Remark[] = [];
  /** With those that it inherits. */
  readonly #options: Options;

  constructor(readonly path: string) {
    this.edits = new Edits(readSourceText('tagwright', path, { fatal: true }));
    this.#options = ((attempt(() => parseTsconfig(path)) ?? readPackageFile(path))?.compilerOptions ??
      {}) as Options;
  }

  /** Its JSX calls a function that is in scope. */
  get isClassic(): boolean {
    return this.#options.jsx === 'react';
  }

  /** The import source of Hono or Kita, if that is whose JSX it sets up for a server. */
  get importSource(): string | undefined {
    const { jsxImportSource: named, jsxFactory } = this.#options;
    if (this.isClassic) return { 'Html.createElement': '@kitajs/html', jsx: 'hono/jsx' }[String(jsxFactory)];
    return typeof named === 'string' && isMovable(libraryOf(named)) ? named : undefined;
  }

  get isForBrowser(): boolean {
    return this.importSource?.endsWith('/dom') === true;
  }

  /** The old ways of resolving modules do not read a package's `exports`. */
  noteResolution(): void {
    const { module = 'commonjs', moduleResolution } = this.#options;
    const root = parseTree(this.edits.text, [], { allowTrailingComma: true });
    const at = (name: string): number | undefined =>
      (root && findNodeAtLocation(root, ['compilerOptions', name]))?.parent?.offset;
    const isOld = moduleResolution
      ? /^(node|node10|classic)$/i.test(`${moduleResolution}`)
      : 'module' in this.#options && !/^(node|preserve)/i.test(`${module}`);
    const advice = /^commonjs$/i.test(`${module}`)
      ? 'Set "module" and "moduleResolution" to "nodenext", which needs TypeScript 5.8 and still writes CommonJS'
      : 'Set "moduleResolution" to "bundler" or "nodenext"';
    if (isOld && !/deno\.jsonc?$/.test(this.path))
      this.notes.push({
        offset: at('moduleResolution') ?? at('module') ?? at('jsx') ?? 0,
        message: `TypeScript 5 cannot find tagwright with ${moduleResolution ? 'this moduleResolution' : 'this module and no moduleResolution'}. ${advice}`,
      });
  }

  switchToOurs(): void {
    const { edits } = this;
    const root = parseTree(edits.text, [], { allowTrailingComma: true }) as Node;
    const imports = findNodeAtLocation(root, ['imports']);
    if (imports && !findNodeAtLocation(imports, ['tagwright']))
      this.notes.push({
        offset: imports.offset,
        message: 'These imports lack tagwright. Run deno add npm:tagwright',
      });
    const own = findNodeAtLocation(root, ['compilerOptions']);
    const properties = own?.children ?? [];
    const nameOf = (property: Node): string => property.children?.[0]?.value;
    const wanted = new Map<string, unknown>([['jsxImportSource', 'tagwright']]);
    if (!/^(react-jsx|preserve$)/.test(String(this.#options.jsx))) wanted.set('jsx', 'react-jsx');
    const isFactory = (name: string): boolean => /^jsx(Fragment)?Factory$/.test(name);
    for (const name of Object.keys(this.#options))
      if (isFactory(name) && !properties.some((each) => nameOf(each) === name)) wanted.set(name, null);

    const goes = properties.map((property) => {
      const [name, value] = [nameOf(property), property.children?.[1] as Node];
      if (wanted.has(name)) edits.replace(spanOf(value), JSON.stringify(wanted.get(name)));
      wanted.delete(name);
      const items = name === 'types' || name === 'plugins' ? (value.children ?? []) : [];
      const isKitas = items.map((item) =>
        KITAS_VIEWS.test((findNodeAtLocation(item, ['name']) ?? item).value),
      );
      // Without `types`, TypeScript takes all that are installed.
      if (name === 'plugins' && items.length > 0 && isKitas.every(Boolean)) return true;
      edits.removeItems(items.map(spanOf), (index) => isKitas[index] === true);
      return isFactory(name);
    });
    const added = [...wanted].map(([name, value]) => `"${name}": ${JSON.stringify(value)}`);
    const reused = added.length > 0 ? goes.indexOf(true) : -1;
    const gapBefore = ({ offset }: Node): string =>
      /\r?\n[ \t]*$/.exec(edits.text.slice(0, offset))?.[0] ?? ' ';
    const [first] = own ? properties : (root.children ?? []);
    if (reused >= 0)
      edits.replace(
        spanOf(properties[reused] as Node),
        added.join(`,${gapBefore(properties[reused] as Node)}`),
      );
    else if (added.length > 0 && first)
      edits.insert(
        first.offset,
        (own ? added : [`"compilerOptions": { ${added.join(', ')} }`])
          .map((text) => `${text},${gapBefore(first)}`)
          .join(''),
      );
    else if (added.length > 0 && own) edits.insert(own.offset + 1, added.join(', '));
    edits.removeItems(properties.map(spanOf), (index) => goes[index] === true && index !== reused);
  }
}
