// What the features of an application share. Each is a deferred child that asks the session for a task of its own, and runs
// its content in a zone, on a track or at a position of its own.

import { derive } from '../core/deferred/environment.js';
import { FLAGS, type HtmlValue } from '../core/values/brands.js';
import type { Content, Deferred, Environment, Renderer, Scope, Task, Writer } from '../core/values/parts.js';
import { mint } from '../core/values/safe-html.js';
import { type Placed, Session } from '../stream/session.js';
import { slot } from '../stream/task.js';
import type { Spot } from '../stream/zone.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { Section } from './section.js';
import type { Settings } from './settings.js';

/** What holds for the features at one place. */
export interface Surroundings {
  readonly settings?: Settings | undefined;
  readonly section?: Section | undefined;
  /** The places of `once` around here. */
  readonly claims?: Chain<Claim> | undefined;
  readonly isInEntry?: boolean | undefined;
  /** The boundaries that `only` has passed. */
  readonly boundaries?:
    | Chain<{ readonly fallback: (error: unknown) => unknown; readonly environment: AppEnvironment }>
    | undefined;
  /** Whether `only` is searching the fallback of a boundary. */
  readonly isInFallback?: boolean | undefined;
  /** Told of each region that is rendered. */
  readonly onRegion?: ((name: string, spot: Spot | undefined) => void) | undefined;
}

export interface AppEnvironment extends Placed {
  readonly app?: Surroundings | undefined;
}

/** `outer` with changes to its surroundings, and to the rest. */
export function surround(
  outer: AppEnvironment,
  changes: Surroundings,
  others: Partial<AppEnvironment> = {},
): AppEnvironment {
  const { settings, section, claims, isInEntry, boundaries, isInFallback, onRegion } = outer.app ?? {};
  const app = Object.assign(
    { settings, section, claims, isInEntry, boundaries, isInFallback, onRegion },
    changes,
  );
  return Object.assign(derive(outer, others), { app });
}

export interface Chain<Item> {
  readonly item: Item;
  readonly outer: Chain<Item> | undefined;
}

/** One place of a key of `once`. */
export interface Claim {
  readonly key: string | number;
  readonly spot: Spot;
  readonly section: Section;
  /** Its markup, if that is a style or a script. */
  asset?: string | undefined;
}

export interface FeaturePart extends Deferred {
  /** For `only`: the child that it stands for, without its effects. */
  readonly lookInside?:
    | ((outer: AppEnvironment) => [child: unknown, environment: AppEnvironment])
    | undefined;
}

/** Where a feature is being rendered. */
export interface Site {
  readonly session: Session;
  readonly environment: AppEnvironment;
  readonly spot: Spot;
  /** Writes children as the element around the feature does. */
  readonly writer: Writer;
}

/** Makes a render that does not wait go through a session from here on. */
function takeOver(renderer: Renderer): Session {
  const session = new Session(true);
  const refuseToWait = renderer.wait;
  session.tally = renderer.tally;
  Object.assign(renderer, {
    session,
    wait(part: Deferred, environment: Environment): Task {
      try {
        return '~task' in (part.source as object)
          ? session.wait(part, environment as Placed)
          : refuseToWait(part, environment);
      } catch (error) {
        // That is the caller's mistake, and no boundary's business.
        if (!('~task' in (part.source as object))) session.fail(error);
        throw error;
      }
    },
    finish: (segments) => session.finish(segments),
    finishPage(segments) {
      const cursor = session.cursorOver(segments);
      session.advance(cursor);
      session.end();
      return cursor.assembly.markup;
    },
  } satisfies Renderer & { session: Session });
  return session;
}

/** `undefined` under the renderer of a version that has none of the features, or has them in another way. */
export function sessionOf({ renderer }: Environment): Session | undefined {
  const given = renderer as Partial<Session> & { session?: Session };
  const session = given.session ?? (given.root ? (given as Session) : renderer.tally && takeOver(renderer));
  return session?.['~session'] === 1 ? session : undefined;
}

/** Fails the whole render: no boundary catches it. */
export function failRender(session: Session, error: unknown): never {
  session.fail(error);
  throw error;
}

export const isGathered = ({ session, environment }: Site): boolean => environment.tally !== session.tally;

export interface Feature extends Pick<FeaturePart, 'holds' | 'lookInside'> {
  readonly flags?: number;
  /** What it writes belongs to one render, so `preRender` cannot keep it. */
  readonly isOfOneRender?: boolean;
  /** What it stands for where there is no session. Without this, it throws there. */
  readonly otherwise?: SafeHtml;
  /** Gives a child, or through `taskOf` a task. */
  readonly render: (site: Site) => unknown;
}

export const taskOf = (task: Task): unknown => slot(() => task);

export function feature(place: string, given: Feature): SafeHtml {
  const { flags = 0, isOfOneRender, otherwise, render, holds, lookInside } = given;
  const writer: Writer = { place, inherits: true };
  const run = (outer: Environment): unknown => {
    const environment = outer as AppEnvironment;
    const session = sessionOf(environment);
    if (!session && otherwise) return otherwise;
    if (!session)
      throw new TypeError(
        `${place} was rendered by another version of tagwright. Render it with the one that it comes from`,
      );
    if (isOfOneRender && session.tally?.isKept)
      failRender(session, new TypeError(`preRender() cannot keep ${place}, which belongs to one render`));
    return render({ session, environment, spot: environment.spot ?? session.root, writer });
  };
  const part: FeaturePart = { writer, run, holds, lookInside };
  return mint([part], flags);
}

/** `content`, in an environment that `enter` has changed. */
export const scoped = (
  content: Content,
  flags: number,
  enter: (outer: AppEnvironment) => AppEnvironment,
): SafeHtml => mint(typeof content === 'string' ? content : [{ parts: content, enter } as Scope], flags);

/** What `make` gives, once for each render and name. */
export function stateOf<State>(session: Session, name: string | object, make: () => State): State {
  session.state ??= new Map();
  const states = session.state as Map<string | object, State>;
  if (!states.has(name)) states.set(name, make());
  return states.get(name) as State;
}

export const flagsOf = (html: SafeHtml): number => (html as unknown as HtmlValue)[FLAGS];
