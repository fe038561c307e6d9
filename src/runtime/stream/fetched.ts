// Libraries that fetch a page may take only a part of it, and the patches of `Suspense` would lie outside that part. They wait
// for the whole response anyway, so their pages are written in order.

/** The request headers of htmx, of a Turbo frame and of Unpoly. */
const HEADERS = ['HX-Request', 'Turbo-Frame', 'X-Up-Target'];

/** Whether one of those libraries made the request. `hasHeader` is called with header names in lower case. */
export const isFetched = (hasHeader: (name: string) => boolean): boolean =>
  HEADERS.some((name) => hasHeader(name.toLowerCase()));

/** `vary` with those headers added, so that a cache keeps the two forms of a page apart. */
export function varyOnFetched(vary: string): string {
  const names = vary.split(',').flatMap((name) => name.trim() || []);
  if (names.includes('*')) return '*';
  const isListed = (name: string): boolean =>
    names.some((listed) => listed.toLowerCase() === name.toLowerCase());
  return [...names, ...HEADERS.filter((name) => !isListed(name))].join(', ');
}
