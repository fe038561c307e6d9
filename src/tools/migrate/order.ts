// Hono runs a component when the page is written, from the outside in. tagwright runs it where its JSX stands, as it would a
// function's argument. This lists the places where that can show.

import { dirname, relative, resolve, sep } from 'node:path';
import type { FunctionValue } from '../check/source/follow/values.js';
import { isComponentUse } from '../check/source/packages/uses.js';
import {
  endOf,
  findNode,
  isFunction,
  nameOf,
  type Syntax,
  type SyntaxOf,
  startOf,
  unwrap,
  walk,
} from '../source/syntax.js';
import { branchesOf } from './code.js';
import { readsOf, type Trait, traitOf } from './parents.js';
import type { Rewrite } from './rewrite.js';
import { givesView } from './views.js';

type JsxElement = SyntaxOf<'JSXElement'>;

export function placeOf({ source: from }: Rewrite, { source, node }: Pick<Trait, 'source' | 'node'>): string {
  const { line } = source.locate(startOf(node));
  if (source.text === from.text) return `line ${line}`;
  return `${relative(dirname(resolve(from.path)), source.path).replaceAll(sep, '/')}:${line}`;
}

/** Whether evaluating the node runs a component that Hono would have run later. A function child is left for later here too. */
function runsComponent(rewrite: Rewrite, root: Syntax): boolean {
  let isFound = false;
  walk(root, true, (node, _, parent) => {
    if (isFound || (isFunction(node) && parent?.type !== 'CallExpression')) return undefined;
    const isName = (part: Syntax): boolean => part.type === 'CallExpression' || part.type === 'Identifier';
    isFound =
      isComponentUse(node) ||
      (node.type === 'JSXExpressionContainer' &&
        branchesOf(node).some(
          (part) =>
            isName(part) && !findNode(part, ({ type }) => type === 'JSXElement') && givesView(rewrite, part),
        ));
    return true;
  });
  return isFound;
}

function noteParent(rewrite: Rewrite, node: JsxElement, parent: FunctionValue): void {
  const props = node.openingElement.attributes.flatMap((each): [string, Syntax[]][] =>
    each.type === 'JSXAttribute' && each.value ? [[nameOf(each.name) ?? '', [each.value]]] : [],
  );
  for (const [prop, parts] of [['children', node.children] as [string, Syntax[]], ...props]) {
    const trait =
      parts.some((part) => runsComponent(rewrite, part)) && traitOf(parent, prop, rewrite.valueIn);
    if (!trait) continue;
    const [name, place] = [rewrite.spelling(node.openingElement.name), placeOf(rewrite, trait)];
    const where = prop === 'children' ? 'its children' : `its prop ${prop}`;
    rewrite.note(
      node,
      trait.kind === 'effect'
        ? `<${name}> has an effect (${place}). The components in ${where} now run before it, so they may see what an earlier request left. Pass them the value as a prop or in a context. If the effect is once for a request, a function child is enough: {() => <…/>}`
        : `<${name}> may leave out ${where} (${place}). The components in there now run before it, even then. If they could throw or have an effect, give them as a function: {() => <…/>}`,
    );
    return;
  }
}

/** Whether the result of the component can differ between two calls with the same props. */
const mayVary = ({ node, context: { source } }: FunctionValue): boolean =>
  !!findNode(
    node,
    (inner) =>
      /^(Call|New|Await)Expression$/.test(inner.type) ||
      isComponentUse(inner) ||
      (inner.type === 'Identifier' && source.scopes.topLevel.get(inner.name)?.isReassigned) ||
      (inner.type === 'MemberExpression' && source.scopes.topLevel.has(nameOf(inner.object) ?? '')),
  );

/** Whether a statement that is there for its effect stands between the declaration and the use. */
function hasEffectBetween({ source: { scopes } }: Rewrite, declarator: Syntax, use: Syntax): boolean {
  const block = scopes.parentOf(scopes.parentOf(declarator) as Syntax) as Syntax;
  return !!findNode(
    block,
    (node) =>
      node.type === 'ExpressionStatement' && startOf(node) > endOf(declarator) && endOf(node) < startOf(use),
  );
}

/** For JSX that a variable holds. */
function noteHeld(rewrite: Rewrite, node: JsxElement, component: FunctionValue): void {
  const { parentOf, bindingOf } = rewrite.source.scopes;
  const around: Syntax[] = [];
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) around.push(outer);
  const [owner, declarator] = [
    around.find(isFunction),
    around.find(({ type }) => type === 'VariableDeclarator'),
  ];
  if (
    declarator?.type !== 'VariableDeclarator' ||
    (owner && around.indexOf(owner) < around.indexOf(declarator))
  )
    return;
  const name = rewrite.spelling(node.openingElement.name);
  if (!owner) {
    if (mayVary(component))
      rewrite.note(
        node,
        `Hono ran <${name}> for each page. Now it runs once, when this file loads. If its result can change, keep a function here: () => <…/>`,
      );
    return;
  }
  const isConditional = (use: Syntax): boolean => {
    for (let outer = parentOf(use); outer && !around.includes(outer); outer = parentOf(outer))
      if (
        isFunction(outer) ||
        /^(Conditional|Logical|Member)Expression$|^(If|Switch)Statement$/.test(outer.type)
      )
        return true;
    return false;
  };
  const uses = bindingOf(declarator.id)?.references.filter((use) => use !== declarator.id) ?? [];
  const isChosen = around
    .slice(0, around.indexOf(declarator))
    .some(({ type }) => /^(Conditional|Logical)/.test(type));
  if (!isChosen && uses.length > 0 && uses.every(isConditional))
    rewrite.note(
      node,
      `Hono ran <${name}> only if it was written. Now it runs here in any case. If it could throw or has an effect, keep a function here: () => <…/>`,
    );
  else if (mayVary(component) && uses.some((use) => hasEffectBetween(rewrite, declarator, use)))
    rewrite.note(
      node,
      `Hono ran <${name}> when the page was written. Now it runs here, before the statements that follow. If it reads what they set, move it below them`,
    );
}

export function noteOrder(rewrite: Rewrite, node: JsxElement): void {
  if (rewrite.library?.name !== 'Hono') return;
  const component = rewrite.valueOf(node.openingElement.name);
  if (component.kind !== 'function') return;
  noteParent(rewrite, node, component);
  noteHeld(rewrite, node, component);
}

/** The layout of `jsxRenderer` is the parent of each page. */
export function noteLayoutOrder(rewrite: Rewrite, node: Syntax): void {
  const layout = rewrite.valueOf(unwrap(node));
  const trait =
    layout.kind === 'function' &&
    readsOf(layout, 'children').length > 0 &&
    traitOf(layout, 'children', rewrite.valueIn);
  if (trait)
    rewrite.note(
      node,
      `This layout ${trait.kind === 'effect' ? 'has an effect' : 'may leave out its page'} (${placeOf(rewrite, trait)}). The page's components now run before it. Do that in middleware, or give the page as a function: c.render(() => <…/>)`,
    );
}
