import { derive } from '../core/deferred/environment.js';
import { resolve } from '../core/deferred/expand.js';
import { gatherHtml } from '../core/deferred/gather.js';
import { isDeferred, isPlainObject, languageOf } from '../core/values/brands.js';
import { expectOptions } from '../core/values/errors.js';
import { leavesOf } from '../core/values/flatten.js';
import { writeChildren } from '../core/values/output.js';
import type { Environment, Writer } from '../core/values/parts.js';
import { type Frame, nextIn } from '../stream/frame.js';
import { Pending } from '../stream/pending.js';
import { onArrival } from '../stream/routine.js';
import { expandIn } from '../stream/task.js';
import type { Child } from '../types/child.js';
import type { SafeHtml, Unknown } from '../types/safe-html.js';
import { boundariesOf } from './boundary.js';
import { unfinishedEntries } from './claim.js';
import { Entries, type PortalEntry } from './entries.js';
import { childOf, failRender, feature, writerFor } from './feature.js';
import { expectKey } from './once.js';

/** Takes content from anywhere in a page to one place. */
export interface Portal<Kinds extends string = Unknown> {
  /** Stands for everything given to `add` in the same render, in document order. */
  outlet(): SafeHtml<Kinds>;
  /**
   * Writes `children` at the outlet, and nothing here. If two entries have the same key, only the later one is written.
   * It takes the position of the earlier one.
   */
  add(first?: { key?: string | number | undefined } | Child<Kinds>, ...children: Child<Kinds>[]): SafeHtml;
}

const ADD: Writer = { place: 'add()' };
const OUTLET = /* @__PURE__ */ writerFor('outlet()');

function outletAt(environment: Environment, frame: Frame, portal: object): unknown {
  const { session } = frame;
  if (frame.isInEntry)
    failRender(session, new TypeError('outlet() cannot stand inside what is given to add()'));
  const entries = Entries.of(session, portal);
  entries.addOutlet(frame);
  // If the outlet's parent refuses an entry, that is a mistake in the page, which no boundary should hide.
  const task = onArrival({ ...frame, onError: session.fail }, function* () {
    const found = yield* entries.forOutlet(frame);
    return session.write(
      OUTLET,
      found.map(({ leaves }) => leaves),
      environment,
    );
  });
  return childOf(task);
}

function addAt(
  environment: Environment,
  outer: Frame,
  portal: object,
  key: unknown,
  children: readonly unknown[],
): undefined {
  const { session } = outer;
  const frame: Frame = {
    ...nextIn(outer),
    all: new Pending(outer.all),
    own: new Pending(outer.own),
    isInEntry: true,
    onError(error, from) {
      entry.hasFailed = true;
      outer.onError(error, from);
    },
  };
  const entry: PortalEntry = { key, frame, leaves: [...children], hasFailed: false };
  Entries.of(session, portal).add(entry);
  const gathers = children.flatMap((child, index) =>
    isDeferred(child) ? gatherHtml(ADD, child, 0, (flat) => void entry.leaves.splice(index, 1, flat)) : [],
  );
  if (gathers.length === 0) return;

  // Deferred children run here, so they get this context and this boundary. The rules of the parent element do not
  // apply, because they are written at the outlet.
  const inner = derive(environment, { write: writeChildren, writer: ADD, refused: 0 });
  expandIn(frame, resolve(ADD, gathers, inner), inner);
  for (const boundary of boundariesOf(frame)) boundary.entries.add(frame.all);
  unfinishedEntries(session).add(frame);
  frame.all.whenDone(() => unfinishedEntries(session).delete(frame));
}

/**
 * Makes a portal, for content of `Kinds`. It holds no state: the entries live in the render.
 *
 * @example const head = createPortal<'title' | 'meta' | 'link'>();
 */
export function createPortal<Kinds extends string = Unknown>(): Portal<Kinds> {
  const portal = {
    outlet: () =>
      feature(OUTLET, {
        isOfOneRender: true,
        holds: [],
        render: (environment, frame) => outletAt(environment, frame, portal),
      }),
    add(...args: unknown[]): SafeHtml {
      const options = isPlainObject(args[0]) ? (args.shift() as { key?: unknown }) : {};
      expectOptions(ADD.place, options, ['key']);
      const { key } = options;
      if (key !== undefined) expectKey(ADD.place, key);
      const children = leavesOf(args, ADD.place);
      // This throws early for a child that no outlet could write. The result is not used.
      writeChildren(
        ADD,
        children.filter((child) => !languageOf(child)),
      );
      return feature(writerFor(ADD.place), {
        isOfOneRender: true,
        holds: children,
        render: (environment, frame) => addAt(environment, frame, portal, key, children),
      });
    },
  };
  return portal;
}
