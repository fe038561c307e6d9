// What the components and functions of React, and of the libraries like it, write in their place.

import { BASE_CLASS } from './classes.js';
import { created, withChildren } from './jsx.js';
import { following } from './reading.js';
import { call } from './tags.js';
import {
  awaited,
  type Call,
  choice,
  entryIn,
  fragment,
  itemAt,
  itemsFrom,
  NOTHING,
  recordOf,
  UNKNOWN,
  type Value,
} from './values.js';

const propOf = (args: readonly Value[], name: string): Value => entryIn(recordOf(itemAt(args, 0)), name);
const firstArgument: Call = (args) => itemAt(args, 0);
const children: Call = (args) => fragment(propOf(args, 'children'));

/** It is read where the JSX of the file would be. */
const createElement: Call = (args, site, context) => {
  const library = context.reading.project.jsxOf(context.source);
  if (!library || library === 'ours') return UNKNOWN;
  const props = withChildren(recordOf(itemAt(args, 1)), itemsFrom(args, 2), site, context);
  return created(itemAt(args, 0), () => props, library, site, context);
};

const lazy: Call = (args, site, context) => {
  const loaded = awaited(call(itemAt(args, 0), [], site, context));
  return loaded.members?.('default', following(site, context)) ?? entryIn(recordOf(loaded), 'default');
};

/** An effect writes nothing. It is listed so that the values it depends on do not count as changed. */
const effect: Call = () => NOTHING;

const PROVIDER: Value = { kind: 'helper', call: children };
/** Since React 19, a context is its own provider. */
const CONTEXT: Value = { ...PROVIDER, members: (name) => (name === 'Provider' ? PROVIDER : undefined) };

const HELPERS: Record<string, Call> = {
  createContext: () => CONTEXT,
  createElement,
  forwardRef: firstArgument,
  Fragment: children,
  h: createElement,
  lazy,
  memo: firstArgument,
  StrictMode: children,
  Suspense: (args) => fragment(choice([propOf(args, 'children'), propOf(args, 'fallback')])),
  useCallback: firstArgument,
  useEffect: effect,
  useLayoutEffect: effect,
  useMemo: (args, site, context) => call(itemAt(args, 0), [], site, context),
};

export function foreignHelperNamed(name: string): Value | undefined {
  if (name === 'Component' || name === 'PureComponent') return BASE_CLASS;
  return Object.hasOwn(HELPERS, name) ? { kind: 'helper', call: HELPERS[name] as Call } : undefined;
}
