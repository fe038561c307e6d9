import { derive } from '../core/deferred/environment.js';
import { rootEnvironment } from '../core/deferred/expand.js';
import { gatherHtml } from '../core/deferred/gather.js';
import { isDeferred, isPlainObject, languageOf, NOT_FOR_HTML } from '../core/values/brands.js';
import { expectOptions } from '../core/values/errors.js';
import { leavesOf } from '../core/values/flatten.js';
import { writeChildren } from '../core/values/output.js';
import type { Task, Writer } from '../core/values/parts.js';
import { fill, newTask } from '../stream/task.js';
import { Countdown, type Spot, type Track, Zone } from '../stream/zone.js';
import type { Child } from '../types/child.js';
import type { SafeHtml, Unknown } from '../types/safe-html.js';
import {
  type AppEnvironment,
  type Chain,
  type Claim,
  failRender,
  feature,
  type Site,
  stateOf,
  surround,
  taskOf,
} from './feature.js';
import { compare } from './ids.js';
import { expectKey, isBeaten, placesKnown } from './once.js';
import { afterAll, isDiscarded, pin, type Section, sectionOf, sectionsFrom, tracksFrom } from './section.js';

/** Takes content from anywhere in a page to one place. */
export interface Portal<Kinds extends string = Unknown> {
  /** Stands for everything given to `add` in the same render, in document order. */
  outlet(): SafeHtml<Kinds>;
  /** Writes nothing here, and `children` at the outlet. Of one key the last wins, in the place of the first. */
  add(first?: { key?: string | number | undefined } | Child<Kinds>, ...children: Child<Kinds>[]): SafeHtml;
}

interface Entry {
  readonly key: unknown;
  readonly spot: Spot;
  readonly section: Section;
  readonly claims: Chain<Claim> | undefined;
  /** Its children, none of them deferred. They are written at the outlet, by the rules that hold there. */
  readonly leaves: unknown[];
  readonly unfinished: Countdown;
}

/** What one portal has on one track. */
interface Shelf {
  readonly entries: Entry[];
  /** Counts the boundaries that may yet discard an entry. */
  readonly pins: Countdown;
  /** Where the outlets stand that get these entries. */
  readonly outlets: Set<Section>;
  isRead: boolean;
}

type Shelves = Map<Track, Shelf>;

const ADD: Writer = { place: 'add()' };

const tooLate = (): TypeError =>
  new TypeError(
    'add() stands inside Suspense or an async iterable, and its outlet outside, which does not wait for those. Move the add() out',
  );

function counts({ section, claims }: Entry): boolean {
  for (let at = claims; at; at = at.outer) if (isBeaten(at.item, true)) return false;
  return !isDiscarded(section);
}

const inOrder = (entries: Entry[]): Entry[] =>
  entries.sort((a, b) => compare(a.spot.position, b.spot.position));

/** Of one key the last entry, in the place of the first. */
function winners(entries: Entry[]): Entry[] {
  const byKey = new Map<unknown, Entry>();
  for (const entry of inOrder(entries)) {
    const first = byKey.get(entry.key ?? entry);
    byKey.set(entry.key ?? entry, first ? { ...entry, spot: first.spot } : entry);
  }
  return [...byKey.values()];
}

const hasOutlet = ({ outlets }: Shelf): boolean => [...outlets].some((section) => !isDiscarded(section));
const isInAside = (section: Section): boolean =>
  [...sectionsFrom(section)].some(({ kind }) => kind === 'aside');

/** Makes `task` ready with the children of `entries`, once they are. A refusal of them is no boundary's business. */
function writeEntries({ session, environment, spot, writer }: Site, task: Task, entries: Entry[]): void {
  const write = (): unknown =>
    fill(
      task,
      session.write(
        writer,
        entries.map(({ leaves }) => leaves),
        environment,
      ),
    );
  afterAll(
    entries.map(({ unfinished }) => unfinished),
    () => (spot.zone.isStopped ? fill(task, []) : session.step(spot, write, session.fail)),
  );
}

/** The entries of a portal that has no outlet. Throws if it has one that misses some. */
function leftOver(shelves: Shelves): Entry[] {
  const all = [...shelves.values()];
  const entries = all
    .flatMap((shelf) => (hasOutlet(shelf) ? [] : shelf.entries))
    .filter((entry) => counts(entry) && !isInAside(entry.section));
  if (
    entries.length > 0 &&
    all.some(({ outlets }) => [...outlets].some((section) => !isDiscarded(section) && !isInAside(section)))
  )
    throw tooLate();
  return winners(entries.filter(({ section }) => ![...sectionsFrom(section)].some(({ failed }) => failed)));
}

