import { writeChildren } from './core/output.js';
import type { Child } from './types/child.js';

/** The markup of `child`, as a string. */
export function render(child: Child): string {
  return writeChildren('render()', [child]).markup;
}
