import type { Child } from '../types/child.js';
import { Chunks, contentTypeOf } from './chunks.js';
import { release } from './release.js';
import { type RenderOptions, signalOf } from './render-async.js';

/** https://fetch.spec.whatwg.org/#null-body-status */
export const hasNoBody = (status: number | undefined): boolean =>
  status === 101 || status === 103 || status === 204 || status === 205 || status === 304;

/** `first` is a chunk that has been taken already. */
export function streamOf(chunks: Chunks, first?: string): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        chunks.onFailure((error) => controller.error(error));
        if (first) controller.enqueue(encoder.encode(first));
      },
      async pull(controller) {
        const chunk = await chunks.next();
        if (chunk) controller.enqueue(encoder.encode(chunk));
        else controller.close();
      },
      cancel: (reason) => chunks.cancel(reason),
    },
    // Nothing is made ahead of the reader.
    { highWaterMark: 0 },
  );
}

/**
 * The markup of `child` as UTF-8. What is ready is sent before anything is awaited, and an async iterable is pulled
 * only as the stream is read. Any failure errors the stream.
 */
export function renderToStream(child: Child, options: RenderOptions = {}): ReadableStream<Uint8Array> {
  const signal = signalOf('renderToStream()', options);
  try {
    return streamOf(new Chunks('renderToStream()', child, { signal }));
  } catch (error) {
    return new ReadableStream<Uint8Array>({ start: (controller) => controller.error(error) });
  }
}

/**
 * A `Response` with the content type of HTML or XML, unless `init` has one, streamed if there is something to wait for.
 * Throws if a synchronous part does, so that a server can still answer 500. A later failure errors the body.
 */
export function toResponse(child: Child, init: ResponseInit = {}): Response {
  let chunks: Chunks | undefined;
  try {
    const headers = new Headers(init.headers);
    if (hasNoBody(init.status)) release(child);
    else chunks = new Chunks('toResponse()', child);
    const whole = chunks?.whole();
    if (!headers.has('content-type')) headers.set('content-type', chunks?.chooseType() ?? contentTypeOf());
    // An empty page has no body.
    const body = (chunks && (whole ?? streamOf(chunks))) || null;
    // `init` may be a `Response`, whose status is a getter that a spread passes over.
    const { status = 200, statusText = '' } = init;
    return new Response(body, { ...init, status, statusText, headers });
  } catch (error) {
    if (chunks) chunks.cancel(error);
    else release(child);
    throw error;
  }
}
