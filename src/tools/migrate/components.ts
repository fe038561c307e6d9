// The components whose results were the old library's views, and are not ours.

import { optionsOf } from '../check/source/follow/values.js';
import { entryOf, importOf } from '../source/references.js';
import type { Source } from '../source/source.js';
import { nameOf, type Syntax, type SyntaxOf, unwrap } from '../source/syntax.js';
import { mayBeMarkup } from './children.js';
import { branchesOf } from './code.js';
import { isOfOldViews } from './libraries.js';
import { placeOf } from './order.js';
import type { Rewrite } from './rewrite.js';
import { isJsx, resultsOf } from './views.js';

const ADVICE: Record<string, string> = {
  Hono: 'so its views are Hono\'s, and throw in tagwright\'s. Wrap it in fromHono, from "Components that stay with Hono" in docs/moving.md',
  Kita: 'so it gives a string, which is now text. Call it as a function, with its props escaped as before, and wrap the result in unsafeHtml()',
};

const IN_HONOX =
  '. HonoX loads this file before its own components, so wrap it at each use: (props) => fromHono(Component)(props)';

/** `name` stands where a component does. Each import is listed once. */
export function notePackageComponent(rewrite: Rewrite, name: Syntax): void {
  const { source, project, library } = rewrite;
  let root = name;
  while (root.type === 'JSXMemberExpression' || root.type === 'MemberExpression') root = root.object;
  const binding = source.scopes.bindingOf(root);
  const imported = binding && importOf(source, binding);
  if (!library || !binding || !imported || rewrite.listed.has(binding.declaration)) return;
  const value = rewrite.valueOf(name);
  const specifier = project.pathImported(source.path, imported.specifier)
    ? value.kind === 'unknown' && value.hiddenBy?.specifier
    : imported.specifier;
  if (!specifier || /^([./#~]|@\/)/.test(specifier) || entryOf(specifier) || isOfOldViews(specifier)) return;
  rewrite.listed.add(binding.declaration);
  rewrite.note(
    binding.declaration,
    `${binding.name} comes from the package ${specifier}, ${ADVICE[library.name]}${specifier === 'honox/server' ? IN_HONOX : ''}`,
  );
}

/** For a component that is handed on, as in `icon={Star}`, or is called. */
export function noteComponentInBraces(rewrite: Rewrite, container: SyntaxOf<'JSXExpressionContainer'>): void {
  for (const branch of branchesOf(container)) {
    const name = branch.type === 'CallExpression' ? branch.callee : branch;
    if (name.type === 'Identifier' && /^[A-Z][a-z]/.test(name.name)) notePackageComponent(rewrite, name);
  }
}

/** The first result of a function that may be a string with markup in it. */
function markupResultOf(
  rewrite: Rewrite,
  callee: Syntax,
  source: Source,
  depth = 0,
): { source: Source; node: Syntax } | undefined {
  for (const value of optionsOf(rewrite.valueIn(callee, source))) {
    if (value.kind !== 'function') continue;
    const home = value.context.source;
    for (const result of resultsOf(value.node).flatMap(branchesOf)) {
      const node = result.type === 'AwaitExpression' ? unwrap(result.argument) : result;
      const isOwnCall =
        node.type === 'CallExpression' && depth < 5 && rewrite.valueIn(node.callee, home).kind === 'function';
      const found = isOwnCall
        ? markupResultOf(rewrite, node.callee, home, depth + 1)
        : !isJsx(node) && mayBeMarkup(rewrite, node, home) && { source: home, node };
      if (found) return found;
    }
  }
  return undefined;
}

/** Kita also writes the string that a component returns as it is. Each component is listed once in a file. */
export function noteStringComponent(rewrite: Rewrite, node: SyntaxOf<'JSXElement'>): void {
  const { name } = node.openingElement;
  const result = rewrite.library?.name === 'Kita' ? markupResultOf(rewrite, name, rewrite.source) : undefined;
  if (!result || rewrite.listed.has(result.node)) return;
  rewrite.listed.add(result.node);
  rewrite.note(
    node,
    `${nameOf(name) ?? 'This component'} may return a string (${placeOf(rewrite, result)}), which Kita wrote unescaped. Now it is text, so return JSX, or unsafeHtml() for markup that you trust`,
  );
}
