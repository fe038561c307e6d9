import { isPlainObject } from '../core/values/brands.js';
import { expectString, refuse } from '../core/values/errors.js';
import { concatenate } from '../core/values/safe-html.js';
import type { Child, Concatenation } from '../types/child.js';

type View = (props: never) => Child;

/** Views by name. */
export interface Views<ByName extends { [Name in keyof ByName]: View }> {
  /** Calls the view `name` with `props`. An unknown name throws. */
  render<Name extends keyof ByName & string>(
    name: Name,
    ...props: Parameters<ByName[Name]>
  ): Concatenation<ReturnType<ByName[Name]>>;
}

/** Names views, for code that picks one by name. */
export function defineViews<ByName extends { [Name in keyof ByName]: View }>(views: ByName): Views<ByName> {
  if (!isPlainObject(views)) refuse('defineViews()', 'an object of functions', views);
  const byName = new Map(Object.entries<unknown>(views));
  for (const [name, view] of byName)
    if (typeof view !== 'function') refuse(`defineViews() view "${name}"`, 'a function', view);
  return {
    render(name: string, props?: unknown) {
      const view = byName.get(expectString('render() of views', name)) as
        | ((props: unknown) => unknown)
        | undefined;
      if (!view)
        throw new TypeError(
          `There is no view ${JSON.stringify(name.slice(0, 80))}. The views are: ${[...byName.keys()].join(', ')}`,
        );
      return concatenate({ place: `The view "${name}"` }, [view(props)]);
    },
  } as unknown as Views<ByName>;
}
