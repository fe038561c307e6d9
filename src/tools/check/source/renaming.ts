import { endOf, type Syntax, startOf } from '../../source/syntax.js';
import type { FixableProblem } from '../problem.js';
import type { Renaming } from '../tree.js';
import type { Origin } from './follow/values.js';

/** The key of a property, as it has to be written in the place of `node`'s. */
function keyText(node: Syntax & { type: 'Property' }, name: string, text: string): string {
  const first = text.charAt(startOf(node.key));
  const quote = /["']/.test(first) ? first : /^[a-z]\w*$/i.test(name) ? '' : "'";
  return `${quote}${name}${quote}${node.shorthand ? `: ${text.slice(startOf(node.key), endOf(node.key))}` : ''}`;
}

/** There is an edit only for a name that is written on the element itself. Anywhere else, other code may read it too. */
export function editFor(
  { node, source, use }: Origin,
  element: Origin,
  { to, isCertain }: Renaming,
): FixableProblem['edit'] {
  const { parentOf } = source.scopes;
  const holder = parentOf(node);
  if (use || !holder || parentOf(holder) !== element.node) return undefined;
  if (node.type === 'JSXAttribute')
    return { start: startOf(node.name), end: endOf(node.name), text: to, isCertain };
  if (node.type !== 'Property' || node.computed) return undefined;
  return { start: startOf(node.key), end: endOf(node.key), text: keyText(node, to, source.text), isCertain };
}
