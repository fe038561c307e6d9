// htmx 4 hands an attribute down only if its name ends in `:inherited`.

import { type Visit, words } from '../visit.js';
import { partsOf } from './attributes.js';

/** An element with one of these sends requests or holds a connection, and so reads its own attributes. */
const REQUESTS =
  words(`hx-get hx-post hx-put hx-patch hx-delete hx-query hx-action hx-sse:connect hx-ws:connect
  hx-ws:send hx-multipart:connect sse-connect ws-connect ws-send`);

/** The name under which the element has the attribute `name`, or may have it. */
export const written = ({ element }: Visit, name: string): string | undefined =>
  [name, `data-${name}`].find((each) => element.attributes.has(each));

const mayHave = (visit: Visit, name: string): boolean => !visit.lacks(name) || !visit.lacks(`data-${name}`);

const isLinkOrForm = ({ id }: Visit): boolean => id === 'a' || id === 'form';

function canBeBoosted(visit: Visit): boolean {
  if (visit.id === 'form') return visit.keyword('method') !== 'dialog';
  return (
    visit.id === 'a' &&
    visit.element.attributes.has('href') &&
    !/^(#|\/\/|[a-z][a-z\d+.-]*:)/i.test(visit.value('href') ?? '') &&
    /^(_self)?$/.test(visit.keyword('target') ?? 'unknown') &&
    visit.lacks('download')
  );
}

/** Whether the nearest `hx-boost` switches boosting on, or is meant to. */
function isInBoost(visit: Visit | undefined): boolean {
  if (!visit) return false;
  const name = written(visit, 'hx-boost') ?? written(visit, 'hx-boost:inherited');
  return name ? visit.value(name) !== 'false' : isInBoost(visit.parent);
}

const requests = (visit: Visit): boolean =>
  REQUESTS.some((name) => written(visit, name)) || (canBeBoosted(visit) && isInBoost(visit));

function mayRequest(visit: Visit): boolean {
  if (REQUESTS.some((name) => mayHave(visit, name))) return true;
  if (!isLinkOrForm(visit)) return false;
  // The page around a fragment may boost a link or form that leads somewhere.
  const leadsSomewhere = ['href', 'action', 'method'].some((name) => !visit.lacks(name));
  return (
    isInBoost(visit) ||
    (leadsSomewhere && !visit.isRooted) ||
    visit.closest((ancestor) => ancestor.element.hasUnknownAttributes) !== undefined
  );
}

/** The first element below `visit` that `wants` the attribute `base`, and has no nearer one. */
function heirIn(visit: Visit, base: string, wants: (heir: Visit) => boolean): Visit | undefined {
  for (const child of visit.children) {
    if ([base, `${base}:inherited`, 'hx-ignore'].some((name) => mayHave(child, name))) continue;
    const heir = wants(child) ? child : heirIn(child, base, wants);
    if (heir) return heir;
  }
  return undefined;
}

/** The element that the attribute `name` is meant for, if it does not reach that and does nothing where it stands. */
export function missedHeirOf(visit: Visit, name: string): Visit | undefined {
  const { base } = partsOf(name);
  const isIgnored = (each: Visit): unknown => written(each, 'hx-ignore');
  // htmx reads an element such as `hx-upsert` itself.
  if (visit.element.name.startsWith('hx-') || isIgnored(visit) || visit.closest(isIgnored)) return undefined;
  if (mayHave(visit, `${base}:inherited`) || mayHave(visit, `${base}:inherited:append`)) return undefined;
  if (base !== 'hx-boost') return mayRequest(visit) ? undefined : heirIn(visit, base, requests);
  const changesNothing = visit.value(name) === 'false' && !isInBoost(visit.parent);
  return isLinkOrForm(visit) || changesNothing ? undefined : heirIn(visit, base, canBeBoosted);
}
