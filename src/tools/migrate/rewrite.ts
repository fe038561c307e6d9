// One module on its way to tagwright: its edits, its new imports, and the notes for a person.

import { valueOfExpression } from '../check/source/follow/expressions.js';
import { stringIn, type Value } from '../check/source/follow/values.js';
import { type JsxLibrary, libraryOf } from '../source/jsx-libraries.js';
import { decodeJsxString } from '../source/jsx-text.js';
import type { Project } from '../source/project.js';
import { type Import, importOf } from '../source/references.js';
import type { Source } from '../source/source.js';
import { endOf, nameOf, type Syntax, startOf, unwrap } from '../source/syntax.js';
import { Edits, type Span } from './edits.js';
import { NewImports } from './new-imports.js';

export interface Remark {
  readonly offset: number;
  readonly message: string;
}

export const spanOf = (node: Syntax): Span => [startOf(node), endOf(node)];

/** The libraries that a project can be moved from. */
export const isMovable = (library: JsxLibrary | undefined): boolean =>
  library?.name === 'Hono' || library?.name === 'Kita';

/** A specifier without Deno's prefixes and versions, as `hono/jsx`. */
export const plainSpecifier = (specifier: string): string =>
  specifier
    .replace(/^(npm|jsr):\/?/, '')
    .replace(/(?<=.)@[^/]*/, '')
    .replace(/^@hono\/hono/, 'hono');

export class Rewrite {
  readonly edits: Edits;
  readonly imports: NewImports;
  readonly notes: Remark[] = [];
  /** What has been dealt with, so that later steps leave it alone. An import goes when all its uses are in here. */
  readonly settled = new Set<Syntax>();
  /** What the module needs from the whole program: entries such as `tagwright/htmx`, and declarations. */
  readonly needs = new Set<string>();
  /** Its calls of `jsxRenderer`. A nested one puts its page into another layout. */
  readonly renderers: { call: Syntax; isNested: boolean }[] = [];
  readonly #spent = new Map<unknown, number>();

  /** `library` is missing for a file that has our JSX already. */
  constructor(
    readonly source: Source,
    readonly project: Project,
    readonly library: JsxLibrary | undefined,
  ) {
    this.edits = new Edits(source.text);
    this.imports = new NewImports(source, this.edits);
  }

  note(node: Syntax, message: string): void {
    this.notes.push({ offset: startOf(node), message });
  }

  replace(node: Syntax, text: string | (() => string)): void {
    this.edits.replace(spanOf(node), text);
    this.settled.add(node);
  }

  spelling(node: Syntax): string {
    return this.source.text.slice(...spanOf(node));
  }

  /** What the checker's reader knows of an expression. */
  valueOf(node: Syntax): Value {
    const reading = {
      project: this.project,
      evaluate: valueOfExpression,
      spent: this.#spent,
      depth: 0,
      steps: 0,
    };
    return valueOfExpression(node, { reading, source: this.source });
  }

  /** The string that is written at this place, with no data in it. */
  literal(node: Syntax): string | undefined {
    const inner = unwrap(node);
    if (inner.type === 'Literal' && this.source.scopes.parentOf(inner)?.type === 'JSXAttribute')
      return decodeJsxString(this.spelling(inner).slice(1, -1));
    const isSpelt = (part: Syntax): boolean =>
      part.type === 'Literal' ||
      (part.type === 'TemplateLiteral' && part.expressions.length === 0) ||
      (part.type === 'BinaryExpression' && isSpelt(part.right) && isSpelt(part.left));
    return isSpelt(inner) ? stringIn(this.valueOf(inner)) : undefined;
  }

  /** The export of Hono or Kita that an expression names, as `hono/html raw` or `kita escapeHtml`. */
  libraryName(node: Syntax): string | undefined {
    const isMember = node.type === 'MemberExpression' || node.type === 'JSXMemberExpression';
    const owner = isMember ? node.object : node;
    const binding = this.source.scopes.bindingOf(owner);
    const isGlobal = isMember && !binding && nameOf(owner) === 'Html';
    const imported: Import | undefined = isGlobal
      ? { specifier: '@kitajs/html', name: undefined }
      : binding && importOf(this.source, binding);
    const library = imported && libraryOf(imported.specifier);
    if (!imported || !isMovable(library)) return undefined;
    const name = isMember ? nameOf(node.property) : imported.name;
    return `${library?.name === 'Kita' ? 'kita' : plainSpecifier(imported.specifier)} ${name}`;
  }

  /** Takes a use of such an export as dealt with. */
  settleName(node: Syntax): void {
    this.settled.add(node);
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression')
      this.settled.add(node.object);
  }
}
