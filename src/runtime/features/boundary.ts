import { derive } from '../core/deferred/environment.js';
import { MAX_DEPTH } from '../core/deferred/expand.js';
import { isDeferred } from '../core/values/brands.js';
import { expectOptions, refuse } from '../core/values/errors.js';
import { leavesOf } from '../core/values/flatten.js';
import { markHandled } from '../core/values/output.js';
import type { Reader, Segment, Task } from '../core/values/parts.js';
import { release } from '../stream/release.js';
import { fill, newTask } from '../stream/task.js';
import { Countdown, Job, type Spot, type Track, Zone } from '../stream/zone.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import { feature, type Site, surround, taskOf } from './feature.js';
import { nameOf } from './ids.js';
import { assetsOf, passOnClaims } from './once.js';
import { END, isInForeignContent, marker, mayPatch, Patches, start } from './patches.js';
import { branchOff, newSection, type Section, sectionOf, unpin } from './section.js';
import { report } from './settings.js';
import { writeIn } from './suspense.js';

const PLACE = 'ErrorBoundary';

/** A boundary uses call frames, so they may nest only 500 deep. */
const DEPTH_OF_A_BOUNDARY = MAX_DEPTH / 500;

type Fallback = (error: unknown) => unknown;

/** One boundary in one render. */
class Boundary {
  readonly task: Task = newTask((reader) => this.#own.whenZero(() => this.#deliver(reader)));
  readonly #own: Countdown;
  readonly #all: Countdown;
  readonly #spot: Spot;
  readonly #fallbackSpot: Spot;
  readonly #section: Section;
  #segments: Segment[] = [];
  /** Puts the fallback in the child's place. */
  #replace = (_spot: Spot, segments: Segment[]): unknown => fill(this.task, segments);

  constructor(
    private readonly site: Site,
    private readonly fallback: Fallback,
  ) {
    const { zone, track } = site.spot;
    const [own, all] = [new Countdown(zone.rules.own), new Countdown(zone.rules.all)];
    this.#own = own;
    this.#all = all;
    this.#fallbackSpot = site.session.spotIn(site.environment);
    this.#spot = { ...site.spot, zone: new Zone({ fail: this.#fail, pullsAhead: true, own, all }, zone) };
    this.#section = { ...newSection('boundary', sectionOf(site), track), pins: new Set() };
  }

  /** Runs the synchronous parts of `child`. Gives the child to write: the task, or at once the fallback. `spare` is let go if no fallback is needed. */
  begin(child: unknown, spare: unknown): unknown {
    const { session, environment, writer } = this.site;
    const depth = environment.depth + DEPTH_OF_A_BOUNDARY;
    const inner = surround(environment, { section: this.#section }, { spot: this.#spot, depth });
    const job = new Job(this.#spot, 'promise');
    this.#own.whenZero(() => {
      if (!this.#spot.zone.isStopped) passOnClaims(this.#section);
      unpin(this.#section);
    });
    if (spare) this.#all.whenZero(() => this.#section.failed || session.inContext(() => release(spare)));
    const caught: unknown[] = [];
    const write = (): void => {
      this.#segments = session.write(writer, child, inner);
      job.finish();
    };
    session.step(this.#spot, write, (error) => caught.push(error));
    if (caught.length > 0 && !session.failure) {
      this.#discard('early');
      report(this.site, caught[0]);
    }
    session.throwIfFailed();
    return caught.length > 0 ? this.fallback(caught[0]) : taskOf(this.task);
  }

  #discard(when: 'early' | 'late'): void {
    this.#section.failed = when;
    this.#spot.zone.stop();
  }

  readonly #fail = (error: unknown, from: Track, isBehindSuspense?: boolean): void => {
    const { site } = this;
    const isLate = isBehindSuspense || !this.#section.pins;
    // An outlet waits only for promises, so only their failure comes in time for the fallback to add to a portal.
    const isInTime = !isLate && from === site.spot.track;
    const job = new Job(site.spot, isInTime ? 'promise' : isLate ? 'gather' : 'iterable');
    // Until it is replaced, the child must not look whole.
    this.#all.hold();
    const replace = (): void => {
      if (!this.#section.failed) {
        this.#discard(isLate ? 'late' : 'early');
        this.#writeFallback(error, isInTime);
      }
      this.#all.release();
      job.finish();
    };
    report(site, error);
    // The rest of the page sees the boundary's own part as it is when whole, however soon the `Suspense` fails.
    if (isLate) this.#own.whenZero(replace);
    else replace();
  };

  #writeFallback(error: unknown, isInTime: boolean): void {
    const { site } = this;
    const { session, environment, writer } = site;
    const aside = isInTime ? undefined : branchOff(site, 'aside', this.#fallbackSpot.position, true);
    const spot = aside?.spot ?? this.#fallbackSpot;
    const assets =
      this.#section.failed === 'late' && !isInForeignContent(site) ? assetsOf(site, this.#section) : [];
    let segments: Segment[] = [];
    session.step(spot, () => {
      const child = this.fallback(error);
      segments = aside
        ? writeIn(site, aside, child)
        : session.write(writer, child, derive(environment, { spot }));
    });
    this.#replace(spot, [...assets, ...segments]);
  }

  /** The reader is here, and the boundary's own part is whole. */
  #deliver(reader: Reader): void {
    if (this.#section.failed) return;
    if (this.site.spot.zone.isStopped) fill(this.task, []);
    else if (this.#all.isZero || reader.awaitsOutput || !mayPatch(this.site))
      this.#all.whenZero(() => this.#section.failed || fill(this.task, this.#segments));
    else this.#deliverBetweenMarkers(reader);
  }

  /** Two single markers can be patched away if all goes well, and into the ends of a range if not. */
  #deliverBetweenMarkers(reader: Reader): void {
    const { site } = this;
    const name = nameOf(site, this.#fallbackSpot.position);
    const patches = Patches.of(site);
    // The markers may be in a patch that has yet to be sent.
    let early: [Spot, Segment[]] | undefined;
    this.#replace = (...fallback) => {
      early = fallback;
    };
    patches.expect(site.spot, reader, (send) => {
      this.#replace = (spot, segments) =>
        patches.read(site, spot, segments, (markup) =>
          send([name, start(`${name}-`)], [name, END], [`${name}-`, markup]),
        );
      if (early) this.#replace(...early);
      this.#all.whenZero(() => this.#section.failed || send([name, ''], [name, '']));
    });
    fill(this.task, [marker(name), ...this.#segments, marker(name)]);
  }
}

/** A boundary around the function `child`. `spare` is what the fallback holds. */
export function guard(fallback: Fallback, child: unknown, spare?: unknown): SafeHtml {
  return feature(PLACE, {
    holds: [child, spare],
    lookInside: (environment) => [
      child,
      surround(environment, {
        boundaries: { item: { fallback, environment }, outer: environment.app?.boundaries },
      }),
    ],
    render: (site) => new Boundary(site, fallback).begin(child, spare),
  });
}

export interface ErrorBoundaryProps<Fallback, Given> {
  /** What to write if the child fails: a child, or a function that makes one of the error. */
  fallback: Fallback | ((error: unknown) => Fallback);
  /** The child, in JSX. It is a function, since anything else would run before the boundary exists. */
  children?: () => Given;
}

/**
 * The child whole, or else `fallback`: never a part of the child. What it catches goes to the `onError` of `withSettings`.
 *
 * @example ErrorBoundary({ fallback: p('No forecast today.') }, async () => forecast(await load()))
 */
export function ErrorBoundary<const Fallback extends Child, const Given extends Child = never>(
  props: ErrorBoundaryProps<Fallback, Given> & { children: () => Given },
): Concatenation<Fallback | Given>;
export function ErrorBoundary<const Fallback extends Child, const Given extends Child>(
  props: ErrorBoundaryProps<Fallback, never>,
  child: () => Given,
): Concatenation<Fallback | Given>;
export function ErrorBoundary(props: ErrorBoundaryProps<unknown, unknown>, ...rest: unknown[]): SafeHtml {
  expectOptions(PLACE, props, ['fallback', 'children']);
  const child = rest.length > 1 ? rest : (rest[0] ?? props.children);
  if (typeof child !== 'function') refuse(PLACE, 'one function as its child, such as () => view()', child);
  if (typeof props.fallback === 'function') return guard(props.fallback as Fallback, child);
  const leaves = leavesOf(props.fallback, PLACE);
  markHandled(leaves);
  return guard(() => leaves, child, leaves.some(isDeferred) ? leaves : undefined);
}
