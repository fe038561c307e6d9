import { joinClasses } from '../core/elements/token-lists.js';
import { isDeferredHtml } from '../core/values/brands.js';
import { leavesOf } from '../core/values/flatten.js';
import type { ClassValue } from '../types/attribute-values.js';

const PLACE = 'classNames()';

/**
 * Joins class names as the `class` attribute joins an array, for a function that takes only strings. The result is not
 * escaped, and is `''` if there are no names.
 *
 * It throws if a value comes from a context's `use`, whose text is known only at the render. Call it inside `use` instead.
 *
 * @example twMerge('px-4', classNames(props.class))
 */
export function classNames(...values: readonly (ClassValue | 0)[]): string {
  const leaves = leavesOf(values, PLACE);
  if (leaves.some(isDeferredHtml)) {
    throw new TypeError(
      `${PLACE} got a value that is known only at the render, such as the result of a context's use(). ` +
        'Make the whole element inside use(), as in theme.use((name) => <Button class={name} />)',
    );
  }
  return joinClasses(leaves, PLACE);
}
