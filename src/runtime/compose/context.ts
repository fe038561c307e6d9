import { derive } from '../core/deferred/environment.js';
import { USE } from '../core/values/brands.js';
import { refuse } from '../core/values/errors.js';
import { writeChildren } from '../core/values/output.js';
import type { Environment } from '../core/values/parts.js';
import { deferTo, mint } from '../core/values/safe-html.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml, Unknown } from '../types/safe-html.js';

/**
 * `Words` appears in the compiler's error messages. The type is not exported, so that users' declaration files spell it
 * out.
 */
type FromContext<Words extends string> = {
  readonly '~ fits an attribute'?: Unknown;
  readonly '~unlisted'?: Words & never;
};

/** A value that reaches the descendants of `provide` without being passed down. */
export interface Context<Value> {
  /** Writes `children`. Inside them, `use` gets `value`. */
  provide<const Children extends readonly Child[]>(
    value: Value,
    ...children: Children
  ): Concatenation<Children[number]>;
  /**
   * Calls `read` with the nearest provided value at each render, and writes the result. If the result is text, it can
   * also be used in an attribute, `js` and `json`.
   */
  use<const Result extends Child>(
    read: (value: Value) => Result,
  ): Concatenation<Result> &
    // This type is assignable to `ContextText`. A variable inferred from it can still be assigned other `SafeHtml`.
    ([Result] extends [string | null | undefined]
      ? FromContext<'fits an attribute that takes any text: for another, make the whole element inside use()'>
      : unknown);
}

/** Makes a context. The values live in the render, so two renders never see each other's. */
export function createContext<Value>(fallback: Value): Context<Value> {
  const context = {
    provide(value: Value, ...children: unknown[]): SafeHtml {
      const { content, flags } = writeChildren({ place: 'provide()', inherits: true }, children);
      const enter = (outer: Environment): Environment =>
        derive(outer, {
          contexts: new Map(outer.contexts).set(context, value),
        });
      return mint(typeof content === 'string' ? content : [{ parts: content, enter }], flags);
    },
    use(read: (value: Value) => unknown): SafeHtml {
      if (typeof read !== 'function') refuse('use()', 'a function', read);
      return deferTo(USE, 0, ({ contexts }) =>
        read(contexts?.has(context) ? (contexts.get(context) as Value) : fallback),
      );
    },
  };
  return context as Context<Value>;
}
