// Finds regions in a page without rendering it.

import { derive } from '../core/deferred/environment.js';
import { MAX_DEPTH } from '../core/deferred/expand.js';
import { isDeferred } from '../core/values/brands.js';
import { leavesOf } from '../core/values/flatten.js';
import { writeChildren } from '../core/values/output.js';
import type { Part, Scope, Writer } from '../core/values/parts.js';
import { mint } from '../core/values/safe-html.js';
import { type Frame, withFrame } from '../stream/frame.js';
import { Pending } from '../stream/pending.js';
import { compare, type Position, positionIn } from '../stream/position.js';
import type { Routine } from '../stream/routine.js';
import { Task } from '../stream/task.js';
import type { Fallback } from './boundary.js';
import { type FeatureEnvironment, type FeaturePart, writerFor } from './feature.js';
import { report } from './settings.js';

export const ONLY: Writer = /* @__PURE__ */ writerFor('only()');

export interface Region extends Scope {
  readonly region: string;
  readonly flags: number;
}

/** A boundary that the search has gone into. */
interface PassedBoundary {
  readonly fallback: Fallback;
  readonly environment: FeatureEnvironment;
  readonly outer: PassedBoundary | undefined;
}

/** The state that applies at the point that the search has reached. */
interface Surroundings {
  readonly environment: FeatureEnvironment;
  readonly position: Position;
  readonly boundary?: PassedBoundary | undefined;
  readonly isInFallback?: boolean;
  readonly isInWantedRegion?: boolean;
}

/** A part of the page that the search has met. */
export interface Met<Kind = FeaturePart> extends Surroundings {
  readonly part: Kind;
}

export const metTwice = (name: string): TypeError =>
  new TypeError(`only() met the region ${JSON.stringify(name)} twice`);

const inOrder = <Item extends { position: Position }>(items: Item[]): Item[] =>
  items.sort((a, b) => compare(a.position, b.position));

const deferredPartsOf = (child: unknown): Part =>
  writeChildren(ONLY, leavesOf(child, ONLY.place).filter(isDeferred)).content;

export class Search {
  /** The wanted regions. One that is inside another wanted region is not listed. */
  readonly found: Met<Region>[] = [];
  /** The names of all regions that were met. */
  readonly known: Set<string> = new Set();
  /** The children of the fallbacks outside the wanted regions. */
  readonly spares: unknown[] = [];
  /** Whether a region that was found has deferred children, which are left for the render. */
  hasBlindSpots = false;
  #missing: number;
  /** These sets hold the parts that are not opened yet. Iterating a set also visits what is added meanwhile. */
  readonly #functions = new Set<Met>();
  readonly #promises = new Set<Met>();
  readonly #fallbacks = new Set<Met>();
  readonly #iterables = new Set<Met>();
  /** The first error of each boundary that has failed. */
  readonly #caught = new Map<PassedBoundary, unknown>();
  /** The failures outside any boundary. */
  readonly #uncaught: (Met & { error: unknown })[] = [];
  #hasWaited = false;
  /** The promises and the async iterable that are being read. */
  readonly #waits: Pending;
  /** A task that finishes when one of `#waits` gives a child, or when all have ended. */
  #news: Task | undefined;
  /** Stopping this task closes the promises and async iterables that the search did not open. */
  readonly #searching: Task;

