// Decides where a marker may stand in for content that is sent later. Anywhere else, the page waits for that content.

import type { Ancestry, Environment } from '../core/values/parts.js';
import type { Cursor } from '../stream/cursor.js';
import type { Frame } from '../stream/frame.js';
import { type FeatureEnvironment, isGathered, stateOf } from './feature.js';

/** Inside these elements, a patch would get the wrong namespace. */
const FOREIGN = /^(svg|math)$/;

/**
 * In the first three, a patch would not find its marker. The others choose among their children as those arrive: an option
 * to select, or a source to play. They would keep a choice that was made without the patch.
 */
const UNPATCHABLE = /^(template|textarea|title|select|video|audio)$/;

/** What the elements around a place mean for a patch. */
interface Ancestors {
  readonly nearest?: string;
  readonly isForeign?: boolean;
  readonly isUnpatchable?: boolean;
  /** The nearest `template`. */
  readonly template?: Ancestry | undefined;
}

/** Remembers each ancestor, so that deep nesting takes linear time. */
function ancestorsOf(environment: Environment, { session }: Frame): Ancestors {
  const known = stateOf(session, 'ancestors', () => new WeakMap<Ancestry, Ancestors>());
  const unknown: Ancestry[] = [];
  let at: Ancestry | undefined = environment.ancestry;
  for (; at && !known.has(at); at = at.outer) unknown.push(at);
  let ancestors = (at && known.get(at)) ?? {};
  for (const each of unknown.reverse()) {
    if ('key' in each.writer) {
      const nearest = each.writer.key as string;
      ancestors = {
        nearest,
        isForeign: ancestors.isForeign || FOREIGN.test(nearest),
        isUnpatchable: ancestors.isUnpatchable || UNPATCHABLE.test(nearest),
        template: nearest === 'template' ? each : ancestors.template,
      };
    }
    known.set(each, ancestors);
  }
  return ancestors;
}

export const isInForeignContent = (environment: Environment, frame: Frame): boolean =>
  ancestorsOf(environment, frame).isForeign === true;

/** Identifies the nearest `template` around a place. */
export const templateAround = (environment: Environment, frame: Frame): object | undefined =>
  ancestorsOf(environment, frame).template;

/** Whether this part of the page allows a patch. `takesMarker` makes a second check when the reader arrives. */
export function mayPatch(environment: FeatureEnvironment, frame: Frame): boolean {
  const { body, app } = environment;
  if (
    frame.session.delivery !== 'with patches' ||
    !body ||
    app?.settings?.inOrder ||
    isGathered(environment, frame)
  )
    return false;
  const { nearest, isForeign, isUnpatchable } = ancestorsOf(environment, frame);
  // Directly in a `table`, a patch would lose the `tbody` that the parser implies.
  return nearest !== 'table' && !isForeign && !isUnpatchable;
}

/**
 * Whether `reader` can take a marker now. It cannot at the start of `pre` or of an item of `join`, where the marker
 * would be mistaken for the first output.
 */
export const takesMarker = (reader: Cursor): boolean => reader.patches !== undefined && !reader.awaitsOutput;
