// Tells the calls that cannot give a view. Most calls in a program are of that kind, and following them would take
// most of the checker's time.
//
// A call can only give an element if its result depends on JSX, or on an import from us or from a JSX library. So this
// searches all the code that the result may come from. Unlike following, it looks at each variable only once in a run.

import { exportsOf } from '../../source/exports.js';
import { libraryOf } from '../../source/jsx-libraries.js';
import type { Project } from '../../source/project.js';
import { entryOf, type Import, importOf } from '../../source/references.js';
import { remember } from '../../source/remember.js';
import type { Binding, Scopes } from '../../source/scopes.js';
import type { Source } from '../../source/source.js';
import { isFunction, isWrapper, nameOf, type Syntax, type SyntaxOf, walk } from '../../source/syntax.js';
import { isObjectAssign } from './follow/members.js';

/** A variable or an expression that the result may come from. */
interface Lead {
  readonly source: Source;
  readonly subject: Binding | Syntax;
  /** The lead through which this one was found. */
  readonly from?: Lead;
}

/** For each project and module, whether a variable or expression may lead to markup. */
const answers = new WeakMap<Project, WeakMap<Scopes, Map<Lead['subject'], boolean>>>();

/** The export that `parts.box` names, after `import * as parts`. */
function importedMember(
  { object, property, computed }: SyntaxOf<'MemberExpression'>,
  source: Source,
): Import | undefined {
  const binding = source.scopes.bindingOf(object);
  if (binding?.declaration.type !== 'ImportNamespaceSpecifier') return undefined;
  const imported = importOf(source, binding);
  return imported && { specifier: imported.specifier, name: nameOf(property, computed) };
}

const DOCTYPE = /^\s*<!doctype/i;

/** The assignment or `Object.assign` that changes the variable, or one of its members, at this use of it. */
function assignmentAt(reference: Syntax, source: Source): Syntax | undefined {
  const { parentOf } = source.scopes;
  for (let node = reference, parent = parentOf(node); parent; node = parent, parent = parentOf(node)) {
    if (parent.type === 'AssignmentExpression') return parent.left === node ? parent : undefined;
    if (parent.type === 'CallExpression')
      return parent.arguments[0] === node && isObjectAssign(parent.callee, source) ? parent : undefined;
    const isInTarget =
      parent.type === 'MemberExpression'
        ? parent.object === node
        : isWrapper(parent) || /Pattern$|^(Property|RestElement)$/.test(parent.type);
    if (!isInTarget) break;
  }
  return undefined;
}

/** Whether the node may give markup. A doctype that is written as text counts, since it is reported even without an element. */
function mayBeMarkup(node: Syntax): boolean {
  switch (node.type) {
    case 'JSXElement':
    case 'JSXFragment':
    case 'ImportExpression':
      return true;
    case 'Literal':
      return typeof node.value === 'string' && DOCTYPE.test(node.value);
    case 'TemplateElement':
      return DOCTYPE.test(node.value.cooked ?? '');
    default:
      return false;
  }
}

/** One search. Each `#finds…` method says whether it has found markup, and otherwise adds the leads that remain. */
class Search {
  readonly #waiting: Lead[] = [];
  readonly #seen = new Map<Lead['subject'], Source>();
  readonly #answers: WeakMap<Scopes, Map<Lead['subject'], boolean>>;

  constructor(private readonly project: Project) {
    this.#answers = remember(answers, project, () => new WeakMap());
  }

  #answersIn({ scopes }: Source): Map<Lead['subject'], boolean> {
    return remember(this.#answers, scopes, () => new Map());
  }

  #findsInImport(
    importer: Source,
    { specifier, name }: Import,
    from: Lead,
    seen = new Set<string>(),
  ): boolean {
    if (entryOf(specifier) || libraryOf(specifier)) return true;
    const source = this.project.imported(importer, specifier);
    if (!source || seen.has(`${name} ${source.path}`)) return false;
    // Any export of a whole module may be meant.
    if (name === undefined) return true;
    seen.add(`${name} ${source.path}`);
    const { byName, passedOn } = exportsOf(source);
    const found = byName.get(name);
    if (!found)
      return passedOn.some((other) => this.#findsInImport(source, { specifier: other, name }, from, seen));
    if ('specifier' in found) return this.#findsInImport(source, found, from, seen);
    this.#waiting.push({ source, subject: 'binding' in found ? found.binding : found.expression, from });
    return false;
  }

  #findsInVariable(binding: Binding, lead: Lead): boolean {
    const { source } = lead;
    const imported = importOf(source, binding);
    if (imported) return this.#findsInImport(source, imported, lead);
    // The argument for a parameter is searched with the call that gives it.
    return (
      this.#findsInCode(binding.declaration, lead) ||
      binding.references.some((reference) => {
        const assignment = assignmentAt(reference, source);
        return assignment !== undefined && this.#findsInCode(assignment, lead);
      })
    );
  }

  /** In the body of a function, only what is returned counts. */
  #findsInCode(code: Syntax, from: Lead): boolean {
    const { source } = from;
    let isFound = false;
    walk<'value' | 'statements'>(code, 'value', (node, around, parent) => {
      const { type } = node;
      if (isFound) return undefined;
      if (around === 'statements') {
        if (type === 'ReturnStatement') return 'value';
        const holdsStatements = type.endsWith('Statement') || type === 'SwitchCase' || type === 'CatchClause';
        return holdsStatements && type !== 'ExpressionStatement' ? around : undefined;
      }
      if (type === 'BlockStatement' && parent && isFunction(parent)) return 'statements';
      if (type === 'Identifier') {
        const subject = source.scopes.bindingOf(node);
        if (subject) this.#waiting.push({ source, subject, from });
        else isFound = node.name === 'require';
        return undefined;
      }
      const member = type === 'MemberExpression' && importedMember(node, source);
      if (member) {
        isFound = this.#findsInImport(source, member, from);
        return undefined;
      }
      // An inner call is a lead of its own, so that its answer is remembered.
      if (type === 'CallExpression' && node !== code) {
        this.#waiting.push({ source, subject: node, from });
        return undefined;
      }
      isFound = mayBeMarkup(node);
      return around;
    });
    return isFound;
  }

  findsMarkup(start: Lead): boolean {
    for (let lead: Lead | undefined = start; lead; lead = this.#waiting.pop()) {
      const { source, subject } = lead;
      const answer = this.#answersIn(source).get(subject);
      if (answer === false || this.#seen.has(subject)) continue;
      this.#seen.set(subject, source);
      if (
        answer ||
        ('references' in subject ? this.#findsInVariable(subject, lead) : this.#findsInCode(subject, lead))
      ) {
        for (let each: Lead | undefined = lead; each; each = each.from)
          this.#answersIn(each.source).set(each.subject, true);
        return true;
      }
    }
    for (const [subject, source] of this.#seen) this.#answersIn(source).set(subject, false);
    return false;
  }
}

/** Whether the result of the call is sure to hold no element. */
export const isPlainCall = (call: Syntax, source: Source, project: Project): boolean =>
  !new Search(project).findsMarkup({ source, subject: call });
