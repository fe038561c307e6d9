import { resolve } from '../core/deferred/expand.js';
import { refuse } from '../core/values/errors.js';
import type { Segment } from '../core/values/parts.js';
import { concatenate } from '../core/values/safe-html.js';
import { type Frame, frameWith, nextIn } from '../stream/frame.js';
import { Pending } from '../stream/pending.js';
import { onArrival, type Routine } from '../stream/routine.js';
import { expandIn } from '../stream/task.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import { keepAssets } from './assets.js';
import { Claim, type Key } from './claim.js';
import { childOf, type FeatureEnvironment, feature, flagsOf, isGathered, writerFor } from './feature.js';

const WRITER = /* @__PURE__ */ writerFor('once()');

export function expectKey(place: string, key: unknown): void {
  if (typeof key !== 'string' && typeof key !== 'number')
    refuse(place, 'a string or a number as its key', key);
}

function* ifItWins(claim: Claim, frame: Frame, segments: Segment[]): Routine<Segment[]> {
  if (yield* claim.wins('in order')) return segments;
  frame.all.stop();
  return [];
}

function writeOnce(environment: FeatureEnvironment, outer: Frame, key: Key, content: SafeHtml): unknown {
  const claim = new Claim(key, nextIn(outer), isGathered(environment, outer));
  const frame: Frame = { ...claim.frame, all: new Pending(outer.all), own: new Pending(outer.own), claim };
  let segments: Segment[] = [];
  if (claim.isLost) {
    outer.session.release(content);
    // A gather takes a position only if it has to wait. So inside one, even a lost claim makes a task. Otherwise the
    // ids after it would depend on timing.
    if (!claim.isGathered) return undefined;
  } else {
    // An earlier claim may still turn up, but the content starts now, like any sibling.
    segments = expandIn(frame, resolve(WRITER, content, environment), environment);
    keepAssets(environment, frame, segments);
  }
  const task = onArrival(frameWith(claim.frame, { claim }), () => ifItWins(claim, frame, segments));
  return childOf(task);
}

/**
 * Writes `children` only where `key` first appears in a render.
 *
 * @example once('rating', style(css`.rating { color: gold }`))
 */
export function once<const Children extends readonly Child[]>(
  key: string | number,
  ...children: Children
): Concatenation<Children[number]> {
  expectKey('once()', key);
  const content = concatenate(WRITER, children);
  return feature(WRITER, {
    flags: flagsOf(content),
    holds: content,
    isOfOneRender: true,
    render: (environment, frame) => writeOnce(environment, frame, key, content),
  }) as Concatenation<Children[number]>;
}
