// The application as `npm run dev` serves it: an error shows in the page, with its stack.

import { HTTPException } from 'hono/http-exception';
import { js, render, script } from 'tagwright';
import type { ViteDevServer } from 'vite';
import { app } from './app.js';

const nonce = crypto.randomUUID();

// Vite answers what is thrown here with its own page.
app.onError((error) => {
  if (error instanceof HTTPException) return error.getResponse();
  throw error;
});

/** It is too late for that once a page has begun, as in `Suspense`. The page then ends with a script that shows the error. */
async function* showingFailure(body: ReadableStream<Uint8Array>, vite: ViteDevServer) {
  try {
    yield* body;
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    vite.ssrFixStacktrace(error);
    console.error(error);
    const show = js`import { ErrorOverlay } from '/@vite/client';
      document.body.append(new ErrorOverlay(${{ message: error.message, stack: error.stack ?? '' }}));`;
    yield Buffer.from(render(script({ type: 'module', nonce }, show)));
  }
}

export default {
  async fetch(request: Request, env: { vite: ViteDevServer }): Promise<Response> {
    const response = await app.fetch(request, env);
    if (!response.body || !response.headers.get('Content-Type')?.startsWith('text/html')) return response;
    // The policy has to allow that script, and the worker with which Vite waits for a restart.
    const policy = response.headers.get('Content-Security-Policy');
    if (policy)
      response.headers.set(
        'Content-Security-Policy',
        `${policy.replace('script-src ', `script-src 'nonce-${nonce}' `)}; worker-src 'self' blob:`,
      );
    return new Response(showingFailure(response.body, env.vite) as unknown as BodyInit, response);
  },
};
