// What the features share. Each is a deferred child that runs its content in a frame of its own, and gives a task.

import type { ImmediateRenderer } from '../core/deferred/assembly.js';
import { derive } from '../core/deferred/environment.js';
import { FLAGS, type HtmlValue } from '../core/values/brands.js';
import type { Content, Deferred, Environment, Scope, Writer } from '../core/values/parts.js';
import { mint } from '../core/values/safe-html.js';
import { type Frame, frameWith } from '../stream/frame.js';
import { Pending } from '../stream/pending.js';
import type { Position } from '../stream/position.js';
import { Session } from '../stream/session.js';
import { type Task, taskChild } from '../stream/task.js';
import { Track } from '../stream/track.js';
import type { SafeHtml } from '../types/safe-html.js';
import type { Settings } from './settings.js';

export interface FeatureEnvironment extends Environment {
  readonly app?:
    | {
        readonly settings?: Settings | undefined;
        /** Told of each region that is rendered under `only`. */
        readonly onRegion?: ((name: string, frame: Frame) => void) | undefined;
      }
    | undefined;
}

export interface FeaturePart extends Deferred {
  /** Lets `only` look for regions in `child` and skip `spare`, which holds the children of the fallback. */
  readonly guards?: { child: unknown; spare: unknown; fallback?: (error: unknown) => unknown } | undefined;
}

export interface Feature extends Pick<FeaturePart, 'holds' | 'guards'> {
  readonly flags?: number;
  /** Whether its output is valid for only one render, so that `preRender` must refuse it. */
  readonly isOfOneRender?: boolean;
  /** What to write if another version of tagwright renders the feature. Without this, the feature throws there. */
  readonly otherwise?: SafeHtml;
  /** Gives a child, which may come from `childOf`. */
  readonly render: (environment: FeatureEnvironment, frame: Frame) => unknown;
}

export const childOf = (task: Task): unknown => taskChild(() => task);

/** Makes a writer that follows the rules of the element around the feature. */
export const writerFor = (place: string): Writer => ({ place, inherits: true });

/**
 * Returns the render's session, and starts one if needed. Returns `undefined` if the renderer is of an incompatible
 * version.
 */
function sessionOf({ renderer }: Environment): Session | undefined {
  const immediate = 'session' in renderer ? (renderer as ImmediateRenderer) : undefined;
  if (immediate) immediate.session ??= new Session('whole', undefined, renderer.tally);
  const session = (immediate?.session ?? renderer) as Session;
  return session['~session'] === 2 ? session : undefined;
}

export function feature(writer: Writer, given: Feature): SafeHtml {
  const { flags = 0, isOfOneRender, otherwise, render, holds, guards } = given;
  const run = (environment: Environment): unknown => {
    const session = sessionOf(environment);
    if (!session && otherwise) return otherwise;
    if (!session)
      throw new TypeError(
        `${writer.place} was rendered by another version of tagwright. Render it with the one that it comes from`,
      );
    if (isOfOneRender && session.tally.isKept)
      failRender(
        session,
        new TypeError(`preRender() cannot keep ${writer.place}, which belongs to one render`),
      );
    return render(environment as FeatureEnvironment, session.frameOf(environment));
  };
  const part: FeaturePart = { writer, run, holds, guards };
  return mint([part], flags);
}

/** Fails the whole render: no boundary catches it. */
export function failRender(session: Session, error: unknown): never {
  session.fail(error);
  throw error;
}

/** Whether this is content that is finished apart from the page, as in `noscript`, XML or a portal's entry. */
export const isGathered = (environment: Environment, { session }: Frame): boolean =>
  environment.tally !== session.tally;

/**
 * Makes a frame on a new track, which the work around it does not wait for. A failure is passed to `outer`, and stops
 * the new frame.
 */
export function branchOff(
  outer: Frame,
  kind: 'suspense' | 'aside',
  position: Position,
  pullsAhead: Frame['pullsAhead'],
  own: Pending = new Pending(),
): Frame {
  const all = new Pending(outer.all);
  return frameWith(outer, {
    position,
    track: new Track(kind, all, outer.track),
    all,
    own,
    pullsAhead: pullsAhead || outer.pullsAhead,
    onError(error: unknown, from: Track) {
      outer.onError(error, from);
      all.stop();
    },
  });
}

/** Wraps `content`, so that it is rendered with the changes that `changesTo` makes to the environment. */
export function scoped(
  content: Content,
  flags: number,
  changesTo: (outer: FeatureEnvironment) => Partial<FeatureEnvironment>,
): SafeHtml {
  const enter: Scope['enter'] = (outer) => derive(outer, changesTo(outer as FeatureEnvironment));
  return mint(typeof content === 'string' ? content : [{ parts: content, enter }], flags);
}

/** Returns this render's state under `name`. `make` creates it on first use. */
export function stateOf<State>(session: Session, name: string | object, make: () => State): State {
  session.state ??= new Map();
  if (!session.state.has(name)) session.state.set(name, make());
  return session.state.get(name) as State;
}

export const flagsOf = (html: SafeHtml): number => (html as unknown as HtmlValue)[FLAGS];
