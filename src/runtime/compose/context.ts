import { derive } from '../core/deferred/environment.js';
import { USE } from '../core/values/brands.js';
import { refuse } from '../core/values/errors.js';
import { writeChildren } from '../core/values/output.js';
import type { Environment } from '../core/values/parts.js';
import { deferTo, mint } from '../core/values/safe-html.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml, Unknown } from '../types/safe-html.js';

/** The words are for errors. It is not exported, so that the declaration files of users spell it out. */
type FromContext<Words extends string> = {
  readonly '~ fits an attribute'?: Unknown;
  readonly '~unlisted'?: Words & never;
};

/** A value that reaches the descendants of `provide` without being passed down. */
export interface Context<Value> {
  /** `children`, within which `use` gives `value`. */
  provide<const Children extends readonly Child[]>(
    value: Value,
    ...children: Children
  ): Concatenation<Children[number]>;
  /** The child that `read` makes, at each render, of the nearest provided value. Text also fits an attribute, `js` and `json`. */
  use<const Result extends Child>(
    read: (value: Value) => Result,
  ): Concatenation<Result> &
    // This fits `ContextText`, yet a variable that starts with it can still be given other `SafeHtml`.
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
