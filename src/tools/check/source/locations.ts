import { endOf, startOf } from '../../source/syntax.js';
import { underlined } from '../problem.js';
import type { Location } from '../tree.js';
import type { Origin } from './follow/values.js';

/** The place in the file that is being read: for what comes from a component or a variable, its use. */
export interface SourceLocation extends Location {
  readonly origin: Origin;
}

/** From the use in the file that is being read to the place where the thing is written. */
export function pathTo(origin: Origin): [Origin, ...Origin[]] {
  const path: [Origin, ...Origin[]] = [origin];
  for (let { use } = origin; use; { use } = use) path.unshift(use);
  return path;
}

/** JSX text starts at its first word. */
export function offsetOf({ node, source }: Origin): number {
  let offset = startOf(node);
  if (node.type === 'JSXText') while (/\s/.test(source.text.charAt(offset))) offset++;
  return offset;
}

/** The length of what to underline. Of an element, that is its start tag. */
export function extentOf(origin: Origin): number {
  const { node, source } = origin;
  return underlined(
    source.text,
    offsetOf(origin),
    endOf(node.type === 'JSXElement' ? node.openingElement : node),
  );
}

export function locate(origin: Origin): SourceLocation {
  const [first] = pathTo(origin);
  const { line, column } = first.source.locate(offsetOf(first));
  return { line, column, file: first.source.path, origin };
}
