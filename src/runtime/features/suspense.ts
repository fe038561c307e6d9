import { derive } from '../core/deferred/environment.js';
import { resolve } from '../core/deferred/expand.js';
import { CONTENT, HAS_MARKUP, type HtmlValue, isDeferredHtml } from '../core/values/brands.js';
import { expectOptions } from '../core/values/errors.js';
import type { Segment } from '../core/values/parts.js';
import { concatenate } from '../core/values/safe-html.js';
import type { Frame } from '../stream/frame.js';
import { MOST_HELD } from '../stream/pace.js';
import { Pending } from '../stream/pending.js';
import { type Position, positionIn } from '../stream/position.js';
import { onArrival, type Routine } from '../stream/routine.js';
import { expandIn, Task } from '../stream/task.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import {
  branchOff,
  childOf,
  type FeatureEnvironment,
  feature,
  flagsOf,
  isGathered,
  writerFor,
} from './feature.js';
import { nameOf } from './ids.js';
import { mayPatch, takesMarker } from './patchable.js';
import { END, patch, sendLater, start } from './patches.js';
import { report } from './settings.js';

const WRITER = /* @__PURE__ */ writerFor('Suspense');

/**
 * Renders `fallback`, and stops it when `child` is done, so that a slow fallback cannot hold the child up. Whether a
 * fallback runs at all depends on timing. So its failure is reported, but does not fail the page.
 */
function showUntil(
  child: Pending,
  fallback: SafeHtml,
  environment: FeatureEnvironment,
  outer: Frame,
  position: Position,
): Segment[] {
  const content = (fallback as unknown as HtmlValue)[CONTENT];
  if (typeof content === 'string' && flagsOf(fallback) <= HAS_MARKUP) return content ? [content] : [];
  const { session } = outer;
  const onError = (error: unknown): void => report(environment, session, error);
  const frame = branchOff({ ...outer, onError }, 'aside', position, false);
  let segments: Segment[] = [];
  session.step(frame, () => {
    const withoutPatches = derive(environment, { body: undefined });
    segments = expandIn(frame, resolve(WRITER, fallback, withoutPatches), withoutPatches);
  });
  child.whenDone(() => frame.all.stop());
  return segments;
}

function* patchOnce(ready: Pending, name: string, segments: Segment[]): Routine<Segment[]> {
  yield ready;
  return patch(name, segments);
}

function suspend(
  environment: FeatureEnvironment,
  outer: Frame,
  fallback: SafeHtml,
  content: SafeHtml,
): unknown {
  const { session } = outer;
  const dropFallback = (): void => {
    if (isDeferredHtml(fallback)) session.release(fallback);
  };
  if (isGathered(environment, outer)) {
    dropFallback();
    return content;
  }
  const isPatchable = mayPatch(environment, outer);
  const [position, fallbackPosition] = [positionIn(outer.position), positionIn(outer.position)];
  // The patch is ready when the child's own work is done, or when the child holds so much that it has to be sent.
  const ready = new Pending();
  const own = new Pending(ready);
  let held = 0;
  const pullsAhead = (weight: number): boolean => {
    held += weight;
    if (held >= MOST_HELD) ready.delete(own);
    return held < MOST_HELD;
  };
  const frame = branchOff(outer, 'suspense', position, isPatchable && pullsAhead, own);
  // The content was written and checked when `Suspense` was called, so it only has to be expanded.
  const segments = expandIn(frame, (content as unknown as HtmlValue)[CONTENT], environment);

  const task = new Task(outer, 'page', dropFallback);
  task.onArrival = (reader) => {
    if (!isPatchable || !takesMarker(reader) || own.isDone) {
      dropFallback();
      return task.finish(segments);
    }
    const name = nameOf(environment, session, position);
    const childPatch = onArrival(frame, () => patchOnce(ready, name, segments));
    sendLater(environment, reader, childPatch);
    task.finish([start(name), ...showUntil(ready, fallback, environment, outer, fallbackPosition), END]);
  };
  return childOf(task);
}

export interface SuspenseProps<Fallback, Children> {
  /** What stands in the child's place until it is ready. */
  fallback?: Fallback;
  /** The child, in JSX. */
  children?: Children;
}

/**
 * In a streamed `body`, sends `fallback` now and the child when it is ready, so that the rest of the page does not
 * wait. Anywhere else, it just writes the child.
 *
 * @example Suspense({ fallback: p('Loading…') }, async () => ul(await rows()))
 */
export function Suspense<
  const Fallback extends Child = never,
  const Given extends Child = never,
  const Children extends readonly Child[] = [],
>(
  props: SuspenseProps<Fallback, Given>,
  ...children: Children
): Concatenation<Fallback | Given | Children[number]> {
  expectOptions('Suspense', props, ['fallback', 'children']);
  const fallback = concatenate(WRITER, props.fallback);
  const content = concatenate(WRITER, children.length > 0 ? children : props.children);
  return feature(WRITER, {
    flags: flagsOf(content),
    holds: [content, fallback],
    otherwise: content,
    guards: { child: content, spare: fallback },
    render: (environment, frame) => suspend(environment, frame, fallback, content),
  }) as Concatenation<Fallback | Given | Children[number]>;
}
