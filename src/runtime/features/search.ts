// Finds regions in a page without rendering it.

import { derive } from '../core/deferred/environment.js';
import { MAX_DEPTH } from '../core/deferred/expand.js';
import { isDeferred } from '../core/values/brands.js';
import { leavesOf } from '../core/values/flatten.js';
import { writeChildren } from '../core/values/output.js';
import type { Part, Scope, Writer } from '../core/values/parts.js';
import { release } from '../stream/release.js';
import { Countdown, type Position, positionIn, Zone } from '../stream/zone.js';
import { type AppEnvironment, type FeaturePart, type Site, surround } from './feature.js';
import { compare } from './ids.js';
import { report } from './settings.js';

export interface Region extends Scope {
  readonly region: string;
  readonly flags: number;
}

export interface Found<Kind = Region> {
  readonly part: Kind;
  readonly environment: AppEnvironment;
  readonly position: Position;
}

const WRITER: Writer = { place: 'only()', inherits: true };

export const metTwice = (name: string): TypeError =>
  new TypeError(`only() met the region ${JSON.stringify(name)} twice`);

/**
 * Looks first at what is there already, then runs functions one by one, then waits for promises, then opens the fallbacks of
 * boundaries that have failed, and reads iterables last.
 */
export class Search {
  /** The names of all regions that were met. */
  readonly known: Set<string> = new Set();
  /** Whether a region that was found has deferred children, which are left for the render. */
  hasBlindSpots = false;
  /** The first error of each boundary that has failed. */
  readonly failures: Map<object, unknown> = new Map();
  readonly #found: Found[] = [];
  #missing: number;
  /** What has not been opened yet. A set is read in order, also while it grows. */
  readonly #functions = new Set<Found<FeaturePart>>();
  readonly #promises = new Set<Found<FeaturePart>>();
  readonly #fallbacks = new Set<Found<FeaturePart>>();
  readonly #iterables = new Set<Found<FeaturePart>>();
  readonly #waiting = new Countdown();
  readonly #zone: Zone;

  constructor(
    private readonly site: Site,
    private readonly names: ReadonlySet<string>,
    private readonly onDone: (found: Found[]) => void,
  ) {
    this.#missing = names.size;
    this.#zone = new Zone({ fail: site.spot.zone.rules.fail, pullsAhead: true }, site.spot.zone);
  }

  run(page: unknown): void {
    const { environment, spot } = this.site;
    this.#zone.add(this.#leftOver);
    this.#scan(page, surround(environment, { boundaries: undefined }), positionIn(spot.position));
    this.#proceed();
  }

