// The server for development. `tsx watch` restarts it when a file changes, and the page then reloads itself.

import { streamSSE } from 'hono/streaming';
import { app } from './app.js';

process.env.NODE_ENV = 'development';

const started = Date.now();
const script = `new EventSource('/reload').onmessage = ({ data }) => data === '${started}' || location.reload();`;

app.get('/reload.js', (c) => c.body(script, 200, { 'Content-Type': 'text/javascript' }));
app.get('/reload', (c) =>
  streamSSE(c, async (stream) => {
    await stream.writeSSE({ data: String(started), retry: 300 });
    await new Promise<void>((resolve) => stream.onAbort(resolve));
  }),
);

await import('./main.js');
