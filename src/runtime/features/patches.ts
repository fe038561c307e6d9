// Out-of-order markup: markers in place, and templates that name them at the end of `body`.

import { escapeValue } from '../core/values/escape.js';
import type { Ancestry, Body, Reader, Segment, Task } from '../core/values/parts.js';
import { Cursor } from '../stream/cursor.js';
import { fill, newTask } from '../stream/task.js';
import type { Spot } from '../stream/zone.js';
import { isGathered, type Site, stateOf } from './feature.js';
import { LAST, PATCH_SCRIPT } from './patch-script.js';

export const marker = (name: string): string => `<?marker name="${name}">`;
export const start = (name: string): string => `<?start name="${name}">`;
export const END = '<?end>';

export type Patch = readonly [name: string, markup: string];

const template = ([name, markup]: Patch): string => `<template for="${name}">${markup}</template>`;

/** What the elements around a place mean for a patch. */
interface Elements {
  readonly nearest?: string;
  readonly isForeign?: boolean;
  /** A patch would not find its marker. */
  readonly isHidden?: boolean;
}

/** Remembers each ancestor, so that deep nesting takes linear time. */
function elementsAround({ session, environment }: Site): Elements {
  const known = stateOf(session, 'elements', () => new WeakMap<Ancestry, Elements>());
  const unknown: Ancestry[] = [];
  let at: Ancestry | undefined = environment.ancestry;
  for (; at && !known.has(at); at = at.outer) unknown.push(at);
  let elements = (at && known.get(at)) ?? {};
  for (const each of unknown.reverse()) {
    if ('key' in each.writer) {
      const nearest = each.writer.key as string;
      elements = {
        nearest,
        isForeign: elements.isForeign || /^(svg|math)$/.test(nearest),
        isHidden: elements.isHidden || /^(template|textarea|title)$/.test(nearest),
      };
    }
    known.set(each, elements);
  }
  return elements;
}

export const isInForeignContent = (site: Site): boolean => elementsAround(site).isForeign === true;

/** Whether a patch could go here, unless a marker would count as output. */
export function mayPatch(site: Site): boolean {
  const { session, environment } = site;
  if (
    session.root.zone.rules.pullsAhead ||
    !environment.body ||
    environment.app?.settings?.inOrder ||
    isGathered(site)
  )
    return false;
  const { nearest, isForeign, isHidden } = elementsAround(site);
  // A patch would lose an implied `tbody`, get the wrong namespace, or not find its marker.
  return nearest !== 'table' && !isForeign && !isHidden;
}

/** The patches of one `body`. */
export class Patches {
  #ready: Patch[] = [];
  #expected = 0;
  #onChange: (() => void) | undefined;
  /** For the reader of a patch: what has to wait until that is sent, since its markers are in it. */
  readonly #heldBack = new WeakMap<Reader, (() => void)[]>();

  static of(site: Site): Patches {
    const body = site.environment.body as Body;
    return stateOf(site.session, body, () => {
      const patches = new Patches();
      body.end = (task) => {
        const nonce = site.environment.app?.settings?.nonce;
        fill(task, [
          `<script${nonce === undefined ? '' : ` nonce="${escapeValue(nonce)}"`}>${PATCH_SCRIPT}</script>`,
          patches.#nextBatch(),
        ]);
      };
      return patches;
    });
  }

  /**
   * Keeps the `body` open for the markers that `reader` is writing, until `send` is called or the zone of `spot` stops.
   * `begin` is called once the markers are sure to go out first.
   */
  expect({ zone }: Spot, reader: Reader, begin: (send: (...patches: Patch[]) => void) => void): void {
    let isOpen = true;
    const send = (...patches: Patch[]): void => {
      if (!isOpen) return;
      isOpen = false;
      zone.remove(work);
      this.#expected--;
      this.#ready.push(...patches);
      this.#onChange?.();
    };
    const work = { stop: () => send() };
    zone.add(work);
    this.#expected++;
    const heldBack = this.#heldBack.get(reader);
    if (heldBack) heldBack.push(() => begin(send));
    else begin(send);
  }

  /** Passes the markup of `segments` to `then`, which sends it, and then lets the patches for the markers in it follow. */
  read({ session }: Site, spot: Spot, segments: Segment[], then: (markup: string) => void): void {
    const [cursor, heldBack] = [new Cursor(segments), [] as (() => void)[]];
    this.#heldBack.set(cursor, heldBack);
    session.read(spot, cursor, (markup) => {
      then(markup);
      for (const begin of heldBack) begin();
    });
  }

  /** A task that wakes its reader at a change, and then gives all that is ready by the time that is back. */
  #nextBatch(): Task {
    const task = newTask(() => {
      const batch = this.#ready;
      const last = batch.pop();
      this.#ready = [];
      if (last) {
        batch.push([last[0], last[1] + marker(LAST)], [LAST, '']);
        fill(task, [batch.map(template).join(''), this.#nextBatch()]);
      } else if (this.#expected === 0) {
        fill(task, []);
      } else {
        this.#onChange = () => {
          this.#onChange = undefined;
          fill(task, [this.#nextBatch()]);
        };
      }
    });
    return task;
  }
}
