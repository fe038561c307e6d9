// A section is a part of the page whose `once` and portal entries may not count outside it.

import { Countdown, type Spot, Track, Zone } from '../stream/zone.js';
import { type AppEnvironment, type Claim, type Site, stateOf, surround } from './feature.js';

export interface Section {
  /** An `aside` is a fallback that comes too early or too late for the rest of the page to know of it. */
  readonly kind: 'page' | 'boundary' | 'suspense' | 'aside';
  readonly outer: Section | undefined;
  readonly track: Track;
  /** For a boundary, until it is known whether its own part fails: what waits for that. */
  pins?: Set<Countdown> | undefined;
  /** After a late failure, what it gave to the rest of the page stays. */
  failed?: 'early' | 'late';
  /** The first place of each key of `once`, and the same for each track alone. */
  first?: Map<Claim['key'], Claim>;
  firstOn?: WeakMap<Track, Map<Claim['key'], Claim>>;
}

export const newSection = (kind: Section['kind'], outer: Section | undefined, track: Track): Section => ({
  kind,
  outer,
  track,
});

export const sectionOf = ({ session, environment }: Site): Section =>
  environment.app?.section ??
  stateOf(session, 'page', () => newSection('page', undefined, session.root.track));

/** `section` and those around it, as far as they know of one another. */
export function* sectionsFrom(section: Section): Generator<Section> {
  for (let at: Section | undefined = section; at; at = at.kind === 'aside' ? undefined : at.outer) yield at;
}

/** Whether a boundary has discarded what stands in `section`. */
export function isDiscarded(section: Section): boolean {
  let isBehindSuspense = false;
  for (const { kind, failed } of sectionsFrom(section)) {
    if (failed === 'early' || (failed && isBehindSuspense)) return true;
    isBehindSuspense ||= kind === 'suspense';
  }
  return false;
}

/** Holds `countdown` until each boundary around `section`, on `track`, has kept or discarded it. */
export function pin(section: Section, track: Track, countdown: Countdown): void {
  for (
    let at: Section | undefined = section;
    at?.track === track && at.pins && !at.pins.has(countdown);
    at = at.outer
  ) {
    at.pins.add(countdown);
    countdown.hold();
  }
}

export function unpin(section: Section): void {
  const pins = section.pins ?? [];
  section.pins = undefined;
  for (const countdown of pins) countdown.release();
}

export function tracksFrom(track: Track | undefined): Track[] {
  const tracks: Track[] = [];
  for (let at = track; at; at = at.around) tracks.push(at);
  return tracks;
}

/** Calls `then` once each of `countdowns`, in turn, has been zero. */
export function afterAll(countdowns: readonly Countdown[], then: () => void, from = 0): void {
  let index = from;
  while (countdowns[index]?.isZero) index++;
  const next = countdowns[index];
  if (next) next.whenZero(() => afterAll(countdowns, then, index + 1));
  else then();
}

export interface Branch {
  readonly spot: Spot;
  readonly environment: AppEnvironment;
  readonly own: Countdown;
  readonly all: Countdown;
}

/** A place on a track of its own, for which nothing around it waits, and whose failure is late. */
export function branchOff(
  site: Site,
  kind: 'suspense' | 'aside',
  position: Spot['position'],
  pullsAhead: boolean,
): Branch {
  const around = site.spot.zone;
  const [own, all] = [new Countdown(), new Countdown(around.rules.all)];
  const fail = (error: unknown, from: Track): void => {
    around.rules.fail(error, from, true);
    zone.stop();
  };
  const zone: Zone = new Zone({ fail, pullsAhead: pullsAhead || around.rules.pullsAhead, own, all }, around);
  const track = new Track(kind === 'suspense' ? site.spot.track : undefined);
  const spot = { zone, track, position };
  const section = newSection(kind, sectionOf(site), track);
  return {
    spot,
    own,
    all,
    environment: surround(site.environment, kind === 'aside' ? { section, claims: undefined } : { section }, {
      spot,
    }),
  };
}
