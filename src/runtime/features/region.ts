import { derive } from '../core/deferred/environment.js';
import { expectString, refuse } from '../core/values/errors.js';
import { writeChildren } from '../core/values/output.js';
import type { Content, Environment, Segment } from '../core/values/parts.js';
import { concatenate, mint } from '../core/values/safe-html.js';
import { type Frame, nextIn } from '../stream/frame.js';
import { Pending } from '../stream/pending.js';
import { run } from '../stream/routine.js';
import { Task } from '../stream/task.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import { guard, isDiscarded } from './boundary.js';
import { childOf, type FeatureEnvironment, failRender, feature, scoped, writerFor } from './feature.js';
import { type Met, metTwice, ONLY, type Region, Search } from './search.js';

/** Writes `children`, and gives them a name by which `only` can find them. */
export function region<const Children extends readonly Child[]>(
  name: string,
  ...children: Children
): Concatenation<Children[number]> {
  expectString('region()', name);
  const { content, flags } = writeChildren(writerFor('region()'), children);
  const enter = (outer: Environment): Environment => {
    (outer as FeatureEnvironment).app?.onRegion?.(name, outer.spot as Frame);
    return outer;
  };
  const part: Region = { parts: content, enter, region: name, flags };
  return mint([part], flags) as Concatenation<Children[number]>;
}

/** Wraps `content`, so that it is rendered with the contexts and settings of `environment`. */
const asIn = ({ contexts, app }: FeatureEnvironment, content: Content, flags = 0): SafeHtml =>
  scoped(content, flags, (outer) => ({ contexts, app: { ...outer.app, settings: app?.settings } }));

/**
 * Wraps a region in the contexts, settings and boundaries that were around it. Elements and `Suspense` are left out.
 */
function inSurroundings({ part, environment, boundary }: Met<Region>): SafeHtml {
  let html = asIn(environment, [part], part.flags);
  for (let at = boundary; at; at = at.outer)
    html = asIn(at.environment, writeChildren(ONLY, guard(at.fallback, html)).content);
  return html;
}

/** Renders the regions that `search` has found. Their deferred parts may hold more regions, so the names are checked at the end. */
function writeRegions(environment: FeatureEnvironment, frame: Frame, search: Search): Segment[] {
  const rendered: [name: string, frame: Frame][] = [];
  const onRegion = (name: string, regionFrame: Frame): void => {
    search.known.add(name);
    // A fallback may repeat the names of the child that it stands for.
    if (search.names.has(name) && !regionFrame.track.isInAside) rendered.push([name, regionFrame]);
  };
  const inner = derive(environment, { spot: frame, app: { ...environment.app, onRegion } });
  const segments = frame.session.write(ONLY, search.found.map(inSurroundings), inner);
  const check = new Task(frame, 'page');
  check.onArrival = () => {
    const names = new Set<string>();
    for (const [name] of rendered.filter(([, regionFrame]) => !isDiscarded(regionFrame))) {
      if (names.has(name)) failRender(frame.session, metTwice(name));
      names.add(name);
    }
    search.expectAllKnown();
    check.finish();
  };
  return [...segments, check];
}

function select(
  environment: FeatureEnvironment,
  outer: Frame,
  names: ReadonlySet<string>,
  page: SafeHtml,
): unknown {
  const frame: Frame = { ...nextIn(outer), all: new Pending(outer.all) };
  const search = new Search(environment, frame, names);
  const task = new Task(frame, 'promise', () => search.releaseFound());
  frame.all.whenDone(() => frame.session.release(search.spares));
  run(frame, search.find(page), () => {
    if (!search.hasBlindSpots) search.expectAllKnown();
    // The regions start before the search stops. Otherwise a stream that they share with the rest of the page would be
    // closed.
    const segments = writeRegions(environment, frame, search);
    search.stop();
    task.finish(segments);
  });
  frame.session.throwIfFailed();
  return childOf(task);
}

/**
 * Writes only the named regions of `page`, in the page's order. Each keeps the context, settings and boundaries around
 * it. Deferred children are opened only until every name is found.
 *
 * @example send(response, request.get('HX-Request') ? only('results', page) : page)
 */
export function only(names: string | readonly string[], page: Child): SafeHtml {
  const list: readonly unknown[] = Array.isArray(names) ? names : [names];
  for (const name of list)
    if (typeof name !== 'string') refuse('only()', 'a name or an array of names', name);
  const [wanted, content] = [new Set(list as string[]), concatenate(ONLY, page)];
  return feature(ONLY, {
    holds: content,
    render: (environment, frame) => select(environment, frame, wanted, content),
  });
}