  constructor(
    private readonly environment: FeatureEnvironment,
    private readonly frame: Frame,
    readonly names: ReadonlySet<string>,
  ) {
    this.#missing = names.size;
    this.#waits = new Pending(frame.all);
    this.#searching = new Task(frame, 'page', () =>
      frame.session.release([...this.#promises, ...this.#iterables].map(({ part }) => part.source)),
    );
  }

  /** Opens the page, the cheapest parts first, until every name is found or nothing is left. */
  *find(page: unknown): Routine<void> {
    this.#scan(page, { environment: this.environment, position: positionIn(this.frame.position) });
    while (this.#missing > 0) {
      if (this.#functions.size > 0) this.#runEach(this.#functions);
      else if (this.#promises.size > 0) for (const met of this.#promises) this.#wait(met, this.#promises);
      else if (!this.#waits.isDone) yield* this.#waitForNews();
      else if (this.#uncaught.length > 0) throw inOrder(this.#uncaught)[0]?.error;
      else if (this.#fallbacks.size > 0) this.#runEach(this.#fallbacks);
      else if (this.#iterables.size > 0)
        this.#wait(this.#iterables.values().next().value as Met, this.#iterables);
      else break;
    }
    for (const { environment, error } of this.#uncaught) report(environment, this.frame.session, error);
    inOrder(this.found);
  }

  stop(): void {
    this.#waits.stop();
    this.#searching.stop();
  }

  /** Closes the streams in the regions that were found. Call it if they will not be rendered. */
  releaseFound(): void {
    this.frame.session.release(
      mint(
        this.found.map(({ part }) => part),
        0,
      ),
    );
  }

  expectAllKnown(): void {
    const name = [...this.names].find((each) => !this.known.has(each));
    if (name === undefined) return;
    const start = `only() found no region ${JSON.stringify(name.slice(0, 80))}`;
    const rest = this.known.size > 0 ? `The regions are: ${[...this.known].join(', ')}` : 'The page has none';
    const [cause] = this.#caught.values();
    throw this.#caught.size > 0
      ? new TypeError(`${start}, but a boundary has failed: put the region around it. ${rest}`, { cause })
      : new TypeError(`${start}. ${rest}`);
  }

  /** Records the regions in `child`, and queues the deferred parts that are outside the wanted regions. */
  #scan(child: unknown, outermost: Surroundings): void {
    if (outermost.position.depth > MAX_DEPTH)
      throw new RangeError(`only() got deferred children more than ${MAX_DEPTH} deep`);
    this.frame.session.note(child);
    const stack: [Part | Region | FeaturePart, Surroundings][] = [[deferredPartsOf(child), outermost]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [part, at] = next;
      if (typeof part === 'string') continue;
      if ('length' in part) {
        for (let index = part.length - 1; index >= 0; index--) stack.push([part[index] as Part, at]);
      } else if ('region' in part) {
        stack.push([part.parts, this.#enterRegion(part, at)]);
      } else if ('parts' in part) {
        const environment = part.enter?.(at.environment) as FeatureEnvironment | undefined;
        stack.push([part.parts, environment ? { ...at, environment } : at]);
      } else if ('guards' in part && part.guards) {
        const { child: guarded, spare, fallback } = part.guards;
        const boundary = fallback
          ? { fallback, environment: at.environment, outer: at.boundary }
          : at.boundary;
        if (!at.isInWantedRegion) this.spares.push(spare);
        stack.push([deferredPartsOf(guarded), { ...at, boundary }]);
      } else if (part.holds) {
        stack.push([deferredPartsOf(part.holds), at]);
      } else if (at.isInWantedRegion) {
        this.hasBlindSpots = true;
      } else {
        const waits = part.source && 'then' in part.source ? this.#promises : this.#iterables;
        (part.run ? this.#functions : waits).add({ ...at, part, position: positionIn(at.position) });
      }
    }
  }

  #enterRegion(part: Region, at: Surroundings): Surroundings {
    const name = part.region;
    const isNew = !this.known.has(name);
    this.known.add(name);
    // A fallback may repeat the names of the child that it stands for.
    if (!this.names.has(name) || (at.isInFallback && !isNew)) return at;
    if (!isNew) throw metTwice(name);
    this.#missing--;
    if (!at.isInWantedRegion) this.found.push({ ...at, part, position: positionIn(at.position) });
    return { ...at, isInWantedRegion: true };
  }

  /**
   * Handles a failure during the search. Inside a boundary, the fallback is queued, since it may hold a missing region.
   * Outside one, a failure before any wait is thrown at once. After a wait, the search might have ended first with
   * other timing, so the failure is thrown only if a region stays missing.
   */
  #onError(met: Met, error: unknown): void {
    const { boundary, position } = met;
    if (!boundary && !this.#hasWaited) throw error;
    if (!boundary) return void this.#uncaught.push({ ...met, error });
    report(boundary.environment, this.frame.session, error);
    if (this.#caught.has(boundary)) return;
    this.#caught.set(boundary, error);
    const part = { writer: ONLY, run: () => boundary.fallback(error) };
    const { environment, outer } = boundary;
    this.#fallbacks.add({ part, environment, position, boundary: outer, isInFallback: true });
  }

  #runEach(queue: Set<Met>): void {
    for (const met of queue) {
      if (this.#missing === 0) return;
      queue.delete(met);
      let child: unknown;
      try {
        child = met.part.run?.(withFrame(met.environment, { ...this.frame, position: met.position }));
      } catch (error) {
        this.#onError(met, error);
      }
      this.frame.session.throwIfFailed();
      this.#scan(child, met);
    }
  }

  /**
   * Waits for a promise or an async iterable through the renderer. What it gives is searched for regions, and not
   * written.
   */
  #wait(met: Met, queue: Set<Met>): void {
    const { frame } = this;
    const all = new Pending(this.#waits);
    const onError = (error: unknown): void => {
      this.#onError(met, error);
      all.stop();
    };
    const write: FeatureEnvironment['write'] = (_, child) => {
      frame.session.step(frame, () => this.#scan(child, met));
      this.#news?.finish();
      return { content: '', flags: 0 };
    };
    const inner: Frame = { ...frame, all, onError, pullsAhead: true, position: positionIn(met.position) };
    const isFirst = this.#waits.isDone;
    queue.delete(met);
    this.#hasWaited = true;
    met.environment.renderer.wait(met.part, derive(met.environment, { write, spot: inner }));
    if (isFirst) this.#waits.whenDone(() => this.#news?.finish());
  }

  *#waitForNews(): Routine<void> {
    this.#news = new Task(this.frame, 'page');
    yield this.#news;
  }
}
