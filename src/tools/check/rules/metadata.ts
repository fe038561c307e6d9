// The elements of `head` by their kind, and what a page may have only once.

import type { IdScope, Visit } from '../visit.js';

const KINDS = ['name', 'http-equiv', 'charset', 'itemprop'];

function meta(visit: Visit): void {
  const [kind, second] = KINDS.filter((name) => visit.has(name));
  if (second)
    visit.report('metadata', `<meta> takes "${kind}" or "${second}", not both`, { attribute: second });
  if (visit.has('charset') && visit.has('content'))
    visit.report('metadata', '<meta> with "charset" takes no "content"', { attribute: 'content' });
  if (visit.has('property') && !kind && visit.lacks('content'))
    visit.report('required-attribute', '<meta> with "property" needs "content"');
}

function title(visit: Visit): void {
  if (visit.text?.trim() === '') visit.report('required-child', '<title> needs text');
}

function style(visit: Visit): void {
  if (visit.has('type') && visit.keyword('type') !== 'text/css')
    visit.report('metadata', 'The "type" of <style> can only be "text/css": leave it out', {
      attribute: 'type',
    });
}

function head({ children }: Visit): void {
  const base = children.findIndex(({ id }) => id === 'base');
  const other = children
    .slice(0, Math.max(base, 0))
    .find(({ id, isSure }) => isSure && (id === 'link' || id === 'script'));
  if (other) children[base]?.report('metadata', `<base> has to come before ${other.tag}`, { other });
}

function noscript(visit: Visit): void {
  for (const child of visit.parent?.id === 'head' ? visit.children : []) {
    if (!/^(link|meta|style)$/.test(child.id))
      child.report(
        'nesting',
        `In <head>, <noscript> takes only <link>, <meta> and <style>, not ${child.tag}`,
        { other: visit },
      );
  }
}

export const METADATA_RULES: Record<string, (visit: Visit) => void> = { head, meta, noscript, style, title };

/** What `visit` is, if there may be only one of those in a page. */
function singletonOf(visit: Visit): string | undefined {
  const { id } = visit;
  if (id === 'title' || id === 'base') return visit.tag;
  if (id === 'main') return visit.lacks('hidden') ? 'visible <main>' : undefined;
  if (id !== 'meta') return undefined;
  if (visit.has('charset') || visit.keyword('http-equiv') === 'content-type')
    return '<meta> that names the encoding';
  return visit.keyword('name') === 'description' &&
    visit.lacks('lang') &&
    visit.value('name') === 'description'
    ? '<meta name="description">'
    : undefined;
}

/** A dialog and a popover each have a focus of their own. */
const isFocusRoot = (visit: Visit): boolean => visit.id === 'dialog' || !visit.lacks('popover');

export function checkOnlyOnes({ visits }: IdScope): void {
  const seen = new Map<string | Visit | undefined, Visit>();
  const expectFirst = (key: string | Visit | undefined, visit: Visit, what: string): void => {
    const other = seen.get(key);
    if (other && other.branch === visit.branch)
      visit.report('only-one', `There may be only one ${what}, and line ${other.element.at.line} has one`, {
        other,
      });
    else if (!other?.isSure) seen.set(key, visit);
  };
  for (const visit of visits) {
    const kind = singletonOf(visit);
    if (kind) expectFirst(kind, visit, kind);
    if (visit.has('autofocus'))
      expectFirst(isFocusRoot(visit) ? visit : visit.closest(isFocusRoot), visit, 'element with "autofocus"');
  }
}
