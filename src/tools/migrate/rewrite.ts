// One module on its way to tagwright: its edits, its new imports, and the notes for a person.

import { valueOfExpression } from '../check/source/follow/expressions.js';
import { stringIn, type Value } from '../check/source/follow/values.js';
import { type JsxLibrary, libraryOf, plainSpecifier } from '../source/jsx-libraries.js';
import { decodeJsxString } from '../source/jsx-text.js';
import type { Project } from '../source/project.js';
import { type Import, importOf } from '../source/references.js';
import type { Source } from '../source/source.js';
import { endOf, nameOf, type Syntax, startOf, unwrap } from '../source/syntax.js';
import { withLostComments } from './comments.js';
import { Edits, type Span } from './edits.js';
import { isMovable } from './libraries.js';
import { NewImports } from './new-imports.js';

export interface Remark {
  readonly offset: number;
  readonly message: string;
  /** It holds for the whole project, so only the first of its kind is listed. */
  readonly isGeneral?: boolean;
}

export const spanOf = (node: Syntax): Span => [startOf(node), endOf(node)];

export interface PlannedFile {
  readonly path: string;
  readonly edits: Edits;
  readonly notes: Remark[];
  /** It is a module that has tagwright's JSX after the move. */
  readonly isMoved?: boolean;
  readonly library?: JsxLibrary | undefined;
  /** What its configuration named, if the move changes that. Nothing else may tell which library it had. */
  readonly formerImportSource?: string | undefined;
}

/** What holds for the program around a module. */
interface ProgramFacts {
  /** If it is not, it has no promise to wait for. */
  readonly mayBeAsync: boolean;
  readonly hasHono3: boolean;
}

/** These need no brackets, wherever they stand. */
const TIGHT =
  /^(Identifier|Literal|TemplateLiteral|(Member|Call|Chain|TSNonNull|TaggedTemplate)Expression|JSX\w+)$/;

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
  /** What a note has been written about, where one is enough. */
  readonly listed = new Set<Syntax>();
  /** The comments that are changed on purpose. */
  rewrittenComments: Source['comments'] = [];
  readonly #spent = new Map<unknown, number>();

  /** `library` is missing for a file that has our JSX already. */
  constructor(
    readonly source: Source,
    readonly project: Project,
    readonly library: JsxLibrary | undefined,
    readonly program: ProgramFacts,
  ) {
    this.edits = new Edits(source.text);
    this.imports = new NewImports(source, this.edits);
  }

  get path(): string {
    return this.source.path;
  }

  /** Gives the edits in a form that holds no syntax tree, and that loses no comment. */
  finish(): Edits {
    const { source, edits } = this;
    this.imports.write();
    const comments = source.comments.filter((each) => !this.rewrittenComments.includes(each));
    const finished = new Edits(source.text);
    for (const { start, end, text } of withLostComments(
      source.text,
      comments,
      edits.changes(),
      edits.lineEnd,
    ))
      finished.replace([start, end], text);
    return finished;
  }

  noteInGeneral(node: Syntax, message: string): void {
    this.notes.push({ offset: startOf(node), message, isGeneral: true });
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

  /** The expression as it will be, to stand between the brackets of a call. If it stands there now, it keeps all that is beside it. */
  asArgument(node: Syntax): string {
    const { text, scopes, comments } = this.source;
    const call = scopes.parentOf(node);
    if (call?.type === 'CallExpression' && call.arguments.length === 1 && call.callee !== node) {
      let open = endOf(call.typeArguments ?? call.callee) - 1;
      do open = text.indexOf('(', open + 1);
      while (comments.some(({ start, end }) => start < open && open < end));
      return this.edits.edited([open + 1, endOf(call) - 1]);
    }
    const edited = this.edits.edited(spanOf(node));
    return node.type === 'SequenceExpression' ? `(${edited})` : edited;
  }

  /** Puts `content` in the place of the expression that holds it. */
  unwrapTo(node: Syntax, content: Syntax): void {
    const standsAlone = this.source.scopes.parentOf(node)?.type === 'JSXExpressionContainer';
    const isBare = TIGHT.test(content.type) || (standsAlone && content.type !== 'SequenceExpression');
    this.replace(node, () => {
      const edited = this.edits.edited(spanOf(content));
      return isBare ? edited : `(${edited})`;
    });
  }

  valueOf(node: Syntax): Value {
    return this.valueIn(node, this.source);
  }

  /** What the checker's reader knows of an expression in some module. */
  readonly valueIn = (node: Syntax, source: Source): Value => {
    const reading = {
      project: this.project,
      evaluate: valueOfExpression,
      spent: this.#spent,
      depth: 0,
      steps: 0,
    };
    return valueOfExpression(node, { reading, source });
  };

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
