import { expectString, refuse } from '../core/values/errors.js';
import { writeChildren } from '../core/values/output.js';
import type { Content, Environment } from '../core/values/parts.js';
import { concatenate, mint } from '../core/values/safe-html.js';
import { fill, newTask } from '../stream/task.js';
import { Job, type Zone } from '../stream/zone.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';
import { guard } from './boundary.js';
import { type AppEnvironment, failRender, feature, type Site, scoped, surround, taskOf } from './feature.js';
import { type Found, metTwice, type Region, Search } from './search.js';

/** `children`, under a name by which `only` finds them. */
export function region<const Children extends readonly Child[]>(
  name: string,
  ...children: Children
): Concatenation<Children[number]> {
  expectString('region()', name);
  const { content, flags } = writeChildren({ place: 'region()', inherits: true }, children);
  const enter = (outer: Environment): Environment => {
    const { app, spot } = outer as AppEnvironment;
    app?.onRegion?.(name, spot);
    return outer;
  };
  const part: Region = { parts: content, enter, region: name, flags };
  return mint([part], flags) as Concatenation<Children[number]>;
}

/** `content` with the context and settings of `environment`. */
const asIn = ({ contexts, app }: AppEnvironment, content: Content, flags = 0): SafeHtml =>
  scoped(content, flags, (outer) => surround(outer, { settings: app?.settings }, { contexts }));

/** A region with what stood around it, but for elements and `Suspense`. */
function inSurroundings({ part, environment }: Found): SafeHtml {
  let html = asIn(environment, [part], part.flags);
  for (let at = environment.app?.boundaries; at; at = at.outer) {
    const { content } = writeChildren({ place: 'only()', inherits: true }, guard(at.item.fallback, html));
    html = asIn(at.item.environment, content);
  }
  return html;
}

function unknownRegion(name: string, { known, failures }: Search): TypeError {
  const names = [...known].join(', ');
  const start = `only() found no region ${JSON.stringify(name.slice(0, 80))}`;
  const rest = names ? `The regions are: ${names}` : 'The page has none';
  const [cause] = failures.values();
  return failures.size > 0
    ? new TypeError(`${start}, but a boundary has failed: put the region around it. ${rest}`, { cause })
    : new TypeError(`${start}. ${rest}`);
}

function select(site: Site, names: ReadonlySet<string>, page: SafeHtml): unknown {
  const { session, environment, writer } = site;
  const [task, spot] = [newTask(), session.spotIn(environment)];
  const job = new Job(spot, 'promise', () => fill(task, []));
  const search = new Search(site, names, (found) => {
    const expectAll = (met: ReadonlySet<string>): void => {
      for (const name of names) if (!met.has(name)) throw unknownRegion(name, search);
    };
    // A name may be in the deferred part of a region that was found. That shows when it is rendered.
    if (!search.hasBlindSpots) expectAll(search.known);
    const rendered = new Map<string, Zone>();
    const onRegion = (name: string, { zone } = spot): void => {
      // One that a boundary has discarded does not count.
      if (rendered.get(name)?.isStopped === false) failRender(session, metTwice(name));
      if (names.has(name)) rendered.set(name, zone);
      search.known.add(name);
    };
    const segments = session.write(
      writer,
      found.map(inSurroundings),
      surround(environment, { onRegion }, { spot }),
    );
    const check = newTask(() => {
      expectAll(search.known);
      fill(check, []);
    });
    fill(task, [...segments, check]);
    job.finish();
  });
  search.run(page);
  return taskOf(task);
}

/**
 * Just these regions of `page`, in its order, each with the context, settings and boundaries around it. Deferred children
 * are opened only until every name is found.
 *
 * @example send(response, request.get('HX-Request') ? only('results', page) : page)
 */
export function only(names: string | readonly string[], page: Child): SafeHtml {
  const list: readonly unknown[] = Array.isArray(names) ? names : [names];
  for (const name of list)
    if (typeof name !== 'string') refuse('only()', 'a name or an array of names', name);
  const [wanted, content] = [
    new Set(list as string[]),
    concatenate({ place: 'only()', inherits: true }, page),
  ];
  return feature('only()', { holds: content, render: (site) => select(site, wanted, content) });
}
