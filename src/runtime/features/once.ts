import { refuse } from '../core/values/errors.js';
import type { Segment, Task } from '../core/values/parts.js';
import { concatenate } from '../core/values/safe-html.js';
import { release } from '../stream/release.js';
import { fill, newTask } from '../stream/task.js';
import { Countdown, type Track, Zone } from '../stream/zone.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import { type Claim, feature, flagsOf, isGathered, type Site, stateOf, surround, taskOf } from './feature.js';
import { compare } from './ids.js';
import { afterAll, pin, type Section, sectionOf, sectionsFrom, tracksFrom } from './section.js';

export function expectKey(place: string, key: unknown): void {
  if (typeof key !== 'string' && typeof key !== 'number')
    refuse(place, 'a string or a number as its key', key);
}

const isBefore = (one: Claim | undefined, other: Claim): boolean =>
  one !== undefined && compare(one.spot.position, other.spot.position) < 0;

function record(section: Section, claim: Claim): void {
  const { first = new Map(), firstOn = new WeakMap() } = section;
  Object.assign(section, { first, firstOn });
  const onTrack = firstOn.get(claim.spot.track) ?? new Map<Claim['key'], Claim>();
  firstOn.set(claim.spot.track, onTrack);
  for (const claims of [first, onTrack])
    if (!isBefore(claims.get(claim.key), claim)) claims.set(claim.key, claim);
}

/** A boundary has kept its child, so the keys in it are used up around it. */
export function passOnClaims({ first, firstOn, track, outer }: Section): void {
  for (const claim of [...(first?.values() ?? []), ...(firstOn?.get(track)?.values() ?? [])])
    record(outer as Section, claim);
}

/**
 * Whether another place has the key. A reader in document order knows all earlier places. What is decided ahead of the reader
 * leaves out those in other items of async iterables, which may or may not have come.
 */
export function isBeaten(claim: Claim, isAhead: boolean): boolean {
  let innermost: Track | undefined = claim.spot.track;
  let isBehindSuspense = false;
  for (let at: Section | undefined = claim.section; at; at = at.outer) {
    const { kind, first, firstOn } = at;
    if (!isAhead && isBefore(first?.get(claim.key), claim)) return true;
    // A section knows only of the tracks in it that are not behind another `Suspense`.
    for (let track = innermost; track && track !== at.track.around; track = track.around) {
      const other = firstOn?.get(track)?.get(claim.key);
      if (isBehindSuspense ? other : isBefore(other, claim)) return true;
    }
    if (kind === 'suspense') [isBehindSuspense, innermost] = [true, at.track.around];
  }
  return false;
}

function pinsOn({ session }: Site, track: Track): Countdown {
  const pins = stateOf(session, 'once', () => new WeakMap<Track, Countdown>());
  if (!pins.has(track)) pins.set(track, new Countdown());
  return pins.get(track) as Countdown;
}

/** What has to be zero for all places on these tracks to be known. */
export const placesKnown = (site: Site, tracks: readonly Track[]): Countdown[] =>
  tracks.flatMap((track) => [track, pinsOn(site, track)]);

/** A task for `segments`, or for nothing if another place has the key. */
function unlessBeaten(site: Site, claim: Claim, segments: Segment[]): Task {
  const isAhead = isGathered(site);
  const task = newTask(() => {
    const suspense = [...sectionsFrom(claim.section)].find(({ kind }) => kind === 'suspense');
    const unknown = tracksFrom(isAhead ? claim.spot.track : suspense?.track.around);
    afterAll(placesKnown(site, unknown), () => {
      const isLost = isBeaten(claim, isAhead);
      // An outlet decides ahead, and may still want the entries in it.
      if (isLost && isBeaten(claim, true)) claim.spot.zone.stop();
      fill(task, isLost ? [] : segments);
    });
  });
  return task;
}

/** The styles and scripts that a boundary has failed too late to give up: the rest of the page may be relying on them. */
export const assetsOf = (site: Site, { first }: Section): Task[] =>
  [...(first?.values() ?? [])]
    .filter(({ asset }) => asset)
    .sort((a, b) => compare(a.spot.position, b.spot.position))
    .map((claim) => unlessBeaten(site, claim, [claim.asset as string]));

function claimAt(site: Site, key: Claim['key'], content: SafeHtml): unknown {
  const { session, environment, writer } = site;
  const { zone, track, position } = session.spotIn(environment);
  const spot = { zone: new Zone(zone.rules, zone), track, position };
  const claim: Claim = { key, spot, section: sectionOf(site) };
  record(claim.section, claim);
  pin(claim.section, track, pinsOn(site, track));
  if (isBeaten(claim, isGathered(site))) return release(content);
  // An earlier place may still turn up, but the content starts now, like any sibling.
  const inner = surround(environment, { claims: { item: claim, outer: environment.app?.claims } }, { spot });
  const segments = session.write(writer, content, inner);
  if (
    segments.every((segment) => typeof segment === 'string') &&
    /^<(style|script|link)[ >]/.test(segments.join(''))
  )
    claim.asset = segments.join('');
  return taskOf(unlessBeaten(site, claim, segments));
}

/**
 * `children`, but only at the first place of `key` in a render.
 *
 * @example once('rating', style(css`.rating { color: gold }`))
 */
export function once<const Children extends readonly Child[]>(
  key: string | number,
  ...children: Children
): Concatenation<Children[number]> {
  expectKey('once()', key);
  const content = concatenate({ place: 'once()', inherits: true }, children);
  return feature('once()', {
    flags: flagsOf(content),
    holds: content,
    isOfOneRender: true,
    render: (site) => claimAt(site, key, content),
  }) as Concatenation<Children[number]>;
}
