// JSX that is drawn as a picture, as by `next/og`, and never becomes HTML.

import { importNamedBy } from './references.js';
import { remember } from './remember.js';
import type { Source } from './source.js';
import { nameOf, type Syntax, unwrap, walk } from './syntax.js';

const PACKAGES = /^(next\/(og|server)|@vercel\/og|@cf-wasm\/og|workers-og|satori)(\/|$)/;
const withoutRegistry = (specifier: string): string =>
  specifier.replace(/^npm:/, '').replace(/(?<=.)@[^/]*/, '');

function draws(callee: Syntax, source: Source): boolean {
  const [owner, member] =
    callee.type === 'MemberExpression' ? [callee.object, nameOf(callee.property, callee.computed)] : [callee];
  const imported = importNamedBy(source, owner);
  if (!imported || !PACKAGES.test(withoutRegistry(imported.specifier))) return false;
  return (member ?? imported.name) === (imported.specifier.includes('satori') ? 'default' : 'ImageResponse');
}

function findPictures(source: Source): Set<Syntax> {
  const pictures = new Set<Syntax>();
  const mayDraw = source.program.body.some(
    (each) => each.type === 'ImportDeclaration' && PACKAGES.test(withoutRegistry(each.source.value)),
  );
  if (!mayDraw) return pictures;
  const drawn = new Set<Syntax>();
  walk(source.program, true, (node) => {
    const isCall = node.type === 'NewExpression' || node.type === 'CallExpression';
    if (isCall && node.arguments[0] && draws(unwrap(node.callee), source)) drawn.add(node.arguments[0]);
    return true;
  });
  // The set grows by the variables and components that a picture uses.
  for (const root of drawn)
    walk(root, true, (node) => {
      if (node.type === 'JSXElement') pictures.add(node);
      const binding = source.scopes.bindingOf(node);
      if (binding && !binding.isParameter) drawn.add(binding.declaration);
      return true;
    });
  return pictures;
}

const known = new WeakMap<Source, Set<Syntax>>();

/** Whether its own file hands the element to a function that draws it. */
export function isInPicture(element: Syntax, source: Source): boolean {
  return remember(known, source, () => findPictures(source)).has(element);
}