/** The shelves of each portal in a render. What they have left over follows the page. */
function portalsOf({ session, environment: { renderer } }: Site): Map<object, Shelves> {
  return stateOf(session, 'portals', () => {
    const portals = new Map<object, Shelves>();
    const site: Site = {
      session,
      environment: derive(rootEnvironment(renderer), {
        refused: NOT_FOR_HTML,
        refusal: 'A portal without an outlet takes nothing from tagwright/xml',
      }) as AppEnvironment,
      spot: session.root,
      writer: ADD,
    };
    const write = (): void => writeEntries(site, task, inOrder([...portals.values()].flatMap(leftOver)));
    const task = newTask(() =>
      afterAll(placesKnown(site, [session.root.track]), () => session.step(session.root, write)),
    );
    session.last.push(task);
    return portals;
  });
}

function shelfOf(site: Site, portal: object, track: Track): Shelf {
  const portals = portalsOf(site);
  const shelves: Shelves = portals.get(portal) ?? new Map();
  const shelf = shelves.get(track) ?? {
    entries: [],
    pins: new Countdown(),
    outlets: new Set(),
    isRead: false,
  };
  portals.set(portal, shelves.set(track, shelf));
  return shelf;
}

function outletAt(site: Site, portal: object): unknown {
  if (site.environment.app?.isInEntry)
    failRender(site.session, new TypeError('outlet() cannot stand inside what is given to add()'));
  const tracks = tracksFrom(site.spot.track);
  const shelves = tracks.map((track) => shelfOf(site, portal, track));
  for (const { outlets } of shelves) outlets.add(sectionOf(site));
  const task = newTask(() =>
    afterAll([...tracks, ...shelves.map(({ pins }) => pins)], () => {
      const entries = shelves.flatMap((shelf) => Object.assign(shelf, { isRead: true }).entries);
      const unknown = entries.some(({ claims }) => claims) ? placesKnown(site, tracks) : [];
      afterAll(unknown, () => writeEntries(site, task, winners(entries.filter(counts))));
    }),
  );
  return taskOf(task);
}

/** Fails as soon as it is sure that the outlet misses `entry`, since an async iterable may never end. */
function expectInTime(site: Site, portal: object, entry: Entry, shelf: Shelf): void {
  if (shelf.isRead) failRender(site.session, tooLate());
  const { track } = entry.spot;
  if (!track.around || [...sectionsFrom(entry.section)].some(({ kind }) => kind === 'boundary')) return;
  track.whenZero(() => {
    const { outlets } = shelfOf(site, portal, site.session.root.track);
    const isMissed = shelf.outlets.size === 0 && [...outlets].some(({ kind }) => kind === 'page');
    if (isMissed && !entry.claims && !entry.spot.zone.isStopped && !isInAside(entry.section))
      site.session.fail(tooLate());
  });
}

function addAt(site: Site, portal: object, key: unknown, children: readonly unknown[]): undefined {
  const { session, environment } = site;
  const { zone, track, position } = session.spotIn(environment);
  const unfinished = new Countdown(zone.rules.all);
  const spot = { zone: new Zone({ ...zone.rules, all: unfinished }, zone), track, position };
  const leaves = children.map((child) => (isDeferred(child) ? null : child));
  const entry = { key, spot, section: sectionOf(site), claims: environment.app?.claims, leaves, unfinished };
  const shelf = shelfOf(site, portal, track);
  expectInTime(site, portal, entry, shelf);
  shelf.entries.push(entry);
  pin(entry.section, track, shelf.pins);
  // Deferred children run here, with this context and inside this boundary, but not under the rules of this parent.
  const inner = surround(
    environment,
    { isInEntry: true },
    { write: writeChildren, writer: ADD, refused: 0, spot },
  );
  for (const [index, child] of children.entries())
    if (isDeferred(child))
      session.write(
        ADD,
        gatherHtml(ADD, child, 0, (flat) => void leaves.splice(index, 1, flat)),
        inner,
      );
}

/**
 * Makes a portal, for content of `Kinds`. It holds no state: the entries live in the render.
 *
 * @example const head = createPortal<'title' | 'meta' | 'link'>();
 */
export function createPortal<Kinds extends string = Unknown>(): Portal<Kinds> {
  const portal = {
    outlet: () =>
      feature('outlet()', { isOfOneRender: true, holds: [], render: (site) => outletAt(site, portal) }),
    add(...args: unknown[]): SafeHtml {
      const options = isPlainObject(args[0]) ? (args.shift() as { key?: unknown }) : {};
      expectOptions(ADD.place, options, ['key']);
      const { key } = options;
      if (key !== undefined) expectKey(ADD.place, key);
      const children = leavesOf(args, ADD.place);
      // Refuses now what no outlet could take.
      writeChildren(
        ADD,
        children.filter((child) => !languageOf(child)),
      );
      return feature(ADD.place, {
        isOfOneRender: true,
        holds: children,
        render: (site) => addAt(site, portal, key, children),
      });
    },
  };
  return portal;
}
