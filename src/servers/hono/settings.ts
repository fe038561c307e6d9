import type { Context, MiddlewareHandler } from 'hono';
import { applySettings, checkedSettings, type Settings } from '../../runtime/features/settings.js';
import type { Child } from '../../runtime/types/child.js';

const PLACE = 'settings()';

/** The context's variable for the settings. A symbol cannot clash with the application's own, and every installed copy shares it. */
const KEY = Symbol.for('tagwright.settings') as never;

const settingsOf = (c: Context): Settings | undefined => c.get(KEY);

/**
 * Middleware that applies settings to each `respond` and `c.render` after it, as `withSettings` around the page would. A function
 * is called once for each request. A later `settings` changes only the keys that it gives.
 *
 * @example app.use(settings({ waitForShell: true }))
 */
export function settings(given: Settings | ((c: Context) => Settings)): MiddlewareHandler {
  const constant = typeof given === 'function' ? undefined : checkedSettings(PLACE, given);
  return (c, next) => {
    const own = typeof given === 'function' ? checkedSettings(PLACE, given(c)) : constant;
    c.set(KEY, { ...settingsOf(c), ...own } as never);
    return next();
  };
}

/** Puts `child` under the settings that middleware has given for this request, if any. */
export function underSettings(place: string, c: Context, child: Child): Child {
  const given = settingsOf(c);
  return given ? applySettings(place, given, child) : child;
}
