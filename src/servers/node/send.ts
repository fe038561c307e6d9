import { Buffer } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import { attempt, refuse } from '../../runtime/core/values/errors.js';
import { writeChildren } from '../../runtime/core/values/output.js';
import { waitsForShell } from '../../runtime/features/settings.js';
import { Chunks, contentTypeOf } from '../../runtime/stream/chunks.js';
import { isFetched, varyOnFetched } from '../../runtime/stream/fetched.js';
import { release } from '../../runtime/stream/release.js';
import { hasNoBody } from '../../runtime/stream/web.js';
import type { Child } from '../../runtime/types/child.js';

interface Connection {
  readonly destroyed?: boolean;
  resetAndDestroy?(): unknown;
  on(event: 'close', listener: () => void): unknown;
  off(event: 'close', listener: () => void): unknown;
}

/** What `send` uses of the response of `node:http`, `node:http2` or Express. */
export interface NodeResponse {
  readonly headersSent: boolean;
  readonly statusCode?: number;
  readonly writableEnded?: boolean;
  readonly chunkedEncoding?: boolean;
  readonly destroyed?: boolean;
  readonly req?: { readonly method?: string | undefined; readonly socket?: Connection };
  readonly stream?: Connection;
  hasHeader(name: string): boolean;
  setHeader(name: string, value: string | number): unknown;
  write(chunk: string): boolean;
  end(chunk: string): unknown;
  destroy(error?: Error): unknown;
  on(event: 'close' | 'drain', listener: () => void): unknown;
  off(event: 'close' | 'drain', listener: () => void): unknown;
  /** Added by compression middleware, which would otherwise hold back what is ready. */
  flush?(): void;
}

const DISCONNECTED = Symbol();

/** The response itself does not always learn that the client has left, as when it is queued behind another. */
const connectionOf = (response: NodeResponse): Connection | undefined =>
  response.stream ?? response.req?.socket;

const lacksHeader = (response: NodeResponse, name: string): boolean =>
  !response.headersSent && !response.hasHeader(name);

function setDefaultHeader(response: NodeResponse, name: string, value: string | number): void {
  if (lacksHeader(response, name)) response.setHeader(name, value);
}

/** A write after the end would be an `error` event, which kills the process if nobody listens. */
function expectOpen(response: NodeResponse): void {
  if (response.writableEnded) throw new Error('send() got a response that something else has ended');
}

const isHead = (response: NodeResponse): boolean => response.req?.method === 'HEAD';

/** Whether the response takes a body. A component may have changed the status since the render began. */
const takesBody = (response: NodeResponse): boolean => !isHead(response) && !hasNoBody(response.statusCode);

/** Headers alone: no function of the page runs. Only the length of a flat page is known without that. */
function sendHeaders(response: NodeResponse, child: unknown): void {
  release(child);
  if (!hasNoBody(response.statusCode)) {
    const { content, flags } = writeChildren({ place: 'send()' }, child);
    setDefaultHeader(response, 'Content-Type', contentTypeOf(flags));
    if (typeof content === 'string') setLength(response, content);
    else setVary(response);
  }
  response.end('');
}

/** Choosing binds the page to that type, so it is asked only if the user gave none. */
function setType(response: NodeResponse, chunks: Chunks): void {
  if (lacksHeader(response, 'Content-Type')) response.setHeader('Content-Type', chunks.chooseType());
}

/** Every real response has these. `NodeResponse` does not ask for them, so that a stand-in can do without. */
interface Extras {
  readonly req?: { readonly headers?: object };
  getHeader?(name: string): unknown;
}

const requestHeadersOf = (response: NodeResponse): object => (response as Extras).req?.headers ?? {};

function setVary(response: NodeResponse): void {
  if (!response.headersSent)
    response.setHeader('Vary', varyOnFetched(String((response as Extras).getHeader?.('Vary') ?? '')));
}

function setLength(response: NodeResponse, page: string): void {
  if (page && !response.hasHeader('Transfer-Encoding'))
    setDefaultHeader(response, 'Content-Length', Buffer.byteLength(page));
}

/** Ends the connection so that the client sees that the body is cut. */
function breakOff(response: NodeResponse): void {
  // Without chunks, as in HTTP/1.0, a clean close is how a whole body ends. Only plain TCP can be reset.
  if (!response.stream && !response.chunkedEncoding)
    attempt(() => connectionOf(response)?.resetAndDestroy?.());
  // With an error, HTTP/2 resets the stream; without one it would end it as if complete.
  response.destroy(new Error('The page failed to render'));
}

function sendWhole(response: NodeResponse, chunks: Chunks, page: string): void {
  expectOpen(response);
  if (!hasNoBody(response.statusCode)) {
    setType(response, chunks);
    setLength(response, page);
  }
  response.end(takesBody(response) ? page : '');
}

async function stream(response: NodeResponse, chunks: Chunks): Promise<void> {
  let resume = (): void => {};
  let closed = false;
  const onDrain = (): void => resume();
  const onClose = (): void => {
    closed = true;
    chunks.cancel(DISCONNECTED);
    resume();
  };
  response.on('drain', onDrain);
  response.on('close', onClose);
  const connection = connectionOf(response);
  connection?.on('close', onClose);
  try {
    let chunk = await chunks.next();
    if (chunks.cameWithShell) return sendWhole(response, chunks, chunk);
    setType(response, chunks);
    setVary(response);
    if (!takesBody(response)) chunk = '';
    for (; chunk; chunk = await chunks.next()) {
      expectOpen(response);
      const hasRoom = response.write(chunk);
      response.flush?.();
      if (!hasRoom && !closed)
        await new Promise<void>((wake) => {
          resume = wake;
        });
      // Ready rows and a fast client would otherwise keep the event loop from all other requests.
      await setImmediate();
    }
    expectOpen(response);
    response.end('');
  } finally {
    response.off('drain', onDrain);
    response.off('close', onClose);
    connection?.off('close', onClose);
    chunks.cancel(DISCONNECTED);
  }
}

/**
 * Sends `child` as the body of `response`, streamed if there is something to wait for, and ends it.
 *
 * Rejects if the render fails. If nothing was sent by then, the response is untouched and can still be a 500;
 * otherwise the connection is broken, so that a cut page does not look whole. If the client leaves, the render stops
 * and the promise resolves. If something else ends the response, it rejects. With the setting `waitForShell`, nothing
 * is sent until the async components outside `Suspense` are done.
 *
 * For a request from htmx, a Turbo frame or Unpoly, `Suspense` waits in order. So a streamed response has `Vary`.
 */
export async function send(response: NodeResponse, child: Child): Promise<void> {
  if (typeof response?.setHeader !== 'function') refuse('send()', 'a Node response in first place', response);
  if (response.writableEnded || response.destroyed || connectionOf(response)?.destroyed) {
    release(child);
    return expectOpen(response);
  }
  if (hasNoBody(response.statusCode) || (isHead(response) && !waitsForShell(child)))
    return sendHeaders(response, child);
  try {
    const chunks = new Chunks('send()', child, {
      inOrder: isFetched((name) => name in requestHeadersOf(response)),
    });
    const whole = chunks.whole();
    if (whole === undefined) await stream(response, chunks);
    else sendWhole(response, chunks, whole);
  } catch (error) {
    if (error === DISCONNECTED) return expectOpen(response);
    if (response.headersSent && !response.writableEnded) breakOff(response);
    throw error;
  }
}
