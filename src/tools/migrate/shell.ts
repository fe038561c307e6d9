// Unless it streams, Hono sends nothing until the whole page is there. So an async component can set a status or a cookie,
// or fail the request. The setting `waitForShell` keeps that.

import { isComponentUse } from '../check/source/packages/uses.js';
import { plainSpecifier } from '../source/jsx-libraries.js';
import { importNamedBy } from '../source/references.js';
import {
  endOf,
  findNode,
  isFunction,
  nameOf,
  type Syntax,
  type SyntaxOf,
  startOf,
  unwrap,
} from '../source/syntax.js';
import { type Rewrite, spanOf } from './rewrite.js';
import { isJsx } from './views.js';

export const WAITING = '{ waitForShell: true }';

/** The arguments of `use`. Without a path, Hono 3 takes that of the route before. */
const middleware = ({ imports, program }: Rewrite): string =>
  `${program.hasHono3 ? `${imports.quoted('*')}, ` : ''}${imports.use('settings')}(${WAITING})`;

/** Whether the view is JSX without a component or a computed child, so that nothing in it can be async. */
const isFinished = ({ source }: Rewrite, view: Syntax): boolean =>
  isJsx(view) &&
  !findNode(
    view,
    (node) =>
      isComponentUse(node) ||
      (/^JSX(ExpressionContainer|SpreadChild)$/.test(node.type) &&
        isJsx(source.scopes.parentOf(node) as Syntax)),
  );

/** The `new Hono()` that an expression such as `app.get(…).post(…)` starts from, if that is in this file. */
function creationOf(rewrite: Rewrite, node: Syntax): SyntaxOf<'NewExpression'> | undefined {
  const { source } = rewrite;
  for (let [at, steps] = [unwrap(node), 0]; steps < 1000; steps++) {
    if (at.type === 'NewExpression') {
      const imported = importNamedBy(source, at.callee);
      const isHono = imported?.name === 'Hono' && /^hono(\/|$)/.test(plainSpecifier(imported.specifier));
      return isHono ? at : undefined;
    }
    const binding = at.type === 'Identifier' ? source.scopes.bindingOf(at) : undefined;
    const inner: Syntax | null | undefined =
      binding?.declaration.type === 'VariableDeclarator' && !binding.isReassigned
        ? binding.declaration.init
        : at.type === 'CallExpression' && at.callee.type === 'MemberExpression'
          ? at.callee.object
          : undefined;
    if (!inner) return undefined;
    at = unwrap(inner);
  }
  return undefined;
}

/** The application to which the handler or middleware around `node` is given. */
function applicationOf(rewrite: Rewrite, node: Syntax): SyntaxOf<'NewExpression'> | undefined {
  const { parentOf } = rewrite.source.scopes;
  for (let [inner, outer] = [node, parentOf(node)]; outer; [inner, outer] = [outer, parentOf(outer)]) {
    const isGiven =
      outer.type === 'CallExpression' && outer.callee !== inner && (inner === node || isFunction(inner));
    const creation = isGiven ? creationOf(rewrite, outer) : undefined;
    if (creation) return creation;
  }
  return undefined;
}

/** Whether a renderer in this file streams. Middleware for the whole application would hold its pages back too. */
const streams = ({ source }: Rewrite): boolean =>
  !!findNode(
    source.program,
    (node) => node.type === 'Property' && nameOf(node.key, node.computed) === 'stream',
  );

/** A route without a path has that of the call before it, so a new call would change what it matches. */
const hasRouteWithoutPath = (rewrite: Rewrite, creation: Syntax): boolean =>
  !!findNode(rewrite.source.program, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
    const [method, [first]] = [nameOf(node.callee.property, node.callee.computed) ?? '', node.arguments];
    const takesPath =
      /^(get|post|put|patch|delete|options|all)$/.test(method) ||
      (method === 'use' && rewrite.program.hasHono3);
    return (
      takesPath &&
      first &&
      creationOf(rewrite, node) === creation &&
      !/^(constant|text)$/.test(rewrite.valueOf(first).kind)
    );
  });

function addMiddleware(rewrite: Rewrite, creation: Syntax): void {
  const { source, edits } = rewrite;
  const { parentOf } = source.scopes;
  const isThere = (node: Syntax): boolean =>
    node.type === 'CallExpression' &&
    creationOf(rewrite, node) === creation &&
    node.arguments.length > 0 &&
    rewrite.spelling(node.arguments.at(-1) as Syntax).endsWith(`(${WAITING})`);
  if (rewrite.settled.has(creation) || findNode(source.program, isThere)) return;
  rewrite.settled.add(creation);
  const declarator = parentOf(creation);
  let statement = declarator && parentOf(declarator);
  const isAlone = statement?.type === 'VariableDeclaration' && statement.declarations.length === 1;
  if (statement && parentOf(statement)?.type === 'ExportNamedDeclaration') statement = parentOf(statement);
  if (declarator?.type !== 'VariableDeclarator' || !statement || !isAlone) {
    const gap = /^\r?\n[ \t]*(?=\.)/.exec(source.text.slice(endOf(creation)))?.[0] ?? '';
    const brackets = source.text[endOf(creation) - 1] === ')' ? '' : '()';
    edits.insert(endOf(creation), `${brackets}${gap}.use(${middleware(rewrite)})`);
    return;
  }
  const indent = /[ \t]*$/.exec(source.text.slice(0, startOf(statement)))?.[0];
  const end = source.text[endOf(statement) - 1] === ';' ? ';' : '';
  const remark = /^[ \t]*\/\/[^\r\n]*/.exec(source.text.slice(endOf(statement)))?.[0] ?? '';
  edits.insert(
    endOf(statement) + remark.length,
    `${edits.lineEnd}${indent}${nameOf(declarator.id)}.use(${middleware(rewrite)})${end}`,
  );
}

/** Gives the setting to the application that `node` is a part of. Returns `false` if that cannot be done. */
export function waitInApplication(rewrite: Rewrite, node: Syntax): boolean {
  const creation = applicationOf(rewrite, node);
  if (!creation || streams(rewrite) || hasRouteWithoutPath(rewrite, creation)) return false;
  addMiddleware(rewrite, creation);
  return true;
}

/** For the view of a call of `c.html`. */
export function waitForView(rewrite: Rewrite, call: Syntax, view: Syntax): void {
  if (waitInApplication(rewrite, call) || !rewrite.program.mayBeAsync || isFinished(rewrite, view)) return;
  const [open, close] = view.type === 'SequenceExpression' ? ['(', ')'] : ['', ''];
  rewrite.edits.wrap(spanOf(view), `${rewrite.imports.use('withSettings')}(${WAITING}, ${open}`, `${close})`);
}