  readonly #leftOver = {
    stop: (): void => {
      this.#zone.remove(this.#leftOver);
      this.site.session.inContext(() =>
        release([...this.#promises, ...this.#iterables].map(({ part }) => part.source)),
      );
    },
  };

  /** Notes the regions in `child`, and what is deferred outside the wanted ones. */
  #scan(child: unknown, outermost: AppEnvironment, outer: Position): void {
    const partsOf = (value: unknown): Part =>
      writeChildren(WRITER, leavesOf(value, WRITER.place).filter(isDeferred)).content;
    if (outer.depth > MAX_DEPTH)
      throw new RangeError(`only() got deferred children more than ${MAX_DEPTH} deep`);
    const stack: [Part | Region | FeaturePart, AppEnvironment, isInside: boolean][] = [
      [partsOf(child), outermost, false],
    ];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [part, environment, isInside] = next;
      if (typeof part === 'string') continue;
      if ('length' in part) {
        for (let index = part.length - 1; index >= 0; index--)
          stack.push([part[index] as Part, environment, isInside]);
      } else if ('region' in part) {
        const isWanted = this.#meet(part.region, environment);
        if (isWanted && !isInside) this.#found.push({ part, environment, position: positionIn(outer) });
        stack.push([part.parts, environment, isInside || isWanted]);
      } else if ('parts' in part) {
        stack.push([part.parts, (part.enter?.(environment) ?? environment) as AppEnvironment, isInside]);
      } else if ((part as FeaturePart).lookInside || part.holds) {
        const [inner, around] = (part as FeaturePart).lookInside?.(environment) ?? [part.holds, environment];
        stack.push([partsOf(inner), around, isInside]);
      } else if (isInside) {
        this.hasBlindSpots = true;
      } else {
        const queue = part.run
          ? this.#functions
          : 'then' in (part.source as object)
            ? this.#promises
            : this.#iterables;
        queue.add({ part, environment, position: positionIn(outer) });
      }
    }
  }

  /** Whether `name` is wanted. */
  #meet(name: string, { app }: AppEnvironment): boolean {
    // A fallback may repeat the names of the child that it stands for.
    const isWanted = this.names.has(name) && !(app?.isInFallback && this.known.has(name));
    if (isWanted && this.known.has(name)) throw metTwice(name);
    if (isWanted) this.#missing--;
    this.known.add(name);
    return isWanted;
  }

  #proceed(): void {
    do {
      for (const item of this.#functions) {
        if (this.#missing === 0) break;
        this.#functions.delete(item);
        this.#run(item);
      }
      if (this.#missing > 0) for (const item of this.#promises) this.#wait(item, this.#promises);
    } while (this.#isStuck && this.#queueFallbacks());
    const [iterable] = this.#isStuck ? this.#iterables : [];
    if (iterable) this.#wait(iterable, this.#iterables);
    if (this.#zone.isStopped || (this.#missing > 0 && !this.#waiting.isZero)) return;
    // The regions start first, so that a source which they share with the rest is not closed.
    this.onDone(this.#found.sort((a, b) => compare(a.position, b.position)));
    this.#zone.stop();
  }

  /** Whether a name is missing, and nothing that is awaited could bring it. */
  get #isStuck(): boolean {
    return this.#missing > 0 && this.#waiting.isZero;
  }

  /** Whether there were any. */
  #queueFallbacks(): boolean {
    for (const item of this.#fallbacks) this.#functions.add(item);
    this.#fallbacks.clear();
    return this.#functions.size > 0;
  }

  /** A boundary makes a failure outside the regions harmless, and its fallback may hold one that is missing. */
  #failIn({ environment, position }: Found<FeaturePart>, error: unknown): void {
    const nearest = environment.app?.boundaries?.item;
    if (!nearest) throw error;
    report({ ...this.site, environment: nearest.environment }, error);
    this.site.session.throwIfFailed();
    if (this.failures.has(nearest)) return;
    this.failures.set(nearest, error);
    this.#fallbacks.add({
      part: { writer: WRITER, run: () => nearest.fallback(error) },
      environment: surround(nearest.environment, { isInFallback: true }),
      position,
    });
  }

  #run(item: Found<FeaturePart>): void {
    const { part, environment, position } = item;
    let child: unknown;
    try {
      child = part.run?.(derive(environment, { spot: { ...this.site.spot, position } }));
    } catch (error) {
      this.#failIn(item, error);
    }
    this.#scan(child, environment, position);
  }

  #wait(item: Found<FeaturePart>, queue: Set<Found<FeaturePart>>): void {
    const { part, environment, position } = item;
    const { session, spot } = this.site;
    const step = (work: () => void): void => session.step({ ...spot, zone: this.#zone }, work);
    const fail = (error: unknown): void => {
      step(() => this.#failIn(item, error));
      zone.stop();
    };
    const all = new Countdown(this.#waiting);
    const zone: Zone = new Zone({ fail, pullsAhead: true, all }, this.#zone);
    const write: AppEnvironment['write'] = (_, child) => {
      step(() => {
        this.#scan(child, environment, position);
        this.#proceed();
      });
      return { content: '', flags: 0 };
    };
    queue.delete(item);
    const isFirst = this.#waiting.isZero;
    environment.renderer.wait(
      part,
      derive(environment, { write, spot: { ...spot, zone, position: positionIn(position) } }),
    );
    if (isFirst) this.#waiting.whenZero(() => step(() => this.#proceed()));
  }
}
