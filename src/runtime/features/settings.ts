import { expectOptions, refuse } from '../core/values/errors.js';
import { writeChildren } from '../core/values/output.js';
import type { Session } from '../stream/session.js';
import type { Child, Concatenation } from '../types/child.js';
import { type FeatureEnvironment, scoped } from './feature.js';

export interface Settings {
  /** For the script that `Suspense` writes. */
  nonce?: string | undefined;
  /** The start of ids and markers, which is otherwise random. */
  idPrefix?: string | undefined;
  /** Makes `Suspense` wait, as for a crawler. */
  inOrder?: boolean | undefined;
  /** Gets what a boundary catches; by default `console.error`. If it throws, the render fails with that error. */
  onError?: ((error: unknown) => void) | undefined;
}

const PLACE = 'withSettings()';
const TYPES = { nonce: 'string', idPrefix: 'string', inOrder: 'boolean', onError: 'function' };

/** Applies `settings` to `children`. A setting that is not given keeps the value that it has outside. */
export function withSettings<const Children extends readonly Child[]>(
  settings: Settings,
  ...children: Children
): Concatenation<Children[number]> {
  expectOptions(PLACE, settings, Object.keys(TYPES));
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const type = TYPES[name as keyof Settings];
    if (typeof value !== type) refuse(`${PLACE} option "${name}"`, `a ${type}`, value);
  }
  if (!/^[\w-]+$/.test(settings.idPrefix ?? 'a'))
    throw new TypeError(`${PLACE} option "idPrefix" takes one or more ASCII letters, digits, "-" and "_"`);
  const own = Object.fromEntries(given);
  const { content, flags } = writeChildren({ place: PLACE, inherits: true }, children);
  return scoped(content, flags, ({ app }) => ({
    app: { ...app, settings: { ...app?.settings, ...own } },
  })) as Concatenation<Children[number]>;
}

/** Passes on an error that was caught in `environment`. */
export function report(environment: FeatureEnvironment, session: Session, error: unknown): void {
  try {
    const result: unknown = (environment.app?.settings?.onError ?? console.error)(error);
    if (result instanceof Promise)
      result.catch((thrown) => (session.isOver ? console.error(thrown) : session.fail(thrown)));
  } catch (thrown) {
    session.fail(thrown);
  }
}
