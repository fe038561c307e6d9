import { isDeferred } from '../core/values/brands.js';
import { expectOptions, refuse } from '../core/values/errors.js';
import { leavesOf } from '../core/values/flatten.js';
import { markHandled } from '../core/values/output.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import { type Fallback as AnyFallback, guard } from './boundary.js';

const PLACE = 'ErrorBoundary';

type AsAFunction = 'write the child as a function, () => …, so that it runs inside the boundary';

/** The same as `() => Given`. `Words` appears in the compiler's error message, to tell the user what to write. */
type Later<Given, Words> = { (): Given; readonly '~unlisted'?: Words & never };

export interface ErrorBoundaryProps<Fallback, Given> {
  /** What to write if the child fails: a child, or a function that makes one of the error. */
  fallback: Fallback | ((error: unknown) => Fallback);
  /** The child, in JSX. It is a function, since anything else would run before the boundary exists. */
  children?: Later<Given, AsAFunction>;
}

/**
 * Writes the whole child, or `fallback` if the child fails. It never leaves a part of the child in the page. Errors
 * that it catches go to the `onError` of `withSettings`.
 *
 * @example ErrorBoundary({ fallback: p('No forecast today.') }, async () => forecast(await load()))
 */
export function ErrorBoundary<const Fallback extends Child, const Given extends Child = never>(
  props: ErrorBoundaryProps<Fallback, Given> & { children: Later<Given, AsAFunction> },
): Concatenation<Fallback | Given>;
export function ErrorBoundary<const Fallback extends Child, const Given extends Child>(
  props: ErrorBoundaryProps<Fallback, never>,
  child: Later<Given, AsAFunction>,
): Concatenation<Fallback | Given>;
export function ErrorBoundary(props: ErrorBoundaryProps<unknown, unknown>, ...rest: unknown[]): SafeHtml {
  expectOptions(PLACE, props, ['fallback', 'children']);
  const child = rest.length > 1 ? rest : (rest[0] ?? props.children);
  if (typeof child !== 'function') refuse(PLACE, 'one function as its child, such as () => view()', child);
  if (typeof props.fallback === 'function') return guard(props.fallback as AnyFallback, child);
  const leaves = leavesOf(props.fallback, PLACE);
  markHandled(leaves);
  return guard(() => leaves, child, leaves.some(isDeferred) ? leaves : undefined);
}
