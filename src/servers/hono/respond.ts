import type { Context } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { refuse } from '../../runtime/core/values/errors.js';
import { writeChildren } from '../../runtime/core/values/output.js';
import { Chunks, contentTypeOf } from '../../runtime/stream/chunks.js';
import { isFetched, varyOnFetched } from '../../runtime/stream/fetched.js';
import { release } from '../../runtime/stream/release.js';
import { hasNoBody, streamOf } from '../../runtime/stream/web.js';
import type { Child } from '../../runtime/types/child.js';

const PLACE = 'respond()';
const DISCONNECTED = Symbol();

type HeaderValues = Record<string, string | string[]>;

/** A response without a body, which has the status and headers that Hono would send now. */
type Head = () => Response;

const withType = (head: Response, type: () => string): Response => {
  if (!head.headers.has('Content-Type')) head.headers.set('Content-Type', type());
  return head;
};

/** It goes on the context too, since Hono lets the headers that earlier middleware has set there win. */
function withVary(c: Context, head: Response): Response {
  const vary = varyOnFetched(head.headers.get('Vary') ?? '');
  c.header('Vary', vary);
  head.headers.set('Vary', vary);
  return head;
}

/** No function of the page runs. Only the length of a flat page is known without that. */
function headersAlone(c: Context, child: Child, head: Response): Response {
  release(child);
  if (hasNoBody(head.status)) return head;
  const { content, flags } = writeChildren({ place: PLACE }, child);
  if (typeof content !== 'string') withVary(c, head);
  else if (content) head.headers.set('Content-Length', String(new TextEncoder().encode(content).length));
  return withType(head, () => contentTypeOf(flags));
}

/** Waits for the first chunk, so that a failure before it still reaches the application's `onError`. */
async function streamed(c: Context, chunks: Chunks, head: Head): Promise<Response> {
  const { signal } = c.req.raw;
  const leave = (): void => chunks.cancel(DISCONNECTED);
  signal.addEventListener('abort', leave);
  try {
    if (signal.aborted) leave();
    const first = await chunks.next();
    const headers = withType(withVary(c, head()), () => chunks.chooseType());
    return new Response(first ? streamOf(chunks, first) : null, headers);
  } catch (error) {
    chunks.cancel(error);
    if (error === DISCONNECTED) return head();
    throw error;
  } finally {
    signal.removeEventListener('abort', leave);
  }
}

/**
 * Takes the place of `c.html`. The page is streamed if there is something to wait for, and the status, headers and cookies that
 * are set on the context stay.
 *
 * A failure before the first byte goes to the application's `onError`. A later one breaks the connection. For a request from htmx,
 * a Turbo frame or Unpoly, `Suspense` waits in order.
 *
 * @example app.get('/', (c) => respond(c, <Home />))
 */
export function respond(
  c: Context,
  child: Child,
  status?: StatusCode | ResponseInit,
  headers?: HeaderValues,
): Response | Promise<Response> {
  if (typeof c?.newResponse !== 'function') refuse(PLACE, "Hono's context in first place", c);
  const head: Head = () => c.newResponse(null, status as StatusCode | undefined, headers);
  const code = (typeof status === 'object' ? status.status : status) ?? c.newResponse(null).status;
  if (c.req.method === 'HEAD' || hasNoBody(code)) return headersAlone(c, child, head());
  const chunks = new Chunks(PLACE, child, { inOrder: isFetched((name) => c.req.header(name) !== undefined) });
  const whole = chunks.whole();
  if (whole === undefined) return streamed(c, chunks, head);
  return new Response(
    whole || null,
    withType(head(), () => chunks.chooseType()),
  );
}
