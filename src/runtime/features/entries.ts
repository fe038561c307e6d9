// Decides where the entries of a portal are written. An outlet gets the entries on its own track and on the tracks
// around it. An entry that no outlet gets is written after the page, or is an error if the portal has an outlet
// elsewhere.

import { derive } from '../core/deferred/environment.js';
import { rootEnvironment } from '../core/deferred/expand.js';
import { NOT_FOR_HTML } from '../core/values/brands.js';
import type { Segment } from '../core/values/parts.js';
import type { Frame } from '../stream/frame.js';
import { compare, type Position } from '../stream/position.js';
import { onArrival, type Routine } from '../stream/routine.js';
import type { Session } from '../stream/session.js';
import type { Track } from '../stream/track.js';
import { isDiscarded, undecidedAround } from './boundary.js';
import { promisesAround, stands, unfinishedEntries } from './claim.js';
import { failRender, stateOf } from './feature.js';

/** One call of `add` in one render. */
export interface PortalEntry {
  readonly key: unknown;
  readonly frame: Frame;
  /**
   * The entry's children. None is deferred once its frame is done. They are written by the rules that apply at the
   * outlet.
   */
  readonly leaves: unknown[];
  hasFailed: boolean;
}

interface OnTrack {
  readonly entries: PortalEntry[];
  /** The outlets that get these entries. */
  readonly outlets: Frame[];
  isRead: boolean;
}

const tooLate = (): TypeError =>
  new TypeError(
    'add() stands inside Suspense or an async iterable, and its outlet outside, which does not wait for those. Move the add() out',
  );

/** Lists `track` and the tracks around it. The list ends at an aside, which is cut off from the rest of the page. */
function tracksFrom(track: Track): Track[] {
  const tracks: Track[] = [];
  for (let at: Track | undefined = track; at; at = at.kind === 'aside' ? undefined : at.outer)
    tracks.push(at);
  return tracks;
}

/** Whether the content of `frame` is sure to be in the page, because it is in no boundary, `once` or aside. */
const isCertain = ({ boundary, claim, track }: Frame): boolean => !boundary && !claim && !track.isInAside;

/**
 * Returns the entries that belong to the page, as seen from `from`. It waits until that is known and they are finished.
 */
function* standing(entries: readonly PortalEntry[], from: Frame): Routine<PortalEntry[]> {
  const kept: PortalEntry[] = [];
  for (const entry of entries) {
    const { frame } = entry;
    for (let boundary = undecidedAround(frame, from); boundary; boundary = undecidedAround(frame, from))
      yield boundary.own;
    if (!(yield* stands(frame, 'ahead'))) continue;
    yield frame.all;
    if (!entry.hasFailed && !frame.all.isStopped) kept.push(entry);
  }
  return kept;
}

interface Winner {
  readonly leaves: unknown[];
  readonly position: Position;
}

/** If two entries have the same key, only the later one is written. It takes the position of the earlier one. */
function winners(entries: PortalEntry[]): Winner[] {
  const byKey = new Map<unknown, Winner>();
  for (const entry of entries.sort((a, b) => compare(a.frame.position, b.frame.position))) {
    const key = entry.key ?? entry;
    byKey.set(key, { leaves: entry.leaves, position: byKey.get(key)?.position ?? entry.frame.position });
  }
  return [...byKey.values()];
}

/** The entries and outlets of one portal in one render. */
export class Entries {
  private readonly tracks = new Map<Track, OnTrack>();

  private constructor(private readonly session: Session) {}

  static of(session: Session, portal: object): Entries {
    const portals = stateOf(session, 'portals', () => {
      const each = new Map<object, Entries>();
      session.afterPage.push(onArrival(session.root, () => writeAfterPage(session, each)));
      return each;
    });
    const entries = portals.get(portal) ?? new Entries(session);
    portals.set(portal, entries);
    return entries;
  }

  private on(track: Track): OnTrack {
    const onTrack = this.tracks.get(track) ?? { entries: [], outlets: [], isRead: false };
    this.tracks.set(track, onTrack);
    return onTrack;
  }

  addOutlet(frame: Frame): void {
    for (const track of tracksFrom(frame.track)) this.on(track).outlets.push(frame);
  }

  add(entry: PortalEntry): void {
    const { session } = this;
    const { track } = entry.frame;
    const { entries, outlets, isRead } = this.on(track);
    if (isRead) failRender(session, tooLate());
    entries.push(entry);
    // An async iterable may never end, so a missed outlet is reported when this track is done, not at the end of the
    // page.
    if (track.outer && isCertain(entry.frame))
      track.all.whenDone(() => {
        const isMissed = outlets.length === 0 && this.on(session.root.track).outlets.some(isCertain);
        if (isMissed && !track.all.isStopped) session.fail(tooLate());
      });
  }

  *forOutlet(outlet: Frame): Routine<Winner[]> {
    yield* promisesAround(outlet.track);
    const read = tracksFrom(outlet.track).map((track) => this.on(track));
    for (const onTrack of read) onTrack.isRead = true;
    return winners(
      yield* standing(
        read.flatMap(({ entries }) => entries),
        outlet,
      ),
    );
  }

  /** The entries that no outlet gets, once the page has been read. */
  *leftOver(): Routine<Winner[]> {
    const inPage = [...this.tracks].flatMap(([track, onTrack]) => (track.isInAside ? [] : onTrack));
    const hasOutlet = ({ outlets }: OnTrack): boolean => outlets.some((outlet) => !isDiscarded(outlet));
    const missed = inPage.flatMap((onTrack) => (hasOutlet(onTrack) ? [] : onTrack.entries));
    const entries = yield* standing(missed, this.session.root);
    if (entries.length > 0 && inPage.some(hasOutlet)) throw tooLate();
    return winners(entries);
  }
}

function* writeAfterPage(session: Session, portals: Map<object, Entries>): Routine<Segment[]> {
  // An entry may add more entries. Iterating a set also visits what is added meanwhile.
  for (const { all } of unfinishedEntries(session)) yield all;
  const leftOver: Winner[][] = [];
  for (const entries of portals.values()) leftOver.push(yield* entries.leftOver());
  const inOrder = leftOver.flat().sort((a, b) => compare(a.position, b.position));
  const environment = derive(rootEnvironment(session), {
    refused: NOT_FOR_HTML,
    refusal: 'A portal without an outlet takes nothing from tagwright/xml',
  });
  return session.write(
    { place: 'add()' },
    inOrder.map(({ leaves }) => leaves),
    environment,
  );
}
