import { derive } from '../core/deferred/environment.js';
import { CONTENT, isHtmlValue } from '../core/values/brands.js';
import { expectOptions, refuse } from '../core/values/errors.js';
import { writeChildren } from '../core/values/output.js';
import type { Environment, Part, Scope } from '../core/values/parts.js';
import { mint } from '../core/values/safe-html.js';
import type { Session } from '../stream/session.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { FeatureEnvironment } from './feature.js';

export interface Settings {
  /** For the script that `Suspense` writes. */
  nonce?: string | undefined;
  /** The start of ids and markers, which is otherwise random. */
  idPrefix?: string | undefined;
  /** Makes `Suspense` wait, as for a crawler. */
  inOrder?: boolean | undefined;
  /** Gets what a boundary catches; by default `console.error`. If it throws, the render fails with that error. */
  onError?: ((error: unknown) => void) | undefined;
  /**
   * Makes a stream hold its first byte until the async components outside `Suspense` are done. Under `respond` and
   * `send`, they can then still fail the request, or set its status and cookies. It counts only around a whole page.
   */
  waitForShell?: boolean | undefined;
}

interface SettingsScope extends Scope {
  readonly settings: Settings;
}

const TYPES = {
  nonce: 'string',
  idPrefix: 'string',
  inOrder: 'boolean',
  onError: 'function',
  waitForShell: 'boolean',
};

/** Returns the settings that are given a value, and throws if one is unknown or wrong. */
export function checkedSettings(place: string, settings: Settings): Settings {
  expectOptions(place, settings, Object.keys(TYPES));
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const type = TYPES[name as keyof Settings];
    if (typeof value !== type) refuse(`${place} option "${name}"`, `a ${type}`, value);
  }
  if (!/^[\w-]+$/.test(settings.idPrefix ?? 'a'))
    throw new TypeError(`${place} option "idPrefix" takes one or more ASCII letters, digits, "-" and "_"`);
  return Object.fromEntries(given);
}

const isElement = (writer: object | undefined): boolean => writer !== undefined && 'key' in writer;

function isInElement({ ancestry }: Environment): boolean {
  for (let at = ancestry; at; at = at.outer) if (isElement(at.writer)) return true;
  return false;
}

/** Applies `settings`, which must come from `checkedSettings`. Errors about `children` name `place`. */
export function applySettings(place: string, settings: Settings, children: unknown): SafeHtml {
  const { content, flags } = writeChildren({ place, inherits: true }, children);
  const enter = (outer: FeatureEnvironment): Environment => {
    if (settings.waitForShell !== undefined && !isInElement(outer))
      (outer.renderer as Session).waitsForShell = settings.waitForShell;
    return derive(outer, { app: { ...outer.app, settings: { ...outer.app?.settings, ...settings } } });
  };
  const scope: SettingsScope = { parts: content, enter: enter as Scope['enter'] & object, settings };
  return mint(typeof content === 'string' ? content : [scope], flags);
}

/** Applies `settings` to `children`. A setting that is not given keeps the value that it has outside. */
export function withSettings<const Children extends readonly Child[]>(
  settings: Settings,
  ...children: Children
): Concatenation<Children[number]> {
  const place = 'withSettings()';
  return applySettings(place, checkedSettings(place, settings), children) as Concatenation<Children[number]>;
}

const contentOf = (value: unknown): Part => (isHtmlValue(value) ? value[CONTENT] : '');

/** Whether `waitForShell` is on around `page`, as far as that can be told without running any of its functions. */
export function waitsForShell(page: unknown): boolean {
  let value = false;
  const unseen: Part[] = [[page].flat().map(contentOf)];
  for (let part = unseen.pop(); part !== undefined; part = unseen.pop()) {
    if (typeof part === 'string') continue;
    if ('length' in part) for (const inner of [...part].reverse()) unseen.push(inner);
    else if (!('parts' in part)) unseen.push(contentOf(part.holds));
    else if (!isElement(part.writer)) {
      value = (part as Partial<SettingsScope>).settings?.waitForShell ?? value;
      unseen.push(part.parts);
    }
  }
  return value;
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
