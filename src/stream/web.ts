import type { Child } from '../types/child.js';
import { Chunks } from './chunks.js';
import { type RenderOptions, signalOf } from './render-async.js';

export const HTML_CONTENT_TYPE = 'text/html; charset=utf-8';

function streamOf(chunks: Chunks): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream<Uint8Array>(
    {
      start: (controller) => chunks.onFailure((error) => controller.error(error)),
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
    return streamOf(new Chunks('renderToStream()', child, signal));
  } catch (error) {
    return new ReadableStream<Uint8Array>({ start: (controller) => controller.error(error) });
  }
}

/**
 * A `Response` with the HTML content type, streamed if there is something to wait for. Throws if a synchronous part
 * does, so that a server can still answer 500. A later failure errors the body.
 */
export function toResponse(child: Child, init: ResponseInit = {}): Response {
  const headers = new Headers(init.headers);
  if (!headers.has('content-type')) headers.set('content-type', HTML_CONTENT_TYPE);
  const chunks = new Chunks('toResponse()', child);
  try {
    // An empty page has no body, as a 204 must not.
    return new Response((chunks.whole() ?? streamOf(chunks)) || null, { ...init, headers });
  } catch (error) {
    chunks.cancel(error);
    throw error;
  }
}
