// The context may hold a content type that was not meant for the page, and Hono puts it on every response.

import type { Context } from 'hono';

/** Matches `text/html`, `image/svg+xml`, Turbo's `text/vnd.turbo-stream.html` and the like. */
const NAMES_MARKUP = /^[^;]*[/+.](html|xml)\s*(;|$)/i;

/**
 * Before version 4.8, Hono makes a 404 response with a line of text as soon as middleware reads `c.res`. The type that
 * the platform gives to that text then stays on the context.
 */
const isPlaceholder = (c: Context, type: string): boolean =>
  type === new Response('text').headers.get('Content-Type') && !c.finalized && c.res.status === 404;

/**
 * Whether `head` has a content type to keep. `isStated` says that the caller of `respond` gave it. An error page does not keep
 * the type of the data that its route meant to send.
 */
export function keepsType(c: Context, head: Response, isStated: boolean): boolean {
  const type = head.headers.get('Content-Type');
  if (type === null) return false;
  return isStated || NAMES_MARKUP.test(type) || (head.status < 400 && !isPlaceholder(c, type));
}
