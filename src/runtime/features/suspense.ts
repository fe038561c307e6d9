import { derive } from '../core/deferred/environment.js';
import { expand } from '../core/deferred/expand.js';
import { CONTENT, type HtmlValue, isDeferredHtml } from '../core/values/brands.js';
import { expectOptions } from '../core/values/errors.js';
import type { Reader, Segment, Writer } from '../core/values/parts.js';
import { concatenate } from '../core/values/safe-html.js';
import { release } from '../stream/release.js';
import { fill, newTask } from '../stream/task.js';
import { type Countdown, Job, type Position, positionIn } from '../stream/zone.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import { feature, flagsOf, isGathered, type Site, taskOf } from './feature.js';
import { nameOf } from './ids.js';
import { END, mayPatch, Patches, start } from './patches.js';
import { type Branch, branchOff } from './section.js';

const WRITER: Writer = { place: 'Suspense', inherits: true };

/** Runs the synchronous parts of `child` in `branch`, which counts as busy meanwhile. */
export function writeIn({ session, writer }: Site, { spot, environment }: Branch, child: unknown): Segment[] {
  const job = new Job(spot, 'promise');
  const segments = session.write(writer, child, environment);
  job.finish();
  return segments;
}

/** Renders a deferred fallback. It is stopped once the child is `ready`, which a slow one would keep waiting. */
function showUntil(site: Site, ready: Countdown, fallback: SafeHtml, position: Position): Segment[] {
  const aside = branchOff(
    { ...site, environment: derive(site.environment, { body: undefined }) },
    'aside',
    position,
    false,
  );
  let shown: Segment[] = [];
  site.session.step(aside.spot, () => {
    shown = writeIn(site, aside, fallback);
  });
  ready.whenZero(() => aside.spot.zone.stop());
  return shown;
}

function suspend(site: Site, fallback: SafeHtml, content: SafeHtml): unknown {
  if (isGathered(site)) {
    release(fallback);
    return content;
  }
  const { spot } = site;
  const isPatchable = mayPatch(site);
  const [position, fallbackPosition] = [positionIn(spot.position), positionIn(spot.position)];
  const branch = branchOff(site, 'suspense', position, isPatchable);
  // Its flags have reached the ancestors already.
  const job = new Job(branch.spot, 'promise');
  const segments = expand((content as unknown as HtmlValue)[CONTENT], branch.environment);
  job.finish();

  const putOff = (reader: Reader): Segment[] => {
    const name = nameOf(site, position);
    const shown = isDeferredHtml(fallback)
      ? showUntil(site, branch.own, fallback, fallbackPosition)
      : site.session.write(site.writer, fallback, site.environment);
    const patches = Patches.of(site);
    patches.expect(spot, reader, (send) =>
      branch.own.whenZero(() => patches.read(site, branch.spot, segments, (markup) => send([name, markup]))),
    );
    return [start(name), ...shown, END];
  };

  const task = newTask((reader) => {
    const waits = !isPatchable || branch.own.isZero || reader.awaitsOutput || spot.zone.isStopped;
    if (waits && isDeferredHtml(fallback)) release(fallback);
    fill(task, waits ? segments : putOff(reader));
  });
  return taskOf(task);
}

export interface SuspenseProps<Fallback, Children> {
  /** What stands in the child's place until it is ready. */
  fallback?: Fallback;
  /** The child, in JSX. */
  children?: Children;
}

/**
 * In a streamed `body`, `fallback` now and the child when it is ready, so that the rest of the page does not wait. Anywhere
 * else it stands for the child.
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
  return feature('Suspense', {
    flags: flagsOf(content),
    holds: [content, fallback],
    otherwise: content,
    lookInside: (outer) => [content, outer],
    render: (site) => suspend(site, fallback, content),
  }) as Concatenation<Fallback | Given | Children[number]>;
}
