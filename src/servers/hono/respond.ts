import type { Context } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { refuse } from '../../runtime/core/values/errors.js';
import { writeChildren } from '../../runtime/core/values/output.js';
import { waitsForShell } from '../../runtime/features/settings.js';
import { Chunks, contentTypeOf } from '../../runtime/stream/chunks.js';
import { isFetched, varyOnFetched } from '../../runtime/stream/fetched.js';
import { release } from '../../runtime/stream/release.js';
import { hasNoBody, streamOf } from '../../runtime/stream/web.js';
import type { Child } from '../../runtime/types/child.js';
import { keepsType } from './content-type.js';
import { underSettings } from './settings.js';

const PLACE = 'respond()';
const DISCONNECTED = Symbol();

type HeaderValues = Record<string, string | string[]>;

/** What one call of `respond` says about the status and the headers. */
class Reply {
  constructor(
    private readonly c: Context,
    private readonly status: StatusCode | ResponseInit | undefined,
    private readonly headers: HeaderValues | undefined,
  ) {}

  /** The status that Hono would send now. */
  get code(): number {
    const { c, status } = this;
    return (typeof status === 'object' ? status.status : status) ?? c.newResponse(null).status;
  }

  /** A response without a body, which has the status and headers that Hono would send now. */
  head(): Response {
    return this.c.newResponse(null, this.status as StatusCode | undefined, this.headers);
  }

  /** Gives `head` the page's content type, unless it has one to keep. */
  withType(head: Response, type: () => string): Response {
    const { c, status, headers = {} } = this;
    const isStated =
      Object.keys(headers).some((name) => name.toLowerCase() === 'content-type') ||
      (typeof status === 'object' && new Headers(status.headers).has('Content-Type'));
    if (!keepsType(c, head, isStated)) head.headers.set('Content-Type', type());
    return head;
  }

  /** It goes on the context too, since Hono lets the headers that earlier middleware has set there win. */
  withVary(head: Response): Response {
    const vary = varyOnFetched(head.headers.get('Vary') ?? '');
    this.c.header('Vary', vary);
    head.headers.set('Vary', vary);
    return head;
  }
}

const isHead = (c: Context): boolean => c.req.method === 'HEAD';

/** Whether Hono's `toSSG` made the request, to write the page to a file. */
const isForFile = (c: Context): boolean => Boolean(c.env?.HONO_SSG_CONTEXT);

function setLength(head: Response, page: string): void {
  if (page) head.headers.set('Content-Length', String(new TextEncoder().encode(page).length));
}

/** No function of the page runs. Only the length of a flat page is known without that. */
function headersAlone(reply: Reply, child: Child): Response {
  const head = reply.head();
  release(child);
  if (hasNoBody(head.status)) return head;
  const { content, flags } = writeChildren({ place: PLACE }, child);
  if (typeof content === 'string') setLength(head, content);
  else reply.withVary(head);
  return reply.withType(head, () => contentTypeOf(flags));
}

/** For HEAD, Hono drops the body once its middleware has seen it. */
function complete(c: Context, reply: Reply, chunks: Chunks, page: string): Response {
  const head = reply.head();
  if (hasNoBody(head.status)) return head;
  if (isHead(c)) setLength(head, page);
  return new Response(
    page || null,
    reply.withType(head, () => chunks.chooseType()),
  );
}

/** Waits for the first chunk, so that a failure before it still reaches the application's `onError`. */
async function streamed(c: Context, reply: Reply, chunks: Chunks): Promise<Response> {
  const { signal } = c.req.raw;
  const leave = (): void => chunks.cancel(DISCONNECTED);
  signal.addEventListener('abort', leave);
  try {
    if (signal.aborted) leave();
    const first = await chunks.next();
    if (chunks.cameWithShell) return complete(c, reply, chunks, first);
    const head = reply.withType(reply.withVary(reply.head()), () => chunks.chooseType());
    if (first && !isHead(c) && !hasNoBody(head.status)) return new Response(streamOf(chunks, first), head);
    leave();
    return head;
  } catch (error) {
    chunks.cancel(error);
    if (error === DISCONNECTED) return reply.head();
    throw error;
  } finally {
    signal.removeEventListener('abort', leave);
  }
}

/**
 * Takes the place of `c.html`. The page is streamed if there is something to wait for, and the status, headers and cookies that
 * are set on the context stay.
 *
 * A failure before the first byte goes to the application's `onError`. A later one breaks the connection. With the setting
 * `waitForShell`, the first byte waits for the async components outside `Suspense`. For a request from htmx, a Turbo frame, Unpoly or
 * `toSSG`, `Suspense` waits in order.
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
  const reply = new Reply(c, status, headers);
  const page = underSettings(PLACE, c, child);
  if (hasNoBody(reply.code) || (isHead(c) && !waitsForShell(page))) return headersAlone(reply, page);
  const inOrder = isForFile(c) || isFetched((name) => c.req.header(name) !== undefined);
  const chunks = new Chunks(PLACE, page, { inOrder });
  const whole = chunks.whole();
  return whole === undefined ? streamed(c, reply, chunks) : complete(c, reply, chunks, whole);
}
