// Where in a render some work goes on: what fails with it, what waits for it, and its place in the document.
// One render may link the objects of several installed copies, so no class here has `#` fields.

/** Counts unfinished work. While there is any, it counts as one in `outer`. */
export class Countdown {
  private count = 0;
  private listeners: (() => void)[] | undefined;

  constructor(private readonly outer?: Countdown | undefined) {}

  get isZero(): boolean {
    return this.count === 0;
  }

  hold(): void {
    for (let at: Countdown | undefined = this; at && at.count++ === 0; ) at = at.outer;
  }

  release(): void {
    for (let at: Countdown | undefined = this; at && --at.count === 0; at = at.outer) {
      const listeners = at.listeners ?? [];
      at.listeners = undefined;
      for (const listener of listeners) listener();
    }
  }

  whenZero(listener: () => void): void {
    if (this.count === 0) listener();
    else if (this.listeners) this.listeners.push(listener);
    else this.listeners = [listener];
  }
}

/** The page, an item of an async iterable or the child of `Suspense`, without the tracks inside. It counts their promises. */
export class Track extends Countdown {
  constructor(readonly around?: Track | undefined) {
    super();
  }
}

/** A place in document order, which does not depend on timing. `taken` counts the places directly inside it. */
export interface Position {
  readonly outer?: Position;
  /** Some place further out, so that a common one is found in logarithmic time (Myers' random-access stack). */
  readonly jump?: Position;
  readonly index: number;
  readonly depth: number;
  taken: number;
  /** Its name, once one was needed. */
  path?: string;
}

export function positionIn(outer: Position): Position {
  const { depth, jump: near = outer } = outer;
  const far = near.jump ?? near;
  const jump = depth - near.depth === near.depth - far.depth ? far : outer;
  return { outer, jump, index: outer.taken++, depth: depth + 1, taken: 0 };
}

export interface Stoppable {
  stop(): void;
}

export interface ZoneRules {
  /** Gets each failure in the zone, with the track that it came from. One from behind a `Suspense` is late. */
  readonly fail: (error: unknown, track: Track, isLate?: boolean) => void;
  /** Otherwise an async iterable is asked for its next item only when the reader has come to it. */
  readonly pullsAhead: boolean;
  /** Counts its promises and async iterables, but not those behind a `Suspense`. */
  readonly own?: Countdown | undefined;
  /** Counts all its work. */
  readonly all?: Countdown | undefined;
}

const isZone = (work: Stoppable): work is Zone => 'rules' in work;

/** Work that stops together. A zone is known to the one around it only while it has work, so finished ones are let go. */
export class Zone implements Stoppable {
  private stopped = false;
  private readonly work = new Set<Stoppable>();

  constructor(
    readonly rules: ZoneRules,
    readonly outer?: Zone | undefined,
  ) {}

  get isStopped(): boolean {
    let zone: Zone | undefined = this;
    // A zone with work is told when one around it stops.
    while (zone && !zone.stopped && zone.work.size === 0) zone = zone.outer;
    return zone?.stopped ?? false;
  }

  add(work: Stoppable): void {
    let isStopped = this.isStopped;
    let inner = work;
    for (let zone: Zone | undefined = this; zone; zone = zone.outer) {
      const isKnown = zone.work.size > 0;
      zone.work.add(inner);
      if (isKnown) return;
      // The zones up to the one that has stopped were not told of it.
      if (zone.stopped) isStopped = zone.outer?.isStopped ?? false;
      else zone.stopped = isStopped;
      inner = zone;
    }
  }

  remove(work: Stoppable): void {
    let inner = work;
    for (let zone: Zone | undefined = this; zone; zone = zone.outer) {
      if (!zone.work.delete(inner) || zone.work.size > 0) return;
      inner = zone;
    }
  }

  /** Marks every zone inside before it stops any work, whose listeners may look at them. */
  stop(): void {
    const [unseen, works]: [Stoppable[], Stoppable[]] = [[this], []];
    for (let next = unseen.pop(); next; next = unseen.pop()) {
      if (isZone(next)) {
        next.stopped = true;
        for (const work of [...next.work].reverse()) unseen.push(work);
      } else works.push(next);
    }
    for (const work of works) work.stop();
  }
}

export interface Spot {
  readonly zone: Zone;
  readonly track: Track;
  readonly position: Position;
}

/** What a job waits for. A `gather` may be waiting for the rest of the page, so little may wait for it. */
export type Wait = 'promise' | 'iterable' | 'gather';

/** One piece of unfinished work, counted until it finishes or is stopped. */
export class Job implements Stoppable {
  isOver = false;
  private readonly counts: (Countdown | false | undefined)[];

  constructor(
    private readonly spot: Spot,
    wait: Wait,
    private readonly onStop?: () => void,
  ) {
    const { own, all } = spot.zone.rules;
    // `all` goes first, so that a listener of `own` sees whether any other work is left.
    this.counts = [all, wait !== 'gather' && own, wait === 'promise' && spot.track];
    for (const count of this.counts) if (count) count.hold();
    spot.zone.add(this);
  }

  finish(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.spot.zone.remove(this);
    for (const count of this.counts) if (count) count.release();
  }

  stop(): void {
    if (!this.isOver) this.onStop?.();
    this.finish();
  }
}
